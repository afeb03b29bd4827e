"""What a single word may be: one of the grammar's own, a role, or a loose spelling of either."""

import re
import unicodedata
from collections import defaultdict
from functools import cache, lru_cache
from typing import Any

from rapidfuzz.distance import OSA
from rapidfuzz.process import extract

from core.game.events import fold
from core.game.rule_set import Rules
from core.game.rules import ROLE_INDEX
from core.records.typed.machine import NUMBER, PLAYER, ROLE, machine
from core.records.typed.word_lists import (
    IRREGULAR,
    MAIN_VERBS,
    ME,
    NUMBER_WORDS,
    ORDINARY_WORDS,
    ROLE_SPELLINGS,
    SHORT_FORMS,
)

# How loose each way of reading is. A whole name costs nothing, so that it outranks a word of the grammar.
KEYWORD, BARE_NAME, SHORTENED, NAME_PREFIX, MISSPELT = 1.0, 2.0, 2.5, 3.0, 4.0
QUOTED = r'(?<![^\s,;:])"(?:[^"]|"")*"'
_TOKEN = re.compile(r"\[/?[biu]\]|[^\W_]+n't\b|(?<=\S)'(?:s|m|ve|ll|re)\b|[^\W_]+|\S")
# Letters that no accent can be taken off.
_PLAIN_LETTERS = str.maketrans(dict(zip("øłđð\u0131æœþ", ("o", "l", "d", "d", "i", "ae", "oe", "th"), strict=True)))


def tokens_of(text: str) -> list[str]:
    """Folded words and single marks. A quoted name stays whole, quotes and all."""
    tokens: list[str] = []
    for place, part in enumerate(re.split(f"({QUOTED})", text)):
        tokens += [fold(part)] if place % 2 else _TOKEN.findall(fold(part))
    return tokens


def bare(text: str) -> str:
    """Letters and digits alone, without accents."""
    return "".join(char for char in unicodedata.normalize("NFD", text.translate(_PLAIN_LETTERS)) if char.isalnum())


def quote(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def unquote(text: str) -> str:
    return text[1:-1].replace('""', '"') if re.fullmatch(QUOTED, text) else text


def is_keyword(word: str) -> bool:
    return word in _keywords()


def is_ordinary(word: str) -> bool:
    return word in (*ORDINARY_WORDS, *NUMBER_WORDS, *ME) or (word in _keywords() and word not in SHORT_FORMS)


def is_reserved(word: str) -> bool:
    """A name with this word in it is written in quotes."""
    return is_ordinary(word) or any(
        symbol != NUMBER and cost < MISSPELT and len(word) > 2 for symbol, _, cost in readings_of(word, False)
    )


@lru_cache(maxsize=4096)
def readings_of(word: str, inquisitor: bool) -> tuple[tuple[str, Any, float], ...]:
    """Each (symbol, value, cost). A short form that fits two roles has both as its value."""
    found: list[tuple[str, Any, float]] = [(symbol, None, KEYWORD) for symbol in _keywords().get(word, ())]
    if role := _whole_role(word):
        return (*found, (ROLE, role, KEYWORD))
    if word.isascii() and word.isdigit():
        return (*found, (NUMBER, int(word[:4]), KEYWORD))
    if word in NUMBER_WORDS:
        return (*found, (NUMBER, NUMBER_WORDS.index(word), KEYWORD))
    usual = Rules(inquisitor=inquisitor).roles
    roles = [each for each in usual if each.startswith(word)] or [each for each in ROLE_INDEX if each.startswith(word)]
    if roles and (not found or word == "a"):
        found.append((ROLE, roles[0] if len(roles) == 1 else tuple(roles), SHORTENED + 1))
    if word in _keywords():
        return tuple(found)
    if len(word) >= 3:
        found += [(verb, None, SHORTENED) for verb in MAIN_VERBS if verb.startswith(word)]
    # "Unblocks" is no slip of the finger.
    if not found and len(word) >= 5 and not word.startswith(("un", "non", "de", "mis", "dis")):
        for near, slips, _ in extract(word, _spellings(), scorer=OSA.distance, score_cutoff=1 + (len(word) > 7)):
            found += [(symbol, value, MISSPELT + slips - 1) for symbol, value, _ in readings_of(near, inquisitor)]
    return tuple(found)


def _whole_role(word: str) -> str | None:
    for spelling in (word.removesuffix(ending) for ending in ("", "s", "es", "d", "ed")):
        if spelling in ROLE_INDEX or spelling in ROLE_SPELLINGS:
            return ROLE_SPELLINGS.get(spelling, spelling)
    return None


@cache
def _keywords() -> dict[str, list[str]]:
    """The symbols that each spelling may be."""
    keywords = defaultdict(list)
    for symbol in sorted(machine().symbols - {PLAYER, ROLE, NUMBER}):
        for spelling in _forms(symbol):
            keywords[spelling].append(symbol)
    return dict(keywords)


@cache
def _spellings() -> list[str]:
    return [*ROLE_INDEX, *ROLE_SPELLINGS, *(form for verb in MAIN_VERBS for form in sorted(_forms(verb)))]


def _forms(symbol: str) -> set[str]:
    word = symbol.removesuffix("~")
    if word == symbol:
        return {word}
    forms = {word, *IRREGULAR.get(word, "").split()}
    if re.search("[^aeo]y$", word):
        return forms | {word[:-1] + "ies", word[:-1] + "ied", word + "ing"}
    stem = word.removesuffix("e")
    if re.fullmatch("(?:[^aeiou]*|.*qu|adm)[aeiou][bdgnpt]", word):
        stem += word[-1]
    return forms | {word + ("es" if word.endswith(("s", "x", "h", "o")) else "s"), stem + "ed", stem + "ing"}
