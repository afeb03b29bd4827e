"""Plays training games inside one kernel, with the same posterior, move values and mix as live advice."""

from typing import NamedTuple

from core.advice.evaluate.certainties import WON
from core.advice.evaluate.lookahead import Valuer, value_decision, value_position
from core.advice.evaluate.mix import GAP, NO_DRAW, choose_mix, mask_policy
from core.advice.evaluate.values import argmax
from core.agents.seats import Seat, scripted_move
from core.agents.thinkers import start_thinker
from core.belief.filter.posterior import Posterior, style_marginal
from core.belief.filter.style_prior import Priors
from core.belief.opponent.model import N_ORDINARY
from core.game.dealer import MAX_STEPS, Deal, is_running, play
from core.game.legal import legal_moves
from core.game.moves import Kind, detail_of, kind_of
from core.game.rules import HOSTILE, MAX_SEATS, N_ACTIONS, NO_CARDS, NOBODY
from core.game.table import Phase, Table, has_a_say, in_window, is_easy, next_alive, next_to_move, threat_of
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
ROUTINE = 0.9


class Seating(Struct):
    """One game to play, and afterwards how it went."""

    opening: Table
    priors: Priors
    exploration: float  # The share of MAIN's moves that are made at random.
    progress_bonus: float  # As in `SelfPlaySettings`, for this table's prior.
    handover: int  # Before this turn, a rival's seat is played by its scripted agent.
    winner: int
    turns: int
    length: int  # In steps.
    networks: Array = ints(MAX_SEATS)
    agents: Array = each(Seat, MAX_SEATS)  # At a seat of MAIN, a careful script that says what is plain.


class RolloutSettings(Struct):
    seed: int
    learners: int  # The first so many networks have their decisions kept.
    advises: bool  # MAIN follows its own advice, and not its bare policy.
    # These are as in `SelfPlaySettings`.
    straying: float
    waiting_rate: float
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

    advises, headline, straying = network == MAIN and rollout.settings.advises, -1, 1.0
    if advises and table.alive > 2:
        choose_mix(table, values, 0.0, NO_DRAW, mix)
        headline, straying = mix.headline, rollout.settings.straying
    else:
        mask_policy(GAP if advises else 1.0, values, mix)
    is_onlooker = table.alive > 2 and in_window(table) and seat != table.target and seat != table.actor
    # Onlookers have most of a crowd's decisions, and the least varied.
    explored = network == MAIN and chance(deal.dice, seating.exploration / (table.alive - 1 if is_onlooker else 1))
    if explored:
        option = below(deal.dice, values.count)
    else:
        option = pick(deal.dice, mix.policy, values.count) if chance(deal.dice, straying) else headline

    _write_view(seating, rollout, seat, row)
    for allowed in range(values.count):
        mask[action_index(table, seat, values.moves[allowed])] = mix.policy[allowed] > 0
    if network == MAIN and table.alive > 2:
        _mark_plain(seating, rollout, seat, row)
    sample.move, sample.index = values.moves[option], action_index(table, seat, values.moves[option])
    sample.probability = mix.policy[option]
    sample.behaviour = straying * mix.policy[option] + (1 - straying) * (option == headline)
    sample.explored, sample.strayed = explored, explored or (headline >= 0 and option != headline)
    sample.is_routine = is_onlooker and not explored and mix.policy[argmax(mix.policy, values.count)] > ROUTINE
    sample.value = 1.0 if values.ranks[argmax(values.ranks, values.count)] >= WON else values.value
    return values.moves[option]


@kernel
def _mark_plain(seating: Seating, rollout: Rollout, seat: int, row: int) -> None:
    """Ask the seat's script what it would do. Whether to challenge is left to the values."""
    deal, values, buffer = rollout.deal, rollout.thinking.values, rollout.buffer
    plain = scripted_move(seating.agents[seat], deal.table, seat, deal.hands[seat], deal.draw, deal.options)
    if kind_of(plain) == Kind.CHALLENGE:
        return
    for option in range(values.count):
        index = action_index(deal.table, seat, values.moves[option])
        is_free = option == values.challenge and buffer.masks[row, index]
        buffer.plain[row, index] = is_free or _is_like(deal.table, values.moves[option], plain)


@inlined
def _is_like(table: Table, move: int, plain: int) -> bool:
    """An attack may be on any player who is as open to it, and as much of a threat."""
    kind, target, usual = kind_of(plain), detail_of(move), detail_of(plain)
    if kind_of(move) != kind or kind >= N_ACTIONS or not HOSTILE[kind]:
        return move == plain
    is_as_open = is_easy(table, target, kind) >= is_easy(table, usual, kind)
    return is_as_open and threat_of(table, target, kind) >= threat_of(table, usual, kind)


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
    sample.move, sample.index, sample.probability, sample.behaviour = NO_MOVE, 0, 1.0, 1.0
    sample.explored = sample.strayed = sample.is_routine = False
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
    rollout.buffer.masks[row] = rollout.buffer.plain[row] = False
    sample.network, sample.seat, sample.step = seating.networks[seat], seat, rollout.deal.length
    sample.others, sample.strong = table.alive - 1, 0.0
    if table.alive == 2:
        style_marginal(posterior, next_alive(table, seat), posterior.by_style)
        sample.strong = sum_of(posterior.by_style[N_ORDINARY:])
    networks = 0
    for other in range(table.seats):
        networks += other != seat and table.influence[other] > 0 and seating.networks[other] != SCRIPTED
    sample.haste = seating.progress_bonus * (networks / sample.others) ** 2 if table.alive > 2 else 0.0
