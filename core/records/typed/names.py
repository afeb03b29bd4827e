"""Finds the players' names among typed words."""

import re
from collections.abc import Sequence
from functools import lru_cache, partial

from rapidfuzz.distance import OSA
from rapidfuzz.process import extractOne

from core.game.events import MAX_NAME, fold
from core.game.rules import ROLE_INDEX
from core.machinery.errors import Unreadable
from core.records.typed.machine import PLAYER, Lexeme
from core.records.typed.vocabulary import BARE_NAME, MISSPELT, NAME_PREFIX, bare, is_ordinary, tokens_of, unquote
from core.text.message import Message, listed, term

_PIECE = re.compile(r"[^\W_][^\W\dA-Z_]{2,}|[A-Z]{3,}")
_LEET = str.maketrans("0134", "oiea")


class Names:
    def __init__(self, players: tuple[str, ...]) -> None:
        self.players = players
        self._spelled = [(tokens_of(name.replace('"', ' " ')), name) for name in players]
        self._bare = [(bare(fold(name)), [bare(word) for word in fold(name).split()], name) for name in players]
        self._firsts = {tokens[0] for tokens, _ in self._spelled}
        self._letters = {word[:1] for _, words, _ in self._bare for word in words}
        # The whole of each name, and then its parts: "xX_DarkWolf_Xx" has "dark" and "wolf".
        self._pieces = {
            name: [bare(fold(each)).translate(_LEET) for each in (name, *_PIECE.findall(name))] for name in players
        }

    def begins_one(self, token: str) -> bool:
        return token in self._firsts

    def at(self, tokens: Sequence[str], start: int) -> list[Lexeme]:
        """Each name that may begin at this token. Where the same words fit several, the value has them all."""
        first = tokens[start]
        if first.startswith('"') and len(first) > 1:
            return [Lexeme(PLAYER, name, start + 1, 0.0) for name in self.players if fold(name) == fold(unquote(first))]
        found: dict[int, tuple[float, list[str]]] = {}
        for spelled, name in self._spelled if first in self._firsts else ():
            if tokens[start : start + len(spelled)] == spelled:
                found.setdefault(start + len(spelled), (-0.01 * len(spelled), []))[1].append(name)
        text = ""
        last = min(len(tokens), start + MAX_NAME) if _bare(first)[:1] in self._letters else start
        for end in range(start + 1, last + 1):
            if not (word := _bare(tokens[end - 1])):
                if end == start + 1 or tokens[end - 1] in ",;":
                    break
                continue
            text += word
            cost, names = self._loosely(text, is_ordinary(first) and end == start + 1)
            if not any(letters.startswith(text) for letters, _, _ in self._bare) and not names:
                break
            if names:
                found.setdefault(end, (cost, names))
        return [
            Lexeme(PLAYER, names[0] if len(names) == 1 else tuple(names), end, cost)
            for end, (cost, names) in found.items()
        ]

    def like(self, word: str, is_a_word: bool) -> list[str]:
        """The names of which it is a piece. Failing that, unless it means something, those that it nearly spells."""
        word = bare(word).translate(_LEET)
        found = [name for name, pieces in self._pieces.items() if word in pieces]
        if found or is_a_word or len(word) < 3:
            return found
        stem = re.sub(r"(?<=...)(?:s|i|y|ie)$", "", word)  # As in "Bobs" and "Gabi".
        found = [name for name, (whole, *_) in self._pieces.items() if stem in whole]
        near = partial(extractOne, word, scorer=OSA.distance, score_cutoff=1)
        return found or [name for name, pieces in self._pieces.items() if len(word) > 3 and near(pieces)]

    def _loosely(self, text: str, is_a_word: bool) -> tuple[float, list[str]]:
        if whole := [name for letters, _, name in self._bare if letters == text]:
            return BARE_NAME, whole
        starting = [name for letters, _, name in self._bare if letters.startswith(text)]
        # An ordinary word still gets to say which names it might have been, and "a" is an initial like any other.
        if is_a_word and text != "a":
            return MISSPELT, starting if len(starting) > 1 else []
        return NAME_PREFIX, starting or [name for _, words, name in self._bare if text in words and len(text) > 2]


_bare = lru_cache(maxsize=4096)(bare)
names_of = lru_cache(maxsize=256)(Names)


def find_player(text: str, players: Sequence[str]) -> str:
    """The player whom all of `text` names."""
    if exact := [name for name in players if fold(name) in (fold(text), fold(unquote(text)))]:
        return exact[0]
    tokens = tokens_of(text[: 4 * MAX_NAME])
    words = [place for place, token in enumerate(tokens) if _bare(token)]
    found = [each for each in names_of(tuple(players)).at(tokens, words[0]) if each.end > words[-1]] if words else []
    if not found:
        raise Unreadable(Message("typed-not-a-player", text=text[:40], players=", ".join(players)))
    return only_one(found[0].value, text)


def only_one(value: str | tuple[str, ...], text: str | None = None) -> str:
    """The name or role, unless what was typed fits several."""
    if isinstance(value, str):
        return value
    readings = listed((term(each) if each in ROLE_INDEX else each for each in value), "or")
    raise Unreadable(Message("typed-ambiguous" if text else "file-several-readings", text=text, readings=readings))
