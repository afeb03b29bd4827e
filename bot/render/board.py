"""A moderated game: its lobby, its board, and each player's cards. The board is drawn from public facts alone."""

from bot.render.advice import DISCORD, advice_text, colour_of
from bot.render.panel import audit_button
from bot.render.screen import BLUE, GREEN, GREY, Button, Screen, Style, button, escape, in_rows, lines
from bot.render.table import own_cards, recent, seat_lines
from bot.sentences import render as say
from bot.services.move_ids import move_id
from bot.services.referee import MORE_TIME, STALL_TURNS, Options, Referee, State
from bot.store.games import StoredGame
from core.advice.results import Advice
from core.game.encoding import event_of, roles_of
from core.game.events import Event
from core.game.legal import may_take
from core.game.moves import BLOCK, CHALLENGE, PASS, SHOW, join
from core.game.narration import ROLE_NAMES, order
from core.game.next_events import moves_open_to
from core.game.rules import ACTION_RULES, HANDS, N_ACTIONS, NOBODY
from core.game.table import ACTING, KEEPING, PROVING, claim_is_open, claimed_role, in_window, may_block, next_alive
from core.sentences.grammar import cards, listed, title


def board(stored: StoredGame) -> Screen:
    if not stored.log:
        return _lobby(stored)
    referee = Referee(stored, 0)
    game, state = referee.game, referee.state
    labels = {seat: say.AWAY for seat in state.timeouts if state.is_away(seat)}
    if stored.status != "running" and state.options.reveal:
        labels = {seat: f"({cards(roles_of(hand))})" for seat, hand in enumerate(game.known.hands) if hand}
    table = [*seat_lines(game.players, game.table, labels), *recent(game.events, 4)]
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
    moves = _public_moves(stored, referee) if people else []
    return Screen(text, in_rows(moves[:3], moves[3:], [*tools, button(say.LEAVE, "quit", stored.id, 0)]), False, BLUE)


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
    game = referee.game
    seat = game.seat_of(stored.seats.get(user_id))
    if seat == NOBODY:
        return Screen(advice_text(advice, DISCORD) if advice else say.NOT_PLAYING)
    view, buttons = game.view(seat), []
    if seat in referee.awaited():
        advised = advice.move if advice else None
        events = [event_of(game.players, seat, move) for move in moves_open_to(view.table, seat, view.hand, view.draw)]
        buttons = [
            _move_button(stored, order(event), event, "success" if event == advised else "primary")
            for event in events
            if aiming in (None, event.action)
        ]
    drawn = say.YOU_DREW.format(cards=cards(roles_of(view.draw))) if HANDS[view.draw] else None
    text = lines(advice_text(advice, DISCORD) if advice else None, own_cards(view) or say.YOU_ARE_OUT, drawn)
    refresh = [button(say.REFRESH, "hand", stored.id)] if stored.status == "running" else []
    return Screen(text, in_rows(buttons, refresh), colour=colour_of(advice) if advice else GREEN)


def leave_question(game_id: int) -> Screen:
    row = [button(say.CONFIRM_LEAVE, "quit", game_id, 1, style="danger"), button(say.STAY, "dismiss")]
    return Screen(say.LEAVE_QUESTION, [row])


def _move_button(stored: StoredGame, label: str, event: Event, style: Style) -> Button:
    return button(label, "move", stored.id, stored.revision, move_id(stored.players, event), style=style)


def _public_moves(stored: StoredGame, referee: Referee) -> list[Button]:
    table = referee.game.table

    def press(label: str, move: int, style: Style) -> Button:
        return _move_button(stored, label, event_of(referee.game.players, int(table.actor), move), style)

    if table.phase == ACTING:
        buttons = []
        for action in (action for action in range(N_ACTIONS) if may_take(table, table.actor, action)):
            rule = ACTION_RULES[action]
            if rule.targeted and table.alive > 2:
                buttons.append(
                    button(
                        f"{title(rule.name)}\u2026", "target", stored.id, stored.revision, rule.name, style="primary"
                    )
                )
            else:
                move = join(action, next_alive(table, table.actor) if rule.targeted else 0)
                buttons.append(press(title(rule.name), move, "primary"))
        return buttons
    if in_window(table):
        buttons = [press(say.PASS, join(PASS), "primary")]
        if claim_is_open(table):
            buttons.append(press(say.CHALLENGE, join(CHALLENGE), "danger"))
        roles = (
            ACTION_RULES[table.action].blocked_by if any(may_block(table, seat) for seat in range(table.seats)) else ()
        )
        return buttons + [
            press(say.BLOCK_WITH.format(role=ROLE_NAMES[role]), join(BLOCK, role), "secondary") for role in roles
        ]
    choose = button(
        say.CHOOSE_CARDS if table.phase == KEEPING else say.LOSE_A_CARD, "hand", stored.id, "choose", style="primary"
    )
    if table.phase == PROVING:
        role = claimed_role(table)
        return [press(say.SHOW.format(role=ROLE_NAMES[role]), join(SHOW, role), "primary"), choose]
    return [choose]


def _result(stored: StoredGame, state: State) -> str:
    if stored.status == "ended":
        return say.ENDED_EARLY
    result = say.DRAW if state.winner is None else say.WINS.format(name=escape(stored.players[state.winner]))
    return f"{result} {say.HOUSE_RULE.format(turns=STALL_TURNS)}" if state.stalled else result


def _options_line(options: Options) -> str:
    clock = say.CLOCK.format(seconds=options.clock) if options.clock else say.NO_CLOCK
    return " \u00b7 ".join((clock, say.COACHING[options.coaching], say.HANDS[options.reveal]))


def _lobby(stored: StoredGame) -> Screen:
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
    text = lines(
        say.LOBBY.format(seated=len(stored.players)),
        (f"\u2022 {escape(name)}" for name in stored.players),
        say.HOW_TO_START,
    )
    return Screen(text, [[*seating, press(say.START, "start", "success")], choices[:3], choices[3:]], False, BLUE)
