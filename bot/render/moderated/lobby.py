"""A moderated game before it starts."""

from bot.render.moderated.seats import bot_label
from bot.render.names import short_names
from bot.render.rules_card import rules_button, rules_name
from bot.render.screen import BLUE, GREY, Button, Screen, Style, aside, button, escape, in_rows, lines
from bot.services.computer_players import character_at
from bot.store.state import Options
from bot.store.stored_game import StoredGame
from core.game.rule_set import VARIANTS, Rules
from core.game.rules import MAX_SEATS
from core.records.rule_names import write_rules
from core.text.locale import Locale
from core.text.message import term


def lobby_screen(say: Locale, stored: StoredGame) -> Screen:
    if stored.status != "lobby":
        return Screen(say("lobby-closed"), private=False, colour=GREY)
    state = stored.state
    options = state.options

    def press(label: str, name: str, style: Style = "secondary") -> Button:
        return button(label, "lobby", stored.id, name, style=style)

    seating = [
        press(say("lobby-join"), "join", "primary"),
        press(say("board-leave"), "leave"),
        press(say("lobby-add-bot"), "add"),
    ]
    if state.bots:
        seating.append(press(say("lobby-remove-bot"), "remove"))
    choices = [
        press(say("lobby-next-bot", level=term(options.level)), "level"),
        press(say("lobby-set-clock", seconds=options.clock) if options.clock else say("lobby-set-no-clock"), "clock"),
        press(say("lobby-set-coaching", on=options.coaching), "coaching"),
        press(say("lobby-set-reveal", on=options.reveal), "reveal"),
        press(say("lobby-set-short-start", on=options.short_start), "short_start"),
    ]
    variants = [
        press(say("board-set-variant", on=name in stored.rules.variants, rule=term(name)), name) for name in VARIANTS
    ]
    if stored.is_private:
        del seating[0], choices[1]
    else:
        choices += [button(say("lobby-remove-player"), "unseat", stored.id), press(say("lobby-close"), "close")]
    text = lines(
        say("lobby-private-table") if stored.is_private else None,
        say("lobby-heading", seated=len(stored.players), most=MAX_SEATS),
        (f"\u2022 {_introduced(say, stored, name)}" for name in stored.players),
        say("lobby-rules", rules=rules_name(say, stored.rules), copies=stored.rules.copies_at(len(stored.players))),
        None if stored.is_private else say("lobby-how-to-start"),
    )
    return Screen(
        text,
        [
            [*seating, press(say("lobby-start"), "start", "success")],
            [*variants, rules_button(say, stored)],
            choices[:3],
            choices[3:],
        ],
        False,
        BLUE,
    )


def removal_question(say: Locale, stored: StoredGame, user_id: int) -> Screen:
    others = [
        button(label, "unseat", stored.id, stored.revision, seat, style="danger")
        for seat, label in enumerate(short_names(stored.players, 20))
        if stored.players[seat] != stored.seats.get(user_id)
    ]
    return Screen(say("lobby-remove-whom" if others else "lobby-nobody-else"), in_rows(others))


def thread_offer(say: Locale, options: Options, rules: Rules) -> Screen:
    """For a channel that has a game already. Its button carries what the new one was to be."""
    wanted = (
        int(options.coaching),
        int(options.reveal),
        options.clock,
        options.language or "",
        write_rules(rules) or "base",
    )
    return Screen(
        say("lobby-offer-a-thread"), [[button(say("lobby-open-a-thread"), "thread", *wanted, style="primary")]]
    )


def _introduced(say: Locale, stored: StoredGame, name: str) -> str:
    if not (character := character_at(stored, name)):
        return escape(name)
    known_as = stored.state.characters.get(name)
    manner = aside(say(f"lobby-manner-{known_as.lower()}")) if known_as else ""
    return f"{escape(name)} {bot_label(say, character)} {manner}".strip()
