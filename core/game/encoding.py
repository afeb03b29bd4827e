"""The way between events, which name things, and the kernels' moves, which number them."""

from collections.abc import Iterable
from functools import lru_cache

from core.game.events import Event
from core.game.moves import Kind, sighted, split
from core.game.rule_set import Rules
from core.game.rules import ACTION_RULES, ACTIONS, HAND_INDEX, HANDS, N_ACTIONS, NO_ROLE, ROLE_INDEX

EVENT_TYPES = {
    Kind.PASS: "pass", Kind.CHALLENGE: "challenge", Kind.BLOCK: "block", Kind.SHOW: "show", Kind.LOSE: "lose",
    Kind.KEEP: "hand", Kind.SHOW_HAND: "show", Kind.OFFER: "offer", Kind.RETURN: "return", Kind.FORCE: "force",
    Kind.HOLD: "hand", Kind.DRAW: "draw", Kind.LEAVE: "leave", Kind.COINS: "coins", Kind.SEEN: "seen",
    Kind.RESUME: "resume", Kind.MISSED_LOSS: "missed_loss", Kind.MISSED_CONVERT: "missed_convert",
    Kind.MISSED_RESERVE: "missed_reserve",
}  # fmt: skip


def hand_of(roles: Iterable[str]) -> int:
    return HAND_INDEX[tuple(sorted(ROLE_INDEX[role] for role in roles))]


def roles_of(hand: int, rules: Rules) -> tuple[str, ...]:
    return tuple(rules.roles[role] for role in HANDS[hand])


@lru_cache(maxsize=8192)
def event_of(players: tuple[str, ...], rules: Rules, seat: int, move: int) -> Event:
    kind, detail = split(move)
    fields: dict[str, object] = {"type": EVENT_TYPES.get(kind, "action"), "actor": players[seat]}
    if kind < N_ACTIONS:
        fields |= {"action": ACTIONS[kind], "target": players[detail] if ACTION_RULES[kind].targeted else None}
    elif kind in (Kind.BLOCK, Kind.SHOW, Kind.LOSE, Kind.OFFER, Kind.MISSED_LOSS):
        fields["role"] = None if detail == NO_ROLE else rules.roles[detail]
    elif kind == Kind.SHOW_HAND:
        fields["roles"] = roles_of(detail, rules)
    elif kind in (Kind.KEEP, Kind.HOLD, Kind.DRAW, Kind.LEAVE):
        fields["roles"] = roles_of(detail, rules) or None
    elif kind == Kind.SEEN:
        target, role, copies = sighted(detail)
        fields["target"] = players[target]
        fields |= {"role": rules.roles[role]} if copies == 1 else {"roles": (rules.roles[role],) * copies}
    elif kind in (Kind.COINS, Kind.MISSED_RESERVE):
        fields["coins"] = detail
    return Event.model_validate(fields)
