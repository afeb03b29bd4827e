"""Why let it go."""

from core.advice.explain.contrast import LIKELY, Contrast, Fact
from core.advice.explain.motifs.answers import actors_gain, of_the_claim
from core.game.moves import Kind
from core.game.rules import ACTION_RULES, ACTIONS, COST, GAIN, HELD, NOBODY, Action, Role
from core.game.table import Phase, claimed_role, is_denial, may_block
from core.text.message import Message, Percent

DOUBTFUL = 0.75  # Below this, a player would think of challenging.


def despite_copies(moves: Contrast) -> Fact | None:
    role = int(claimed_role(moves.table))
    if not _spares(moves) or not moves.is_surprise or is_denial(moves.table) or not moves.holds(role):
        return None
    return Fact(of_the_claim(moves, "why-despite-copies", copies=HELD[moves.view.hand, role]), moves.truth < LIKELY)


def both_cards(moves: Contrast) -> Fact | None:
    table, me = moves.table, moves.seat
    is_attacked = table.action == Action.ASSASSINATE and table.target == me and table.phase != Phase.BLOCKED
    if moves.better.kind != Kind.PASS or not is_attacked or moves.cards[me] == 1 or moves.holds(Role.CONTESSA):
        return None
    return Fact(Message("why-both-cards"), moves.then.influence[me] == 1)


def wrong_is_out(moves: Contrast) -> Fact | None:
    is_last_card = moves.cards[moves.seat] == 1 and moves.then.influence[moves.seat] > 0
    if not _spares(moves) or not is_last_card or moves.truth > DOUBTFUL:
        return None
    return Fact(of_the_claim(moves, "why-wrong-is-out"), moves.wrong == 0)


def would_be_a_bluff(moves: Contrast) -> Fact | None:
    worse = moves.worse
    if moves.better.kind != Kind.PASS or worse.kind != Kind.BLOCK or not worse.is_bluff or worse.challenged < 0.3:
        return None
    text = Message("why-block-is-a-bluff", role=moves.card(worse.role), chance=Percent(worse.challenged))
    return Fact(text, moves.lacks(worse.role))


def richer_than_me(moves: Contrast) -> Fact | None:
    """Why a real block is not made."""
    actor, after = moves.table.actor, moves.coins[moves.table.actor] + actors_gain(moves)
    if moves.better.kind != Kind.PASS or moves.worse.kind != Kind.BLOCK or not moves.holds(moves.worse.role):
        return None
    if moves.table.alive == 2 or not actors_gain(moves) or after <= moves.coins[moves.seat]:
        return None
    text = Message("why-richer-than-me", name=moves.name(actor), coins=after)
    return Fact(text, after == moves.then.coins[actor] > moves.then.coins[moves.seat])


def block_costs_little(moves: Contrast) -> Fact | None:
    table, me = moves.table, moves.seat
    if moves.better.kind != Kind.PASS or table.phase != Phase.BLOCKED:
        return None
    is_so = moves.then.coins[me] == moves.coins[me] and moves.then.influence[me] == moves.cards[me]
    coins, is_my_steal = moves.coins[table.blocker], table.actor == me and table.action == Action.STEAL
    if is_my_steal and coins - GAIN[Action.STEAL] < COST[Action.COUP] <= coins:
        text = Message("why-let-reach-a-coup", name=moves.name(table.blocker), coins=coins, undefended=False)
        return Fact(text, is_so)
    key = f"why-let-block-{ACTIONS[table.action]}" if table.actor == me else "why-let-block"
    return Fact(Message(key, name=moves.name(table.actor)), is_so)


def action_costs_little(moves: Contrast) -> Fact | None:
    table, me, gain = moves.table, moves.seat, actors_gain(moves)
    blockers = ACTION_RULES[table.action].blocked_by if may_block(table, me) else ()
    if moves.better.kind != Kind.PASS or table.phase == Phase.BLOCKED or any(map(moves.holds, blockers)):
        return None
    actor, action, after = moves.name(table.actor), ACTIONS[table.action], moves.coins[table.actor] + gain
    is_unhurt = moves.then.coins[me] == moves.coins[me] and moves.then.influence[me] == moves.cards[me]
    if table.target == me and table.action == Action.STEAL:
        text = Message("why-let-steal-from-me", coins=gain, blind=not moves.view.knows_hand)
        return Fact(text, moves.then.coins[me] == moves.coins[me] - gain)
    if table.target == me:
        return Fact(Message("why-let-examine-me", name=actor), is_unhurt) if table.action == Action.EXAMINE else None
    if table.target != NOBODY or table.action == Action.EXCHANGE:
        return Fact(Message(f"why-let-{action}", name=moves.name(max(table.target, 0)), actor=actor), is_unhurt)
    if moves.coins[table.actor] >= COST[Action.COUP]:
        return Fact(Message("why-let-rich-earn", name=actor), is_unhurt and after >= COST[Action.COUP])
    key = "why-let-earn" if after < COST[Action.COUP] else "why-let-reach-a-coup"
    text = Message(key, name=actor, coins=after, undefended=bool(blockers) and moves.view.knows_hand)
    return Fact(text, is_unhurt and moves.then.coins[table.actor] == after)


def _spares(moves: Contrast) -> bool:
    return moves.better.kind == Kind.PASS and moves.worse.kind == Kind.CHALLENGE
