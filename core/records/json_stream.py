"""Splits JSON into games as it arrives: one a line, one spread over many lines, or an array of either."""

import re
from collections.abc import Iterator
from itertools import chain
from json import JSONDecodeError, JSONDecoder
from typing import Any

from pydantic_core import from_json

from core.machinery.errors import Unreadable
from core.records.text import MAX_GAME_BYTES, TOO_BIG
from core.text.message import Message, joined

MAX_NESTING = 200  # The parser's own limit.
_BETWEEN = re.compile(r"(?:[\s\[\],\ufeff\x1a]|null|```[a-z]*)*+")
_DECODER = JSONDecoder(parse_int=str)  # It only finds where a game ends.


def documents(pieces: Iterator[str], number: int) -> Iterator[tuple[int, Any]]:
    """Each game with the line that it starts on. `number` is the first line's. A broken one comes as an Unreadable."""
    text, at = "", 0
    for piece in chain(pieces, [None]):
        if len(text) - at > MAX_GAME_BYTES:
            raise Unreadable(TOO_BIG)
        text, at = text[at:] + (piece or ""), 0
        if piece and len(piece) < 1000 and not piece.rstrip().endswith("}"):
            continue  # Or a game that is piped over many lines would be parsed again for each.
        while found := _next(text, at, number, is_last=piece is None):
            start, end, value = found
            if end - start > MAX_GAME_BYTES:
                raise Unreadable(TOO_BIG)
            yield number + text.count("\n", at, start), value
            number, at = number + text.count("\n", at, end), end


def _next(text: str, at: int, number: int, is_last: bool) -> tuple[int, int, Any] | None:
    """Where the next game starts and ends, and its value. None if it has not all arrived."""
    if (start := _BETWEEN.match(text, at).end()) == len(text):  # type: ignore[union-attr]
        return None
    first = number + text.count("\n", at, start)
    try:
        end = _DECODER.raw_decode(text, start)[1]
        return start, end, from_json(text[start:end], allow_inf_nan=False)
    except JSONDecodeError as error:
        if not is_last and text.find("\n", error.pos) < 0:
            return None
        end, cause = _end_of_broken(text, start), error.msg.removesuffix(" at")
        line = first + text[start : min(error.pos, end)].rstrip().count("\n")
    except (RecursionError, ValueError) as error:
        end, cause, line = _end_of_broken(text, start), str(error).partition(" at line ")[0], first
    problem = Message("file-not-json", number=line, cause=cause)
    if "recursion" in cause:
        problem = Message("file-too-deep", number=first, most=MAX_NESTING)
    is_curly = "\u201c" in text[start:end]
    return start, end, Unreadable(joined([problem, Message("file-curly-quotes")]) if is_curly else problem)


def _end_of_broken(text: str, start: int) -> int:
    """The next game is taken to begin a line, and to be indented no further."""
    indent = min(start - text.rfind("\n", 0, start) - 1, 8)
    following = re.compile(rf"\n[ \t]{{0,{indent}}}\{{(?!\s*\"type\")").search(text, start)
    return following.start() if following else len(text)
