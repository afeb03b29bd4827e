"""Turns the plain notation of another language into English, by the words in its catalogue."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property

from core.game.rules import ROLE_INDEX
from core.machinery.errors import Unreadable
from core.records.typed.names import names_of
from core.records.typed.vocabulary import BARE_NAME, MISSPELT, bare, is_ordinary, readings_of, tokens_of
from core.records.typed.word_lists import BARE_VERBS
from core.text.locale import ENGLISH, Locale
from core.text.message import Message

SKIPPED = "words-skipped"
LONGEST = 5  # Tokens in a phrase.
JOINERS = ("'", "-")  # Within one.


class Glossary:
    def __init__(self, languages: Sequence[Locale]) -> None:
        """Where two languages share a word, the first has it."""
        self._languages = [each for each in languages if each is not ENGLISH]

    def statement(self, text: str, players: Sequence[str]) -> str:
        """In English. One with a foreign word must be plain: names, numbers and the notation's words, and no more."""
        if not (pieces := self._pieces(text, players)):
            return text
        for place, (token, english) in enumerate(pieces):
            is_plain = english is not None or not token.isalnum() or _is_plain(token, players, place == 0)
            # A preposition in front could turn the sentence round.
            if not is_plain or (english == "" and place == 0):
                raise Unreadable(Message("typed-prose-is-english", text=token[:40]))
        return _joined(pieces)

    def words(self, text: str, players: Sequence[str] = ()) -> str:
        """A list of cards, sides or rules, with those words in English that it knows."""
        return _joined(pieces) if (pieces := self._pieces(text, players)) else text

    def _pieces(self, text: str, players: Sequence[str]) -> list[tuple[str, str | None]]:
        """Each piece of the text, with its English if it has any. None at all if the text is English as it stands."""
        pieces = list(self._split(tokens_of(text), tuple(players))) if self._languages else []
        is_foreign = any(
            english and not all(map(_is_english, token.split())) for token, english in pieces if english != token
        )
        return pieces if is_foreign else []

    def _split(self, tokens: list[str], players: tuple[str, ...]) -> Iterator[tuple[str, str | None]]:
        at = 0
        while at < len(tokens):
            # The start of a name is taken for one only where a name is expected.
            ends = [
                each.end for each in names_of(players).at(tokens, at) if each.cost < (BARE_NAME + 1 if at else MISSPELT)
            ]
            end, english = (max(ends), " ".join(tokens[at : max(ends)])) if ends else self._phrase_at(tokens, at)
            yield " ".join(tokens[at:end]), english
            at = end

    def _phrase_at(self, tokens: list[str], at: int) -> tuple[int, str | None]:
        for end in range(min(at + LONGEST, len(tokens)), at, -1):
            phrase = tokens[at:end]
            is_whole = (
                phrase[-1].isalnum()
                and phrase[0].isalnum()
                and all(each.isalnum() or each in JOINERS for each in phrase)
            )
            if is_whole and (english := self._phrases.get(_key(phrase))) is not None:
                return end, english
        return at + 1, None

    @cached_property
    def _phrases(self) -> dict[tuple[str, ...], str]:
        return {
            _key(tokens_of(phrase)): "" if key == SKIPPED else ENGLISH(key)
            for say in reversed(self._languages)
            for key in ENGLISH.keys("words-")
            for phrase in say(key).split(",")
        }


@cache
def glossary_of(*languages: Locale) -> Glossary:
    return Glossary(languages)


ONLY_ENGLISH = glossary_of()


def _key(tokens: Sequence[str]) -> tuple[str, ...]:
    return tuple(bare(token) for token in tokens if token.isalnum())


def _joined(pieces: Sequence[tuple[str, str | None]]) -> str:
    return " ".join(filter(None, (token if english is None else english for token, english in pieces)))


def _is_english(word: str) -> bool:
    """Rightly spelt, or a short form."""
    return not word.isalnum() or is_ordinary(word) or any(cost < MISSPELT for _, _, cost in readings_of(word, False))


def _is_plain(word: str, players: Sequence[str], is_first: bool) -> bool:
    is_a_name = any(each.cost < MISSPELT for each in names_of(tuple(players)).at([word], 0))
    return is_a_name or word.isdigit() or word in (*ROLE_INDEX, *BARE_VERBS, "has") or (is_first and word == "me")
