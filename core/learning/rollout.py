"""Plays training games inside one kernel, with the same posterior, weighing and mix as live advice."""

from core.advice.certainties import add_certainties
from core.advice.first_network import FirstNetwork, appraise_first
from core.advice.inputs import N_INPUTS, ON
from core.advice.mix import allowed_gap, conclude, lean
from core.advice.network import Network
from core.advice.slots import slot_of
from core.advice.values import appraise, truth_of_claim
from core.advice.weighing import Weighing
from core.agents.seats import Seat
from core.belief.company import Priors
from core.belief.opponents import OpponentModel
from core.belief.posterior import Posterior
from core.game.dealer import MAX_STEPS, Deal, play
from core.game.legal import legal_moves
from core.game.rules import MAX_SEATS, NOBODY
from core.game.table import OVER, Table, in_window, is_base_game
from core.learning.experience import Batch, assign_credit, note_outcomes
from core.machinery.dice import below, chance, pick
from core.machinery.jit import kernel, long_kernel
from core.machinery.structs import Array, Struct, each, ints
from core.simulation.audience import Audience, seat_audience, tell_audience
from core.simulation.loop import begin, play_scripted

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
    teacher: FirstNetwork,
    opponents: OpponentModel,
    solved: Array,
    styles: Array,
    deal: Deal,
    posteriors: Array,
    audience: Audience,
    out: Weighing,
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
        seat_audience(audience, posteriors, table, watching, seating.priors)
        while True:
            seat = play_scripted(deal, agents, 0)
            if seat == NOBODY:
                break
            player, hand = seating.networks[seat], deal.hands[seat]
            if legal_moves(table, seat, hand, deal.draw, deal.options) == 1:
                play(deal, seat, deal.options[0])
                continue
            tell_audience(audience, posteriors, opponents, deal)
            if player == practice.teacher_seat:
                _ask_teacher(teacher, solved, deal, seat, truth_of_claim(posteriors[seat], opponents), out)
                play(deal, seat, out.moves[pick(deal.dice, out.leanings, out.count)])
                continue
            batch.taught[rows] = 0
            if practice.has_teacher and player == MAIN and is_base_game(table):
                _ask_teacher(teacher, solved, deal, seat, truth_of_claim(posteriors[seat], opponents), out)
                for option in range(out.count):
                    batch.taught[rows, slot_of(table, seat, out.moves[option])] = ON * out.leanings[option] + 0.5
            advises, explores = practice.advises and player == MAIN, seating.exploration if player == MAIN else 0.0
            if in_window(table) and seat != table.target and seat != table.actor:
                explores /= table.alive - 1  # Onlookers have most of a crowd's decisions, and the least varied.
            move = decide(
                networks[player], opponents, solved, posteriors[seat], deal, advises, explores, out, batch, rows
            )
            # A person among our bots need not hurry, since the bots do.
            batch.decisions[rows].has_company = copies > 1 and not posteriors[seat].company.priors.bots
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
def _ask_teacher(teacher: FirstNetwork, solved: Array, deal: Deal, seat: int, truth: float, out: Weighing) -> None:
    appraise_first(teacher, deal.table, seat, deal.hands[seat], deal.draw, out)
    add_certainties(solved, deal.table, seat, deal.hands[seat], deal.draw, truth, out)
    lean(1.0, out)


@kernel
def decide(
    network: Network,
    opponents: OpponentModel,
    solved: Array,
    posterior: Posterior,
    deal: Deal,
    advises: bool,
    exploration: float,
    out: Weighing,
    batch: Batch,
    row: int,
) -> int:
    """Draw the move of the posterior's viewer, and write the decision into `row`."""
    table, seat, decision = deal.table, posterior.viewer, batch.decisions[row]
    hand, truth = deal.hands[seat], truth_of_claim(posterior, opponents)
    appraise(network, posterior, seat, hand, deal.draw, truth, out)
    add_certainties(solved, table, seat, hand, deal.draw, truth, out)
    if advises:
        conclude(allowed_gap(table), 0.0, out)
    else:
        lean(1.0, out)
    shares = out.shares if advises else out.leanings
    decision.explored = chance(deal.dice, exploration)
    option = below(deal.dice, out.count) if decision.explored else pick(deal.dice, shares, out.count)
    for index in range(N_INPUTS):
        batch.inputs[row, index] = out.inputs[index]
    batch.allowed[row] = False
    for each_option in range(out.count):
        batch.allowed[row, slot_of(table, seat, out.moves[each_option])] = out.leanings[each_option] > 0
    decision.seat, decision.step, decision.others, decision.value = seat, deal.length, table.alive - 1, out.value
    decision.move, decision.slot = out.moves[option], slot_of(table, seat, out.moves[option])
    decision.leaning, decision.share = out.leanings[option], shares[option]
    return out.moves[option]
