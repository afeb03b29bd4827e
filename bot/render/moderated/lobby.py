"""A moderated game before it starts."""

from bot.render.rules_card import rules_button, rules_name
from bot.render.screen import BLUE, GREY, Button, Screen, Style, button, escape, lines
from bot.sentences import render as say
from bot.services.referee import State
from bot.store.stored_game import StoredGame
from core.game.rule_set import VARIANTS
from core.game.rules import MAX_SEATS
from core.sentences.grammar import title


def lobby_screen(stored: StoredGame) -> Screen:
    if stored.status != "lobby":
        return Screen(say.LOBBY_CLOSED, private=False, colour=GREY)
    state = State.model_validate(stored.state)
    options = state.options

    def press(label: str, name: str, style: Style = "secondary") -> Button:
        return button(label, "lobby", stored.id, name, style=style)

    seating = [press(say.JOIN, "join", "primary"), press(say.LEAVE, "leave"), press(say.ADD_BOT, "add")]
    if state.bots:
        seating.append(press(say.REMOVE_BOT, "remove"))
    choices = [
        press(say.NEXT_BOT.format(level=options.level), "level"),
        press(say.SET_CLOCK.format(seconds=options.clock) if options.clock else say.SET_NO_CLOCK, "clock"),
        press(say.SET_COACHING[options.coaching], "coaching"),
        press(say.SET_REVEAL[options.reveal], "reveal"),
        press(say.SET_SHORT_START[options.short_start], "short_start"),
    ]
    variants = [
        press(say.SET_VARIANT[name in stored.rules.variants].format(rule=title(name)), name) for name in VARIANTS
    ]
    if stored.is_private:
        del seating[0], choices[1]
    text = lines(
        say.PRIVATE_TABLE if stored.is_private else None,
        say.LOBBY.format(seated=len(stored.players), most=MAX_SEATS),
        (f"\u2022 {escape(name)}" for name in stored.players),
        say.LOBBY_RULES.format(rules=rules_name(stored.rules), copies=stored.rules.copies_at(len(stored.players))),
        None if stored.is_private else say.HOW_TO_START,
    )
    return Screen(
        text,
        [[*seating, press(say.START, "start", "success")], [*variants, rules_button(stored)], choices[:3], choices[3:]],
        False,
        BLUE,
    )
