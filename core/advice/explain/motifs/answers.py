"""Why challenge, block, or let it go."""

from core.advice.evaluate.hard_rules import goes_out
from core.advice.explain.alterations import with_coins
from core.advice.explain.contrast import LIKELY, Contrast, Fact
from core.game.moves import Kind, join
from core.game.rules import ACTIONS, COST, GAIN, HELD, NOBODY, Action
from core.game.table import Phase, are_rivals, claimant, claimed_role, is_denial, roles_said
from core.text.message import Message, Percent, Value


def ruled_out(moves: Contrast) -> Fact | None:
    if moves.better.kind != Kind.CHALLENGE or moves.truth > 0:
        return None
    return Fact(_of_the_claim(moves, "why-known-to-hold" if is_denial(moves.table) else "why-ruled-out"))


def known_true(moves: Contrast) -> Fact | None:
    if moves.worse.kind != Kind.CHALLENGE or moves.truth < 1:
        return None
    return Fact(_of_the_claim(moves, "why-ruled-out" if is_denial(moves.table) else "why-known-to-hold"))


def last_chance(moves: Contrast) -> Fact | None:
    is_true_block = moves.better.kind == Kind.BLOCK and not moves.better.is_bluff and moves.view.knows_hand
    if moves.better.kind == Kind.PASS or is_true_block or not goes_out(moves.table, moves.seat, join(Kind.PASS)):
        return None
    return Fact(Message("why-last-chance", name=moves.name(moves.table.actor)))


def true_block(moves: Contrast) -> Fact | None:
    role = moves.better.role
    if moves.better.kind != Kind.BLOCK or not moves.holds(role):
        return None
    return Fact(Message("why-true-block", role=moves.card(role)), moves.without_own(role))


def arms_a_coup(moves: Contrast) -> Fact | None:
    table, actor = moves.table, int(moves.table.actor)
    if moves.worse.kind != Kind.PASS or table.phase == Phase.BLOCKED or not are_rivals(table, moves.seat, actor):
        return None
    gain = table.reserve if table.action == Action.EMBEZZLE else GAIN[table.action]
    after = moves.coins[actor] + int(min(gain, moves.coins[table.target]) if table.action == Action.STEAL else gain)
    if not moves.coins[actor] < COST[Action.COUP] <= after:
        return None
    return Fact(Message("why-arms-a-coup", name=moves.name(actor), coins=after), with_coins({actor: 0}))


def own_copies(moves: Contrast) -> Fact | None:
    role = int(claimed_role(moves.table))
    if not _doubts_a_role(moves) or not moves.holds(role):
        return None
    return Fact(_of_the_claim(moves, "why-own-copies", copies=HELD[moves.view.hand, role]), moves.without_own(role))


def caught_before(moves: Contrast) -> Fact | None:
    table = moves.table
    is_caught = _doubts_a_role(moves) and table.denied[claimant(table), claimed_role(table)]
    return Fact(_of_the_claim(moves, "why-caught-before")) if is_caught else None


def copies_face_up(moves: Contrast) -> Fact | None:
    copies = moves.table.face_up[claimed_role(moves.table)]
    if not _doubts_a_role(moves) or moves.table.copies - copies > 1:
        return None
    return Fact(_of_the_claim(moves, "why-copies-face-up"))


def claims_too_much(moves: Contrast) -> Fact | None:
    speaker = claimant(moves.table)
    if not _doubts_a_role(moves) or roles_said(moves.table, speaker) <= moves.cards[speaker]:
        return None
    return Fact(Message("why-claims-too-much", name=moves.name(speaker)))


def puts_them_out(moves: Contrast) -> Fact | None:
    table, speaker = moves.table, claimant(moves.table)
    is_final = moves.cards[speaker] == 1 or (table.phase == Phase.BLOCKED and table.action == Action.ASSASSINATE)
    if moves.better.kind != Kind.CHALLENGE or not is_final:
        return None
    return Fact(Message("why-catch-wins" if table.alive == 2 else "why-catch-puts-out", name=moves.name(speaker)))


def draws_fire(moves: Contrast) -> Fact | None:
    """Why a likely bluff is let go, where even catching it would not pay."""
    speaker = claimant(moves.table)
    is_spared = moves.worse.kind == Kind.CHALLENGE and moves.truth < LIKELY and moves.break_even == 0
    if not is_spared or moves.cards[speaker] > 1 or moves.table.alive == 2:
        return None
    return Fact(Message("why-draws-fire", name=moves.name(speaker)))


def wrong_is_out(moves: Contrast) -> Fact | None:
    if (
        moves.worse.kind != Kind.CHALLENGE
        or moves.cards[moves.seat] > 1
        or goes_out(moves.table, moves.seat, join(Kind.PASS))
    ):
        return None
    return Fact(Message("why-wrong-is-out", name=moves.name(claimant(moves.table))))


def both_cards(moves: Contrast) -> Fact | None:
    table = moves.table
    is_attacked = table.action == Action.ASSASSINATE and table.target == moves.seat and table.phase != Phase.BLOCKED
    if (
        moves.better.kind != Kind.PASS
        or not is_attacked
        or table.influence[moves.seat] == 1
        or (moves.worse.kind == Kind.BLOCK and moves.holds(moves.worse.role))
    ):
        return None
    return Fact(Message("why-both-cards"))


def would_be_a_bluff(moves: Contrast) -> Fact | None:
    worse = moves.worse
    if worse.kind != Kind.BLOCK or not worse.is_bluff or moves.better.is_bluff or worse.challenged < 0.05:
        return None
    text = Message("why-block-is-a-bluff", role=moves.card(worse.role), chance=Percent(worse.challenged))
    return Fact(text, moves.with_own(worse.role))


def lies_low(moves: Contrast) -> Fact | None:
    if moves.better.kind != Kind.PASS or moves.worse.kind != Kind.BLOCK or not moves.holds(moves.worse.role):
        return None
    return Fact(Message("why-lie-low", role=moves.card(moves.worse.role), name=moves.name(moves.table.actor)))


def likelier_block(moves: Contrast) -> Fact | None:
    better, worse = moves.better, moves.worse
    if better.kind != Kind.BLOCK or worse.kind != Kind.BLOCK or better.challenged >= worse.challenged:
        return None
    return Fact(Message("why-likelier-block", role=moves.card(better.role), other=moves.card(worse.role)))


def saves_coins(moves: Contrast) -> Fact | None:
    """What a block is for."""
    if moves.better.kind != Kind.BLOCK or moves.worse.kind == Kind.BLOCK:
        return None
    return Fact(Message(f"why-block-stops-{ACTIONS[moves.table.action]}", name=moves.name(moves.table.actor)))


def not_my_quarrel(moves: Contrast) -> Fact | None:
    table = moves.table
    if (
        moves.better.kind != Kind.PASS
        or moves.worse.kind != Kind.CHALLENGE
        or table.alive == 2
        or moves.seat in (table.actor, table.target)
    ):
        return None
    party = table.actor if table.phase == Phase.BLOCKED else table.target
    if party == NOBODY:
        return Fact(Message("why-others-may-doubt", name=moves.name(table.actor)))
    return Fact(Message("why-not-my-quarrel", name=moves.name(party)))


def costs_little(moves: Contrast) -> Fact | None:
    table = moves.table
    if moves.better.kind != Kind.PASS:
        return None
    if moves.worse.kind == Kind.BLOCK:
        return Fact(Message("why-not-worth-a-claim", name=moves.name(table.actor), role=moves.card(moves.worse.role)))
    return Fact(Message("why-not-worth-a-card", name=moves.name(claimant(table))))


def costs_a_card(moves: Contrast) -> Fact | None:
    return (
        Fact(Message("why-catch-takes-a-card", name=moves.name(claimant(moves.table))))
        if moves.better.kind == Kind.CHALLENGE
        else None
    )


def _doubts_a_role(moves: Contrast) -> bool:
    return moves.better.kind == Kind.CHALLENGE and not is_denial(moves.table) and moves.truth > 0


def _of_the_claim(moves: Contrast, key: str, **more: Value) -> Message:
    return Message(key, name=moves.name(claimant(moves.table)), role=moves.card(claimed_role(moves.table)), **more)
