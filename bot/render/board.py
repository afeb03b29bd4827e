"""A moderated game: its board, and each player's cards. The board is drawn from public facts alone."""

from collections import Counter
from itertools import groupby

from bot.render.advice import DISCORD, advice_text, colour_of
from bot.render.event_buttons import lone_label
from bot.render.lobby import lobby_screen
from bot.render.panel import audit_button
from bot.render.rules_card import rules_button
from bot.render.screen import BLUE, GREEN, GREY, Button, Screen, Style, button, escape, in_rows, lines
from bot.render.table import own_cards, recent, seat_lines
from bot.sentences import render as say
from bot.services.move_ids import move_id
from bot.services.referee import MORE_TIME, Options, Referee, State, stall_turns
from bot.store.games import StoredGame
from core.advice.results import Advice
from core.game.encoding import roles_of
from core.game.events import Event
from core.game.game import Game
from core.game.moves import BLOCK, CHALLENGE, PASS, SHOW, join, split
from core.game.narration import order
from core.game.next_events import moves_open_to
from core.game.rules import ACTION_RULES, ACTIONS, NO_CARDS, NOBODY
from core.game.table import (
    ACTING,
    BLOCKED,
    JUDGING,
    KEEPING,
    OFFERING,
    PROVING,
    claim_is_open,
    claimed_role,
    in_window,
    is_denial,
)
from core.game.view import View
from core.sentences.grammar import cards, listed, title


def board(stored: StoredGame) -> Screen:
    if not stored.log:
        return lobby_screen(stored)
    referee = Referee(stored, 0)
    game, state = referee.game, referee.state
    labels = {seat: say.AWAY for seat in state.timeouts if state.is_away(seat)}
    if stored.status != "running" and state.options.reveal:
        labels = {seat: f"({cards(roles_of(hand, game.rules))})" for seat, hand in enumerate(game.known.hands) if hand}
    table = [*seat_lines(game.players, game.rules, game.table, labels), *recent(game, 4)]
    if stored.status != "running":
        again = button(say.REMATCH, "rematch", stored.id, style="success")
        return Screen(lines(table, _result(stored, state)), [[audit_button(stored), again]], False, GREY)
    waiting = listed(f"**{escape(game.players[seat])}**" for seat in referee.awaited())
    situation = None if in_window(game.table) or game.table.phase == ACTING else escape(game.situation())
    people = any(not referee.is_computer(seat) for seat in referee.awaited())
    deadline = f" \u00b7 <t:{int(state.deadline or 0)}:R>" if state.options.clock and people else ""
    text = lines(
        table, situation, say.WAITING_FOR.format(names=waiting, deadline=deadline), f"*{_options_line(state.options)}*"
    )
    tools = [button(say.MY_CARDS, "hand", stored.id, style="success")]
    if state.options.coaching:
        tools.append(button(say.ADVICE, "mine", stored.id))
    if state.options.clock:
        tools.append(button(say.MORE_TIME.format(seconds=MORE_TIME), "time", stored.id, stored.revision))
    if labels:
        tools.append(button(say.I_AM_BACK, "back", stored.id, style="primary"))
    moves = _public_moves(stored, game) if people else []
    return Screen(
        text,
        in_rows(moves[:3], moves[3:], [*tools, rules_button(stored), button(say.LEAVE, "quit", stored.id, 0)]),
        False,
        BLUE,
    )


def to_ping(stored: StoredGame) -> list[int]:
    """Whoever must act. Someone who could merely challenge is not called, and nor is a lone person."""
    if stored.status != "running" or len(stored.seats) < 2:
        return []
    referee = Referee(stored, 0)
    table = referee.game.table
    concerned = (table.target if table.blocker == NOBODY else table.actor,) if in_window(table) else referee.awaited()
    names = [stored.players[seat] for seat in referee.awaited() if seat in concerned and not referee.is_computer(seat)]
    return [user for user, name in stored.seats.items() if name in names]


def hand_screen(stored: StoredGame, user_id: int, advice: Advice | None = None, aiming: str | None = None) -> Screen:
    """The caller's own cards, with every move open to them."""
    referee = Referee(stored, 0)
    seat = referee.game.seat_of(stored.seats.get(user_id))
    if seat == NOBODY:
        return Screen(advice_text(advice, DISCORD) if advice else say.NOT_PLAYING)
    view = referee.game.view(seat)
    buttons = _own_moves(stored, view, advice.headline if advice else None, aiming) if seat in referee.awaited() else []
    held = own_cards(view) or say.CARDS_TO_COME if view.table.influence[seat] else say.YOU_ARE_OUT
    refresh = [button(say.BACK if aiming else say.REFRESH, "hand", stored.id)] if stored.status == "running" else []
    text = lines(advice_text(advice, DISCORD) if advice else None, held)
    return Screen(text, in_rows(buttons, refresh), colour=colour_of(advice) if advice else GREEN)


def _own_moves(stored: StoredGame, view: View, advised: Event | None, aiming: str | None) -> list[Button]:
    """A choice of target is a second step, but the advised move is always one tap."""
    events = [view.event(move) for move in moves_open_to(view.table, view.seat, view.hand, view.draw)]
    choices, buttons = Counter(event.action for event in events if event.target), []
    for event in events:
        needs_aim = aiming is None and choices[event.action] > 1
        if needs_aim and (aim := _aim_button(stored, event.action or "")) not in buttons:
            buttons.append(aim)
        if aiming in (None, event.action) and (event == advised or not needs_aim):
            buttons.append(_move_button(stored, order(event), event, "success" if event == advised else "primary"))
    return buttons


def _aim_button(stored: StoredGame, action: str) -> Button:
    return button(f"{title(action)}\u2026", "target", stored.id, stored.revision, action, style="primary")


def leave_question(game_id: int) -> Screen:
    row = [button(say.CONFIRM_LEAVE, "quit", game_id, 1, style="danger"), button(say.STAY, "dismiss")]
    return Screen(say.LEAVE_QUESTION, [row])


def _move_button(stored: StoredGame, label: str, event: Event, style: Style) -> Button:
    return button(label, "move", stored.id, stored.revision, move_id(stored.players, event), style=style)


def _public_moves(stored: StoredGame, game: Game) -> list[Button]:
    """The same whatever anyone holds. A choice among cards is made in private."""
    table, actor = game.table, int(game.table.actor)

    def press(label: str, move: int, style: Style) -> Button:
        return _move_button(stored, label, game.event(actor, move), style)

    def choose(label: str) -> Button:
        return button(label, "hand", stored.id, "choose", style="primary")

    if table.phase == ACTING:
        moves = moves_open_to(table, actor, NO_CARDS, NO_CARDS)
        by_action = [(ACTIONS[kind], list(group)) for kind, group in groupby(moves, lambda move: split(move)[0])]
        return [
            _aim_button(stored, action)
            if len(group) > 1
            else press(lone_label(game.event(actor, group[0]), game), group[0], "primary")
            for action, group in by_action
        ]
    if in_window(table):
        buttons = [press(say.PASS, join(PASS), "primary")]
        if claim_is_open(table):
            buttons.append(press(say.CHALLENGE, join(CHALLENGE), "danger"))
        for role in ACTION_RULES[table.action].blocked_by if table.phase != BLOCKED else ():
            buttons.append(
                press(say.BLOCK_WITH.format(role=game.rules.role_names[role]), join(BLOCK, role), "secondary")
            )
        return buttons
    if table.phase == PROVING and not is_denial(table):
        role = claimed_role(table)
        return [
            press(say.SHOW.format(role=game.rules.role_names[role]), join(SHOW, role), "primary"),
            choose(say.LOSE_A_CARD),
        ]
    labels = {
        PROVING: say.PROVE_OR_LOSE,
        KEEPING: say.CHOOSE_CARDS,
        OFFERING: say.OFFER_A_CARD,
        JUDGING: say.SEE_THE_CARD,
    }
    return [choose(labels.get(table.phase, say.LOSE_A_CARD))]


def _result(stored: StoredGame, state: State) -> str:
    if stored.status == "ended":
        return say.ENDED_EARLY
    result = say.DRAW if state.winner is None else say.WINS.format(name=escape(stored.players[state.winner]))
    return f"{result} {say.HOUSE_RULE.format(turns=stall_turns(len(stored.players)))}" if state.stalled else result


def _options_line(options: Options) -> str:
    clock = say.CLOCK.format(seconds=options.clock) if options.clock else say.NO_CLOCK
    return " \u00b7 ".join((clock, say.COACHING[options.coaching], say.HANDS[options.reveal]))
