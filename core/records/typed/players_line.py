"""The list of players, as people write it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from core.game.events import fold
from core.game.rules import MAX_SEATS
from core.machinery.errors import Unreadable
from core.records.text import Line
from core.records.typed.headers import MAX_HEADER, items_of
from core.records.typed.names import find_player
from core.records.typed.parsing import parse
from core.records.typed.statements import byline_of, header_of
from core.records.typed.vocabulary import KEYWORD, QUOTED, quote, readings_of, tokens_of, unquote
from core.records.typed.word_lists import MAIN_VERBS
from core.text.message import Message

_WRAPPED = re.compile(
    r"\*{1,2}([^*]+)\*{1,2}|__([^_]+)__|`([^`]+)`|\[([^\[\]]+)\]"
    r"|\{([^{}]+)\}|\(([^()]+)\)|'([^']+)'|<([^<>]+)>"
)
_ARROW = r"\s*(?:-{1,2}>|=>|[\u2192\u21d2\u2794\u279c\u27a1]\ufe0f?)\s*"
_BETWEEN = rf"{_ARROW}|\s+(?:(?:and )?then|vs?\.?|versus|>)\s+|(?<! and)(?<! &)\s+(?=@)"
_WITHOUT_COMMAS = r"\s+[-\u2013\u2014/|+]\s+|(?<=\w)>(?=\w)|\s+(?=\d\d?[.)]\s*\D)"
_AND = re.compile(r"(?:^|\s+)(?:and|&|e|y|et|und)\s+", re.IGNORECASE)
_NUMBERED = re.compile(r"^\d{1,2}[.)]\s*(?=\D)")
_ASIDE = re.compile(rf"{QUOTED}|\s*[(\[]([^()\[\]]+)[)\]]")
_ME = re.compile(r"(?:that'?s |this is )?(?:me|myself|you)")
_STARTS = re.compile(r"(?:(.+?) )??(?:starts?|starting|begins|(?:go(?:es|ing)? |is )?first)")
_ORDER = re.compile(
    r"(?:in )?(?:th(?:at|is|e) )?(?:turn |seat(?:ing)? |play )?order(?: of play)?|(?:going )?\w*clockwise|\d+ players"
)
_TRAILING_ORDER = re.compile(rf",?\s+(?=in |clockwise)(?:{_ORDER.pattern})$", re.IGNORECASE)
_FULL_STOP = re.compile(r"(?<=\w\w\w|..[)\]*\"]| \w\w)(?<! [JS]r)[.!\u2026]{1,3}$")  # Not that of an initial.
# They stand for an aside, on the end of its name, while the list is split.
_IS_ME, _IS_FIRST = "\x01", "\x02"


class Seating(NamedTuple):
    players: list[str]
    me: str | None = None
    first: str | None = None  # To move, if that is not the first who is listed.


def read_players(text: str, later: Sequence[Line] = (), reader: str | None = None) -> Seating:
    """`later` statements can show that "Salt and Pepper" is one player. `reader` is the name behind "me"."""
    if re.search(r"<@[!&]?\d+>", text):
        raise Unreadable(Message("typed-unknown-mention"))
    text = _TRAILING_ORDER.sub("", _unwrapped(_FULL_STOP.sub("", text[:MAX_HEADER].strip())))
    text = re.sub(r"(?i)\bme \(([^()]+)\)", r"\1 (me)", text)
    starters: list[str] = []
    text = _ASIDE.sub(lambda found: _marked(found, starters), text)
    between = _BETWEEN if re.search("[,\uff0c]", text) else f"{_BETWEEN}|{_WITHOUT_COMMAS}"
    items = items_of(re.sub(rf"(?i)({QUOTED})|{between}", lambda found: found[1] or ",", text))
    is_dictated = len(items) == 1 and bool(later)
    if items and not _is_one_name(items[-1], later):
        last = items.pop()
        items += filter(None, re.split(r'(?<!\w) +and +| +and +(?=")|^and ', last) if '"' in last else _AND.split(last))
    is_torn = is_dictated and len(items) == 2 and " " in items[0] and not _is_one_name(items[0], later)
    if is_torn and items[0].count(" ") == 1:
        raise Unreadable(Message("typed-one-or-two", text=items[0][:40]))
    if len(items) == 1 or is_torn:
        items[:1] = re.findall(rf"{QUOTED}[{_IS_ME}{_IS_FIRST}]*|[^\s/|]+", items[0])
    if len(items) > 2 and fold(items[0]) == fold(items[-1]) and "," not in text:
        items.pop()  # Arrows that come full circle.
    if reader and fold(reader) not in (*map(fold, items), "me"):
        items, starters = (
            [quote(reader) if fold(each) in ("me", "i") else each for each in part] for part in (items, starters)
        )
    seating = _seated(items)
    first = find_player(starters[0], seating.players) if starters else seating.first
    return seating._replace(first=None if first in seating.players[:1] else first)


def seating_of(names: Sequence[str]) -> Seating:
    """For the names that `names_below` found."""
    return _seated([_ASIDE.sub(lambda found: _marked(found, []), name) for name in names])


def names_below(typed: Sequence[Line]) -> list[str]:
    """The players who are listed one a line, under a bare `players:`."""
    names: list[str] = []
    for statement in typed[: MAX_SEATS + 1]:
        typed_name = _NUMBERED.sub("", statement.text).removesuffix(",")
        name = unquote(typed_name)
        words = tokens_of(name)
        has_a_verb = any(
            symbol in MAIN_VERBS and cost == KEYWORD for word in words for symbol, _, cost in readings_of(word, False)
        )
        is_about_one = any(f"{fold(name)} ".startswith(f"{fold(each)} ") and len(words) > 1 for each in names)
        is_a_clause = parse(name, tuple(names), False).links
        if header_of(statement) or byline_of(name) or is_a_clause or (has_a_verb and (is_about_one or len(names) > 1)):
            break
        names.append(typed_name)
    return names


def _seated(items: Sequence[str]) -> Seating:
    names = [_NUMBERED.sub("", item).rstrip(_IS_ME + _IS_FIRST) for item in items]
    names = [unquote(re.sub(r"^@(?=.)", "", _unwrapped(name))) for name in names]
    me = next((name for name, item in zip(names, items, strict=True) if _IS_ME in item[-2:]), None)
    first = next((name for name, item in zip(names, items, strict=True) if _IS_FIRST in item[-2:]), None)
    return Seating(names, me, first)


def _marked(found: re.Match[str], starters: list[str]) -> str:
    """What takes the place of an aside in brackets. One word that means nothing here is part of the name."""
    aside = fold(found[1] or "")
    if _ME.fullmatch(aside):
        return _IS_ME
    if starts := _STARTS.fullmatch(aside):
        starters += [starts[1]] if starts[1] else []
        return "" if starts[1] else _IS_FIRST
    if _ORDER.fullmatch(aside):
        return ""
    if " " in aside:
        raise Unreadable(Message("typed-unknown-aside", text=found[1][:40]))
    return found[0]


def _unwrapped(text: str) -> str:
    found = _WRAPPED.fullmatch(text)
    return next(filter(None, found.groups())).strip() if found else text


def _is_one_name(item: str, later: Sequence[Line]) -> bool:
    """A list of players who pass, or who all take the same action, does not make them one."""
    name = fold(item)
    acts = (
        name in (text := fold(each.text)) and not re.search(r"pass|\b(?:both|take)\b", text) for each in later[:200]
    )
    return unquote(item) != item or any(acts)
