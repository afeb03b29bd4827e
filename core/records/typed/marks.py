"""Marks and emoji that the grammar skips, but that may change what a statement means."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from core.game.events import Event

# By a word of its Unicode name, the events beside which a mark only decorates.
_SUITS: dict[str, tuple[str, ...]] = {
    "QUESTION|INTERROBANG|THINKING|SHRUG|EYEBROW|THUMBS DOWN|TILDE|CIRCUMFLEX|NOT SIGN|NOT EQUAL|BALLOT X"
    "|MULTIPLICATION X|CROSS MARK|ARROW WITH HOOK|WASTEBASKET|NO GOOD": (),
    "SKULL|COFFIN|HEADSTONE|GHOST|BROKEN HEART": ("lose", "leave", "coup", "assassinate"),
    "OCTAGONAL|SHIELD|RAISED HAND|NO ENTRY": ("block",),
    "BILLED CAP|LYING FACE|POLICE CARS": ("challenge", "lose"),
}


def doubtful_mark(text: str, events: Iterable[Event], players: Sequence[str]) -> str | None:
    """The first that is no part of a name, and that the events do not account for."""
    kinds = {event.action or event.type for event in events}
    if "block" in kinds and re.search(r"(?i)(?<!\S)-(?:du|as|ca|am|co|in)", text):  # "Bob -duke" is a loss.
        return "-"
    if "action" in {event.type for event in events} and re.search(r"(?i)\bcap\W*$", text) and len(text.split()) < 3:
        return "cap"  # It is also slang for a lie.
    for mark in dict.fromkeys(re.findall(r"[^\w\s]", text)):
        suits = _suited_events(mark)
        if suits is not None and not kinds & set(suits) and not any(mark in name for name in players):
            return mark
    return None


@lru_cache(maxsize=1024)
def _suited_events(mark: str) -> tuple[str, ...] | None:
    """None for a mark that is harmless anywhere."""
    name = unicodedata.name(mark, "") if mark != "?" else ""  # The grammar reads a plain one, or refuses it.
    return next((kinds for words, kinds in _SUITS.items() if re.search(rf"\b(?:{words})\b", name)), None)
