"""Marks and emoji that the grammar skips, but that may change what a statement means."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from core.game.events import Event, fold
from core.game.rules import ACTIONS, ROLE_INDEX
from core.records.typed.word_lists import FILLERS

# By a word of its Unicode name, the events beside which a mark only decorates.
_SUITS: dict[str, tuple[str, ...]] = {
    "QUESTION|INTERROBANG|THINKING|SHRUG|EYEBROW|THUMBS DOWN|TILDE|CIRCUMFLEX|NOT SIGN|NOT EQUAL|BALLOT X"
    "|MULTIPLICATION X|CROSS MARK|ARROW WITH HOOK|WASTEBASKET|NO GOOD": (),
    "SKULL|COFFIN|HEADSTONE|GHOST|BROKEN HEART": ("lose", "leave", "coup", "assassinate"),
    "OCTAGONAL|SHIELD|RAISED HAND|NO ENTRY": ("block",),
    "BILLED CAP|LYING FACE|POLICE CARS": ("challenge", "lose"),
}
_URGING = re.compile(r" *(?:take|call|claim|use|go|(?:challenge|block) (?:it|that))\b", re.IGNORECASE)


def doubtful_mark(text: str, events: Sequence[Event], players: Sequence[str]) -> str | None:
    """The first that is no part of a name, and that the events do not account for."""
    kinds = {event.action or event.type for event in events}
    if later := re.search(r"(?i)\bnext (?:turn|round|time|move|go)\b", text):
        return later[0]
    name, comma, rest = text.partition(",")
    if comma and fold(name) in map(fold, players) and _URGING.match(rest):
        return ","  # "Ann, take income" only tells her to.
    if kinds & set(ACTIONS) and (word := _in_a_fragment(text, players)):
        return word
    for mark in dict.fromkeys(re.findall(r"[^\w\s]", text)):
        suits = _suited_events(mark)
        if suits is not None and not kinds & set(suits) and not any(mark in name for name in players):
            return mark
    return None


def _in_a_fragment(text: str, players: Sequence[str]) -> str | None:
    """The word that makes "lol duke" or "and tax" a comment on the last move. "Cap" is also slang for a lie."""
    words = re.findall(r"\w+", fold(text[:80]))
    if len(words) > 2:
        return None
    if "cap" in words[-1:]:
        return "cap"
    is_a_role = any(word in ROLE_INDEX for word in words)
    loose = (
        word for word in words if word in ("and", "again", "still") or (is_a_role and word in FILLERS and word != "the")
    )
    return next((word for word in loose if word not in map(fold, players)), None)


@lru_cache(maxsize=1024)
def _suited_events(mark: str) -> tuple[str, ...] | None:
    """None for a mark that is harmless anywhere."""
    name = unicodedata.name(mark, "") if mark != "?" else ""  # The grammar reads a plain one, or refuses it.
    return next((kinds for words, kinds in _SUITS.items() if re.search(rf"\b(?:{words})\b", name)), None)
