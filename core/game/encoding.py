"""The way between events, which name things, and the kernels' moves, which number them."""

from collections.abc import Iterable
from functools import lru_cache

from core.game.events import Event
from core.game.moves import BLOCK, CHALLENGE, COINS, DRAW, HOLD, KEEP, LEAVE, LOSE, PASS, SHOW, split
from core.game.rules import ACTION_RULES, ACTIONS, HAND_INDEX, HANDS, N_ACTIONS, NO_ROLE, ROLES

EVENT_TYPES = {
    PASS: "pass", CHALLENGE: "challenge", BLOCK: "block", SHOW: "show", LOSE: "lose",
    KEEP: "hand", HOLD: "hand", DRAW: "draw", LEAVE: "leave", COINS: "coins",
}  # fmt: skip


def hand_of(roles: Iterable[str]) -> int:
    return HAND_INDEX[tuple(sorted(ROLES.index(role) for role in roles))]


def roles_of(hand: int) -> tuple[str, ...]:
    return tuple(ROLES[role] for role in HANDS[hand])


@lru_cache(maxsize=4096)
def event_of(players: tuple[str, ...], seat: int, move: int) -> Event:
    kind, detail = split(move)
    fields: dict[str, object] = {"type": EVENT_TYPES.get(kind, "action"), "actor": players[seat]}
    if kind < N_ACTIONS:
        fields |= {"action": ACTIONS[kind], "target": players[detail] if ACTION_RULES[kind].targeted else None}
    elif kind in (BLOCK, SHOW, LOSE):
        fields["role"] = None if detail == NO_ROLE else ROLES[detail]
    elif kind in (KEEP, HOLD, DRAW, LEAVE):
        fields["roles"] = roles_of(detail) or None
    elif kind == COINS:
        fields["coins"] = detail
    return Event.model_validate(fields)
