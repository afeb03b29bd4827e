"""Turns a file's bytes into numbered lines, however it was compressed, encoded or ended."""

import codecs
import gzip
import io
import re
import unicodedata
import zlib
from collections.abc import Iterator
from typing import IO, Any, NamedTuple, cast

from core.machinery.errors import Unreadable
from core.sentences import records as say

MAX_GAME_BYTES = 4_000_000  # After decompression. A file may hold any number of games.
TOO_BIG = say.TOO_BIG.format(megabytes=MAX_GAME_BYTES // 1000000)

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
_FENCE = re.compile(r"^```[a-z]*$|^```|```$")
# Windows-1252 text has letters and typographer's punctuation here and there, never symbols or long runs.
_NOT_WESTERN = re.compile(
    "[^\x00-\x7f\xa0\xab\xbb\xc0-\xff\u0152-\u017e\u2013-\u2026]|[\xc0-\xff]{3}|[a-z][\xc0-\xde]|[\xd7\xf7]"
)


class Line(NamedTuple):
    number: int
    text: str

    def quoted(self) -> str:
        text = self.text if len(self.text) <= 60 else f"{self.text[:60]}…"
        return say.QUOTED_LINE.format(number=self.number, text=text)


def lines_of(stream: IO[bytes], notes: list[str]) -> Iterator[Line]:
    """The lines that have text, stripped. Reads no further than it must, so that a pipe can be answered."""
    try:
        reader = _open(stream)
        number = blank = 0
        while text := reader.readline(MAX_GAME_BYTES + 1):
            number += 1
            if len(text) > MAX_GAME_BYTES:
                raise Unreadable(say.LONG_LINE.format(number=number, limit=TOO_BIG))
            if "\0" in text:
                raise Unreadable(say.BINARY.format(number=number))
            if not text.isascii():
                text = unicodedata.normalize("NFC", _recode(text, number, notes)).lstrip("\ufeff\u200b")
            text = text.strip().rstrip("\x1a")
            if text.startswith("```") or text.endswith("```"):
                text = _FENCE.sub("", text).strip()
            blank = 0 if text else blank + 1
            if blank > 100_000:
                raise Unreadable(say.TOO_MANY_BLANKS.format(number=number))
            if text:
                yield Line(number, text)
        reader.detach()
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise Unreadable(say.DAMAGED_GZIP) from None
    except UnicodeError:
        raise Unreadable(say.DAMAGED_UTF16) from None


def _open(stream: IO[bytes]) -> io.TextIOWrapper:
    source: Any = stream if hasattr(stream, "peek") else io.BufferedReader(cast(Any, stream))
    if source.peek(2)[:2] == b"\x1f\x8b":
        source = gzip.GzipFile(fileobj=source)
    head = source.peek(4)[:4]
    encoding = next((name for mark, name in _MARKS if head.startswith(mark)), None)
    if encoding is None and head[:2].count(0) == 1:
        encoding = "utf-16-be" if head[0] == 0 else "utf-16-le"
    return io.TextIOWrapper(source, encoding or "utf-8", "strict" if encoding else "surrogateescape")


def _recode(text: str, number: int, notes: list[str]) -> str:
    if not _NOT_UTF8.search(text):
        return text
    raw = text.encode("utf-8", "surrogateescape")
    western = raw.decode("cp1252", "replace")
    if _NOT_WESTERN.search(western):
        from charset_normalizer import from_bytes

        guess = from_bytes(raw[:10_000]).best()
        if guess:
            raise Unreadable(say.GUESSED_ENCODING.format(number=number, guess=guess.encoding))
        raise Unreadable(say.OLD_ENCODING.format(number=number))
    note = say.READ_AS_WESTERN
    if note not in notes:
        notes.append(note)
    return western


def gather(lines: Iterator[Line]) -> list[Line]:
    """The rest of the lines, up to one game's limit."""
    gathered, size = [], 0
    for line in lines:
        # A line is charged more than its text, so that millions of tiny ones are refused early.
        size += len(line.text) + 20
        if size > MAX_GAME_BYTES:
            raise Unreadable(TOO_BIG)
        gathered.append(line)
    return gathered
