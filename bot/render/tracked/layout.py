"""Fits a tracked panel's choices into a few buttons. The less likely ones go in a menu."""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from bot.render.screen import MOST_IN_A_MENU, ROWS, Button, Menu, in_rows

MOST_BUTTONS = 12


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


def laid_out(groups: Sequence[Sequence[Entry]], menu_label: str) -> tuple[list[Sequence[Button]], Menu | None]:
    """Each group starts a row, if there are rows enough."""
    entries = [entry for group in groups for entry in group]
    ranked = sorted((entry for entry in entries if entry.priority < Priority.NEVER), key=lambda entry: entry.priority)
    shown = {entry.button.custom_id for entry in ranked[:MOST_BUTTONS]}
    rows = in_rows(
        *([each.button for each in group if each.button.custom_id in shown] for group in groups), most=ROWS - 1
    )
    rest = [entry for entry in entries if entry.button.custom_id not in shown]
    rest.sort(key=lambda entry: entry.priority == Priority.LAST)
    listed = [[each for each in entry.in_a_menu or [entry.button] if each.custom_id not in shown] for entry in rest]
    # At a large table the longest lists stay behind their first step.
    while sum(map(len, listed)) > MOST_IN_A_MENU and len(longest := max(listed, key=len)) > 1:
        listed[listed.index(longest)] = [rest[listed.index(longest)].button]
    menu = [button for buttons in listed for button in buttons][:MOST_IN_A_MENU]
    return rows, Menu(menu_label, menu) if menu else None
