"""The notation that people type: headers, then the events."""

from collections.abc import Sequence
from typing import Any

from core.game.events import make_record
from core.game.game import Game
from core.game.rule_set import Rules
from core.machinery.errors import CoupError, IllegalEvent, Unreadable
from core.records.text import Line
from core.records.typed.glossary import Glossary
from core.records.typed.headers import read_header, told_in_words
from core.records.typed.names import find_player
from core.records.typed.parsing import parse
from core.records.typed.players_line import names_below, read_players, seating_of
from core.records.typed.refusals import NotUnderstood, rewordings
from core.records.typed.statements import byline_of, header_of, split_speaker
from core.records.typed.transcript import Change, Transcript, UnsureChange, label_of
from core.records.writer import write_event
from core.text.message import Message, Text, joined, listed

MOST_SUGGESTED = 3
LOOKAHEAD = 3  # Statements that may rule out a reading of the one before them.


def read_game(typed: list[Line], seat: str | None, rules: Rules, notes: list[Message], glossary: Glossary) -> Game:
    """A whole game from its statements, the first of which is `players:`. A `rules:` header outranks `rules`."""
    fields: dict[str, Any] = {"start": {}, "rules": rules}
    count = 0
    while count < len(typed) and (header := header_of(typed[count]) or _header_in_words(typed, count, fields)):
        statement, count, (name, text) = typed[count], count + 1, header
        try:
            if name == "players":
                below = [] if text else names_below(typed[count:])
                seating = read_players(text, typed[count:], seat) if text else seating_of(below)
                fields |= {"players": seating.players, "seat": seating.me, "start": {"turn": seating.first}}
                count += len(below)
            elif name == "me" and parse(text, tuple(fields["players"]), False).links:
                count -= 1  # It is the reader speaking.
                break
            else:
                read_header(name, text, fields, glossary)
            record = make_record(fields)
        except CoupError as error:
            raise type(error)(Message("typed-at-line", number=statement.number, cause=error.message)) from None
    game = Game(record)
    me = find_player(seat, game.players) if seat else record.seat
    apply_statements(typed[count:], Transcript(game, me, notes, glossary))
    return game


def _header_in_words(typed: list[Line], place: int, fields: dict[str, Any]) -> tuple[str, str] | None:
    """Before the moves, "Ann has 4 coins" sets the table for them. With none after it, it is an entry of its own."""
    return told_in_words(typed[place].text, fields["players"]) if place + 1 < len(typed) else None


def apply_statements(typed: Sequence[Line], transcript: Transcript, writer: str | None = None) -> None:
    """`writer` is the player who wrote them, until a copied message's byline names another."""
    for place, statement in enumerate(typed):
        length = len(transcript.game.events)
        try:
            try:
                writer = _enter(statement, transcript, writer)
            except UnsureChange as unsure:
                following = typed[place + 1 : place + 1 + LOOKAHEAD]
                fitting = [each for each in unsure.changes if _may_go_on(each, following, transcript, writer)]
                if unsure.is_a_guess or len(fitting) != 1:
                    raise
                transcript.add(fitting[0].events)
        except IllegalEvent as error:
            raise IllegalEvent(statement.about(error.message)) from None
        except Unreadable as error:
            is_untouched = len(transcript.game.events) == length and not isinstance(error, UnsureChange)
            suggested = _suggestions(statement, transcript, writer) if is_untouched else []
            raise _refusal(error, statement, place, transcript.game, suggested) from None


def _enter(statement: Line, transcript: Transcript, writer: str | None) -> str | None:
    """Returns the writer of the next."""
    players = transcript.game.players
    speaker, text = split_speaker(statement.text, players)
    if (name := byline_of(statement.text)) and not parse(text, players, False).links:
        return find_player(name, players)
    if not speaker and (header := header_of(statement)) and header[0] != "me" and not _is_heading(header):
        raise Unreadable(Message("typed-late-header"))
    transcript.enter(transcript.glossary.statement(text, players), speaker or writer)
    return writer


def _may_go_on(change: Change, following: Sequence[Line], transcript: Transcript, writer: str | None) -> bool:
    """False if this reading would make one of the next statements break the rules."""
    trial = transcript.trial()
    try:
        trial.add(change.events)
        for statement in following:
            writer = _enter(statement, trial, writer)
    except CoupError as error:
        return not isinstance(error, IllegalEvent)
    return True


def _is_heading(header: tuple[str, str]) -> bool:
    return header[0] == "turn" and header[1].isdigit()


def _suggestions(statement: Line, transcript: Transcript, writer: str | None) -> list[tuple[Text, str]]:
    """The readings of the likeliest rewording that has any, each as a label and as notation."""
    for text, left_out in rewordings(statement.text, transcript.game.players, transcript.glossary):
        trial = transcript.trial()
        known, changes = len(trial.game.events), list[Change]()
        try:
            _enter(Line(statement.number, text or "//"), trial, writer)
            changes = [Change(0, tuple(trial.game.events[known:]))]
        except UnsureChange as unsure:
            changes = list(unsure.changes)
        except CoupError:
            continue
        if changes := [change for change in changes if change.events and not change.replaces][:MOST_SUGGESTED]:
            labels = (label_of(change, transcript.game) for change in changes)
            told = (Message("typed-leaving-out", events=each, text=left_out) if left_out else each for each in labels)
            return list(zip(told, map(_written, changes), strict=True))
    return []


def _refusal(
    error: Unreadable, statement: Line, place: int, game: Game, suggested: list[tuple[Text, str]]
) -> NotUnderstood:
    message: Text = statement.about(error.message)
    if isinstance(error, UnsureChange):
        return NotUnderstood(message, place, [(label_of(each, game), _written(each)) for each in error.changes])
    if suggested:
        message = joined([message, Message("typed-nearest", readings=listed((each for each, _ in suggested), "or"))])
    return NotUnderstood(message, place, suggested)


def _written(change: Change) -> str:
    events = "; ".join(map(write_event, change.events)) or "//"
    return f"correction: {events}" if change.replaces else events
