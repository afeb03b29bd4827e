"""Turns a file's bytes into numbered lines, however it was compressed, encoded or ended."""

import codecs
import gzip
import io
import re
import unicodedata
import zlib
from collections.abc import Iterator
from itertools import islice
from typing import IO, Any, NamedTuple, cast

from core.machinery.errors import Unreadable
from core.records.code_pages import read_as_western
from core.text.message import Message, Text

MAX_GAME_BYTES = 4_000_000  # After decompression. A file may hold any number of games.
MAX_GAME_LINES = 200_000  # So that millions of tiny ones are refused early.
TOO_BIG = Message("file-too-big", megabytes=MAX_GAME_BYTES // 1000000)
TOO_MANY_LINES = Message("file-too-many-lines", most=MAX_GAME_LINES, limit=TOO_BIG)

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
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


class Allowance:
    """Counts every byte of the game being read, comments and blanks included."""

    def __init__(self) -> None:
        self._used = self._last = 0

    def charge(self, size: int, number: int) -> None:
        self._used, self._last = self._used + size, size
        if self._used > MAX_GAME_BYTES:
            raise Unreadable(
                Message("file-long-line", number=number, limit=TOO_BIG) if size > MAX_GAME_BYTES else TOO_BIG
            )

    def renew(self, from_last_line: bool = False) -> None:
        self._used = self._last if from_last_line else 0


def lines_of(stream: IO[bytes], notes: list[Message], allowance: Allowance | None = None) -> Iterator[Line]:
    """The lines that have text, stripped. Reads no further than it must, so that a pipe can be answered."""
    try:
        reader, allowance = _open(stream), allowance or Allowance()
        # The plain names of UTF-16 and UTF-32 would count a byte-order mark on every line.
        encoding = re.sub(r"(16|32)$", r"\1-le", reader.encoding)
        number = blank = 0
        while text := reader.readline(MAX_GAME_BYTES + 1):
            number += 1
            allowance.charge(len(text.encode(encoding, "surrogateescape")), number)
            if "\0" in text:
                raise Unreadable(Message("file-binary", number=number))
            if not text.isascii():
                text = unicodedata.normalize("NFC", _recode(text, number, notes)).lstrip("\ufeff\u200b")
            text = _COLOUR.sub("", text) if "\x1b" in text else text
            text = text.strip().rstrip("\x1a")
            if text.startswith("```") or text.endswith("```"):
                text = _FENCE.sub("", text).strip()
            blank = 0 if text else blank + 1
            if blank > 100_000:
                raise Unreadable(Message("file-too-many-blanks", number=number))
            if text:
                yield Line(number, text)
        reader.detach()
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise Unreadable(Message("file-damaged-gzip")) from None
    except UnicodeError:
        raise Unreadable(Message("file-damaged-utf16")) from None


def _open(stream: IO[bytes]) -> io.TextIOWrapper:
    source: Any = stream if hasattr(stream, "peek") else io.BufferedReader(cast(Any, stream))
    if source.peek(2)[:2] == b"\x1f\x8b":
        source = gzip.GzipFile(fileobj=source)
    head = source.peek(4)[:4]
    encoding = next((name for mark, name in _MARKS if head.startswith(mark)), None)
    if encoding is None and head[:2].count(0) == 1:
        encoding = "utf-16-be" if head[0] == 0 else "utf-16-le"
    return io.TextIOWrapper(source, encoding or "utf-8", "strict" if encoding else "surrogateescape", newline="")


def _recode(text: str, number: int, notes: list[Message]) -> str:
    if not _NOT_UTF8.search(text):
        return text
    if Message("file-read-as-western") not in notes:
        notes.append(Message("file-read-as-western"))
    return read_as_western(text.encode("utf-8", "surrogateescape"), number)


def gather(lines: Iterator[Line]) -> list[Line]:
    """The rest of the lines, as one game's."""
    gathered = list(islice(lines, MAX_GAME_LINES + 1))
    if len(gathered) > MAX_GAME_LINES:
        raise Unreadable(TOO_MANY_LINES)
    return gathered
