"""Reads games in any supported format, told from the content."""

import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, islice
from typing import IO, Any, NamedTuple

from core.game.events import make_record
from core.game.game import Game
from core.game.rule_set import BASE, Rules
from core.machinery.errors import CoupError, Unreadable
from core.records import dump, notation
from core.records.follow import game_of
from core.records.json_stream import documents
from core.records.site_reader import read_paste, refuse_other_language, require_a_log, site_of
from core.records.text import MAX_GAME_BYTES, MAX_GAME_LINES, TOO_BIG, TOO_MANY_LINES, Line, TextFile, gather
from core.records.typed.glossary import ONLY_ENGLISH, Glossary
from core.records.typed.statements import header_of, starts_game, statements
from core.text.message import Message

MAX_TITLE_LINES = 3
MAX_BROKEN_IN_A_ROW = 10_000


class Broken(NamedTuple):
    """A game that could not be read, or that breaks the rules."""

    id: str | None
    error: CoupError


def read_games(
    stream: IO[bytes],
    seat: str | None,
    notes: list[Message],
    rules: Rules | None = None,
    glossary: Glossary = ONLY_ENGLISH,
) -> Iterator[Game | Broken]:
    """Each game, checked against its own rules, or else `rules`. Whatever was left out is named in `notes`."""
    count = broken = 0
    try:
        for game in _read(stream, seat, notes, rules, glossary):
            count, broken = count + 1, broken + 1 if isinstance(game, Broken) else 0
            yield game
            if broken == MAX_BROKEN_IN_A_ROW:
                raise Unreadable(Message("file-gave-up", count=broken))
        if not count:
            raise Unreadable(Message("file-no-playable-game") if notes else Message("file-no-game"))
    except CoupError as error:
        yield Broken(None, error)


def read_one(content: bytes, seat: str | None, notes: list[Message], glossary: Glossary = ONLY_ENGLISH) -> Game:
    games = read_games(io.BytesIO(content), seat, notes, None, glossary)
    first = next(games)
    if isinstance(first, Broken):
        raise first.error
    if next(games, None):
        notes.append(Message("file-only-the-first"))
    return first


def holds_whole_game(lines: list[Line]) -> bool:
    """Is this a record, or notation that names its players, rather than events to add to a game?"""
    head = lines[:20]
    return any(is_json(line.text) for line in head[: MAX_TITLE_LINES + 1]) or any(map(starts_game, statements(head)))


def is_json(text: str) -> bool:
    return bool(re.match(r'[\[\s]*\{\s*(["\'\u201c}]|$)|\[[\[\]\s]*$|\[\[\[', text))


def _read(
    stream: IO[bytes], seat: str | None, notes: list[Message], rules: Rules | None, glossary: Glossary
) -> Iterator[Game | Broken]:
    file, head = TextFile(stream, notes), list[Line]()
    lines = file.lines()
    for line in lines:
        if len(line.text) > MAX_GAME_BYTES and not is_json(line.text):
            raise Unreadable(TOO_BIG)
        typed = next(statements([line]), None) if not is_json(line.text) else line
        if typed and (is_json(line.text) or starts_game(typed)):
            notes += [Message("file-taken-for-title", line=title.quoted()) for title in head if not _is_header(title)]
            if is_json(line.text):
                return (yield from _read_json(documents(file.rest(), line.number), notes, rules or BASE))
            lines = chain([line], filter(_is_header, head), lines)
            read = partial(notation.read_game, seat=seat, rules=rules or BASE, notes=notes, glossary=glossary)
            return (yield from _read_notation(lines, file, read))
        if typed or (line.text.startswith("#") and site_of([line])):
            head.append(line)
        if sum(not _is_header(each) for each in head) > MAX_TITLE_LINES or len(head) > 20:
            break
    if head:
        everything = gather(chain(head, lines))
        if not (site := site_of(everything)):
            refuse_other_language(everything)
            raise Unreadable(head[0].about(Message("file-not-a-game")))
        require_a_log(site, everything)
        log, now = read_paste(site, everything, seat, rules)
        game = game_of(log, now)
        notes += log.notes
        yield game


def _is_header(line: Line) -> bool:
    return bool(header_of(line))


def _read_json(found: Iterator[tuple[int, Any]], notes: list[Message], rules: Rules) -> Iterator[Game | Broken]:
    skipped: Counter[str] = Counter()
    for number, document in found:
        if not isinstance(document, dict):
            no_record = Unreadable(Message("file-not-a-record", number=number))
            error = document if isinstance(document, Unreadable) else no_record
            yield Broken(None, error)
        elif dump.is_dump(document) and (variant := dump.variant_of(document)):
            skipped[variant] += 1
        else:
            yield _from_document(document if document.get("rules") is not None else document | {"rules": rules})
    notes += [dump.skipped_note(variant, count) for variant, count in islice(skipped.items(), 10)]


def _from_document(document: dict[str, Any]) -> Game | Broken:
    try:
        return dump.read_dump_game(document) if dump.is_dump(document) else Game.replay(make_record(document))
    except CoupError as error:
        name = dump.dump_id(document) if dump.is_dump(document) else document.get("id")
        return Broken(str(name) if isinstance(name, str | int) else None, error)


def _read_notation(
    lines: Iterator[Line], file: TextFile, read: Callable[[list[Line]], Game]
) -> Iterator[Game | Broken]:
    typed: list[Line] = []
    for statement in chain(statements(lines), [None]):
        if typed and (statement is None or starts_game(statement)):
            try:
                yield read(typed)
            except CoupError as error:
                yield Broken(None, error)
            typed, file.used = [], 0
        if statement:
            typed.append(statement)
            if len(typed) > MAX_GAME_LINES:
                raise Unreadable(TOO_MANY_LINES)
