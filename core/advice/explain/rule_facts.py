"""What the rules make certain, and what to watch for, as sentences."""

from core.advice.evaluate.hard_rules import FATAL, SURE_WIN, rank_of
from core.game.moves import CHALLENGE, PASS, join
from core.game.narration import mention
from core.game.rules import ASSASSIN, ASSASSINATE, COST, COUP, FORCED_COUP, GAIN, N_ROLES, NOBODY, TAX
from core.game.table import (
    BLOCKED,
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
from core.sentences import advice as say
from core.sentences.grammar import counted


def hard_facts(view: View, moves: list[int]) -> tuple[str, ...]:
    table, seat, facts = view.table, view.seat, []
    copies = say.COPIES[table.copies]
    for move in moves:
        if rank_of(table, seat, view.hand, move) >= SURE_WIN and (view.knows_hand or move == join(CHALLENGE)):
            facts.append(say.WINS.format(move=mention(view.event(move))))
    if join(PASS) in moves and rank_of(table, seat, view.hand, join(PASS)) == FATAL:
        facts.append(say.PASS_IS_FATAL)
    elif in_window(table) and table.phase != BLOCKED and table.action == ASSASSINATE and table.target == seat:
        facts.append(say.BOTH_CARDS)
    role = claimed_role(table) if claim_is_open(table) and claimant(table) != seat else None
    if role is not None and unseen(table, view.hand, role) == 0:
        facts.append(
            (say.NO_DUKE_LEFT if is_denial(table) else say.ALL_IN_SIGHT).format(
                copies=copies, role=view.rules.role_names[role]
            )
        )
    facts += [
        say.ALL_FACE_UP.format(copies=copies, role=view.rules.role_names[each])
        for each in range(N_ROLES)
        if table.face_up[each] == table.copies and each != role
    ]
    for player, name in enumerate(view.players):
        coins = table.coins[player]
        if coins >= FORCED_COUP:
            facts.append((say.YOU_MUST_COUP if player == seat else say.MUST_COUP).format(name=name, coins=coins))
        elif coins >= COST[COUP] and (seat == NOBODY or are_rivals(table, player, seat)):
            facts.append(say.CAN_COUP.format(name=name, coins=coins))
    return tuple(facts)


def warnings(view: View) -> tuple[str, ...]:
    """The three most pressing."""
    table, found = view.table, []
    for seat, name in enumerate(view.players):
        if not table.influence[seat] or (view.seat != NOBODY and not are_rivals(table, view.seat, seat)):
            continue
        if table.said[seat, ASSASSIN] and table.coins[seat] >= COST[ASSASSINATE]:
            found.append((0, say.CAN_ASSASSINATE.format(name=name)))
        if COST[COUP] - GAIN[TAX] <= table.coins[seat] < COST[COUP]:
            found.append((1, say.NEAR_A_COUP.format(name=name)))
        if (said := roles_said(table, seat)) > table.influence[seat]:
            found.append(
                (2, say.OVERCLAIMS.format(name=name, count=said, cards=counted(table.influence[seat], "card")))
            )
    is_judging = view.seat != NOBODY and claim_is_open(table) and claimant(table) != view.seat
    if is_judging and table.turn < table.seats and not table.face_up.any():
        found.append((3, say.EARLY))
    return tuple(text for _, text in sorted(found)[:3])
