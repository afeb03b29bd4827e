"""A moderated game before it starts."""

from typing import get_args

from bot.render.moderated.seats import bot_label
from bot.render.names import short_names
from bot.render.rules_card import rules_button, rules_name
from bot.render.screen import BLUE, GREY, Button, Choice, Screen, Style, aside, button, escape, in_rows, lines
from bot.services.computer_players import character_at
from bot.store.state import Options
from bot.store.stored_game import StoredGame
from core.agents.characters import Level
from core.game.rule_set import Rules
from core.game.rules import MAX_SEATS
from core.records.rule_names import write_rules
from core.text.locale import Locale
from core.text.message import term

CLOCKS = (0, 30, 60, 120)


def lobby_screen(say: Locale, stored: StoredGame) -> Screen:
    if stored.status != "lobby":
        return Screen(say("lobby-closed"), private=False, colour=GREY)
    state = stored.state
    options = state.options

    def press(label: str, name: str, style: Style = "secondary") -> Button:
        return button(label, "lobby", stored.id, name, style=style)

    seating = [] if stored.is_private else [press(say("lobby-join"), "join", "primary")]
    seating += [press(say("board-leave"), "leave"), press(say("lobby-add-bot"), "add")]
    tools = [button(say("lobby-options"), "options", stored.id), rules_button(say, stored)]
    if state.bots:
        tools.append(press(say("lobby-remove-bot"), "remove"))
    if len(stored.players) > 1 and not stored.is_private:
        tools.append(button(say("lobby-remove-player"), "unseat", stored.id))
    if not stored.is_private:
        tools.append(press(say("lobby-close"), "close"))
    switched_on = [say(f"lobby-switch-{name}") for name in switches_at(stored) if getattr(options, name)]
    text = lines(
        say("lobby-private-table") if stored.is_private else None,
        say("lobby-heading", seated=len(stored.players), most=MAX_SEATS),
        (f"\u2022 {_introduced(say, stored, name)}" for name in stored.players),
        say("lobby-rules", rules=rules_name(say, stored.rules), copies=stored.rules.copies_at(len(stored.players))),
        " \u00b7 ".join([*([] if stored.is_private else [_clock(say, options.clock)]), *switched_on]) or None,
        None if stored.is_private else aside(say("lobby-how-to-start")),
    )
    return Screen(text, [[*seating, press(say("lobby-start"), "start", "success")], tools], False, BLUE)


def switches_at(stored: StoredGame) -> list[str]:
    """Those options that can matter at this table."""
    return ["lets_go", "coaching", "reveal", *(["short_start"] if len(stored.players) <= 2 else [])]


def options_form(say: Locale, stored: StoredGame) -> list[Choice]:
    options, switches = stored.state.options, switches_at(stored)
    rule_sets = [Rules(inquisitor=first, reformation=second) for second in (False, True) for first in (False, True)]
    rules = {_value_of(each): rules_name(say, each) for each in rule_sets}
    levels = {level: say.text(term(level)) for level in get_args(Level)}
    clocks = {str(seconds): _clock(say, seconds) for seconds in sorted({*CLOCKS, options.clock})}
    clock = [] if stored.is_private else [Choice("clock", say("lobby-clock"), clocks, [str(options.clock)])]
    labels = {name: say(f"lobby-switch-{name}") for name in switches}
    switched_on = [name for name in switches if getattr(options, name)]
    return [
        Choice("rules", say("rules-button"), rules, [_value_of(stored.rules)]),
        Choice("level", say("lobby-next-bot"), levels, [options.level]),
        *clock,
        Choice("switches", say("lobby-switches"), labels, switched_on, is_multiple=True),
    ]


def _value_of(rules: Rules) -> str:
    return " ".join(rules.variants) or "base"


def _clock(say: Locale, seconds: int) -> str:
    return say("board-clock", seconds=seconds) if seconds else say("board-no-clock")


def removal_question(say: Locale, stored: StoredGame, user_id: int) -> Screen:
    others = [
        button(label, "unseat", stored.id, stored.revision, seat, style="danger")
        for seat, label in enumerate(short_names(stored.players, 20))
        if stored.players[seat] != stored.seats.get(user_id)
    ]
    return Screen(say("lobby-remove-whom" if others else "lobby-nobody-else"), in_rows(others))


def thread_offer(say: Locale, options: Options, rules: Rules) -> Screen:
    """For a channel that has a game already. Its button carries what the new one was to be."""
    language, rule_names = options.language or "", write_rules(rules) or "base"
    wanted = int(options.coaching), int(options.reveal), options.clock, language, rule_names
    offer = button(say("lobby-open-a-thread"), "thread", *wanted, style="primary")
    return Screen(say("lobby-offer-a-thread"), [[offer]])


def _introduced(say: Locale, stored: StoredGame, name: str) -> str:
    if not (character := character_at(stored, name)):
        return escape(name)
    known_as = stored.state.characters.get(name)
    manner = aside(say(f"lobby-manner-{known_as.lower()}")) if known_as else ""
    return f"{escape(name)} {bot_label(say, character)} {manner}".strip()
