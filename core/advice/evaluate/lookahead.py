"""Values a move by playing it through the rules and the posterior, and reading the chance to win there.

So a challenge, a card lost or kept, a pass in a duel and an action that nobody can answer are worth just what the
advice goes on to say. Each search stops where the seat has to wait or makes a claim, and there the network has the
last word.
"""

from core.advice.evaluate.certainties import add_certainties
from core.advice.evaluate.evaluation import Evaluation, list_options
from core.advice.evaluate.mix import argmax
from core.advice.evaluate.values import Models, predict, set_decision, waiting_value
from core.belief.filter.posterior import Posterior
from core.belief.filter.predictive import predict_choices
from core.belief.filter.snapshot import Snapshot, restore, save
from core.belief.filter.update import StepLikelihoods, observe
from core.belief.opponent.choices import LOSE_CHOICES, N_CHOICES
from core.game.legal import proof
from core.game.moves import KEEP, LOSE, PASS, detail_of, kind_of, move_of
from core.game.rules import CONVERT, COUP, INCOME, N_ROLES, NO_CARDS, WITHOUT
from core.game.step import step
from core.game.table import ACTING, KEEPING, LOSING, OVER, Table, claimant, in_window, is_awaited
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, floats
from core.network.action_space import CHALLENGED, STANDS

UNLIKELY = 0.03  # A caught bluffer's card that is less likely than this is not followed.
NEARLY_SURE = 1 - 1e-6  # Only the solver may call a move a sure win or loss.


class Lookahead(Struct):
    """Working space. A reply may lead to the loss of a card and then to an action, so the search is three deep."""

    before_reply: Snapshot
    before_cards: Snapshot
    before_action: Table
    cards: Evaluation
    leaf: Evaluation
    waiting: Evaluation
    likelihoods: StepLikelihoods
    answers: Array = floats(N_CHOICES)  # The chance of each of the claimant's, to a challenge.


@kernel
def look_ahead(models: Models, posterior: Posterior, out: Evaluation, space: Lookahead) -> None:
    """As `value_moves`, for a seat that knows its hand. The posterior ends as it began."""
    list_options(posterior.table, out)
    predict(models.network, posterior, out)
    if models.values_waiting and in_window(posterior.table):
        # In a crowd the others may yet answer, and the network's own value of a pass allows for that.
        if posterior.table.alive == 2:
            _value_pass(models, posterior, out, space)
        if out.challenge >= 0:
            _value_challenge(models, posterior, out, space)
    elif models.values_waiting and posterior.table.phase == ACTING:
        _value_sure_actions(models, posterior, out, space)
    elif models.values_waiting:
        _value_cards(models, posterior, out, space)
    add_certainties(models.transpositions, posterior.table, out)


@kernel
def chance_to_win(models: Models, posterior: Posterior, hand: int, space: Lookahead) -> float:
    """The viewer's, unless they are to answer a claim or have just drawn cards."""
    table, out = posterior.table, space.cards
    if table.phase != LOSING or table.loser != posterior.viewer:
        return _leaf_value(models, posterior, hand, space)
    set_decision(out.decision, posterior, models.opponents, hand, NO_CARDS)
    list_options(table, out)
    for option in range(out.count):
        out.reply_chances[option, STANDS] = 1
    _value_cards(models, posterior, out, space)
    add_certainties(models.transpositions, table, out)
    return out.wins[argmax(out.wins, out.count)]


@kernel
def _value_pass(models: Models, posterior: Posterior, out: Evaluation, space: Lookahead) -> None:
    save(posterior, space.before_reply)
    observe(posterior, models.opponents, out.decision.seat, move_of(PASS, 0), space.likelihoods)
    out.reply_wins[_place_of_pass(out), STANDS] = _unsure(chance_to_win(models, posterior, out.decision.hand, space))
    restore(posterior, space.before_reply)


@kernel
def _value_challenge(models: Models, posterior: Posterior, out: Evaluation, space: Lookahead) -> None:
    table, seat, hand, wins = posterior.table, out.decision.seat, out.decision.hand, out.reply_wins[out.challenge]
    speaker, challenge = claimant(table), out.moves[out.challenge]
    save(posterior, space.before_reply)
    observe(posterior, models.opponents, seat, challenge, space.likelihoods)
    predict_choices(posterior, models.opponents, speaker, space.answers)
    if table.influence[seat] == 2 and out.decision.p_truth > 0:
        observe(posterior, models.opponents, speaker, proof(table, NO_CARDS), space.likelihoods)
        wins[STANDS] = _unsure(chance_to_win(models, posterior, hand, space))
    restore(posterior, space.before_reply)

    total, weight, losses = 0.0, 0.0, space.answers[LOSE_CHOICES:]
    for role in range(N_ROLES):
        if losses[role] > UNLIKELY * losses.sum():
            observe(posterior, models.opponents, seat, challenge, space.likelihoods)
            observe(posterior, models.opponents, speaker, move_of(LOSE, role), space.likelihoods)
            total += losses[role] * chance_to_win(models, posterior, hand, space)
            weight += losses[role]
            restore(posterior, space.before_reply)
    if weight > 0:
        wins[CHALLENGED] = _unsure(total / weight)


@kernel
def _value_cards(models: Models, posterior: Posterior, out: Evaluation, space: Lookahead) -> None:
    """Value each of the moves that loses or keeps cards."""
    for option in range(out.count):
        move = out.moves[option]
        if kind_of(move) == LOSE or kind_of(move) == KEEP:
            hand = WITHOUT[out.decision.hand, detail_of(move)] if kind_of(move) == LOSE else detail_of(move)
            save(posterior, space.before_cards)
            observe(posterior, models.opponents, out.decision.seat, move, space.likelihoods)
            out.reply_wins[option, STANDS] = _unsure(_leaf_value(models, posterior, hand, space))
            restore(posterior, space.before_cards)


@kernel
def _leaf_value(models: Models, posterior: Posterior, hand: int, space: Lookahead) -> float:
    table, seat, out = posterior.table, posterior.viewer, space.leaf
    if table.influence[seat] == 0 or table.phase == OVER:
        return 1.0 if table.influence[seat] > 0 else 0.0
    if table.phase == KEEPING and table.actor != seat:  # A view never stops at another player's exchange.
        observe(posterior, models.opponents, table.actor, move_of(KEEP, NO_CARDS), space.likelihoods)
    set_decision(out.decision, posterior, models.opponents, hand, NO_CARDS)
    if not is_awaited(table, seat):
        return waiting_value(models.network, posterior, out)
    list_options(table, out)
    predict(models.network, posterior, out)
    if table.phase == ACTING:
        _value_sure_actions(models, posterior, out, space)
    add_certainties(models.transpositions, table, out)
    return out.wins[argmax(out.wins, out.count)]


@kernel
def _value_sure_actions(models: Models, posterior: Posterior, out: Evaluation, space: Lookahead) -> None:
    """Value each of the actions that can be neither challenged nor blocked.

    The viewer learns nothing from their own choice, so only the table moves.
    """
    space.before_action = posterior.table
    for option in range(out.count):
        kind = kind_of(out.moves[option])
        if kind == INCOME or kind == COUP or kind == CONVERT:
            step(posterior.table, out.decision.seat, out.moves[option])
            set_decision(space.waiting.decision, posterior, models.opponents, out.decision.hand, NO_CARDS)
            out.reply_wins[option, STANDS] = _unsure(waiting_value(models.network, posterior, space.waiting))
            posterior.table = space.before_action


@inlined
def _place_of_pass(out: Evaluation) -> int:
    place = 0
    while kind_of(out.moves[place]) != PASS:
        place += 1
    return place


@inlined
def _unsure(win: float) -> float:
    return min(max(win, 1 - NEARLY_SURE), NEARLY_SURE)
