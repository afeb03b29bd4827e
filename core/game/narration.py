"""Chooses the message for a move, an event or a table."""

from collections.abc import Sequence

from core.game.events import Event, fold
from core.game.rule_set import BASE, Rules
from core.game.rules import ACTIONS
from core.game.table import Phase, Table, claimed_role, is_denial, next_to_move
from core.text.message import Message, cards, term


def order(event: Event) -> Message:
    """The move as advice: "Steal from Bob"."""
    return _filled(f"order-{event_kind(event)}", event)


def mention(event: Event) -> Message:
    """The move within a sentence. One that has no name of its own is quoted."""
    return order(event) if event.action else Message("order-quoted", move=order(event))


def narrate(event: Event, rules: Rules = BASE) -> Message:
    """The event as history: "Ann steals from Bob"."""
    if event.action == "exchange" and rules.inquisitor:
        return _filled("history-inquisitor_exchange", event)
    return _filled(f"history-{event_kind(event)}" if event.actor else "history-everyone_passes", event)


def situation(players: Sequence[str], rules: Rules, table: Table) -> Message:
    """What the table is waiting for."""
    if table.phase == Phase.OVER:
        return Message("situation-game-over", name=players[table.actor])
    if table.phase == Phase.BLOCKED:
        return Message("situation-block-is-open", name=players[table.blocker])
    if table.phase in (Phase.RESPONDING, Phase.LATE_BLOCK):
        return Message("situation-action-is-open", name=players[table.actor], action=term(ACTIONS[table.action]))
    name = players[next_to_move(table)]
    if table.phase == Phase.PROVING:
        key = "situation-must-show-hand" if is_denial(table) else "situation-must-prove"
        return Message(key, name=name, role=rules.role_names[claimed_role(table)])
    if table.phase in (Phase.OFFERING, Phase.JUDGING):
        key = "situation-must-offer" if table.phase == Phase.OFFERING else "situation-must-judge"
        return Message(key, examiner=players[table.actor], target=players[table.target])
    sentences = {
        Phase.ACTING: "situation-whose-turn",
        Phase.LOSING: "situation-must-lose",
        Phase.KEEPING: "situation-is-exchanging",
    }
    return Message(sentences[table.phase], name=name)


def event_kind(event: Event) -> str:
    """The end of the key of a message about the event."""
    if event.type in ("lose", "leave") and not (event.role or event.roles):
        return f"{event.type}_unnamed"
    if event.type == "show" and event.roles is not None:
        return "show_hand" if event.roles else "show_unnamed"
    if event.type == "seen" and event.roles:
        return "seen_hand"
    if event.action == "convert" and fold(event.target or "") == fold(event.actor or ""):
        return "change_side"
    return event.action or event.type


def _filled(key: str, event: Event) -> Message:
    role, held = term(event.role), cards(event.roles)
    return Message(key, actor=event.actor, target=event.target, role=role, cards=held, coins=event.coins)
