"""Something to say, as a key in the catalogue and its values. Only a `Locale` turns it into text."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NoReturn, SupportsIndex


class Unspoken:
    __slots__ = ()

    def __str__(self) -> NoReturn:
        raise TypeError(f"{type(self).__name__} has no text until a Locale gives it one.")


class Message(Unspoken):
    __slots__ = ("key", "values")

    def __init__(self, key: str, /, **values: "Value") -> None:
        self.key, self.values = key, values

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        return hash((self.key, frozenset(self.values.items())))

    def __repr__(self) -> str:
        return f"Message({self.key!r}, **{self.values!r})"


@dataclass(frozen=True)
class Percent(Unspoken):
    """A probability. Only certainty is written as 0% or 100%."""

    chance: float


@dataclass(frozen=True)
class Signed(Unspoken):
    """A number that shows its sign, as a gain or a loss does."""

    number: float
    decimals: int = 0


@dataclass(frozen=True)
class Listed(Unspoken):
    items: tuple["Text", ...]
    joiner: Literal["and", "or"]


@dataclass(frozen=True)
class Joined(Unspoken):
    """Parts that each stand alone, such as whole sentences."""

    parts: tuple["Text", ...]
    separator: str


Text = Message | Percent | Signed | Listed | Joined | str  # A str is the same in every language, as a name is.
Value = Text | SupportsIndex | None


def listed(items: Iterable[Text], joiner: Literal["and", "or"] = "and") -> Listed:
    return Listed(tuple(items), joiner)


def joined(parts: Iterable[Text], separator: str = " ") -> Joined:
    return Joined(tuple(parts), separator)


def term(name: str | None) -> Text:
    """The name of a role, an action, a side, a variant or a setting, from the word that a record has for it."""
    return Message(f"term-{name}") if name else ""


def cards(roles: Iterable[str] | None) -> Listed:
    return listed(map(term, roles or ()))
