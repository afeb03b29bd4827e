"""Splits lines into statements, and tells headers and the speakers of copied messages from them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from core.game.events import MAX_NAME, fold
from core.records.text import Line
from core.records.typed.vocabulary import QUOTED, bare
from core.records.typed.word_lists import word_lists
from core.text.locale import languages, locale_for

HEADERS = ("players", "rules", "coins", "lost", "sides", "reserve", "turn", "site", "seat", "me", "id", "meta")
# "Players are Ann and Bob", or "Ann, Bob and I are playing, Ann goes first".
_LISTED = re.compile(
    r"^(?:(?:(?:the )?players(?: are)?|(?:we'?re playing|playing|new game) with|(?:turn )?order(?: is| goes)?|1v1) -? ?"
    r"(?![(:])([^:]+)|(?:we(?:'ve| have)(?: got)? |it'?s )?(.{1,400}?(?:,| and ).{1,80}?)(?: are)? playing"
    r"(?:[,.] (.{1,40} (?:first|starts?|order)))?\W*)$",
    re.IGNORECASE,
)
_VARIANT = re.compile(
    r"(?i)^(?:we'?re )?(?:playing|using) (?:with )?(?:the )?(inquisitor|reformation)$|^(\w+) variant$"
)
_MARKS = r"(?:[*_`>\s]|\[/?[biu]\])*"
_HEADER = re.compile(
    rf"{_MARKS}([^\W\d_]{{2,12}}(?: [^\W\d_]{{2,9}})?)(?: ?\(\d+\))?"
    r"[*_`\s]*[:\uff1a](?:\*+|_+(?=\s)|\[/[biu]\])?(.*)",
    re.IGNORECASE,
)
_PIECE = re.compile(rf"{QUOTED}|;|(?<![^\s;])(?:#|//)|(?<=\S)#(?!\S)")
_CURLY = re.compile('"(?:[^"]|"")*"|[\u201c\u201d]')
_BULLET = re.compile(r"^(?:[-*\u2022]|\d{1,4}[.)]|[a-z]\))\s+")
_HASH_NUMBER = re.compile(r"^#\d{1,3}[.):]?\s+")
# "Turn 3:", "T3 -" or "Ann's turn:" before a move, or "R2" alone.
_HEADING = re.compile(
    r"^[*_]*(?:(?:turn|round|move) ?\d{1,3}[*_]* ?[-:.)\u2013\u2014][*_]*\s+|[tr]\d{1,3}(?:[:.)] | - |:?$))",
    re.IGNORECASE,
)
_STRUCK_OUT = re.compile(r"~~[^~]{1,200}~~")
_TIME = r"(?:(?:today|yesterday) at |\d{1,4}[./-]\d\d?[./-]\d{1,4},? )?\d\d?[:.]\d\d(?::\d\d)?(?: ?[ap]\.?m\.?)?"
_BYLINE = re.compile(
    rf"(?P<name>.{{1,60}}?) ?(?:[\u2014\u2013,-] ?{_TIME}|\[{_TIME}\]|(?:today|yesterday) at {_TIME})", re.IGNORECASE
)
_STAMP = re.compile(rf"^(?:\[{_TIME}\]|{_TIME}(?= ))\s*", re.IGNORECASE)
_SPEAKER = re.compile(r"<(?P<bracketed>[^<>]{1,60})>\s*|(?P<name>[^:]{1,60}):[*_]*\s+")


def statements(lines: Iterable[Line], players: Sequence[str] = ()) -> Iterator[Line]:
    """Without comments. A name that starts with # starts none, once `players` or a header has told of it."""
    for number, text in lines:
        if re.match(r'(meta:\s*\{|id:\s*")', text):
            yield Line(number, text)
            continue
        text = _CURLY.sub(lambda match: match[0] if match[0][0] == '"' else '"', _BULLET.sub("", text))
        text = _VARIANT.sub(r"rules: \1\2", text)
        text = _LISTED.sub(lambda found: f"players: {found[1] or found[2]}{f' ({found[3]})' * bool(found[3])}", text)
        text = _STRUCK_OUT.sub("", _HEADING.sub("", text)) if not starts_game(Line(number, text)) else text
        text, start = text if _is_name("", text, players) else _HASH_NUMBER.sub("", text), 0
        for piece in _PIECE.finditer(text + ";"):
            statement = text[start : piece.start()].strip()
            if piece[0].startswith('"') or (piece[0] == "#" and _is_name(statement, text[piece.start() :], players)):
                continue
            if statement:
                yield Line(number, statement)
                if starts_game(Line(number, statement)):
                    players = re.findall(r"#\S[^,]*", statement)
            if piece[0] != ";":
                break
            start = piece.end()


def header_of(statement: Line) -> tuple[str, str] | None:
    """Its name and its text."""
    found = _HEADER.fullmatch(statement.text) if ":" in statement.text or "\uff1a" in statement.text else None
    name = found and (
        fold(found[1]) if fold(found[1]) in HEADERS else _headers_in_any_language().get(bare(fold(found[1])))
    )
    return (name, found[2].strip()) if found and name else None


@cache
def _headers_in_any_language() -> dict[str, str]:
    lists = (item for tag in languages() for item in word_lists(locale_for(tag)).items())
    return {bare(word): name[7:] for name, words in lists if name.startswith("header_") for word in words}


def starts_game(statement: Line) -> bool:
    return bool((header := header_of(statement)) and header[0] == "players")


def byline_of(text: str) -> str | None:
    """The name in the line that Discord puts above a message."""
    found = _BYLINE.fullmatch(text) if text[-1].isdigit() or text[-1] in "mM]." else None
    return found["name"] if found else None


def split_speaker(text: str, players: Sequence[str]) -> tuple[str | None, str]:
    """The player before "Ann: tax" or "[21:04] <Ann> tax", if there is one, and the rest."""
    text = _STAMP.sub("", text)
    if found := _SPEAKER.match(text):
        name = fold(found["bracketed"] or found["name"]).strip("*_@ ")
        if speaker := next((each for each in players if fold(each) == name), None):
            return speaker, text[found.end() :]
    return None, text


def _is_name(before: str, rest: str, players: Sequence[str]) -> bool:
    if before.endswith((",", ":")) and starts_game(Line(0, before)):
        return not rest[1:2].isspace() and rest != "#"
    return any(
        fold(name).startswith("#") and fold(rest[: 2 * MAX_NAME]).startswith(fold(name).split()[0]) for name in players
    )
