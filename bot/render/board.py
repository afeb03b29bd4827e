"""A moderated game: its lobby, its board, and each player's cards. The board is drawn from public facts alone."""

from bot.render.advice import DISCORD, advice_text, colour_of
from bot.render.panel import audit_button
from bot.render.screen import BLUE, GREEN, GREY, Button, Screen, Style, button, escape, in_rows, lines
from bot.render.table import own_cards, recent, seat_lines
from bot.services.referee import MORE_TIME, STALL_TURNS, Options, Referee, State
from bot.store.games import StoredGame
from core.advice.results import Advice
from core.game.legal import may_take
from core.game.moves import BLOCK, CHALLENGE, PASS, SHOW, join, split
from core.game.next_events import moves_open_to
from core.game.rules import ACTION_RULES, HANDS, N_ACTIONS, NOBODY
from core.game.table import ACTING, KEEPING, PROVING, claim_is_open, claimed_role, in_window, may_block, next_alive
from core.game.words import ROLE_NAMES, cards, event_of, listed, move_for, order, roles_of, title


def board(stored: StoredGame) -> Screen:
    if not stored.log:
        return _lobby(stored)
    referee = Referee(stored, 0)
    game, state = referee.game, referee.state
    labels = {seat: "(away)" for seat in state.timeouts if state.is_away(seat)}
    if stored.status != "running" and state.options.reveal:
        labels = {seat: f"({cards(roles_of(hand))})" for seat, hand in enumerate(game.hands) if hand}
    table = [*seat_lines(game.players, game.table, labels), *recent(game.events, 4)]
    if stored.status != "running":
        again = button("Rematch", "rematch", stored.id, style="success")
        return Screen(lines(table, _result(stored, state)), [[audit_button(stored), again]], False, GREY)
    waiting = listed(f"**{escape(game.players[seat])}**" for seat in referee.awaited())
    situation = None if in_window(game.table) or game.table.phase == ACTING else escape(game.situation())
    people = any(not referee.is_computer(seat) for seat in referee.awaited())
    deadline = f" \u00b7 <t:{int(state.deadline or 0)}:R>" if state.options.clock and people else ""
    text = lines(table, situation, f"Waiting for {waiting}{deadline}", f"*{_options_line(state.options)}*")
    tools = [button("My cards", "hand", stored.id, style="success")]
    tools += [button("Advice", "mine", stored.id)] * state.options.coaching
    tools += [button(f"+{MORE_TIME:.0f} s", "time", stored.id, stored.revision)] * bool(state.options.clock)
    tools += [button("I'm back", "back", stored.id, style="primary")] * bool(labels)
    moves = _public_moves(stored, referee) if people else []
    return Screen(text, in_rows(moves[:3], moves[3:], [*tools, button("Leave", "quit", stored.id, 0)]), False, BLUE)


def to_ping(stored: StoredGame) -> list[int]:
    """Whoever must act. Someone who could merely challenge is not called, and nor is a lone person."""
    if stored.status != "running" or len(stored.seats) < 2:
        return []
    referee = Referee(stored, 0)
    table = referee.game.table
    concerned = (table.target if table.blocker == NOBODY else table.actor,) if in_window(table) else referee.awaited()
    names = [stored.players[seat] for seat in referee.awaited() if seat in concerned and not referee.is_computer(seat)]
    return [user for user, name in stored.seats.items() if name in names]


def hand_screen(stored: StoredGame, user_id: int, advice: Advice | None = None, aiming: int | None = None) -> Screen:
    """The caller's own cards, with every move open to them."""
    referee = Referee(stored, 0)
    game = referee.game
    seat = game.seat_of(stored.seats.get(user_id))
    if seat == NOBODY:
        return Screen(advice_text(advice, DISCORD) if advice else "You are not playing in this game.")
    view, buttons = game.view(seat), []
    if seat in referee.awaited():
        advised = move_for(game.players, advice.move) if advice and advice.move else None
        buttons = [
            _move_button(
                stored, order(event_of(game.players, seat, move)), move, "success" if move == advised else "primary"
            )
            for move in moves_open_to(view.table, seat, view.hand, view.draw)
            if aiming in (None, split(move)[0])
        ]
    drawn = f"You drew **{cards(roles_of(view.draw))}**." if HANDS[view.draw] else None
    text = lines(advice_text(advice, DISCORD) if advice else None, own_cards(view) or "You are out of the game.", drawn)
    refresh = [button("Refresh", "hand", stored.id)] * (stored.status == "running")
    return Screen(text, in_rows(buttons, refresh), colour=colour_of(advice) if advice else GREEN)


def leave_question(game_id: int) -> Screen:
    row = [button("Leave the game", "quit", game_id, 1, style="danger"), button("Stay", "dismiss")]
    return Screen("Leaving turns your cards face up and counts as a loss.", [row])


def _move_button(stored: StoredGame, label: str, move: int, style: Style) -> Button:
    return button(label, "move", stored.id, stored.revision, move, style=style)


def _public_moves(stored: StoredGame, referee: Referee) -> list[Button]:
    table = referee.game.table
    if table.phase == ACTING:
        buttons = []
        for action in (action for action in range(N_ACTIONS) if may_take(table, table.actor, action)):
            rule = ACTION_RULES[action]
            if rule.targeted and table.alive > 2:
                buttons.append(
                    button(f"{title(rule.name)}\u2026", "target", stored.id, stored.revision, action, style="primary")
                )
            else:
                move = join(action, next_alive(table, table.actor) * rule.targeted)
                buttons.append(_move_button(stored, title(rule.name), move, "primary"))
        return buttons
    if in_window(table):
        buttons = [_move_button(stored, "Pass", join(PASS), "primary")]
        buttons += [_move_button(stored, "Challenge", join(CHALLENGE), "danger")] * bool(claim_is_open(table))
        roles = (
            ACTION_RULES[table.action].blocked_by if any(may_block(table, seat) for seat in range(table.seats)) else ()
        )
        return buttons + [
            _move_button(stored, f"Block with {ROLE_NAMES[role]}", join(BLOCK, role), "secondary") for role in roles
        ]
    choose = button(
        "Choose cards" if table.phase == KEEPING else "Lose a card", "hand", stored.id, "choose", style="primary"
    )
    if table.phase == PROVING:
        role = claimed_role(table)
        return [_move_button(stored, f"Show {ROLE_NAMES[role]}", join(SHOW, role), "primary"), choose]
    return [choose]


def _result(stored: StoredGame, state: State) -> str:
    if stored.status == "ended":
        return "**The game was ended early.**"
    result = "**It is a draw.**" if state.winner is None else f"**{escape(stored.players[state.winner])} wins!**"
    rule = f" House rule: after {STALL_TURNS} turns with no card lost, the most cards win, then the most coins."
    return result + rule * state.stalled


def _options_line(options: Options) -> str:
    clock = f"Clock {options.clock} s" if options.clock else "No clock"
    hands = "revealed" if options.reveal else "secret"
    return f"{clock} \u00b7 coaching {'on' if options.coaching else 'off'} \u00b7 hands {hands}"


def _lobby(stored: StoredGame) -> Screen:
    if stored.status != "lobby":
        return Screen("This lobby has closed. Open another with /play.", private=False, colour=GREY)
    state = State.model_validate(stored.state)
    options = state.options

    def press(label: str, name: str, style: Style = "secondary") -> Button:
        return button(label, "lobby", stored.id, name, style=style)

    seating = [press("Join", "join", "primary"), press("Leave", "leave"), press("Add bot", "add")]
    seating += [press("Remove bot", "remove")] * bool(state.bots)
    choices = [
        press(f"Next bot: {options.level}", "level"),
        press(f"Clock: {options.clock} s" if options.clock else "Clock: off", "clock"),
        press(f"Coaching: {'on' if options.coaching else 'off'}", "coaching"),
        press(f"Hands after: {'revealed' if options.reveal else 'secret'}", "reveal"),
        press(f"Duel starter: {'1 coin' if options.short_start else '2 coins'}", "short_start"),
    ]
    text = lines(
        f"**A game of Coup** \u00b7 {len(stored.players)} of 6 seats",
        (f"\u2022 {escape(name)}" for name in stored.players),
        "Any player can press Start. Seats are shuffled.",
    )
    return Screen(text, [[*seating, press("Start", "start", "success")], choices[:3], choices[3:]], False, BLUE)
