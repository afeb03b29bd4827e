"""Plays training games inside one kernel, with the same posterior, move values and mix as live advice."""

from typing import NamedTuple

from core.advice.evaluate.certainties import WON
from core.advice.evaluate.lookahead import Valuer, value_decision, value_position
from core.advice.evaluate.mix import NO_DRAW, allowed_gap, choose_mix, mask_policy
from core.advice.evaluate.values import argmax
from core.agents.seats import Seat, scripted_move
from core.agents.thinkers import start_thinker
from core.belief.filter.posterior import Posterior, style_marginal
from core.belief.filter.style_prior import Priors
from core.belief.opponent.model import N_ORDINARY
from core.game.dealer import MAX_STEPS, Deal, is_running, play
from core.game.legal import legal_moves
from core.game.moves import Kind, kind_of
from core.game.rules import MAX_SEATS, NO_CARDS, NOBODY
from core.game.table import Phase, Table, has_a_say, in_window, next_alive, next_to_move
from core.learning.buffer import NO_MOVE, Buffer, label_outcomes, set_targets
from core.learning.victim import victim_move
from core.machinery.dice import below, chance, pick, roll
from core.machinery.jit import inlined, kernel, long_kernel
from core.machinery.structs import Array, Struct, each, ints
from core.machinery.vectors import sum_of
from core.network.action_space import action_index
from core.network.inputs import N_INPUTS
from core.simulation.loop import begin
from core.simulation.observers import start_observers, update_observers
from core.simulation.thinking_loop import Thinking

# In a seating, in place of a network's index: a scripted agent, or one of the simulator's thinkers.
SCRIPTED, THINKER = -1, -2
MAIN = 0  # The index of the network that is being trained for its own sake.


class Seating(Struct):
    """One game to play, and afterwards how it went."""

    opening: Table
    priors: Priors
    exploration: float  # The share of MAIN's moves that are made at random.
    handover: int  # Before this turn, a rival's seat is played by its scripted agent.
    winner: int
    turns: int
    length: int  # In steps.
    networks: Array = ints(MAX_SEATS)
    agents: Array = each(Seat, MAX_SEATS)


class RolloutSettings(Struct):
    seed: int
    learners: int  # The first so many networks have their decisions kept.
    advises: bool  # MAIN keeps to the moves that its own values allow, as the advice does.
    waiting_rate: float  # The chance, at a step, of a sample for a MAIN seat that is only waiting.
    gae_lambda: float
    move_lambda: float


class Rollout(NamedTuple):
    settings: RolloutSettings
    networks: Array
    styles: Array  # As from `named_styles`.
    deal: Deal
    thinking: Thinking  # Its first thinker plays any THINKER seat. With none, its valuer has MAIN's network.
    buffer: Buffer
    kept_steps: Array  # Of the first games, as far as it has room.
    mixes: Array  # For `victim_move`.


@long_kernel
def fill_buffer(seatings: Array, rollout: Rollout) -> tuple[int, int]:
    """Play the seatings in order until the buffer is full. Returns the numbers of games and of samples."""
    deal, settings, samples, rows = rollout.deal, rollout.settings, rollout.buffer.samples, 0
    for game in range(len(seatings)):
        if rows + MAX_STEPS > len(samples):
            return game, rows
        seating, first_row = seatings[game], rows
        _begin(seating, rollout, game)
        rows = _play_game(seating, rollout, rows)
        label_outcomes(samples[first_row:rows], deal.steps[: deal.length])
        set_targets(samples[first_row:rows], deal.table, settings.gae_lambda, settings.move_lambda)
        seating.winner = deal.table.actor if deal.table.phase == Phase.OVER else NOBODY
        seating.turns, seating.length = deal.table.turn, deal.length
        if game < len(rollout.kept_steps):
            for index in range(deal.length):
                for column in range(2):
                    rollout.kept_steps[game, index, column] = deal.steps[index, column]
    return len(seatings), rows


@kernel
def _begin(seating: Seating, rollout: Rollout, game: int) -> None:
    opening, thinking, watching = seating.opening, rollout.thinking, 0
    begin(rollout.deal, opening, seating.agents[: opening.seats], rollout.styles, rollout.settings.seed, game)
    for seat in range(opening.seats):
        if seating.networks[seat] != SCRIPTED:
            watching |= 1 << seat
        if seating.networks[seat] == THINKER:
            start_thinker(thinking.thinkers[0], opening, seat, roll(rollout.deal.dice))
    start_observers(thinking.observers, thinking.posteriors, opening, watching, seating.priors)


@kernel
def _play_game(seating: Seating, rollout: Rollout, rows: int) -> int:
    """Returns the number of samples in the buffer afterwards."""
    deal, table, thinking = rollout.deal, rollout.deal.table, rollout.thinking
    searched = 0  # One bit for each seat whose last move is of a kind that the advice values by looking ahead.
    while is_running(table):
        seat = next_to_move(table)
        if table.phase == Phase.ACTING:
            for other in range(table.seats):
                if searched >> other & 1:
                    rows += _sample_waiting(seating, rollout, other, rows)
            searched = 0
        if chance(deal.dice, rollout.settings.waiting_rate):
            rows += _sample_waiting(seating, rollout, below(deal.dice, table.seats), rows)
        network, hand = seating.networks[seat], deal.hands[seat]
        if network == SCRIPTED or (network > MAIN and table.turn < seating.handover):
            move = scripted_move(seating.agents[seat], table, seat, hand, deal.draw, deal.options)
        elif network == THINKER:
            move = victim_move(deal, thinking, rollout.mixes)
        elif legal_moves(table, seat, hand, deal.draw, deal.options) == 1:
            move = deal.options[0]
        else:
            move = _sample_move(seating, rollout, seat, rows)
            rows += network < rollout.settings.learners
        if kind_of(move) == Kind.CHALLENGE or kind_of(move) == Kind.LOSE or kind_of(move) == Kind.KEEP:
            searched |= 1 << seat
        play(deal, seat, move)
    return rows


@kernel
def _sample_move(seating: Seating, rollout: Rollout, seat: int, row: int) -> int:
    """Draw the seat's move, and write the decision into the buffer's row."""
    deal, table, thinking, network = rollout.deal, rollout.deal.table, rollout.thinking, seating.networks[seat]
    values, mix, sample, mask = thinking.values, thinking.mix, rollout.buffer.samples[row], rollout.buffer.masks[row]
    shared = thinking.valuer
    valuer = Valuer(rollout.networks[network], shared.opponent_model, shared.transpositions, shared.space, False)
    value_decision(valuer, _view_of(rollout, seat), seat, deal.hands[seat], _draw_of(deal, seat), values)

    advises = network == MAIN and rollout.settings.advises
    if advises and table.alive > 2:
        choose_mix(table, values, 0.0, NO_DRAW, mix)
        shares = mix.shares
    else:
        mask_policy(allowed_gap(table) if advises else 1.0, values, mix)
        shares = mix.policy
    exploration = seating.exploration if network == MAIN else 0.0
    if in_window(table) and seat != table.target and seat != table.actor:
        exploration /= table.alive - 1  # Onlookers have most of a crowd's decisions, and the least varied.
    explored = chance(deal.dice, exploration)
    option = below(deal.dice, values.count) if explored else pick(deal.dice, shares, values.count)

    _write_view(seating, rollout, seat, row)
    for allowed in range(values.count):
        mask[action_index(table, seat, values.moves[allowed])] = mix.policy[allowed] > 0
    sample.move, sample.index = values.moves[option], action_index(table, seat, values.moves[option])
    sample.probability, sample.behaviour, sample.explored = mix.policy[option], shares[option], explored
    sample.value = 1.0 if values.ranks[argmax(values.ranks, values.count)] >= WON else values.value
    return values.moves[option]


@kernel
def _sample_waiting(seating: Seating, rollout: Rollout, seat: int, row: int) -> bool:
    """Write a sample for the value alone, if the seat is MAIN's and has nothing to decide. Returns whether it did."""
    deal, table, sample = rollout.deal, rollout.deal.table, rollout.buffer.samples[row]
    # The network is not told who has passed.
    if seating.networks[seat] != MAIN or table.influence[seat] == 0 or has_a_say(table, seat):
        return False
    posterior = _view_of(rollout, seat)
    if posterior.known == NO_CARDS:  # An Embezzler is still to see their new hand.
        return False
    sample.value = value_position(rollout.thinking.valuer, posterior, deal.hands[seat], _draw_of(deal, seat))
    _write_view(seating, rollout, seat, row)
    sample.move, sample.index, sample.explored, sample.probability, sample.behaviour = NO_MOVE, 0, False, 1.0, 1.0
    return True


@inlined
def _view_of(rollout: Rollout, seat: int) -> Posterior:
    """The seat's posterior, brought up to date."""
    thinking = rollout.thinking
    update_observers(thinking.observers, thinking.posteriors, thinking.valuer.opponent_model, rollout.deal)
    return thinking.posteriors[seat]


@inlined
def _draw_of(deal: Deal, seat: int) -> int:
    return deal.draw if seat == deal.table.actor else NO_CARDS


@kernel
def _write_view(seating: Seating, rollout: Rollout, seat: int, row: int) -> None:
    """Fill in the part of a sample that does not depend on the move. Its inputs must just have been encoded."""
    table, sample, posterior = rollout.deal.table, rollout.buffer.samples[row], rollout.thinking.posteriors[seat]
    inputs, encoded = rollout.buffer.inputs[row], rollout.thinking.valuer.space.reading.inputs
    for index in range(N_INPUTS):
        inputs[index] = encoded[index]
    rollout.buffer.masks[row] = False
    sample.network, sample.seat, sample.step = seating.networks[seat], seat, rollout.deal.length
    sample.others, sample.strong, copies = table.alive - 1, 0.0, 0
    if table.alive == 2:
        style_marginal(posterior, next_alive(table, seat), posterior.by_style)
        sample.strong = sum_of(posterior.by_style[N_ORDINARY:])
    for other in range(table.seats):
        copies += seating.networks[other] == sample.network
    # A person among our bots need not hurry, since the bots do.
    sample.is_self_play = copies > 1 and not posterior.style_prior.priors.bots
