"""Gives each of a tracked panel's buttons one place. The less likely choices go in a menu.

The rows are always the same four: the answers to what is on the table, the mover's own actions, their attacks, and the
tools. A choice among cards or players fills the first three.
"""

from collections.abc import Sequence
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple

from bot.render.screen import MOST_IN_A_MENU, ROW, Button, Menu, button

MOST_BUTTONS = 12  # That can be pressed.
CHOICE_ROWS = 3


class Priority(IntEnum):
    """For a button of its own, the highest first."""

    ALWAYS = 0
    LIKELY = 1
    USUAL = 2
    UNLIKELY = 3
    IF_THERE_IS_ROOM = 4
    NEVER = 5
    LAST = 6  # Even in the menu.


class Entry(NamedTuple):
    button: Button
    priority: Priority
    in_a_menu: Sequence[Button] = ()  # What stands for it there, if not itself.


def fixture(label: str, name: str) -> Entry:
    """A button that cannot be pressed. It names a row, or keeps the place of one that is not open just now."""
    return Entry(button(label, "idle", name, disabled=True), Priority.ALWAYS)


def spread(entries: Sequence[Entry]) -> list[Sequence[Entry]]:
    """Over the rows above the tools, evenly."""
    ends = [-(-len(entries) * row // CHOICE_ROWS) for row in range(CHOICE_ROWS + 1)]
    return [entries[start:end] for start, end in pairwise(ends)]


def laid_out(groups: Sequence[Sequence[Entry]], menu_label: str) -> tuple[list[Sequence[Button]], Menu | None]:
    """A row for each group."""
    fitting = [entry for group in groups for entry in _ranked(group)[:ROW]]
    pressed = _ranked([entry for entry in fitting if not entry.button.disabled])[:MOST_BUTTONS]
    shown = {entry.button.custom_id for entry in fitting if entry.button.disabled or entry in pressed}
    rows: list[Sequence[Button]] = [[each for each, _, _ in group if each.custom_id in shown] for group in groups]
    rest = [entry for group in groups for entry in group if entry.button.custom_id not in shown]
    rest = sorted((each for each in rest if not each.button.disabled), key=lambda each: each.priority == Priority.LAST)
    listed = [[each for each in entry.in_a_menu or [entry.button] if each.custom_id not in shown] for entry in rest]
    # At a large table the longest lists stay behind their first step.
    while sum(map(len, listed)) > MOST_IN_A_MENU and len(longest := max(listed, key=len)) > 1:
        listed[listed.index(longest)] = [rest[listed.index(longest)].button]
    menu = [each for buttons in listed for each in buttons][:MOST_IN_A_MENU]
    return [row for row in rows if row], Menu(menu_label, menu) if menu else None


def _ranked(entries: Sequence[Entry]) -> list[Entry]:
    return sorted((entry for entry in entries if entry.priority < Priority.NEVER), key=lambda entry: entry.priority)
