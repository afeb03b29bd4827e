"""Splits JSON into games as it arrives: one a line, one spread over many lines, or an array of either."""

import re
from collections.abc import Iterator
from typing import Any

from pydantic_core import from_json

from core.machinery.errors import Unreadable
from core.records.text import MAX_GAME_LINES, TOO_MANY_LINES, Line
from core.text.message import Message, joined

MAX_NESTING = 200  # The parser's own limit.
_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?')
_PUNCTUATION = ("[", "]", ",", "null", "null]", "[]")


def documents(lines: Iterator[Line]) -> Iterator[tuple[int, Any]]:
    """Each top-level value with the line it starts on. A broken one comes as an Unreadable."""
    pending: list[Line] = []
    depth = 0
    for line in lines:
        if not pending and line.text in _PUNCTUATION:
            continue
        # A whole game on one line is the usual case, and also ends a broken one before it.
        if not pending or '"players"' in line.text:
            value = _parse([line])
            if not isinstance(value, Unreadable) and (not pending or (isinstance(value, dict) and "events" in value)):
                if pending:
                    yield pending[0].number, _parse(pending)
                pending, depth = [], 0
                yield from _each(line.number, value)
                continue
        bare = _STRING.sub("", line.text)
        if not pending and bare.startswith("[{"):
            line, bare = Line(line.number, line.text[1:]), bare[1:]
        pending.append(line)
        depth += bare.count("{") + bare.count("[") - bare.count("}") - bare.count("]")
        if len(pending) > MAX_GAME_LINES:
            raise Unreadable(TOO_MANY_LINES)
        if depth <= 0:
            if depth < 0 and line.text.endswith("]"):
                pending[-1] = Line(line.number, line.text[:-1])
            yield from _each(pending[0].number, _parse(pending))
            pending, depth = [], 0
    if pending:
        yield pending[0].number, _parse(pending)


def _each(number: int, value: Any) -> Iterator[tuple[int, Any]]:
    for item in value if isinstance(value, list) else [value]:
        if item is not None:
            yield number, item


def _parse(lines: list[Line]) -> Any:
    text = "\n".join(line.text for line in lines).removesuffix(",")
    try:
        return from_json(text, allow_inf_nan=False)
    except ValueError as error:
        cause, _, place = str(error).partition(" at line ")
    if cause.startswith("recursion"):
        return Unreadable(Message("file-too-deep", number=lines[0].number, most=MAX_NESTING))
    row = int(place.split()[0]) if place else 1
    problem = Message("file-not-json", number=lines[min(row, len(lines)) - 1].number, cause=cause)
    return Unreadable(joined([problem, Message("file-curly-quotes")]) if "\u201c" in text else problem)
