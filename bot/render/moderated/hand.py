"""A player's private panel in a moderated game. It is enough to play from."""

from collections import Counter
from dataclasses import replace

from bot.render.advice import DISCORD, advice_text, brief_advice, colour_of
from bot.render.labels import action_label, move_label, short_name
from bot.render.moderated.board import afterwards, aim_button, clock_of, move_button, result, waiting_line
from bot.render.moderated.lobby import lobby_screen
from bot.render.rules_card import rules_button, rules_lines
from bot.render.screen import (
    BLUE,
    GREEN,
    GREY,
    MOST_CHOICES,
    WHY,
    Button,
    Screen,
    Style,
    button,
    escape,
    in_rows,
    lines,
)
from bot.render.table import names_for, own_cards, purses, recent, seat_lines
from bot.sentences import render as say
from bot.services.referee import Referee
from bot.store.stored_game import StoredGame
from core.advice.results import Advice
from core.game.events import Event
from core.game.legal import is_bluff
from core.game.next_events import moves_open_to
from core.game.rules import ACTIONS, NOBODY
from core.game.table import ACTING, JUDGING, KEEPING, LOSING, OFFERING, PROVING, in_window, is_true_of
from core.game.view import View
from core.sentences.grammar import title

_CARD_PHASES = {LOSING: "lose", KEEPING: "keep", OFFERING: "offer", JUDGING: "judge"}


def hand_screen(stored: StoredGame, user_id: int, advice: Advice | None = None, step: str | None = None) -> Screen:
    """`step` is WHY, or the action whose target is being chosen."""
    if not stored.log:
        return replace(lobby_screen(stored), private=True)
    referee = Referee(stored, 0)
    game, seat = referee.game, referee.game.seat_of(stored.seats.get(user_id))
    if seat == NOBODY:
        return Screen(brief_advice(advice, DISCORD) if advice else say.NOT_PLAYING)
    view = game.view(seat)
    if stored.status != "running":
        text = lines(recent(game, 2), result(stored, referee.state), own_cards(view))
        return Screen(text, [afterwards(stored)] if stored.is_private else [], colour=GREY)
    is_asked, aiming = seat in referee.awaited(), step if step in ACTIONS else None
    if not is_asked or (advice and advice.headline and aiming not in (None, advice.headline.action)):
        advice = None
    held = own_cards(view, explained=True) or say.CARDS_TO_COME if view.table.influence[seat] else say.YOU_ARE_OUT
    text = lines(
        recent(game, 1 if advice else 2),
        _question(referee, view, aiming) if is_asked else waiting_line(referee),
        (advice_text if step == WHY else brief_advice)(advice, DISCORD) if advice else None,
        _lesson(referee) if is_asked else None,
        "",
        purses(view) if advice else _seats(view),
        "",
        held,
    )
    moves = _own_moves(referee, view, advice.headline if advice else None, aiming) if is_asked else []
    rows = in_rows(moves, _tools(referee, seat, step, advice is not None))
    return Screen(text, rows, colour=colour_of(advice) if advice else GREEN if is_asked else BLUE)


def _seats(view: View) -> list[str]:
    seats = zip(seat_lines(names_for(view, 20), view.rules, view.table), view.table.influence, strict=False)
    return [*(line for line, cards in seats if cards), *rules_lines(view.rules, view.table)[:-1]]


def _question(referee: Referee, view: View, aiming: str | None) -> str:
    table = view.table
    if aiming:
        question = say.WHICH_CONVERT if aiming == "convert" else say.WHICH_TARGET.format(action=title(aiming))
    elif table.phase == ACTING:
        question = say.YOUR_TURN
    elif in_window(table):
        question = say.YOUR_ANSWER
    elif table.phase == PROVING:
        question = say.CAN_PROVE if is_true_of(table, view.hand) else say.CANNOT_PROVE
    else:
        question = say.CARD_QUESTIONS[_CARD_PHASES[int(table.phase)]].format(name=escape(view.players[table.actor]))
    return question + clock_of(referee)


def _lesson(referee: Referee) -> str | None:
    due = [name for name, revision in referee.state.taught.items() if revision == referee.stored.revision]
    return say.LESSON.format(lesson=say.LESSONS[due[0]]) if due else None


def _own_moves(referee: Referee, view: View, advised: Event | None, aiming: str | None) -> list[Button]:
    """A target is a second step, but the advised move is one tap if there is room for it."""
    stored, game = referee.stored, referee.game
    moves = {view.event(move): move for move in moves_open_to(view.table, view.seat, view.hand, view.draw)}
    choices = Counter(event.action or str(move) for event, move in moves.items())
    buttons: list[Button] = []
    for event, move in moves.items():
        mark = say.BLUFF if is_bluff(view.hand, move) else "{move}"
        style: Style = "success" if event == advised else "danger" if event.type == "challenge" else "primary"
        if aiming:
            if event.action == aiming and event.target:
                label = say.YOURSELF if event.target == event.actor else short_name(event.target, game)
                buttons.append(move_button(stored, label, event, style))
        elif not event.action or choices[event.action] == 1:
            buttons.append(move_button(stored, mark.format(move=move_label(event, game)), event, style))
        else:
            is_advised, has_room = advised and advised.action == event.action, len(choices) < MOST_CHOICES
            label = mark.format(move=action_label(event.action, game))
            aim = aim_button(stored, label, event.action, "success" if is_advised and not has_room else "primary")
            if aim not in buttons:
                buttons.append(aim)
            if event == advised and has_room:
                buttons.append(move_button(stored, mark.format(move=move_label(event, game)), event, style))
    return buttons


def _tools(referee: Referee, seat: int, step: str | None, is_advised: bool) -> list[Button]:
    stored, table = referee.stored, referee.game.table
    if step:
        return [button(say.BACK, "hand", stored.id)]
    tools = [button(say.WHY, "hand", stored.id, WHY)] if is_advised else []
    if table.influence[seat]:
        is_letting_go = seat in referee.state.letting_go
        tools.append(button(say.LETTING_GO[is_letting_go], "let_go", stored.id, int(not is_letting_go)))
    if stored.is_private:
        tools += [rules_button(stored), button(say.LEAVE, "quit", stored.id, 0)]
    return [*tools, button(say.REFRESH, "hand", stored.id)]
