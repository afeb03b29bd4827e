"""Plays training games inside one kernel, with the same posterior, weighing and mix as live advice."""

from core.advice.evaluate.evaluation import Evaluation
from core.advice.evaluate.mix import allowed_gap, choose_mix, mask_policy
from core.advice.evaluate.values import Models, set_decision, value_moves
from core.agents.seats import Seat
from core.belief.filter.posterior import Posterior
from core.belief.filter.style_prior import Priors
from core.belief.opponent.model import OpponentModel
from core.game.dealer import MAX_STEPS, Deal, play
from core.game.legal import legal_moves
from core.game.rules import MAX_SEATS, NOBODY
from core.game.table import OVER, Table, in_window, is_base_game
from core.learning.experience import Batch, assign_credit, note_outcomes
from core.machinery.dice import below, chance, pick
from core.machinery.jit import kernel, long_kernel
from core.machinery.structs import Array, Struct, each, ints
from core.network.action_space import action_index
from core.network.inputs import N_INPUTS, ON
from core.network.network import Network
from core.network.network_v1 import NetworkV1
from core.simulation.loop import begin, play_scripted
from core.simulation.observers import Observers, start_observers, update_observers

SCRIPTED = -1  # In a seating, in place of a network's index.
MAIN = 0  # The network that is to be shipped. Only it is held to its own numbers, and only it explores.


class Seating(Struct):
    """One game to play."""

    opening: Table
    winner: int
    turns: int
    length: int  # In steps.
    exploration: float  # The share of MAIN's moves that are made at random.
    weight: float  # As in `Experience`.
    networks: Array = ints(MAX_SEATS)
    agents: Array = each(Seat, MAX_SEATS)
    priors: Priors


class Practice(Struct):
    """The settings of one batch."""

    seed: int
    learners: int  # The first so many networks have their decisions kept.
    trace: float
    advises: bool  # MAIN plays the advice, and not its bare policy.
    has_teacher: bool
    teacher_seat: int  # The network index that stands for the teacher.


@long_kernel
def play_seatings(
    seatings: Array,
    practice: Practice,
    networks: Array,
    teacher: NetworkV1,
    opponents: OpponentModel,
    transpositions: Array,
    styles: Array,
    deal: Deal,
    posteriors: Array,
    observers: Observers,
    out: Evaluation,
    batch: Batch,
    kept: Array,
) -> tuple[int, int]:
    """Play until the batch is full, and copy the first games' steps into `kept`. Returns (games, rows)."""
    rows = games = 0
    while games < len(seatings) and rows + MAX_STEPS <= len(batch.decisions):
        seating, first_row, watching, copies = seatings[games], rows, 0, 0
        table, agents = deal.table, seating.agents[: seating.opening.seats]
        begin(deal, seating.opening, agents, styles, practice.seed, games)
        for seat in range(table.seats):
            if seating.networks[seat] != SCRIPTED:
                watching |= 1 << seat
            copies += seating.networks[seat] == MAIN
        start_observers(observers, posteriors, table, watching, seating.priors)
        while True:
            seat = play_scripted(deal, agents, 0)
            if seat == NOBODY:
                break
            player, hand = seating.networks[seat], deal.hands[seat]
            if legal_moves(table, seat, hand, deal.draw, deal.options) == 1:
                play(deal, seat, deal.options[0])
                continue
            update_observers(observers, posteriors, opponents, deal)
            if player == practice.teacher_seat:
                _ask_teacher(Models(teacher, opponents, transpositions), posteriors[seat], deal, out)
                play(deal, seat, out.moves[pick(deal.dice, out.policy, out.count)])
                continue
            batch.taught[rows] = 0
            if practice.has_teacher and player == MAIN and is_base_game(table):
                _ask_teacher(Models(teacher, opponents, transpositions), posteriors[seat], deal, out)
                for option in range(out.count):
                    batch.taught[rows, action_index(table, seat, out.moves[option])] = ON * out.policy[option] + 0.5
            advises, explores = practice.advises and player == MAIN, seating.exploration if player == MAIN else 0.0
            if in_window(table) and seat != table.target and seat != table.actor:
                explores /= table.alive - 1  # Onlookers have most of a crowd's decisions, and the least varied.
            move = decide(
                networks[player], opponents, transpositions, posteriors[seat], deal, advises, explores, out, batch, rows
            )
            # A person among our bots need not hurry, since the bots do.
            batch.decisions[rows].has_company = copies > 1 and not posteriors[seat].style_prior.priors.bots
            batch.decisions[rows].network = player
            batch.decisions[rows].weight = seating.weight if player == MAIN else 1.0
            rows += player < practice.learners
            play(deal, seat, move)
        seating.winner, seating.turns = table.actor if table.phase == OVER else NOBODY, table.turn
        seating.length = deal.length
        for index in range(deal.length if games < len(kept) else 0):
            kept[games, index, 0], kept[games, index, 1] = deal.steps[index, 0], deal.steps[index, 1]
        note_outcomes(batch.decisions[first_row:rows], deal.steps[: deal.length])
        assign_credit(batch.decisions[first_row:rows], table, practice.trace)
        games += 1
    return games, rows


@kernel
def _ask_teacher(teacher: Models, posterior: Posterior, deal: Deal, out: Evaluation) -> None:
    set_decision(out.decision, posterior, teacher.opponents, deal.hands[posterior.viewer], deal.draw)
    value_moves(teacher, posterior, out)
    mask_policy(1.0, out)


@kernel
def decide(
    network: Network,
    opponents: OpponentModel,
    transpositions: Array,
    posterior: Posterior,
    deal: Deal,
    advises: bool,
    exploration: float,
    out: Evaluation,
    batch: Batch,
    row: int,
) -> int:
    """Draw the move of the posterior's viewer, and write the decision into `row`."""
    table, seat, decision = deal.table, posterior.viewer, batch.decisions[row]
    set_decision(out.decision, posterior, opponents, deal.hands[seat], deal.draw)
    value_moves(Models(network, opponents, transpositions), posterior, out)
    if advises:
        choose_mix(allowed_gap(table), 0.0, out)
    else:
        mask_policy(1.0, out)
    shares = out.shares if advises else out.policy
    decision.explored = chance(deal.dice, exploration)
    option = below(deal.dice, out.count) if decision.explored else pick(deal.dice, shares, out.count)
    for index in range(N_INPUTS):
        batch.inputs[row, index] = out.inputs[index]
    batch.allowed[row] = False
    for each_option in range(out.count):
        batch.allowed[row, action_index(table, seat, out.moves[each_option])] = out.policy[each_option] > 0
    decision.seat, decision.step, decision.others, decision.value = seat, deal.length, table.alive - 1, out.value
    decision.move, decision.slot = out.moves[option], action_index(table, seat, out.moves[option])
    decision.leaning, decision.share = out.policy[option], shares[option]
    return out.moves[option]
