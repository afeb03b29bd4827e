"""Finds the words that take back what was just typed."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from core.game.events import fold

# A firm correction replaces the last entry if it can. A hesitant one might instead be the next event.
_FIRM = (
    r"no[ ,]+wait|wait[ ,]+no|(?:i meant?|meant)(?: to (?:say|type|write))?|correction|my (?:bad|mistake)"
    r"|typo|make that|or rather|should be|(?:oh )?(?:wh?)?oops(?: wrong)?"
)
_WITHDRAWN = r"(?:scratch|cancel|ignore|forget|undo) (?:that|it)|undo|never ?mind|nvm"
_HESITANT = r"(?:oh )?wait|sorry|actually|no(?= *,)"
_WORDS = rf"(?:(?:{_FIRM}|{_WITHDRAWN}|{_HESITANT})\b[\s,.!:\u2013\u2014-]{{0,4}}){{1,3}}"
_MARKER = re.compile(rf"(?:^|(?<=[,.!(\u2013\u2014-])\s?|\s(?=no wait|i meant?\b|oops))({_WORDS})", re.IGNORECASE)
_STARRED = re.compile(r"[*^](?P<before>[^*^\s][^*^]*)|\^ (?P<spaced>.+)|(?P<after>[^*]*[^*\s])\*")
_INSTEAD = re.compile(r"\s+instead\W*$", re.IGNORECASE)


class Part(NamedTuple):
    text: str
    corrects: Literal["firmly", "hesitantly", "wholly"] | None = None  # "Wholly" puts nothing in its place.


def parts_of(text: str, players: Sequence[str]) -> Iterator[Part]:
    """A statement, cut before each correction in it."""
    if (starred := _STARRED.fullmatch(text)) and not any("*" in name or "^" in name for name in players):
        yield Part(starred["before"] or starred["spaced"] or starred["after"], "firmly")
        return
    first, *pieces = _MARKER.split(text)
    markers = pieces[::2]
    if markers and ('"' in text or any(_shares_a_word(marker, players) for marker in markers)):
        first, pieces, markers = text, [], []
    if first.strip() or not markers:
        shorter = _INSTEAD.sub("", first[-200:]) if len(first) <= 200 else first
        yield Part(shorter, "firmly" if shorter != first else None)
    for marker, rest in zip(markers, pieces[1::2], strict=True):
        is_withdrawn = re.search(_WITHDRAWN, marker, re.IGNORECASE)
        if is_withdrawn and not any(map(str.isalnum, rest)):
            yield Part("", "wholly")
        else:
            is_firm = is_withdrawn or re.search(_FIRM, marker, re.IGNORECASE)
            yield Part(re.sub(r"(?i)^it (?:was|is) (?=\S+$)", "", rest), "firmly" if is_firm else "hesitantly")


def _shares_a_word(marker: str, players: Sequence[str]) -> bool:
    words = set(re.findall(r"\w+", fold(marker)))
    return any(set(re.findall(r"\w+", fold(name))[:1]) & words - {"no", "i", "my"} for name in players)
