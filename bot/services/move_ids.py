"""A move inside a button's id. It is spelled out, so that it keeps its meaning when moves are added."""

from collections.abc import Sequence

from core.game.events import Event
from core.game.rules import NOBODY


def move_id(players: Sequence[str], event: Event) -> str:
    """Such as `action.steal.2..`. A target goes by seat, since a name may be long, or be forgotten."""
    target = str(players.index(event.target)) if event.target else ""
    return ".".join((event.type, event.action or "", target, event.role or "", "+".join(event.roles or ())))


def event_from_id(players: Sequence[str], seat: int, spelled: str) -> Event:
    """With NOBODY for the seat, everyone makes it."""
    kind, action, target, role, roles = spelled.split(".")
    fields = {
        "type": kind,
        "actor": None if seat == NOBODY else players[seat],
        "action": action or None,
        "target": players[int(target)] if target else None,
        "role": role or None,
        "roles": roles.split("+") if roles else [] if kind == "show" and not role else None,
    }
    return Event.model_validate(fields)
