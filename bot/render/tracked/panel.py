"""The panels of a tracked game: the channel's, and each player's own with advice."""

from collections.abc import Sequence

from bot.render.advice import DISCORD, advice_at_a_glance, advice_text, colour_of, verdict
from bot.render.labels import short_name
from bot.render.rules_card import rules_lines
from bot.render.screen import (
    BLUE,
    GREY,
    PRIVATE,
    PUBLIC,
    PURPLE,
    WHY,
    WITHOUT_CARDS,
    Screen,
    aside,
    button,
    code_block,
    escape,
    in_rows,
    lines,
)
from bot.render.table import belief_grid, hand_alone, latest, own_cards, purses, recent, seat_lines
from bot.render.tracked.event_buttons import REPLIES, EventButtons
from bot.render.tracked.layout import Entry, Priority, laid_out, spread
from bot.render.tracked.own_cards import ask_for_cards
from bot.render.tracked.tools import after_the_end, own_tools, public_tools, shared_tools
from bot.services.advising import Counsel
from bot.services.tracking import may_start_short
from bot.store.stored_game import StoredGame
from core.advice.advisor import against_whom
from core.game.game import Game
from core.game.known_cards import is_exchanging
from core.game.rules import NOBODY
from core.game.table import WINDOWS, Phase
from core.text.locale import Locale
from core.text.message import Percent, Text, listed, term


def public_panel(
    say: Locale, stored: StoredGame, game: Game, note: Text | None = None, aiming: str | None = None
) -> Screen:
    table = game.view(NOBODY).table
    seats = ["", *seat_lines(say, game.players, game.rules, table), *rules_lines(say, game.rules, table)]
    if stored.status != "running":
        text = lines(recent(say, game, 2), say("tracked-ended"), seats)
        return Screen(text, [after_the_end(say, stored)], private=False, colour=GREY)
    buttons = EventButtons(say, stored, game, PUBLIC)
    notes = _short_start_note(say, stored), _small(say, note)
    text = lines(recent(say, game, 2), _prompt(say, game, aiming), seats, *notes)
    if aiming:
        return Screen(text, in_rows(*buttons.second_step(aiming)), False, BLUE)
    rows, menu = laid_out([*buttons.rows(buttons.theirs()), public_tools(say, stored, game)], say("tracked-more"))
    return Screen(text, rows, False, BLUE, menu=menu)


def private_panel(
    say: Locale,
    counsel: Counsel,
    note: Text | None = None,
    step: str | None = None,
    picked: Sequence[str] | None = None,
    panel: int = PRIVATE,
) -> Screen:
    """`step` is WHY, or the move whose player is being chosen. `picked` is as in `ask_for_cards`."""
    stored, game, advice, later = counsel.stored, counsel.game, counsel.advice, counsel.next_advice
    question, cards = ask_for_cards(say, counsel, picked) if panel == PRIVATE and step is None else (None, [])
    text = _private_text(say, counsel, note, step == WHY)
    if stored.status != "running":
        return Screen(lines(text, say("tracked-ended")), [after_the_end(say, stored)], colour=GREY)
    me = None if counsel.seat == NOBODY else game.players[counsel.seat]
    buttons = EventButtons(say, stored, game, panel, me, (later.headline if later else None, advice.headline))
    own_pass, menu = next((option.move for option in advice.options if option.move.type == "pass"), None), None
    if cards:
        # Until the cards are drawn, an Exchange may yet be challenged.
        is_drawing = is_exchanging(game.table, counsel.seat) and not advice.headline
        is_open = is_drawing and advice.missing != "hand" and not picked
        skip = Entry(button(say("tracked-skip"), "mine", stored.id, WITHOUT_CARDS), Priority.ALWAYS)
        choices, answers = [Entry(each, Priority.ALWAYS) for each in cards], buttons.theirs() if is_open else []
        groups = [answers, choices[:3], choices[3:]] if answers else spread(choices)
        tools = shared_tools(say, stored, game, panel, counsel.user_id, skip)
        rows, menu = laid_out([*groups, tools], say("tracked-more"))
    elif step and step != WHY:
        question, rows = _prompt(say, game, step), in_rows(*buttons.second_step(step))
    else:
        may_close = bool(later) and not (own_pass and game.table.waiting == 1 << counsel.seat)
        groups = buttons.rows([*buttons.mine(own_pass), *buttons.theirs(may_close)])
        rows, menu = laid_out([*groups, own_tools(say, counsel, panel, step == WHY)], say("tracked-more"))
    # A board must never be taken for the real game.
    colour = PURPLE if stored.kind == "whatif" else colour_of(advice)
    return Screen(lines(text, question), rows, colour=colour, menu=menu)


def _private_text(say: Locale, counsel: Counsel, note: Text | None, in_full: bool) -> str:
    """Unless it is `in_full`, it is to be read at a glance."""
    game, later, view = counsel.game, counsel.next_advice, counsel.game.view(counsel.seat)
    advice, told = counsel.advice, recent(say, game, 1)
    if in_full:
        in_words = advice_text(say, advice if advice.headline or advice.claim or not later else later, DISCORD)
    else:
        in_words = advice_at_a_glance(say, advice, is_seated=counsel.seat != NOBODY)
        told = latest(say, game)
        # Within a turn, the story and the name on a row of buttons say whom the table waits for.
        if not in_words and (advice.decision != "wait" or game.table.phase == Phase.ACTING):
            in_words = escape(say.text(advice.situation))
    return lines(
        _what_if_line(say, counsel) if counsel.stored.kind == "whatif" else None,
        told,
        in_words,
        say("tracked-if-it-stands", verdict=escape(verdict(say, later))) if later and later.headline else None,
        code_block(belief_grid(say, view, counsel.holdings)) if in_full and counsel.holdings is not None else None,
        "",
        purses(say, view),
        own_cards(say, view) if in_full or view.draw or not view.knows_hand else hand_alone(say, view),
        _remembered(say, counsel) if in_full or not game.table.turn else None,
        _short_start_note(say, counsel.stored),
        _small(say, note),
    )


def _what_if_line(say: Locale, counsel: Counsel) -> str:
    before, now = (None if each is None else Percent(each) for each in counsel.chances)
    if now is None or counsel.game.winner:
        return say("whatif-heading")
    is_level = before is None or say.text(before) == say.text(now)
    change = "level" if is_level or not before else "up" if now.chance > before.chance else "down"
    against = against_whom(counsel.game.view(counsel.seat))
    return say("whatif-chance", change=change, now=now, before=before, against=against)


def _remembered(say: Locale, counsel: Counsel) -> str | None:
    known = [counsel.stored.players[seat] for seat in sorted(counsel.regulars)]
    names = say.text(listed(escape(short_name(name, counsel.game)) for name in known))
    return aside(say("tracked-remembered", names=names)) if names else None


def _small(say: Locale, note: Text | None) -> list[str]:
    return [aside(line) for line in escape(say.text(note or "")).splitlines()]


def _short_start_note(say: Locale, stored: StoredGame) -> str | None:
    return say("tracked-usually-short") if stored.kind == "tracked" and may_start_short(stored) else None


def _prompt(say: Locale, game: Game, aiming: str | None) -> str:
    if aiming in REPLIES:
        return say(f"tracked-who-replied-{aiming}")
    if aiming is not None:
        return say("tracked-which-convert") if aiming == "convert" else say("tracked-which-target", action=term(aiming))
    after = game.settled()
    if game.table.phase not in WINDOWS:
        return escape(say.text(after.situation()))
    if after.table.phase == Phase.ACTING:
        return escape(say("tracked-then-whose-turn", name=after.players[after.table.actor]))
    return escape(say("tracked-then", situation=after.situation()))
