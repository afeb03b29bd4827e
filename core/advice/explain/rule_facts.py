"""What the rules make certain, and what to watch for, as messages."""

from core.advice.evaluate.hard_rules import FATAL, SURE_WIN, rank_of
from core.game.moves import Kind, join
from core.game.narration import mention
from core.game.rules import COST, FORCED_COUP, GAIN, HELD, N_ROLES, NOBODY, Action, Role
from core.game.table import (
    Phase,
    are_rivals,
    claim_is_open,
    claimant,
    claimed_role,
    in_window,
    is_denial,
    roles_said,
    unseen,
)
from core.game.view import View
from core.text.message import Message


def hard_facts(view: View, moves: list[int]) -> tuple[Message, ...]:
    table, seat, facts = view.table, view.seat, []
    copies = table.copies
    for move in moves:
        if rank_of(table, seat, view.hand, move) >= SURE_WIN and (view.knows_hand or move == join(Kind.CHALLENGE)):
            facts.append(Message("fact-wins", move=mention(view.event(move))))
    if join(Kind.PASS) in moves and rank_of(table, seat, view.hand, join(Kind.PASS)) == FATAL:
        facts.append(Message("fact-pass-is-fatal"))
    elif _may_lose_both_cards(view):
        facts.append(Message("fact-both-cards"))
    role = claimed_role(table) if claim_is_open(table) and claimant(table) != seat else None
    if role is not None and unseen(table, view.hand, role) == 0:
        key = "fact-denial-is-true" if is_denial(table) else "fact-claim-is-false"
        facts.append(Message(key, copies=copies, role=view.rules.role_names[role]))
    gone = [each for each in range(N_ROLES) if table.face_up[each] == table.copies and each != role]
    facts += [Message("fact-all-face-up", copies=copies, role=view.rules.role_names[each]) for each in gone]
    for player, name in enumerate(view.players):
        coins = table.coins[player]
        if coins >= FORCED_COUP:
            facts.append(Message("fact-you-must-coup" if player == seat else "fact-must-coup", name=name, coins=coins))
        elif coins >= COST[Action.COUP] and (seat == NOBODY or are_rivals(table, player, seat)):
            facts.append(Message("fact-can-coup", name=name, coins=coins))
    return tuple(facts)


def _may_lose_both_cards(view: View) -> bool:
    table = view.table
    is_attacked = in_window(table) and table.phase != Phase.BLOCKED and table.action == Action.ASSASSINATE
    is_at_me = table.target == view.seat and table.influence[view.seat] > 1
    return bool(is_attacked and is_at_me and not HELD[view.hand, Role.CONTESSA])


def warnings(view: View) -> tuple[Message, ...]:
    """The three most pressing."""
    table, found = view.table, []
    for seat, name in enumerate(view.players):
        if not table.influence[seat] or (view.seat != NOBODY and not are_rivals(table, view.seat, seat)):
            continue
        if table.said[seat, Role.ASSASSIN] and table.coins[seat] >= COST[Action.ASSASSINATE]:
            found.append((0, Message("warning-can-assassinate", name=name)))
        if COST[Action.COUP] - GAIN[Action.TAX] <= table.coins[seat] < COST[Action.COUP]:
            found.append((1, Message("warning-near-a-coup", name=name)))
        if (said := roles_said(table, seat)) > table.influence[seat]:
            found.append((2, Message("warning-overclaims", name=name, count=said, cards=table.influence[seat])))
    is_judging = view.seat != NOBODY and claim_is_open(table) and claimant(table) != view.seat
    is_early = table.turn < table.seats and not table.face_up.any()
    if is_judging and is_early and table.ever_said[claimant(table)].sum() <= 1:
        found.append((3, Message("warning-early")))
    return tuple(warning for _, warning in sorted(found, key=lambda each: each[0])[:3])
