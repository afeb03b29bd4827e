"""Finds the decisions in a record, each with the view that its player had."""

from collections.abc import Iterator
from typing import NamedTuple

from core.game.events import Event, Record
from core.game.game import Game
from core.game.rules import HANDS, NO_CARDS, NO_ROLE
from core.game.table import WINDOWS, Phase, claim_is_open, claimant, claimed_role, is_true_of
from core.game.view import NO_BACKGROUND, Background, View


class Choice(NamedTuple):
    number: int  # The event's index; for a reply to an action or a block, the index of that.
    view: View
    move: Event
    events: int  # So many came before it.
    true: bool | None = None  # Of the claim that it answers, where the record tells.


def choices_in(record: Record, background: Background = NO_BACKGROUND) -> Iterator[Choice]:
    """A player who had not answered when somebody else challenged made no decision."""
    game, opened, truth = Game(record, background), 0, None
    for number, event in enumerate(record.events):
        seat = game.seat_of(event.actor)
        # An offered card shows that everyone let the Examine go, though it leaves the public window open.
        is_open = game.table.phase in WINDOWS and game.known.offered == NO_ROLE
        if is_open and (event.type == "offer" or not (event.private or event.type in ("leave", "resume"))):
            yield from (choice._replace(number=opened, true=truth) for choice in _replies(game, seat, event))
        if event.type == "action":
            yield Choice(number, game.settled(history=True).view(seat), event, number)
        elif event.type in ("show", "lose"):
            now = game if game.table.phase == Phase.LOSING else game.settled(history=True)
            yield Choice(number, now.view(seat), event, number)
        elif event.type == "offer" or (event.type in ("return", "force") and game.known.offered != NO_ROLE):
            yield Choice(number, game.settled(history=True).view(seat), event, number)
        elif (
            event.type == "hand"
            and game.known.draw != NO_CARDS
            and (view := game.view(seat)).table.phase == Phase.KEEPING
        ):
            yield Choice(number, view, event, number)
        game.apply(event)
        if event.type in ("action", "block"):
            opened = number
            truth = _truth(game, record.events, number) if claim_is_open(game.table) else None


def _replies(game: Game, seat: int, event: Event) -> Iterator[Choice]:
    table = game.table
    everyone_passed = event.type not in ("challenge", "block", "pass") or event.actor is None
    for other, name in enumerate(game.players):
        if not table.waiting >> other & 1:
            continue
        if other == seat and not everyone_passed:
            yield Choice(0, game.view(other), event, len(game.events))
        elif everyone_passed or (event.type == "block" and claim_is_open(table)):
            yield Choice(0, game.view(other), Event(type="pass", actor=name), len(game.events))


def _truth(game: Game, events: list[Event], number: int) -> bool | None:
    speaker = claimant(game.table)
    known = HANDS[game.known.hands[speaker]]
    if claimed_role(game.table) in known or len(known) == game.table.influence[speaker]:
        return bool(is_true_of(game.table, game.known.hands[speaker]))
    later = [event.type for event in events[number + 1 : number + 30] if not event.private and event.type != "pass"]
    return {"challenge show": True, "challenge lose": False}.get(" ".join(later[:2]))
