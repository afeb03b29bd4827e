"""Why a statement was not understood, and what may have been meant."""

from collections.abc import Iterator, Sequence

from rapidfuzz.fuzz import ratio
from rapidfuzz.process import extractOne

from core.game.events import fold
from core.game.game import Game
from core.game.rules import ROLE_INDEX
from core.machinery.errors import Unreadable
from core.records.typed.glossary import Glossary
from core.records.typed.parsing import CONJUNCTIONS, Words, parse
from core.records.typed.vocabulary import KEYWORD, tokens_of
from core.records.typed.word_lists import BARE_VERBS, FILLERS, MAIN_VERBS
from core.text.message import Message, Text

LOOKED_AT = 40  # Tokens.


class NotUnderstood(Unreadable):
    """`fixes` has some readings of the statement at `place`, each as a label and as notation."""

    def __init__(self, message: Text, place: int, fixes: Sequence[tuple[Text, str]]) -> None:
        super().__init__(message)
        self.place, self.fixes = place, fixes


def why_unread(text: str, game: Game) -> Message:
    start = parse(text, game.players, game.rules.inquisitor).understood
    tokens = tokens_of(text)[: start + LOOKED_AT]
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


def rewordings(text: str, players: Sequence[str], glossary: Glossary) -> Iterator[tuple[str, str]]:
    """What may have been meant, likeliest first, each with the words that it leaves out."""
    words, known = text.split(), [*players, *ROLE_INDEX, *BARE_VERBS]
    strange = {word for word in words if glossary.lacks(word, players)} if len(words) <= LOOKED_AT else None
    if strange is None:
        return
    near = {word: extractOne(word, sorted(known), scorer=ratio, processor=fold, score_cutoff=55) for word in strange}
    kept = {*known, "not", "no", "double", "turn"}  # Without one of these, the rest says something else.
    lost = [word for word in words if word in strange and not near[word]]
    mended = " ".join(found[0] if (found := near.get(word)) else word for word in words if word not in lost)
    yield mended, " ".join(lost)
    yield " ".join(word for word in words if word not in strange), " ".join(word for word in words if word in strange)
    yield from ((" ".join(words[:at] + words[at + 1 :]), word) for at, word in enumerate(words) if word not in kept)
    yield from ((" ".join(words[:at]), " ".join(words[at:])) for at in range(len(words) - 1, 1, -1))
