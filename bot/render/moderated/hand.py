"""A player's private panel in a moderated game. It is enough to play from."""

from collections import Counter
from dataclasses import replace

from bot.render.advice import DISCORD, advice_text, brief_advice, colour_of
from bot.render.labels import action_label, marked, move_label, short_name
from bot.render.moderated.board import aim_button, clock_of, move_button, timeout_line, waiting_line
from bot.render.moderated.lobby import lobby_screen
from bot.render.moderated.recap import afterwards, result
from bot.render.moderated.seats import seat_labels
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
from bot.render.tracked.tools import what_if_button
from bot.services.lessons import downfall_of
from bot.services.referee import Referee
from bot.store.stored_game import StoredGame
from core.advice.results import Advice
from core.game.events import Event
from core.game.legal import is_bluff
from core.game.next_events import moves_open_to
from core.game.rules import ACTIONS, NOBODY
from core.game.table import Phase, in_window, is_true_of
from core.game.view import View
from core.text.locale import Locale
from core.text.message import term

_CARD_PHASES = {Phase.LOSING: "lose", Phase.KEEPING: "keep", Phase.OFFERING: "offer", Phase.JUDGING: "judge"}


def hand_screen(
    say: Locale, stored: StoredGame, user_id: int, advice: Advice | None = None, step: str | None = None
) -> Screen:
    """For someone who is still in, or once it is over. `step` is WHY, or the action whose target is being chosen."""
    if not stored.log:
        return replace(lobby_screen(say, stored), private=True)
    referee = Referee(stored, 0)
    game, seat = referee.game, referee.game.seat_of(stored.seats.get(user_id))
    if seat == NOBODY:
        return Screen(lines(recent(say, game, 1), result(say, referee)), colour=GREY)
    view = game.view(seat)
    if stored.status != "running":
        text = _ending(say, referee, view)
        return Screen(text, [afterwards(say, stored)] if stored.is_private else [], colour=GREY)
    is_asked, aiming = seat in referee.awaited(), step if step in ACTIONS else None
    if not is_asked or (advice and advice.headline and aiming not in (None, advice.headline.action)):
        advice = None
    text = lines(
        recent(say, game, 1 if advice else 2),
        say("hand-away") if referee.state.is_away(seat) else timeout_line(say, referee),
        _question(say, referee, view, aiming) if is_asked else waiting_line(say, referee),
        (advice_text if step == WHY else brief_advice)(say, advice, DISCORD) if advice else None,
        _lesson(say, referee) if is_asked else None,
        "",
        purses(say, view) if advice else _seats(say, referee, view),
        "",
        own_cards(say, view, explained=True) or say("hand-cards-to-come"),
    )
    moves = _own_moves(say, referee, view, advice.headline if advice else None, aiming) if is_asked else []
    rows = in_rows(moves, _tools(say, referee, seat, step, advice is not None))
    return Screen(text, rows, colour=colour_of(advice) if advice else GREEN if is_asked else BLUE)


def _ending(say: Locale, referee: Referee, view: View) -> str:
    """For someone who was put out, that turn comes first. A guided game ends on one lesson."""
    game, state = referee.game, referee.state
    downfall = downfall_of(game, view.seat)
    told = recent(say, game, 2)
    if downfall:
        turn, cause = downfall
        since = sum(event.type == "action" for event in game.events) - turn + 1
        told = [say(f"hand-put-out-{cause}", turn=turn), recent(say, game, since)[0], ""]
    moral = downfall[1] if downfall else "won" if state.winner == view.seat else None
    lesson = say("guide-lesson", lesson=say(f"guide-moral-{moral}")) if moral and state.options.guided else None
    return lines(told, result(say, referee), own_cards(say, view), lesson)


def _seats(say: Locale, referee: Referee, view: View) -> list[str]:
    told = seat_lines(say, names_for(say, view, 20), view.rules, view.table, seat_labels(say, referee))
    seats = zip(told, view.table.influence, strict=False)
    return [*(line for line, cards in seats if cards), *rules_lines(say, view.rules, view.table)[:-1]]


def _question(say: Locale, referee: Referee, view: View, aiming: str | None) -> str:
    table = view.table
    if aiming:
        question = say("tracked-which-convert" if aiming == "convert" else "tracked-which-target", action=term(aiming))
    elif table.phase == Phase.ACTING:
        question = say("hand-your-turn")
    elif in_window(table):
        question = say("hand-your-answer")
    elif table.phase == Phase.PROVING:
        question = say("hand-can-prove") if is_true_of(table, view.hand) else say("hand-cannot-prove")
    else:
        question = say(f"hand-card-questions-{_CARD_PHASES[int(table.phase)]}", name=escape(view.players[table.actor]))
    return question + clock_of(referee)


def _lesson(say: Locale, referee: Referee) -> str | None:
    due = [name for name, revision in referee.state.taught.items() if revision == referee.stored.revision]
    return say("guide-lesson", lesson=say(f"guide-lesson-{due[0]}")) if due else None


def _own_moves(say: Locale, referee: Referee, view: View, advised: Event | None, aiming: str | None) -> list[Button]:
    """A target is a second step, but the advised move is one tap if there is room for it."""
    stored, game = referee.stored, referee.game
    moves = {view.event(move): move for move in moves_open_to(view.table, view.seat, view.hand, view.draw)}
    choices = Counter(event.action or str(move) for event, move in moves.items())
    buttons: list[Button] = []
    for event, move in moves.items():
        bluff = is_bluff(view.hand, move)
        style: Style = "success" if event == advised else "danger" if event.type == "challenge" else "primary"
        if aiming:
            if event.action == aiming and event.target:
                label = say("hand-yourself") if event.target == event.actor else short_name(event.target, game)
                buttons.append(move_button(stored, label, event, style))
        elif not event.action or choices[event.action] == 1:
            buttons.append(move_button(stored, marked(say, move_label(say, event, game), bluff), event, style))
        else:
            is_advised, has_room = advised and advised.action == event.action, len(choices) < MOST_CHOICES
            label = marked(say, action_label(say, event.action, game), bluff)
            aim = aim_button(stored, label, event.action, "success" if is_advised and not has_room else "primary")
            if aim not in buttons:
                buttons.append(aim)
            if event == advised and has_room:
                buttons.append(move_button(stored, marked(say, move_label(say, event, game), bluff), event, style))
    return buttons


def _tools(say: Locale, referee: Referee, seat: int, step: str | None, is_advised: bool) -> list[Button]:
    stored = referee.stored
    if step:
        back = button(say("table-back"), "hand", stored.id)
        return [back, what_if_button(say, "game", stored.id)] if step == WHY else [back]
    tools = [button(say("advice-why"), "hand", stored.id, WHY)] if is_advised else []
    if referee.state.is_away(seat):
        tools.append(button(say("board-i-am-back"), "back", stored.id, style="success"))
    is_letting_go = seat in referee.state.letting_go
    tools.append(button(say("hand-letting-go", on=is_letting_go), "let_go", stored.id, int(not is_letting_go)))
    if stored.is_private:
        tools += [rules_button(say, stored), button(say("board-leave"), "quit", stored.id, 0)]
    return [*tools, button(say("tracked-refresh"), "hand", stored.id)]
