"""Turns messages into one language's text, by its Fluent files in `catalogue/`.

A key begins with the name of the file that holds it, so that a file is parsed only if it is needed.
"""

import operator
import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from threading import Lock
from typing import Any

import babel
from babel.lists import format_list
from babel.numbers import format_decimal, format_percent
from fluent.runtime import FluentBundle
from fluent.runtime.types import FluentType, fluent_number
from fluent.syntax import FluentParser, ast

from core.text.message import Joined, Listed, Message, Percent, Signed, Text, Unspoken, Value

CATALOGUE = Path(__file__).parent / "catalogue"  # It has a folder for each language, named by its tag.
LONGEST_VALUE = 2000  # Fluent refuses a part of over 2,500 characters, which a list of readings can reach.


class Locale:
    """Call it with a key and its values. Whatever its language lacks comes from `fallback`."""

    def __init__(self, folder: Path, fallback: "Locale | None" = None) -> None:
        self.tag, self.cldr = folder.name, babel.Locale.parse(folder.name, sep="-")
        self._folder, self._fallback = folder, fallback
        self._bundle = FluentBundle([self.tag], FUNCTIONS, use_isolating=False)
        self._parsed, self._lock = dict[str, dict[str, None]](), Lock()
        self._remembered = lru_cache(maxsize=8192)(self._format)  # Most screens repeat most of their words.

    @property
    def code(self) -> str:
        """As `--lang` and the settings have it."""
        return self.tag if self._fallback else self.cldr.language

    @property
    def name(self) -> str:
        """In the language itself."""
        name = self.cldr.get_language_name() or self.tag
        return name[0].upper() + name[1:]

    def __call__(self, key: str, /, **values: Value) -> str:
        return self._remembered(Message(key, **values))

    def text(self, text: Text) -> str:
        return text if isinstance(text, str) else self._remembered(text)

    def form(self, message: Message, name: str | None) -> str:
        """One of a message's attributes, such as its plural, or else its plain text."""
        if not self.has(message.key):
            if self._fallback is None:
                raise KeyError(message.key)
            return self._fallback.form(message, name)
        found: Any = self._bundle.get_message(message.key)
        values = {each: self._argument(value) for each, value in message.values.items()}
        text, errors = self._bundle.format_pattern(found.attributes.get(name, found.value), values)
        if errors and self._fallback is None:
            raise errors[0]
        return self._fallback.form(message, name) if errors and self._fallback else str(text)

    def _format(self, text: Message | Percent | Signed | Listed | Joined) -> str:
        match text:
            case Message():
                return self.form(text, None)
            case Percent(chance) if 0 < chance < 0.005:
                return self("number-under", least=Percent(0.01))
            case Percent(chance) if 0.995 <= chance < 1:
                return self("number-over", most=Percent(0.99))
            case Percent(chance):
                return format_percent(round(100 * chance) / 100, locale=self.cldr)
            case Signed(number, decimals):
                digits = f"{0:.{decimals}f}"
                return format_decimal(round(number, decimals), f"+{digits};-{digits}", self.cldr)
            case Listed(items, joiner):
                words = [self.text(item) for item in items]
                listing = format_list(words, "or" if joiner == "or" else "standard", self.cldr)
                return _in_good_spanish(listing, words) if self.cldr.language == "es" else listing
            case Joined(parts, separator):
                return separator.join(map(self.text, parts))

    def _argument(self, value: Value) -> object:
        if isinstance(value, Unspoken | str):
            return _Argument(self, value)
        if value is None or isinstance(value, bool):
            return "yes" if value else "no"
        # Most numbers name a line or an event, so a message that wants its digits grouped asks for that.
        return fluent_number(operator.index(value), useGrouping=False)

    def has(self, key: str) -> bool:
        """In this language itself."""
        return key in self._keys_of(key.partition("-")[0])

    def keys(self, beginning: str) -> list[str]:
        return [key for key in self._keys_of(beginning.partition("-")[0]) if key.startswith(beginning)]

    def _keys_of(self, name: str) -> dict[str, None]:
        """Of one file, which is parsed when it is first asked for."""
        if name not in self._parsed:
            with self._lock:
                path = self._folder / f"{name}.ftl"
                resource = FluentParser(with_spans=False).parse(path.read_text("utf-8-sig") if path.is_file() else "")
                self._bundle.add_resource(resource)
                self._parsed[name] = {each.id.name: None for each in resource.body if isinstance(each, ast.Message)}
        return self._parsed[name]


class _Argument(FluentType):
    """A value as Fluent gets it. It keeps a message whole, for FORM."""

    def __init__(self, say: Locale, text: Any) -> None:
        self.say, self.text = say, text

    def format(self, locale: babel.Locale) -> str:
        text = self.say.text(self.text)
        return text if len(text) <= LONGEST_VALUE else f"{text[:LONGEST_VALUE]}…"

    def __eq__(self, variant: object) -> bool:
        return bool(self.text == variant)


def _in_good_spanish(listing: str, words: list[str]) -> str:
    """Babel does not turn "y" into "e" before the sound of an i, nor "o" into "u" before that of an o."""
    last = words[-1] if len(words) > 1 else ""
    for usual, changed, sound in ((" y ", " e ", "h?[ií](?![aeou])"), (" o ", " u ", "h?[oó]")):
        if listing.endswith(usual + last) and re.match(rf"(?i)\W*{sound}", last):
            return listing.removesuffix(usual + last) + changed + last
    return listing


def _form(argument: _Argument, name: str) -> str:
    """FORM($role, "plural") in a catalogue: an attribute of the message that was passed as a value."""
    say, text = argument.say, argument.text
    return say.form(text, name) if isinstance(text, Message) else argument.format(say.cldr)


def _elided(argument: _Argument, usual: str, before_a_vowel: str) -> str:
    """ELIDED($name, "de ", "d'") in a catalogue: the value, after a word whose form depends on how the value begins."""
    text = argument.format(argument.say.cldr)
    first = next((char for char in unicodedata.normalize("NFD", text) if char.isalnum()), "")
    return (before_a_vowel if first and first in "AEIOUaeiou" else usual) + text


FUNCTIONS: dict[str, Any] = {"FORM": _form, "ELIDED": _elided}
ENGLISH = Locale(CATALOGUE / "en-GB")


def languages() -> list[str]:
    """The tags of the catalogues."""
    return sorted(folder.name for folder in CATALOGUE.iterdir() if folder.is_dir())


def locale_for(tag: str | None) -> Locale:
    """The catalogue's best match for a language tag such as `pt-BR`, or else English."""
    return _best_match(CATALOGUE, tag or ENGLISH.tag)


@cache
def _best_match(catalogue: Path, tag: str) -> Locale:
    language = tag.partition("-")[0]
    folders = [folder for folder in sorted(catalogue.iterdir()) if folder.name.partition("-")[0] == language]
    folder = next((each for each in folders if each.name.lower() == tag.lower()), folders[0] if folders else None)
    return ENGLISH if folder is None or folder.name == ENGLISH.tag else Locale(folder, ENGLISH)
