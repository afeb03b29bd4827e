"""The way in to every value: `value_decision` for a seat that is to move, and `value_position` for one that waits.

Wherever a move's result is known, it is played through the rules and the posterior, and valued there. So a challenge,
a card lost or kept, a pass in a duel and an action that nobody can answer are worth just what the advice goes on to
say. Each search stops where the seat has to wait or makes a claim, and there the network has the last word.
"""

from typing import NamedTuple

from core.advice.evaluate.certainties import add_certainties
from core.advice.evaluate.forecast import Reading, ask, forecast, read_position
from core.advice.evaluate.solver import Search
from core.advice.evaluate.values import Values, argmax, list_options, place_of_pass
from core.belief.filter.posterior import Posterior
from core.belief.filter.predictive import predict_choices
from core.belief.filter.snapshot import Snapshot, restore, save
from core.belief.filter.update import StepLikelihoods, observe
from core.belief.opponent.choices import LOSE_CHOICES, N_CHOICES
from core.belief.opponent.model import OpponentModel
from core.game.legal import proof
from core.game.moves import Kind, detail_of, kind_of, move_of
from core.game.rules import N_ROLES, NO_CARDS, WITHOUT, Action
from core.game.step import step
from core.game.table import Phase, Table, claimant, in_window, is_awaited
from core.game.view import Decision
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, floats
from core.network.action_space import CHALLENGED, STANDS
from core.network.layers import sigmoid
from core.network.network import Network

UNLIKELY = 0.03  # A caught bluffer's card that is less likely than this is not followed.
NEARLY_SURE = 1 - 1e-6  # Only the solver may call a move a sure win or loss.


class Workspace(Struct):
    """A reply may lead to the loss of a card and then to an action, so the search is three deep."""

    before_reply: Snapshot
    before_cards: Snapshot
    before_action: Table
    cards: Values
    leaf: Values
    waiting: Decision
    reading: Reading
    search: Search
    likelihoods: StepLikelihoods
    answers: Array = floats(N_CHOICES)  # The chance of each of the claimant's, to a challenge.


class Valuer(NamedTuple):
    network: Network
    opponent_model: OpponentModel
    transpositions: Array  # The endgame solver's table.
    space: Workspace  # Each thread needs its own.
    looks_ahead: bool  # Without it, the network values each move directly, which is several times as quick.


@kernel
def value_decision(valuer: Valuer, posterior: Posterior, seat: int, hand: int, draw: int, out: Values) -> None:
    """Fill `out` for the seat, if it has those cards. The posterior ends as it began."""
    table = posterior.table
    ask(out.decision, posterior, valuer.opponent_model, seat, hand, draw)
    list_options(table, out)
    forecast(valuer.network, posterior, out, valuer.space.reading)
    if valuer.looks_ahead and in_window(table):
        # In a crowd the others may yet answer, and the network's own value of a pass allows for that.
        if table.alive == 2:
            _value_pass(valuer, posterior, out)
        if out.challenge >= 0:
            _value_challenge(valuer, posterior, out)
    elif valuer.looks_ahead and table.phase == Phase.ACTING:
        _value_sure_actions(valuer, posterior, out)
    elif valuer.looks_ahead:
        _value_cards(valuer, posterior, out)
    add_certainties(valuer.transpositions, valuer.space.search, table, out)


@kernel
def value_position(valuer: Valuer, posterior: Posterior, hand: int, draw: int) -> float:
    """The chance to win of the posterior's viewer, who has nothing to decide."""
    ask(valuer.space.waiting, posterior, valuer.opponent_model, posterior.viewer, hand, draw)
    return sigmoid(read_position(valuer.network, posterior, valuer.space.waiting, False, valuer.space.reading))


@kernel
def _after_reply(valuer: Valuer, posterior: Posterior, hand: int) -> float:
    """The viewer's chance to win, once they have lost any card that they owe."""
    table, out = posterior.table, valuer.space.cards
    if table.phase != Phase.LOSING or table.loser != posterior.viewer:
        return _leaf_value(valuer, posterior, hand)
    ask(out.decision, posterior, valuer.opponent_model, posterior.viewer, hand, NO_CARDS)
    list_options(table, out)
    for option in range(out.count):
        out.reply_chances[option, STANDS] = 1
    _value_cards(valuer, posterior, out)
    add_certainties(valuer.transpositions, valuer.space.search, table, out)
    return out.wins[argmax(out.wins, out.count)]


@kernel
def _value_pass(valuer: Valuer, posterior: Posterior, out: Values) -> None:
    save(posterior, valuer.space.before_reply)
    observe(posterior, valuer.opponent_model, out.decision.seat, move_of(Kind.PASS, 0), valuer.space.likelihoods)
    out.reply_wins[place_of_pass(out), STANDS] = _unsure(_after_reply(valuer, posterior, out.decision.hand))
    restore(posterior, valuer.space.before_reply)


@kernel
def _value_challenge(valuer: Valuer, posterior: Posterior, out: Values) -> None:
    table, seat, hand, wins = posterior.table, out.decision.seat, out.decision.hand, out.reply_wins[out.challenge]
    speaker, challenge, space = claimant(table), out.moves[out.challenge], valuer.space
    save(posterior, space.before_reply)
    observe(posterior, valuer.opponent_model, seat, challenge, space.likelihoods)
    predict_choices(posterior, valuer.opponent_model, speaker, space.answers)
    if table.influence[seat] == 2 and out.decision.p_truth > 0:
        observe(posterior, valuer.opponent_model, speaker, proof(table, NO_CARDS), space.likelihoods)
        wins[STANDS] = _unsure(_after_reply(valuer, posterior, hand))
    restore(posterior, space.before_reply)

    total, weight, losses = 0.0, 0.0, space.answers[LOSE_CHOICES:]
    for role in range(N_ROLES):
        if losses[role] > UNLIKELY * losses.sum():
            observe(posterior, valuer.opponent_model, seat, challenge, space.likelihoods)
            observe(posterior, valuer.opponent_model, speaker, move_of(Kind.LOSE, role), space.likelihoods)
            total += losses[role] * _after_reply(valuer, posterior, hand)
            weight += losses[role]
            restore(posterior, space.before_reply)
    if weight > 0:
        wins[CHALLENGED] = _unsure(total / weight)


@kernel
def _value_cards(valuer: Valuer, posterior: Posterior, out: Values) -> None:
    """Value each of the moves that loses or keeps cards."""
    for option in range(out.count):
        move = out.moves[option]
        if kind_of(move) == Kind.LOSE or kind_of(move) == Kind.KEEP:
            hand = WITHOUT[out.decision.hand, detail_of(move)] if kind_of(move) == Kind.LOSE else detail_of(move)
            save(posterior, valuer.space.before_cards)
            observe(posterior, valuer.opponent_model, out.decision.seat, move, valuer.space.likelihoods)
            out.reply_wins[option, STANDS] = _unsure(_leaf_value(valuer, posterior, hand))
            restore(posterior, valuer.space.before_cards)


@kernel
def _leaf_value(valuer: Valuer, posterior: Posterior, hand: int) -> float:
    table, seat, out = posterior.table, posterior.viewer, valuer.space.leaf
    if table.influence[seat] == 0 or table.phase == Phase.OVER:
        return 1.0 if table.influence[seat] > 0 else 0.0
    if table.phase == Phase.KEEPING and table.actor != seat:  # A view never stops at another player's exchange.
        observe(posterior, valuer.opponent_model, table.actor, move_of(Kind.KEEP, NO_CARDS), valuer.space.likelihoods)
    if not is_awaited(table, seat):
        return value_position(valuer, posterior, hand, NO_CARDS)
    ask(out.decision, posterior, valuer.opponent_model, seat, hand, NO_CARDS)
    list_options(table, out)
    forecast(valuer.network, posterior, out, valuer.space.reading)
    if table.phase == Phase.ACTING:
        _value_sure_actions(valuer, posterior, out)
    add_certainties(valuer.transpositions, valuer.space.search, table, out)
    return out.wins[argmax(out.wins, out.count)]


@kernel
def _value_sure_actions(valuer: Valuer, posterior: Posterior, out: Values) -> None:
    """Value each of the actions that can be neither challenged nor blocked.

    The viewer learns nothing from their own choice, so only the table moves.
    """
    valuer.space.before_action = posterior.table
    for option in range(out.count):
        kind = kind_of(out.moves[option])
        if kind == Action.INCOME or kind == Action.COUP or kind == Action.CONVERT:
            step(posterior.table, out.decision.seat, out.moves[option])
            out.reply_wins[option, STANDS] = _unsure(value_position(valuer, posterior, out.decision.hand, NO_CARDS))
            posterior.table = valuer.space.before_action


@inlined
def _unsure(win: float) -> float:
    return min(max(win, 1 - NEARLY_SURE), NEARLY_SURE)
