"""Chooses the sentence for a move, an event or a table."""

from collections.abc import Sequence

from core.game.events import Event
from core.game.rules import ACTIONS, ROLES
from core.game.table import (
    ACTING,
    BLOCKED,
    KEEPING,
    LATE_BLOCK,
    LOSING,
    OVER,
    PROVING,
    RESPONDING,
    Table,
    claimed_role,
    next_to_move,
)
from core.sentences import game as say
from core.sentences.grammar import cards, counted, title

ROLE_NAMES = tuple(map(title, ROLES))


def order(event: Event) -> str:
    """The move as advice: "Steal from Bob"."""
    kind = _kind(event)
    return _filled(say.ORDERS[kind], event) if kind in say.ORDERS else title(event.action or event.type)


def narrate(event: Event) -> str:
    """The event as history: "Ann steals from Bob"."""
    return _filled(say.HISTORY[_kind(event) if event.actor else "everyone_passes"], event)


def situation(players: Sequence[str], table: Table) -> str:
    """What the table is waiting for."""
    if table.phase == OVER:
        return say.GAME_OVER.format(name=players[table.actor])
    if table.phase == BLOCKED:
        return say.BLOCK_IS_OPEN.format(name=players[table.blocker])
    if table.phase in (RESPONDING, LATE_BLOCK):
        return say.ACTION_IS_OPEN.format(name=players[table.actor], action=title(ACTIONS[table.action]))
    name = players[next_to_move(table)]
    if table.phase == PROVING:
        return say.MUST_PROVE.format(name=name, role=ROLE_NAMES[claimed_role(table)])
    sentences = {ACTING: say.WHOSE_TURN, LOSING: say.MUST_LOSE, KEEPING: say.IS_EXCHANGING}
    return sentences[table.phase].format(name=name)


def _kind(event: Event) -> str:
    if event.type in ("lose", "leave") and not (event.role or event.roles):
        return f"{event.type}_unnamed"
    return event.action or event.type


def _filled(sentence: str, event: Event) -> str:
    coins = counted(event.coins or 0, "coin")
    return sentence.format(
        actor=event.actor, target=event.target, role=title(event.role), cards=cards(event.roles), coins=coins
    )
