"""Why a statement was not understood, and the legal events nearest to it."""

import difflib
from collections.abc import Sequence

from core.game.events import Event, fold
from core.game.game import Game
from core.game.next_events import EVERYONE_PASSES, next_events
from core.game.table import WINDOWS
from core.machinery.errors import Unreadable
from core.records.typed.parsing import CONJUNCTIONS, Words
from core.records.typed.turn import Events
from core.records.typed.vocabulary import KEYWORD
from core.records.typed.word_lists import FILLERS, MAIN_VERBS
from core.records.writer import write_event
from core.text.message import Message, Text

MOST_SUGGESTED = 3
LOOKED_AT = 50  # Tokens.


class NotUnderstood(Unreadable):
    """`fixes` has some readings of the statement at `place`, each as a label and as notation."""

    def __init__(self, message: Text, place: int, fixes: Sequence[tuple[Text, str]]) -> None:
        super().__init__(message)
        self.place, self.fixes = place, fixes


def why_unread(tokens: list[str], start: int, game: Game) -> Message:
    """Of the tokens from `start` on, which the grammar could not read."""
    tokens = tokens[: start + LOOKED_AT]
    words = Words(tokens, game.players, game.rules.inquisitor)
    found = [(first, word) for first in range(start, len(tokens)) for word in words[first]]
    known = {at for first, word in found for at in range(first, word.end)}
    strange = [token for at, token in enumerate(tokens[start:], start) if at not in known and token.isalnum()]
    strange = [token for token in strange if token not in CONJUNCTIONS and token not in FILLERS]
    verbs = {word.end for _, word in found if word.symbol in MAIN_VERBS and word.cost == KEYWORD}
    if strange and (verbs or start or len(known) > 1):
        return Message("typed-unknown-word", text=strange[0][:40], players=", ".join(game.players))
    if len(verbs) > 1:
        return Message("typed-several-events")
    return Message("typed-stray-words") if verbs else Message("typed-no-move")


def nearest(text: str, game: Game) -> list[Events]:
    events = next_events(game)
    if game.table.phase in WINDOWS:
        events.append(EVERYONE_PASSES)
    typed = fold(text[:200])

    def likeness(event: Event) -> float:
        return difflib.SequenceMatcher(None, typed, fold(write_event(event))).ratio()

    return [(event,) for event in sorted(events, key=likeness, reverse=True)[:MOST_SUGGESTED]]
