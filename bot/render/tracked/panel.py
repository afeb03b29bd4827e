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
    PRIVATE,
    PUBLIC,
    WHY,
    WITHOUT_CARDS,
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
from bot.render.tracked.event_buttons import REPLIES, EventButtons
from bot.render.tracked.own_cards import ask_for_cards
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
from core.text.locale import Locale
from core.text.message import Message, Text, joined, listed, term


def public_panel(
    say: Locale, stored: StoredGame, game: Game, note: Text | None = None, aiming: str | None = None
) -> Screen:
    table = game.view(NOBODY).table
    seats = ["", *seat_lines(say, game.players, game.rules, table), *rules_lines(say, game.rules, table)]
    if stored.status != "running":
        return Screen(
            lines(recent(say, game, 2), say("tracked-ended"), seats), [after_the_end(say, stored)], False, GREY
        )
    tools = [button(say("tracked-my-advice"), "mine", stored.id, style="success"), *_tools(say, stored, game, PUBLIC)]
    buttons = EventButtons(say, stored, game, PUBLIC)
    groups = [*buttons.groups(MOST_BUTTONS - len(tools)), tools] if aiming is None else buttons.second_step(aiming)
    text = lines(recent(say, game, 2), _prompt(say, game, aiming), seats, _duel_note(say, stored), _small(say, note))
    return Screen(text, in_rows(*groups), False, BLUE)


def private_panel(
    say: Locale,
    counsel: Counsel,
    note: Text | None = None,
    step: str | None = None,
    picked: Sequence[str] = (),
    panel: int = PRIVATE,
) -> Screen:
    """`step` is WHY, or the move whose player is being chosen. `picked` is the cards tapped so far."""
    stored, game, advice, later = counsel.stored, counsel.game, counsel.advice, counsel.next_advice
    view, aiming = game.view(counsel.seat), None if step == WHY else step
    question, cards = ask_for_cards(say, counsel, picked) if panel == PRIVATE and step is None else (None, [])
    in_words = advice_text if step == WHY else bare_odds if question and counsel.seat == NOBODY else brief_advice
    text = lines(
        recent(say, game, 1),
        in_words(say, advice, DISCORD),
        say("tracked-if-it-stands", verdict=escape(verdict(say, later))) if later and later.headline else None,
        code_block(belief_grid(say, view, counsel.holdings)) if step == WHY and counsel.holdings is not None else None,
        "",
        purses(say, view),
        own_cards(say, view),
        _remembered(say, counsel) if step == WHY or not game.table.turn else None,
        _duel_note(say, stored),
        _small(say, note),
    )
    if stored.status != "running":
        return Screen(lines(text, say("tracked-ended")), [after_the_end(say, stored)], colour=GREY)
    buttons = EventButtons(say,
        stored, game, panel, game.players[view.seat] if view.seat != NOBODY else None,
        (later.headline if later else None, advice.headline),
    )  # fmt: skip
    if cards:
        tools = [button(say("tracked-skip"), "mine", stored.id, WITHOUT_CARDS), *_tools(say, stored, game, panel)]
        # Until the cards are drawn, an Exchange may yet be challenged.
        is_open = view.knows_hand and not picked and is_exchanging(game.table, view.seat) and not advice.headline
        groups = [cards, buttons.groups(MOST_CHOICES)[1] if is_open else [], tools]
    elif aiming:
        question, groups = (_prompt(say, game, aiming), buttons.second_step(aiming))
    else:
        tools = _own_tools(say, counsel, panel, step)
        own_pass = next((option.move for option in advice.options if option.move.type == "pass"), None)
        is_last_to_answer = own_pass and game.table.waiting == 1 << view.seat
        groups = buttons.groups(MOST_BUTTONS - len(tools), own_pass, bool(later and not is_last_to_answer))
        groups = [*(groups[:1] if step == WHY and groups[0] else groups), tools]
    return Screen(lines(text, question), in_rows(*groups), colour=colour_of(advice))


def after_the_end(say: Locale, stored: StoredGame) -> list[Button]:
    return [audit_button(say, stored), button(say("tracked-reopen"), "reopen", stored.id)]


def _own_tools(say: Locale, counsel: Counsel, panel: int, step: str | None) -> list[Button]:
    stored = counsel.stored
    new = [button(say("tracked-somebody-new"), "who", stored.id)] if counsel.regulars else []
    if step == WHY:
        return [button(say("advice-less"), "mine", stored.id, panel), *new]
    first = (
        button(say("advice-why"), "mine", stored.id, panel, WHY)
        if counsel.advice.headline or counsel.advice.claim
        else None
    )
    tools = [
        first,
        *_tools(say, stored, counsel.game, panel),
        button(say("tracked-paste"), "box"),
        button(say("tracked-refresh"), "mine", stored.id, panel),
        *([] if counsel.game.table.turn else new),
    ]
    if panel == WITHOUT_CARDS and ask_for_cards(say, counsel, ())[1]:
        tools.insert(1, button(say("board-my-cards"), "mine", stored.id, PRIVATE, "cards"))
    return list(filter(None, tools))


def _remembered(say: Locale, counsel: Counsel) -> str | None:
    names = say.text(
        listed(escape(short_name(counsel.stored.players[seat], counsel.game)) for seat in sorted(counsel.regulars))
    )
    return aside(say("tracked-remembered", names=names)) if names else None


def _small(say: Locale, note: Text | None) -> list[str]:
    return [aside(line) for line in escape(say.text(note or "")).splitlines()]


def entered(rules: Rules, events: Sequence[Event], notes: Sequence[Message], is_undone: bool = False) -> Text:
    """What an entry, or taking one back, did."""
    if len(events) > 3:
        last = next((event for event in reversed(events) if event.type != "pass"), events[-1])
        key = "tracked-took-back-many" if is_undone else "tracked-logged-many"
        summary = Message(key, count=len(events), last=narrate(last, rules))
    elif events:
        told = joined((narrate(event, rules) for event in events), "; ")
        summary = Message("tracked-took-back" if is_undone else "tracked-logged", events=told)
    else:
        summary = Message("tracked-nothing-new")
    return joined([summary, *notes], "\n")


def replace_question(say: Locale, stored: StoredGame) -> Screen:
    text = say("tracked-replace-question")
    return Screen(
        text,
        [
            [
                button(say("tracked-replace"), "confirm", stored.id, style="danger"),
                button(say("tracked-keep-it"), "dismiss"),
            ]
        ],
    )


def readings_question(say: Locale, misread: Misread) -> Screen:
    choices = [
        button(say.text(label), "fix", misread.token, at, style="primary") for at, label in enumerate(misread.labels)
    ]
    return Screen(escape(say.text(misread.message)), in_rows(*([choice] for choice in choices)))


def _duel_note(say: Locale, stored: StoredGame) -> str | None:
    return say("tracked-usually-short") if may_start_short(stored) else None


def audit_button(say: Locale, stored: StoredGame) -> Button:
    return button(say("tracked-audit"), "audit", stored.id, -1, -1, "open", style="primary")


def _prompt(say: Locale, game: Game, aiming: str | None) -> str:
    if aiming in REPLIES:
        return say(f"tracked-who-replied-{aiming}")
    if aiming is not None:
        return say("tracked-which-convert") if aiming == "convert" else say("tracked-which-target", action=term(aiming))
    after = game.settled()
    if game.table.phase not in WINDOWS:
        return escape(say.text(after.situation()))
    if after.table.phase == ACTING:
        return escape(say("tracked-then-whose-turn", name=after.players[after.table.actor]))
    return escape(say("tracked-then", situation=after.situation()))


def _tools(say: Locale, stored: StoredGame, game: Game, panel: int) -> list[Button]:
    tools = [audit_button(say, stored)] if game.winner else []
    if any(not event.private for event in game.events):
        tools.append(button(say("tracked-undo"), "undo", stored.id, stored.revision, panel))
    if may_start_short(stored):
        tools.append(button(say("tracked-short-start"), "setup", stored.id, panel, "short_start"))
    # A player's own panel has the rules only where they may be in doubt, as a site's log seldom shows them.
    return [*tools, rules_button(say, stored)] if panel == PUBLIC or stored.site or (not stored.guild_id) else tools
