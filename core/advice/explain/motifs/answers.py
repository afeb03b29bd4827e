"""Why challenge, or block."""

from core.advice.evaluate.hard_rules import goes_out
from core.advice.explain.alterations import with_coins
from core.advice.explain.contrast import Contrast, Fact
from core.game.moves import Kind, join
from core.game.rules import ACTIONS, COST, GAIN, HELD, Action, Role
from core.game.table import Phase, are_rivals, claimant, claimed_role, is_denial, roles_said, unseen
from core.text.message import Message, Percent, Value

ALL_BUT_OUT = 0.05  # A chance to win.


def certain(moves: Contrast) -> Fact | None:
    is_false = moves.better.kind == Kind.CHALLENGE and moves.truth == 0
    if not is_false and not (moves.worse.kind == Kind.CHALLENGE and moves.truth == 1):
        return None
    is_held = is_false == is_denial(moves.table)
    is_so = moves.chance(claimant(moves.table), claimed_role(moves.table)) == is_held
    return Fact(of_the_claim(moves, "why-known-to-hold" if is_held else "why-ruled-out"), is_so)


def last_chance(moves: Contrast) -> Fact | None:
    if moves.better.kind == Kind.PASS or moves.holds(Role.CONTESSA):
        return None
    if not goes_out(moves.table, moves.seat, join(Kind.PASS)):
        return None
    is_so = moves.cards[moves.seat] == 1 and moves.table.target == moves.seat
    return Fact(Message("why-last-chance", name=moves.name(moves.table.actor)), is_so)


def true_block(moves: Contrast) -> Fact | None:
    role, table = moves.better.role, moves.table
    if moves.better.kind != Kind.BLOCK or not moves.holds(role):
        return None
    text = Message(f"why-true-block-{ACTIONS[table.action]}", role=moves.card(role), name=moves.name(table.actor))
    return Fact(text, not moves.better.is_bluff and _changes_nothing(moves))


def arms_a_coup(moves: Contrast) -> Fact | None:
    table, actor = moves.table, int(moves.table.actor)
    if moves.worse.kind != Kind.PASS or table.phase == Phase.BLOCKED or not are_rivals(table, moves.seat, actor):
        return None
    if not moves.coins[actor] < COST[Action.COUP] <= (after := moves.coins[actor] + actors_gain(moves)):
        return None
    text = Message("why-arms-a-coup", name=moves.name(actor), coins=after)
    return Fact(text, moves.otherwise.coins[actor] == after > moves.then.coins[actor], with_coins({actor: 0}))


def own_copies(moves: Contrast) -> Fact | None:
    role = int(claimed_role(moves.table))
    if not _doubts_a_role(moves) or not moves.holds(role):
        return None
    left = unseen(moves.table, moves.view.hand, role)
    text = of_the_claim(moves, "why-own-copies", copies=HELD[moves.view.hand, role], left=left)
    return Fact(text, 0 < left < moves.table.copies - moves.table.face_up[role], moves.without_own(role))


def caught_before(moves: Contrast) -> Fact | None:
    table, claim = moves.table, (claimant(moves.table), claimed_role(moves.table))
    if not _doubts_a_role(moves) or not table.denied[claim]:
        return None
    return Fact(of_the_claim(moves, "why-caught-before"), table.ever_caught[claim] > 0)


def copies_face_up(moves: Contrast) -> Fact | None:
    role = claimed_role(moves.table)
    if not _doubts_a_role(moves) or moves.table.copies - moves.table.face_up[role] > 1:
        return None
    return Fact(of_the_claim(moves, "why-copies-face-up"), unseen(moves.table, moves.view.hand, role) == 1)


def claims_too_much(moves: Contrast) -> Fact | None:
    speaker = claimant(moves.table)
    if not _doubts_a_role(moves) or roles_said(moves.table, speaker) <= moves.cards[speaker]:
        return None
    is_so = (moves.table.ever_said[speaker] > 0).sum() > moves.cards[speaker]
    return Fact(Message("why-claims-too-much", name=moves.name(speaker)), is_so)


def puts_them_out(moves: Contrast) -> Fact | None:
    table, speaker = moves.table, claimant(moves.table)
    is_final = moves.cards[speaker] == 1 or (table.phase == Phase.BLOCKED and table.action == Action.ASSASSINATE)
    if moves.better.kind != Kind.CHALLENGE or not is_final:
        return None
    text = Message("why-catch-wins" if table.alive == 2 else "why-catch-puts-out", name=moves.name(speaker))
    return Fact(text, moves.then.influence[speaker] == 0)


def likelier_block(moves: Contrast) -> Fact | None:
    better, worse = moves.better, moves.worse
    if better.kind != Kind.BLOCK or worse.kind != Kind.BLOCK or better.challenged > worse.challenged - 0.03:
        return None
    text = Message("why-likelier-block", role=moves.card(better.role), other=moves.card(worse.role))
    return Fact(text, better.challenged < worse.challenged)


def block_saves(moves: Contrast) -> Fact | None:
    if moves.better.kind != Kind.BLOCK or moves.worse.kind == Kind.BLOCK:
        return None
    text = Message(f"why-block-stops-{ACTIONS[moves.table.action]}", name=moves.name(moves.table.actor))
    return Fact(text, _changes_nothing(moves))


def stakes(moves: Contrast) -> Fact | None:
    """Where the odds point one way, and what stands to be won or lost points the other."""
    if not moves.is_surprise or {moves.better.kind, moves.worse.kind} != {Kind.PASS, Kind.CHALLENGE}:
        return None
    dares = moves.better.kind == Kind.CHALLENGE
    let_go = (moves.worse if dares else moves.better).win
    gain, loss = round(100 * (moves.caught - let_go)), round(100 * (let_go - moves.wrong))
    if min(gain, loss) < 1 or gain == loss or (gain > loss) != dares:
        return None
    text = of_the_claim(moves, "why-good-stakes" if dares else "why-poor-stakes", points=gain, loss=loss)
    if dares and moves.wrong < ALL_BUT_OUT:
        text = Message("why-all-in", own=Percent(let_go), chance=Percent(moves.caught))
    return Fact(text, moves.wrong < let_go < moves.caught)


def costs_a_card(moves: Contrast) -> Fact | None:
    if moves.better.kind != Kind.CHALLENGE:
        return None
    speaker = claimant(moves.table)
    return Fact(of_the_claim(moves, "why-catch-takes-a-card"), moves.then.influence[speaker] < moves.cards[speaker])


def actors_gain(moves: Contrast) -> int:
    """The coins that the action on the table brings, if it stands."""
    table = moves.table
    gain = table.reserve if table.action == Action.EMBEZZLE else GAIN[table.action]
    return int(min(gain, moves.coins[table.target]) if table.action == Action.STEAL else gain)


def of_the_claim(moves: Contrast, key: str, **more: Value) -> Message:
    return Message(key, name=moves.name(claimant(moves.table)), role=moves.card(claimed_role(moves.table)), **more)


def _doubts_a_role(moves: Contrast) -> bool:
    return moves.better.kind == Kind.CHALLENGE and not is_denial(moves.table) and moves.truth > 0


def _changes_nothing(moves: Contrast) -> bool:
    parties = [moves.seat, moves.table.actor]
    return all(
        moves.then.coins[seat] == moves.coins[seat] and moves.then.influence[seat] == moves.cards[seat]
        for seat in parties
    )
