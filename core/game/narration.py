"""Chooses the sentence for a move, an event or a table."""

from collections.abc import Sequence

from core.game.events import Event, fold
from core.game.rule_set import BASE, Rules
from core.game.rules import ACTIONS
from core.game.table import (
    ACTING,
    BLOCKED,
    JUDGING,
    KEEPING,
    LATE_BLOCK,
    LOSING,
    OFFERING,
    OVER,
    PROVING,
    RESPONDING,
    Table,
    claimed_role,
    is_denial,
    next_to_move,
)
from core.sentences import game as say
from core.sentences.grammar import cards, counted, title


def order(event: Event) -> str:
    """The move as advice: "Steal from Bob"."""
    kind = _kind(event)
    return _filled(say.ORDERS[kind], event) if kind in say.ORDERS else title(event.action or event.type)


def mention(event: Event) -> str:
    """The move within a sentence. One that has no name of its own is quoted."""
    return order(event) if event.action else say.QUOTED.format(move=order(event))


def narrate(event: Event, rules: Rules = BASE) -> str:
    """The event as history: "Ann steals from Bob"."""
    if event.action == "exchange" and rules.inquisitor:
        return _filled(say.HISTORY["inquisitor_exchange"], event)
    return _filled(say.HISTORY[_kind(event) if event.actor else "everyone_passes"], event)


def situation(players: Sequence[str], rules: Rules, table: Table) -> str:
    """What the table is waiting for."""
    if table.phase == OVER:
        return say.GAME_OVER.format(name=players[table.actor])
    if table.phase == BLOCKED:
        return say.BLOCK_IS_OPEN.format(name=players[table.blocker])
    if table.phase in (RESPONDING, LATE_BLOCK):
        return say.ACTION_IS_OPEN.format(name=players[table.actor], action=title(ACTIONS[table.action]))
    name = players[next_to_move(table)]
    if table.phase == PROVING:
        sentence = say.MUST_SHOW_HAND if is_denial(table) else say.MUST_PROVE
        return sentence.format(name=name, role=rules.role_names[claimed_role(table)])
    if table.phase in (OFFERING, JUDGING):
        sentence = say.MUST_OFFER if table.phase == OFFERING else say.MUST_JUDGE
        return sentence.format(examiner=players[table.actor], target=players[table.target])
    sentences = {ACTING: say.WHOSE_TURN, LOSING: say.MUST_LOSE, KEEPING: say.IS_EXCHANGING}
    return sentences[table.phase].format(name=name)


def _kind(event: Event) -> str:
    if event.type in ("lose", "leave") and not (event.role or event.roles):
        return f"{event.type}_unnamed"
    if event.type == "show" and event.roles is not None:
        return "show_hand" if event.roles else "show_unnamed"
    if event.action == "convert" and fold(event.target or "") == fold(event.actor or ""):
        return "change_side"
    return event.action or event.type


def _filled(sentence: str, event: Event) -> str:
    coins = counted(event.coins or 0, "coin")
    return sentence.format(
        actor=event.actor, target=event.target, role=title(event.role), cards=cards(event.roles), coins=coins
    )
