"""Turns a file's bytes into numbered lines, however it was compressed, encoded or ended."""

import gzip
import io
import math
import re
import unicodedata
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import IO, Any, NamedTuple

from charset_normalizer import from_bytes

from core.machinery.errors import Unreadable
from core.text.message import Message, Text

MAX_GAME_BYTES = 4_000_000  # After decompression. A file may hold any number of games.
MAX_GAME_LINES = 200_000  # So that millions of tiny ones are refused early.
MAX_BLANK_LINES = 100_000
TOO_BIG = Message("file-too-big", megabytes=MAX_GAME_BYTES // 1000000)
TOO_MANY_LINES = Message("file-too-many-lines", most=MAX_GAME_LINES, limit=TOO_BIG)
ENCODINGS = ["utf_8", "utf_16", "utf_32", "cp1252", "utf_16_le", "utf_16_be"]  # The first that fits is taken.
_COLOUR = re.compile(r"\x1b\[[0-9;]*m")  # As a terminal leaves them.
_FENCE = re.compile(r"^```[a-z]*$|^```|```$")


class Line(NamedTuple):
    number: int
    text: str

    def about(self, cause: Text) -> Message:
        return Message("record-at", place=self.quoted(), cause=cause)

    def quoted(self) -> Message:
        text = self.text if len(self.text) <= 60 else f"{self.text[:60]}…"
        return Message("file-quoted-line", number=self.number, text=text)


class TextFile:
    """It reads no further than it must, so that a pipe of records can be answered one at a time."""

    def __init__(self, stream: IO[bytes], notes: list[Message]) -> None:
        source: Any = stream if hasattr(stream, "peek") else io.BufferedReader(stream)
        self._is_piped = not source.seekable() and bool(re.match(rb"\s*\{[^\0]", source.peek()))
        with _refusing_damage():
            source = gzip.GzipFile(fileobj=source) if source.peek().startswith(b"\x1f\x8b") else source
            source = source if self._is_piped else io.BufferedReader(source, MAX_GAME_BYTES)
            encoding = "utf_8" if self._is_piped else _encoding_of(source.peek())
        notes += [Message("file-read-as-western")] * (encoding == "cp1252")
        self._text, self._last = io.TextIOWrapper(source, encoding, newline=""), ""
        self.used = 0  # Bytes of the game that is being read, comments and blanks included.

    def lines(self) -> Iterator[Line]:
        """Those that have text, stripped."""
        number = blank = 0
        with _refusing_damage():
            while last := self._text.readline(MAX_GAME_BYTES + 1):
                number, self._last = number + 1, _cleaned(last)
                if "\0" in last:
                    raise Unreadable(Message("file-binary", number=number))
                text = _FENCE.sub("", self._last.strip().rstrip("\x1a")).strip()
                blank = 0 if text else blank + 1
                if blank > MAX_BLANK_LINES:
                    raise Unreadable(Message("file-too-many-blanks", number=number))
                if text:
                    yield Line(number, text)
                self.used += len(last.encode())  # Only now, since that line may have begun another game.
                if self.used > MAX_GAME_BYTES:
                    raise Unreadable(TOO_BIG)

    def rest(self) -> Iterator[str]:
        """In pieces of any length, from the start of the last line that was given."""
        yield self._last
        with _refusing_damage():
            while piece := (self._text.readline if self._is_piped else self._text.read)(MAX_GAME_BYTES // 4):
                yield _cleaned(piece)


def _encoding_of(head: bytes) -> str:
    if len(head) == MAX_GAME_BYTES:  # It may have been cut in the middle of a character.
        head = head[: next((end for end in range(len(head), 0, -4) if head[end - 2 : end].isascii()), 0)]
    # Emoji and accents look like noise to the library, so no amount of that rules an encoding out. NULs do.
    found = from_bytes(head, cp_isolation=ENCODINGS, threshold=math.inf, preemptive_behaviour=False)
    fitting = [each.encoding for each in found if str(each).count("\0") < len(head) / 10]
    return min(fitting, key=lambda name: min(ENCODINGS.index(name), 4), default="utf_8")


def _cleaned(text: str) -> str:
    return _COLOUR.sub("", unicodedata.normalize("NFC", text)).lstrip("\ufeff\u200b")


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise Unreadable(Message("file-damaged-gzip")) from None
    except UnicodeError:
        raise Unreadable(Message("file-unknown-encoding")) from None


def lines_in(content: bytes, notes: list[Message]) -> list[Line]:
    """Of one game."""
    return gather(TextFile(io.BytesIO(content), notes).lines())


def gather(lines: Iterator[Line]) -> list[Line]:
    """The rest of the lines, as one game's."""
    gathered = list(islice(lines, MAX_GAME_LINES + 1))
    if len(gathered) > MAX_GAME_LINES:
        raise Unreadable(TOO_MANY_LINES)
    return gathered
