"""The panels of a tracked game: the channel's, and each player's own with advice."""

from collections.abc import Sequence
from dataclasses import replace

from bot.render.advice import DISCORD, advice_text, colour_of, verdict
from bot.render.event_buttons import PRIVATE, PUBLIC, SHORT_NAME, event_buttons, tap_button
from bot.render.names import short_names
from bot.render.own_cards import ask_for_cards
from bot.render.rules_card import rules_button, rules_lines
from bot.render.screen import BLUE, GREY, MOST_BUTTONS, Button, Screen, button, escape, in_rows, lines
from bot.render.table import COIN, own_cards, recent, seat_lines
from bot.sentences import render as say
from bot.services.advising import Counsel
from bot.services.entries import Misread
from bot.services.tracking import may_start_short
from bot.store.games import StoredGame
from core.game.events import Event
from core.game.game import Game
from core.game.narration import narrate
from core.game.next_events import EVERYONE_PASSES
from core.game.rule_set import Rules
from core.game.rules import NOBODY
from core.game.table import ACTING, WINDOWS, side_of
from core.sentences.grammar import title


def public_panel(stored: StoredGame, game: Game, note: str | None = None, aiming: str | None = None) -> Screen:
    table = [*seat_lines(game.players, game.rules, game.view(NOBODY).table), *recent(game, 2)]
    if stored.status != "running":
        return Screen(lines(note, table, say.ENDED), [[audit_button(stored)]], False, GREY)
    tools = [button(say.MY_ADVICE, "mine", stored.id, style="success"), *_tools(stored, game, PUBLIC)]
    rows = in_rows(*event_buttons(stored, game, PUBLIC, aiming, MOST_BUTTONS - len(tools)), tools)
    return Screen(lines(note, table, _prompt(game, aiming), _duel_note(stored)), rows, False, BLUE)


def private_panel(
    counsel: Counsel, note: str | None = None, aiming: str | None = None, picked: Sequence[str] = ()
) -> Screen:
    """`picked` is the cards tapped so far, while the player enters a hand or a draw."""
    stored, game, advice = counsel.stored, counsel.game, counsel.advice
    view = game.view(counsel.seat)
    marks = say.SIDE_MARKS if game.rules.reformation else ("", "")
    purses = " \u00b7 ".join(
        f"{marks[side_of(view.table, seat)]}{escape(name)}\xa0{COIN}{view.table.coins[seat]}"
        for seat, name in enumerate(short_names(game.players, SHORT_NAME))
        if view.table.influence[seat]
    )
    rules = None if game.rules.is_base(len(game.players)) else rules_lines(game.rules, view.table)
    later = counsel.next_advice
    ahead = say.IF_IT_STANDS.format(verdict=verdict(replace(later, close=False), DISCORD)) if later else None
    text = lines(advice_text(advice, DISCORD), ahead, "", own_cards(view), purses, rules, note)
    if stored.status != "running":
        return Screen(lines(text, say.ENDED), [[audit_button(stored)]], colour=GREY)
    question, own = ask_for_cards(counsel, picked)
    tools = [button(say.REFRESH, "mine", stored.id), button(say.PASTE, "box"), *_tools(stored, game, PRIVATE)]
    if later and aiming is None:
        tools.insert(0, tap_button(stored, PRIVATE, say.IT_STANDS, EVERYONE_PASSES, "secondary"))
    advised = (later.headline if later else None, advice.headline)
    if aiming is not None:
        own = []
    rows = in_rows(
        own, *event_buttons(stored, game, PRIVATE, aiming, MOST_BUTTONS - len(own) - len(tools), advised), tools
    )
    # Outside a window, and when the next move is the player's own, the advice has said whose the buttons are.
    if aiming is not None or (not question and not later and game.table.phase in WINDOWS):
        question = _prompt(game, aiming)
    return Screen(lines(text, _duel_note(stored), question), rows, colour=colour_of(advice))


def entered(
    rules: Rules, events: Sequence[Event], notes: Sequence[str], sentences: tuple[str, str] = say.LOGGED
) -> str:
    few, many = sentences
    if len(events) > 3:
        last = next((event for event in reversed(events) if event.type != "pass"), events[-1])
        summary = many.format(count=len(events), last=narrate(last, rules))
    else:
        summary = few.format(events="; ".join(narrate(event, rules) for event in events)) if events else say.NOTHING_NEW
    return escape(lines(summary, notes))


def replace_question(stored: StoredGame) -> Screen:
    text = say.REPLACE_QUESTION
    return Screen(text, [[button(say.REPLACE, "confirm", stored.id, style="danger"), button(say.KEEP_IT, "dismiss")]])


def readings_question(misread: Misread) -> Screen:
    choices = [button(label, "fix", misread.token, at, style="primary") for at, label in enumerate(misread.labels)]
    return Screen(escape(str(misread)), in_rows(*([choice] for choice in choices)))


def _duel_note(stored: StoredGame) -> str | None:
    return say.USUALLY_SHORT if may_start_short(stored) else None


def audit_button(stored: StoredGame) -> Button:
    return button(say.AUDIT, "audit", stored.id, -1, -1, "open", style="primary")


def _prompt(game: Game, aiming: str | None) -> str:
    if aiming in say.WHO_REPLIED:
        return say.WHO_REPLIED[aiming]
    if aiming is not None:
        return say.WHICH_CONVERT if aiming == "convert" else say.WHICH_TARGET.format(action=title(aiming))
    after = game.settled()
    if game.table.phase not in WINDOWS:
        return escape(after.situation())
    if after.table.phase == ACTING:
        return escape(say.THEN_WHOSE_TURN.format(name=after.players[after.table.actor]))
    return escape(say.THEN.format(situation=after.situation()))


def _tools(stored: StoredGame, game: Game, panel: int) -> list[Button]:
    tools = [audit_button(stored)] if game.winner else []
    if any(not event.private for event in game.events):
        tools.append(button(say.UNDO, "undo", stored.id, stored.revision, panel))
    if may_start_short(stored):
        tools.append(button(say.SHORT_START, "setup", stored.id, panel, "short_start"))
    return [*tools, rules_button(stored)]
