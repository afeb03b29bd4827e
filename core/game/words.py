"""The players' words for roles, actions and moves, and the way from a move to an event."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from core.game.events import Event
from core.game.moves import BLOCK, CHALLENGE, COINS, DRAW, HOLD, KEEP, LEAVE, LOSE, PASS, SHOW, join, split
from core.game.rules import ACTION_RULES, ACTIONS, HAND_INDEX, HANDS, N_ACTIONS, NO_ROLE, ROLES
from core.game.table import (
    ACTING,
    BLOCKED,
    LATE_BLOCK,
    LOSING,
    OVER,
    PROVING,
    RESPONDING,
    Table,
    claimed_role,
    next_to_move,
)

ROLE_NAMES = tuple(role.title() for role in ROLES)
EVENT_TYPES = {
    PASS: "pass", CHALLENGE: "challenge", BLOCK: "block", SHOW: "show", LOSE: "lose",
    KEEP: "hand", HOLD: "hand", DRAW: "draw", LEAVE: "leave", COINS: "coins",
}  # fmt: skip


def title(name: str | None) -> str:
    """A role or an action as it is printed: foreign_aid is Foreign Aid."""
    return (name or "").replace("_", " ").title()


def listed(items: Iterable[str], joiner: str = "and") -> str:
    *most, last = list(items) or [""]
    return f"{', '.join(most)} {joiner} {last}" if most else last


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def percent(probability: float) -> str:
    """Only certainty is written as 0% or 100%."""
    if 0 < probability < 0.005:
        return "<1%"
    return ">99%" if 0.995 <= probability < 1 else f"{probability:.0%}"


def hand_of(roles: Iterable[str]) -> int:
    return HAND_INDEX[tuple(sorted(ROLES.index(role) for role in roles))]


def roles_of(hand: int) -> tuple[str, ...]:
    return tuple(ROLES[role] for role in HANDS[hand])


def cards(roles: Iterable[str] | None) -> str:
    return listed(title(role) for role in roles or ())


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


def move_for(players: Sequence[str], event: Event) -> int:
    """The reverse of `event_of`, for the events that a player chooses."""
    if event.action:
        return join(ACTIONS.index(event.action), players.index(event.target) if event.target else 0)
    kind = next(kind for kind, name in EVENT_TYPES.items() if name == event.type)
    if kind in (BLOCK, SHOW, LOSE):
        return join(kind, ROLES.index(event.role) if event.role else NO_ROLE)
    return join(kind, hand_of(event.roles or ()))


def order(event: Event) -> str:
    """The move as advice: "Steal from Bob"."""
    if event.type == "action":
        return f"{title(event.action)}{' from' * (event.action == 'steal')} {event.target or ''}".strip()
    return {
        "block": f"Block with {title(event.role)}",
        "challenge": "Challenge",
        "pass": "Let it go",
        "show": f"Show {title(event.role)}",
        "lose": f"Lose {title(event.role) or 'a card'}",
        "hand": f"Keep {cards(event.roles)}",
    }.get(event.type, title(event.type))


def narrate(event: Event) -> str:
    """The event as history: "Ann steals from Bob"."""
    phrases = {
        "income": "takes Income",
        "foreign_aid": "asks for Foreign Aid",
        "tax": "claims Duke for Tax",
        "exchange": "claims Ambassador to Exchange",
        "coup": f"launches a Coup on {event.target}",
        "assassinate": f"claims Assassin against {event.target}",
        "steal": f"claims Captain to Steal from {event.target}",
        "block": f"blocks with {title(event.role)}",
        "challenge": "challenges",
        "show": f"shows {title(event.role)} and redraws",
        "lose": f"loses {title(event.role) or 'a card'}",
        "pass": "lets it go",
        "leave": "leaves" + (f", showing {cards(event.roles)}" if event.roles else ""),
        "coins": f"is corrected to {counted(event.coins or 0, 'coin')}",
        "hand": f"holds {cards(event.roles)}",
        "draw": f"draws {cards(event.roles)}",
    }
    return f"{event.actor or 'Everyone'} {phrases[event.action or event.type]}"


def situation(players: Sequence[str], table: Table) -> str:
    """What the table is waiting for, as a sentence."""
    if table.phase == OVER:
        return f"The game is over: {players[table.actor]} won."
    name = players[next_to_move(table)]
    if table.phase == PROVING:
        return f"{name} must show {ROLE_NAMES[claimed_role(table)]} or lose a card."
    if table.phase == BLOCKED:
        return f"{players[table.blocker]}'s block is on the table."
    if table.phase in (RESPONDING, LATE_BLOCK):
        return f"{players[table.actor]}'s {title(ACTIONS[table.action])} is on the table."
    phrases = {ACTING: f"It is {name}'s turn.", LOSING: f"{name} must lose a card."}
    return phrases.get(table.phase, f"{name} is exchanging.")
