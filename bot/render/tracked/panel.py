"""The panels of a tracked game: the channel's, and each player's own with advice."""

from collections.abc import Sequence

from bot.render.advice import DISCORD, advice_text, bare_odds, brief_advice, colour_of, verdict
from bot.render.labels import short_name
from bot.render.rules_card import rules_button, rules_lines
from bot.render.screen import (
    BLUE,
    GREY,
    MOST_BUTTONS,
    MOST_CHOICES,
    WHY,
    Button,
    Screen,
    aside,
    button,
    code_block,
    escape,
    in_rows,
    lines,
)
from bot.render.table import belief_grid, own_cards, purses, recent, seat_lines
from bot.render.tracked.event_buttons import PRIVATE, PUBLIC, WITHOUT_CARDS, EventButtons
from bot.render.tracked.own_cards import ask_for_cards
from bot.sentences import render as say
from bot.services.advising import Counsel
from bot.services.entries import Misread
from bot.services.tracking import may_start_short
from bot.store.stored_game import StoredGame
from core.game.events import Event
from core.game.game import Game
from core.game.known_cards import is_exchanging
from core.game.narration import narrate
from core.game.rule_set import Rules
from core.game.rules import NOBODY
from core.game.table import ACTING, WINDOWS
from core.sentences.grammar import listed, title


def public_panel(stored: StoredGame, game: Game, note: str | None = None, aiming: str | None = None) -> Screen:
    table = game.view(NOBODY).table
    seats = ["", *seat_lines(game.players, game.rules, table), *rules_lines(game.rules, table)]
    if stored.status != "running":
        return Screen(lines(recent(game, 2), say.ENDED, seats), [after_the_end(stored)], False, GREY)
    tools = [button(say.MY_ADVICE, "mine", stored.id, style="success"), *_tools(stored, game, PUBLIC)]
    buttons = EventButtons(stored, game, PUBLIC)
    groups = [*buttons.groups(MOST_BUTTONS - len(tools)), tools] if aiming is None else buttons.second_step(aiming)
    text = lines(recent(game, 2), _prompt(game, aiming), seats, _duel_note(stored), _small(note))
    return Screen(text, in_rows(*groups), False, BLUE)


def private_panel(
    counsel: Counsel, note: str | None = None, step: str | None = None, picked: Sequence[str] = (), panel: int = PRIVATE
) -> Screen:
    """`step` is WHY, or the move whose player is being chosen. `picked` is the cards tapped so far."""
    stored, game, advice, later = counsel.stored, counsel.game, counsel.advice, counsel.next_advice
    view, aiming = game.view(counsel.seat), None if step == WHY else step
    question, cards = ask_for_cards(counsel, picked) if panel == PRIVATE and step is None else (None, [])
    in_words = advice_text if step == WHY else bare_odds if question == say.WHICH_PLAYER else brief_advice
    text = lines(
        recent(game, 1),
        in_words(advice, DISCORD),
        say.IF_IT_STANDS.format(verdict=escape(verdict(later))) if later and later.headline else None,
        code_block(belief_grid(view, counsel.holdings)) if step == WHY and counsel.holdings is not None else None,
        "",
        purses(view),
        own_cards(view),
        _remembered(counsel) if step == WHY or not game.table.turn else None,
        _duel_note(stored),
        _small(note),
    )
    if stored.status != "running":
        return Screen(lines(text, say.ENDED), [after_the_end(stored)], colour=GREY)
    buttons = EventButtons(
        stored, game, panel, game.players[view.seat] if view.seat != NOBODY else None,
        (later.headline if later else None, advice.headline),
    )  # fmt: skip
    if cards:
        tools = [button(say.SKIP, "mine", stored.id, WITHOUT_CARDS), *_tools(stored, game, panel)]
        # Until the cards are drawn, an Exchange may yet be challenged.
        is_open = view.knows_hand and not picked and is_exchanging(game.table, view.seat) and not advice.headline
        groups = [cards, buttons.groups(MOST_CHOICES)[1] if is_open else [], tools]
    elif aiming:
        question, groups = _prompt(game, aiming), buttons.second_step(aiming)
    else:
        tools = _own_tools(counsel, panel, step)
        own_pass = next((option.move for option in advice.options if option.move.type == "pass"), None)
        is_last_to_answer = own_pass and game.table.waiting == 1 << view.seat
        groups = buttons.groups(MOST_BUTTONS - len(tools), own_pass, bool(later and not is_last_to_answer))
        groups = [*(groups[:1] if step == WHY and groups[0] else groups), tools]
    return Screen(lines(text, question), in_rows(*groups), colour=colour_of(advice))


def after_the_end(stored: StoredGame) -> list[Button]:
    return [audit_button(stored), button(say.REOPEN, "reopen", stored.id)]


def _own_tools(counsel: Counsel, panel: int, step: str | None) -> list[Button]:
    stored = counsel.stored
    new = [button(say.SOMEBODY_NEW, "who", stored.id)] if counsel.regulars else []
    if step == WHY:
        return [button(say.LESS, "mine", stored.id, panel), *new]
    first = button(say.WHY, "mine", stored.id, panel, WHY) if counsel.advice.headline or counsel.advice.claim else None
    tools = [
        first,
        *_tools(stored, counsel.game, panel),
        button(say.PASTE, "box"),
        button(say.REFRESH, "mine", stored.id, panel),
        *([] if counsel.game.table.turn else new),
    ]
    if panel == WITHOUT_CARDS and ask_for_cards(counsel, ())[1]:
        tools.insert(1, button(say.MY_CARDS, "mine", stored.id, PRIVATE, "cards"))
    return list(filter(None, tools))


def _remembered(counsel: Counsel) -> str | None:
    names = listed(escape(short_name(counsel.stored.players[seat], counsel.game)) for seat in sorted(counsel.regulars))
    return aside(say.REMEMBERED.format(names=names)) if names else None


def _small(note: str | None) -> list[str]:
    return [aside(line) for line in (note or "").splitlines()]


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
    # A player's own panel has the rules only where they may be in doubt, as a site's log seldom shows them.
    return [*tools, rules_button(stored)] if panel == PUBLIC or stored.site or not stored.guild_id else tools
