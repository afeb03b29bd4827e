"""What outranks the network: forced wins and losses, going out, and moves that make no sense."""

from core.advice.evaluate.dominance import is_dominated
from core.advice.evaluate.hard_rules import goes_out
from core.advice.evaluate.solver import HORIZON, Search, forces_win, make_move, set_up
from core.advice.evaluate.values import Values, place_of_pass
from core.advice.results import NOISE
from core.game.legal import is_bluff, proof
from core.game.moves import Kind, kind_of, move_of
from core.game.rules import CARDS, FIRST_OF_SIZE, HELD, N_ROLES, NO_CARDS, NO_ROLE, NOBODY, SIZE, Action
from core.game.table import Phase, Table, is_true_of, next_alive, unseen
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array
from core.network.action_space import CHALLENGED, N_REPLIES, STANDS

# Only the best-ranked moves on offer may be advised. A forced win ranks the higher, the quicker and cheaper it is.
GOES_OUT, DOMINATED_AND_LOST, LOST, DOMINATED, UNDECIDED, WON = range(6)
EITHER = -1  # In place of a reply, to ask about a move whatever follows.


@kernel
def add_certainties(transpositions: Array, search: Search, table: Table, out: Values) -> None:
    """Fill `ranks` and `wins`. The posterior, and not the network, says whether a challenge succeeds."""
    seat, hand, truth, best = out.decision.seat, out.decision.hand, out.decision.p_truth, 0.0
    for option in range(out.count):
        move = out.moves[option]
        is_seen_through = out.decision.reader != NOBODY and is_bluff(hand, move)
        if option == out.challenge:
            rank = _rank_challenge(transpositions, search, table, out)
        else:
            rank = _rank_ending(transpositions, search, table, move, EITHER, out)
            if is_bluff(hand, move) and (
                table.influence[seat] == 1 or (kind_of(move) == Kind.BLOCK and table.action == Action.ASSASSINATE)
            ):
                out.reply_wins[option, CHALLENGED] = 0
            if is_seen_through:
                out.reply_chances[option], out.reply_chances[option, CHALLENGED] = 0, 1
            if goes_out(table, seat, move):
                rank = GOES_OUT
            if rank != UNDECIDED:
                out.reply_wins[option] = rank >= WON
        out.wins[option] = 1.0 if rank >= WON else 0.0
        if rank == UNDECIDED:
            for reply in range(N_REPLIES):
                out.wins[option] += out.reply_chances[option, reply] * out.reply_wins[option, reply]
        if is_dominated(table, seat, hand, move) or (option == out.challenge and truth == 1):
            rank = DOMINATED if rank == UNDECIDED else DOMINATED_AND_LOST if rank == LOST else min(rank, WON)
        elif is_seen_through:
            rank = DOMINATED if out.wins[option] > 0 else DOMINATED_AND_LOST
        elif rank >= UNDECIDED:
            best = max(best, out.wins[option])
        out.ranks[option] = rank
    out.must_doubt = False
    if out.challenge >= 0 and table.alive == 2 and 0 < truth < 1:
        _bound_pass(transpositions, search, table, out)
    for option in range(out.count):
        if out.ranks[option] == DOMINATED and best > 0:  # Some other move is at least as good, by definition.
            out.wins[option] = min(out.wins[option], best)


@kernel
def _bound_pass(transpositions: Array, search: Search, table: Table, out: Values) -> None:
    """Where a true claim would win by force, letting it go beats a strong player only if they are bluffing.

    A last card cannot bluff its way out, since they would challenge whatever would otherwise cost them the race.
    """
    place, decision = place_of_pass(out), out.decision
    lacks = ((1 << N_ROLES) - 1) ^ (1 << CARDS[decision.hand, 0]) if SIZE[decision.hand] == 1 else 0
    if out.ranks[place] == UNDECIDED and _is_lost(transpositions, search, table, out.moves[place], STANDS, lacks, out):
        most, out.must_doubt = 1 - decision.p_strong * decision.p_truth, True
        out.wins[place] = out.reply_wins[place, STANDS] = min(out.wins[place], most)
        if out.ranks[out.challenge] >= UNDECIDED and out.wins[out.challenge] > most - NOISE:
            out.ranks[place] = DOMINATED


@kernel
def _rank_challenge(transpositions: Array, search: Search, table: Table, out: Values) -> int:
    """Returns the challenge's rank, and fills in the chance of each outcome and any value that is certain."""
    seat, truth = out.decision.seat, out.decision.p_truth
    move, wins, chances = out.moves[out.challenge], out.reply_wins[out.challenge], out.reply_chances[out.challenge]
    chances[STANDS], chances[CHALLENGED] = truth, 1 - truth
    caught = _rank_ending(transpositions, search, table, move, CHALLENGED, out)
    wrong = _rank_ending(transpositions, search, table, move, STANDS, out)
    if table.influence[seat] == 1:
        wrong = GOES_OUT
    if caught != UNDECIDED:
        wins[CHALLENGED] = caught >= WON
    if wrong != UNDECIDED:
        wins[STANDS] = wrong >= WON
    # A card of theirs lost is never worse than one of ours.
    if wrong >= WON:
        wins[CHALLENGED], caught = 1.0, max(caught, WON)
    wins[STANDS] = min(wins[STANDS], wins[CHALLENGED])
    if truth == 0 or truth == 1:
        return caught if truth == 0 else wrong
    if wrong >= WON:
        return min(caught, wrong)
    return LOST if caught <= LOST else UNDECIDED


@kernel
def _rank_ending(transpositions: Array, search: Search, table: Table, move: int, reply: int, out: Values) -> int:
    """LOST, UNDECIDED, or WON and above. For a challenge, `reply` says how it comes out."""
    if table.alive > 2:
        return UNDECIDED
    seat, hand = out.decision.seat, out.decision.hand
    other, start = next_alive(table, seat), search.frames[0]
    set_up(search, table, seat, hand, NO_ROLE, out.decision.lacks)
    make_move(search, start, seat, move)
    if reply != EITHER:
        make_move(search, start, other, proof(table, NO_CARDS) if reply == STANDS else move_of(Kind.LOSE, NO_ROLE))
    if forces_win(search, transpositions, 1, HORIZON):
        keeps_cards = forces_win(search, transpositions, table.influence[seat], HORIZON)
        turns = 0
        while not forces_win(search, transpositions, table.influence[seat] if keeps_cards else 1, turns):
            turns += 1
        is_over = start.table.phase == Phase.OVER
        turns = -1 if is_over else turns + start.table.turn - table.turn
        return WON + (HORIZON + 2 - turns) + (HORIZON + 3 if keeps_cards else 0)
    return LOST if _is_lost(transpositions, search, table, move, reply, 0, out) else UNDECIDED


@kernel
def _is_lost(
    transpositions: Array, search: Search, table: Table, move: int, reply: int, caught: int, out: Values
) -> bool:
    """Can the opponent force the win with every hand that they may hold?

    `reply` says if their claim must be true. `caught` has a bit for each role that they would catch us claiming.
    """
    seat, hand, lacks = out.decision.seat, out.decision.hand, out.decision.lacks
    other, draw = next_alive(table, seat), out.decision.draw if reply == EITHER else NO_CARDS
    size, found = table.influence[other], False
    # The weakest hands come first, since one that cannot win spares the proofs for all the rest.
    for theirs in range(FIRST_OF_SIZE[size + 1] - 1, FIRST_OF_SIZE[size] - 1, -1):
        fits_the_claim = reply == EITHER or is_true_of(table, theirs) == (reply == STANDS)
        if fits_the_claim and _may_hold(table, hand, draw, lacks, theirs):
            set_up(search, table, other, theirs, CARDS[draw, 0], caught)
            make_move(search, search.frames[0], seat, move)
            if not forces_win(search, transpositions, 1, HORIZON):
                return False
            found = True
    return found


@inlined
def _may_hold(table: Table, hand: int, draw: int, lacks: int, theirs: int) -> bool:
    for role in range(N_ROLES):
        if HELD[theirs, role] > (0 if lacks >> role & 1 else unseen(table, hand, role)):
            return False
    return table.phase != Phase.JUDGING or HELD[theirs, CARDS[draw, 0]] > 0
