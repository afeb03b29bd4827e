"""The notation that people type: headers, then the events."""

from collections.abc import Iterable
from typing import Any

from core.game.events import make_record
from core.game.game import Game
from core.game.narration import narrate
from core.game.rule_set import Rules
from core.machinery.errors import CoupError, IllegalEvent, Unreadable
from core.records.text import Line
from core.records.typed.headers import names_below, read_header, read_players
from core.records.typed.meanings import Voice
from core.records.typed.names import find_player
from core.records.typed.parsing import is_decoration, parse
from core.records.typed.refusals import NotUnderstood, nearest
from core.records.typed.resolving import TwoReadings, read_events
from core.records.typed.statements import byline_of, header_of, split_speaker
from core.records.writer import write_event
from core.text.message import Message, Text, joined, listed


def read_game(typed: list[Line], seat: str | None, rules: Rules, notes: list[Message]) -> Game:
    """A whole game from its statements, the first of which is `players:`. A `rules:` header outranks `rules`."""
    fields: dict[str, Any] = {"start": {}, "rules": rules}
    count = 0
    while count < len(typed) and (header := header_of(typed[count])):
        statement, count, (name, text) = typed[count], count + 1, header
        try:
            if name == "players":
                fields["players"] = read_players(text, typed[count:]) if text else names_below(typed[count:])
                count += 0 if text else len(fields["players"])
            elif name == "me" and parse(text, tuple(fields["players"]), False).links:
                count -= 1  # It is the reader speaking.
                break
            else:
                read_header(name, text, fields)
            record = make_record(fields)
        except CoupError as error:
            raise type(error)(Message("typed-at-line", number=statement.number, cause=error.message)) from None
    game = Game(record)
    apply_statements(typed[count:], game, find_player(seat, game.players) if seat else record.seat, notes)
    return game


def apply_statements(typed: Iterable[Line], game: Game, me: str | None, notes: list[Message]) -> None:
    writer = None  # Of the copied message that we are in.
    for place, statement in enumerate(typed):
        try:
            speaker, text = split_speaker(statement.text, game.players)
            if (name := byline_of(statement.text)) and not parse(text, game.players, False).links:
                writer = find_player(name, game.players)
            elif not speaker and (header := header_of(statement)) and header[0] != "me" and not _is_heading(header):
                raise Unreadable(Message("typed-late-header"))
            elif any(not is_decoration(token) for token in text):
                for event in read_events(text, game, Voice(me, speaker or writer), notes):
                    game.apply(event)
        except IllegalEvent as error:
            raise IllegalEvent(statement.about(error.message)) from None
        except Unreadable as error:
            raise _refusal(error, statement, place, game) from None


def _is_heading(header: tuple[str, str]) -> bool:
    return header[0] == "turn" and header[1].isdigit()


def _refusal(error: Unreadable, statement: Line, place: int, game: Game) -> NotUnderstood:
    readings = error.readings if isinstance(error, TwoReadings) else nearest(statement.text, game)
    agreed = error.agreed if isinstance(error, TwoReadings) else []
    fixes = [
        (
            joined((narrate(event, game.rules) for event in events), "; "),
            "; ".join(map(write_event, [*agreed, *events])),
        )
        for events in readings
        if events
    ]
    message: Text = statement.about(error.message)
    if fixes and not isinstance(error, TwoReadings):
        nearest_readings = listed((Message("typed-reading", events=text) for _, text in fixes), "or")
        message = joined([message, Message("typed-nearest", readings=nearest_readings)])
    return NotUnderstood(message, place, fixes)
