"""Turns the table's own words into the grammar's, by the word lists of the catalogue."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, reduce

from core.game.events import fold
from core.game.rules import ROLE_INDEX
from core.machinery.errors import Unreadable
from core.records.typed.names import names_of
from core.records.typed.vocabulary import BARE_NAME, MISSPELT, bare, is_ordinary, quote, readings_of, tokens_of
from core.records.typed.word_lists import BARE_VERBS, word_lists
from core.text.locale import ENGLISH, Locale
from core.text.message import Message

LONGEST = 6  # Tokens in a phrase.
JOINERS = ("'", "-", "_")  # Within one.
Piece = tuple[str, str | None]  # Some typed words, and the grammar's for them if it has any.
_MINUS = re.compile(r"(?i)(?<=\w) -(?:1 )?(?=duk|ass|cap|amb|con|inq)")  # "Bob -duke".
# Where another language puts the object or the agent before the verb, or the subject after it.
_TURNED = (
    (r"\bat me ((?:does )?\w+)", r"\1 me"),
    (r"\bby (.{1,40}?) (robbed|assassinate)d?\b", r"is \2 by \1"),
    (
        r"\bthereupon +(takes|does|claims|steal|block|challenge|lose|show|reveals|coup|assassinate)s? +(\w+)",
        r"then \2 \1",
    ),
    ("thereupon", "then"),
)


class Glossary:
    def __init__(self, languages: Sequence[Locale]) -> None:
        """Where two languages share a word, the first has it."""
        self._languages = languages

    def statement(self, text: str, players: Sequence[str]) -> str:
        """In English. If it has a foreign word, all must be known, since an English word may be a false friend."""
        text = _MINUS.sub(" loses ", text)
        if not (pieces := self._foreign_pieces(text, players)):
            return text
        for place, (token, english) in enumerate(pieces):
            is_plain = english is not None or not token.isalnum() or _is_plain(token, players)
            if not is_plain or (english == "on" and place == 0):
                raise Unreadable(Message("typed-unknown-word", text=token[:40], players=", ".join(players)))
        return reduce(lambda english, turn: re.sub(turn[0], turn[1], english), _TURNED, _joined(text, pieces))

    def lacks(self, word: str, players: Sequence[str]) -> bool:
        found = zip(self.pieces(word, players), _SLANG.pieces(word, players), strict=False)
        return any(own is None and slang is None and not _is_english(token) for (token, own), (_, slang) in found)

    def words(self, text: str, players: Sequence[str] = ()) -> str:
        """A list of cards, sides or rules, with those words in English that it knows."""
        return _joined(text, pieces) if (pieces := self._foreign_pieces(text, players)) else text

    def pieces(self, text: str, players: Sequence[str]) -> Iterator[Piece]:
        tokens, names, at, is_named = tokens_of(text), names_of(tuple(players)), 0, False
        while at < len(tokens):
            end, english = self._phrase_at(tokens, at)
            most = MISSPELT if english is None else BARE_NAME + 1  # "Je" is not the start of Jeanne.
            if ends := [each.end for each in names.at(tokens, at) if each.cost < most]:
                end, english = max(ends), " ".join(tokens[at : max(ends)])
            elif at and self._is_listed("preposition", tokens[at:end]) and tokens[end:] and names.at(tokens, end):
                english = "on"
            elif english and self._is_listed("first_person", tokens[at:end]) and not is_named:
                english = f"i {english}"
            is_named = bool(ends) or english == "me" or (is_named and english not in (None, "then", "and"))
            yield " ".join(tokens[at:end]), english
            at = end

    def _foreign_pieces(self, text: str, players: Sequence[str]) -> list[Piece]:
        """None if the text is English as it stands."""
        pieces = list(self.pieces(text, players)) if self._languages else []
        translated = (word for token, english in pieces if english and english != token for word in token.split())
        return [] if all(map(_is_english, translated)) else pieces

    def _is_listed(self, name: str, tokens: list[str]) -> bool:
        return any("".join(_key(tokens)) in _bare_list(say, name) for say in self._languages if say is not ENGLISH)

    def _phrase_at(self, tokens: list[str], at: int) -> tuple[int, str | None]:
        for end in range(min(at + LONGEST, len(tokens)), at, -1):
            phrase = tokens[at:end]
            is_whole = all(bare(each) or each in JOINERS for each in phrase) and bare(phrase[0]) and bare(phrase[-1])
            if is_whole and (english := self._phrases.get(_key(phrase))) is not None:
                return end, english
        return at + 1, None

    @cached_property
    def _phrases(self) -> dict[tuple[str, ...], str]:
        return {
            _key(tokens_of(phrase)): "" if name == "skipped" else word_lists(ENGLISH)[name][0]
            for say in reversed(self._languages)
            for name, phrases in reversed(word_lists(say).items())
            for phrase in phrases
            if not name.startswith(("header", "first_person"))
        }


@cache
def glossary_of(*languages: Locale) -> Glossary:
    return Glossary([each for each in languages if each is not ENGLISH])


ONLY_ENGLISH, _SLANG = glossary_of(), Glossary([ENGLISH])


def plainer(text: str, players: Sequence[str]) -> Iterator[str]:
    """English with its slang, asides and slips put right: first the words that the grammar lacks, and then all."""
    text = re.sub(r":\w+:|(?<=\w\w)\.(?=\w\w)", " ", fold(text))
    pieces = [_mended(token, english, players) for token, english in _SLANG.pieces(text, players)]
    yield _joined(text, [(token, None if all(map(_is_known, token.split())) else plain) for token, plain in pieces])
    yield _joined(text, [(token, None if not plain and _is_known(token) else plain) for token, plain in pieces])
    yield _joined(text, pieces)


def _mended(token: str, english: str | None, players: Sequence[str]) -> Piece:
    """A word that is neither slang nor the grammar's may be a name, or drawn out, or run into a number."""
    if english == token or not token.isalnum() or _is_known(token):
        return token, english
    if len(like := names_of(tuple(players)).like(token, is_a_word=english is not None)) == 1:
        return token, quote(like[0])
    forms = (re.sub(r"(.)\1+", r"\1", token), re.sub(r"(.)\1\1+", r"\1", token), re.sub(r"(\d+)$", r" \1", token))
    plain = (form for form in forms if english is None and all(map(_is_known, form.split())))
    return token, next(plain, "" if forms[0] in word_lists(ENGLISH)["skipped"] else english)


@cache
def _bare_list(say: Locale, name: str) -> set[str]:
    return set(map(bare, word_lists(say)[name]))


def _key(tokens: Sequence[str]) -> tuple[str, ...]:
    return tuple(filter(None, map(bare, tokens)))


def _joined(text: str, pieces: Sequence[Piece]) -> str:
    """The text with each piece in the grammar's words, and its marks where they were."""
    text, at, parts = fold(text), 0, []
    for token, english in pieces:
        start = end = text.index(token.split()[0], at)
        for word in token.split():
            end = text.index(word, end) + len(word)
        kept = text[start:end] if english in (None, token) else "" if english == "on" else english
        parts.append(f"{text[at:start]}{kept}{' ' * (kept != text[start:end] and text[end : end + 1].isalnum())}")
        at = end
    return re.sub(r"(?<=\w)'(?=\s)|(?<!\S)'(?=\w{3})", " ", "".join(parts)).strip()


def _is_known(word: str) -> bool:
    """To the grammar, as it is spelt."""
    return not word.isalnum() or any(cost < BARE_NAME for _, _, cost in readings_of(word, False))


def _is_english(word: str) -> bool:
    """Rightly spelt, or a short form."""
    return not word.isalnum() or is_ordinary(word) or any(cost < MISSPELT for _, _, cost in readings_of(word, False))


def _is_plain(word: str, players: Sequence[str]) -> bool:
    is_a_name = not _is_english(word) and names_of(tuple(players)).like(word, is_a_word=False)
    return bool(is_a_name) or word.isdigit() or word in (*ROLE_INDEX, *BARE_VERBS, "has")
