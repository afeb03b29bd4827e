"""A message as data, and the escaping that keeps users' text from formatting or pinging."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal, NamedTuple

Style = Literal["primary", "secondary", "success", "danger"]
GREEN, RED, AMBER, BLUE, GREY, PURPLE = 0x2E9E5B, 0xD64545, 0xE0A030, 0x5865F2, 0x80848E, 0xA35BD6
ROW, ROWS = 5, 5
MOST_CHOICES = 10  # Buttons for any one choice.
MOST_IN_A_MENU = 25
UPLOAD_BYTES = 9_000_000  # Discord allows 10 MiB.
PREFIX = "cv"
# The panels of a tracked game. The last is a player's own, once they have chosen not to say their cards.
PUBLIC, PRIVATE, WITHOUT_CARDS = range(3)
WHY = "why"  # In a button, in place of a second step.
_WORD = "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff]+"
_RIGHT_TO_LEFT = re.compile(f"{_WORD}(?:[ \xa0\u200c'\u2019-]{_WORD})*")


class Button(NamedTuple):
    label: str
    custom_id: str
    style: Style = "secondary"
    disabled: bool = False


class Menu(NamedTuple):
    """A row of its own. Choosing one of its entries is the same as pressing that button."""

    label: str
    entries: Sequence[Button]


class Choice(NamedTuple):
    """A field of a form."""

    name: str
    label: str
    entries: Mapping[str, str]  # Their labels, by value.
    chosen: Sequence[str]
    is_multiple: bool = False


@dataclass
class Screen:
    text: str
    rows: Sequence[Sequence[Button]] = ()
    private: bool = True
    colour: int | None = None  # With one, the text is an embed.
    files: dict[str, bytes] = field(default_factory=dict)
    menu: Menu | None = None
    without_picture: str | None = None  # Added to the text, if the picture cannot be sent.


def button(label: str, action: str, *values: object, style: Style = "secondary", disabled: bool = False) -> Button:
    """It carries all that its handler needs, so it works after a restart."""
    return Button(label[:80], ":".join(map(str, (PREFIX, action, *values))), style, disabled)


def in_rows(*groups: Sequence[Button], most: int = ROWS) -> list[Sequence[Button]]:
    """A row or more for each group, or packed tight if that would take too many."""
    rows = [group[at : at + ROW] for group in groups for at in range(0, len(group), ROW)]
    return rows if len(rows) <= most else in_rows([each for group in groups for each in group][: ROW * most])


@lru_cache(maxsize=4096)
def escape(text: str) -> str:
    text = re.sub(r"([\\*_~`|\[\]<>#])", r"\\\1", text).replace("@", "@\u200b").replace("://", ":\u200b//")
    return re.sub(r"(?m)^(\d*)(-|(?<=\d)\.(?= ))", r"\1\\\2", text).replace("discord.gg", "discord\u200b.gg")


def isolated(text: str) -> str:
    """Each name in a right-to-left script is set apart. Otherwise the coins and cards between two would swap places."""
    return text if text.isascii() else _RIGHT_TO_LEFT.sub("\u2068\\g<0>\u2069", text)


def aside(text: str) -> str:
    """For what a reader in a hurry may skip. Discord's small print does not show in every embed."""
    return f"*{text}*"


def code_block(text: str) -> str:
    return "```\n" + text.replace("`", "'").replace("@", "@\u200b") + "\n```"


def lines(*parts: str | Iterable[str] | None) -> str:
    """Join what is there, and skip what is None."""
    flat = ([part] if isinstance(part, str) else part for part in parts if part is not None)
    return re.sub("\n{3,}", "\n\n", "\n".join(line for part in flat for line in part)).strip("\n")


def notice(text: str) -> Screen:
    return Screen(escape(text))
