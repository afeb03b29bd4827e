"""A moderated game's board. It is drawn from public facts alone."""

from itertools import groupby

from bot.render.labels import action_label, move_label
from bot.render.moderated.lobby import lobby_screen
from bot.render.names import short_names
from bot.render.rules_card import rules_button, rules_lines
from bot.render.screen import BLUE, GREY, Button, Screen, Style, aside, button, escape, in_rows, lines
from bot.render.table import recent, seat_lines
from bot.render.tracked.panel import audit_button
from bot.sentences import render as say
from bot.services.move_ids import move_id
from bot.services.referee import MORE_TIME, Options, Referee, State, stall_turns
from bot.store.stored_game import StoredGame
from core.game.encoding import roles_of
from core.game.events import Event
from core.game.game import Game
from core.game.moves import BLOCK, CHALLENGE, PASS, SHOW, join, split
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
from core.sentences.grammar import cards, listed


def board(stored: StoredGame) -> Screen:
    if not stored.log:
        return lobby_screen(stored)
    referee = Referee(stored, 0)
    game, state = referee.game, referee.state
    labels = {seat: say.AWAY for seat in state.timeouts if state.is_away(seat)}
    if stored.status != "running" and state.options.reveal:
        labels = {seat: f"({cards(roles_of(hand, game.rules))})" for seat, hand in enumerate(game.known.hands) if hand}
    seats = seat_lines(game.players, game.rules, game.table, labels)
    if stored.status != "running":
        return Screen(lines(recent(game, 2), result(stored, state), "", seats), [afterwards(stored)], False, GREY)
    situation = None if in_window(game.table) or game.table.phase == ACTING else escape(game.situation())
    small = [*rules_lines(game.rules, game.table), aside(_options_line(state.options))]
    text = lines(recent(game, 3), situation, waiting_line(referee), "", seats, small)
    people = any(not referee.is_computer(seat) for seat in referee.awaited())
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


def waiting_line(referee: Referee) -> str:
    names, awaited = short_names(referee.game.players, 20), referee.awaited()
    waiting = listed(f"**{escape(names[seat])}**" for seat in awaited)
    return say.WAITING_FOR.format(names=waiting, deadline=clock_of(referee))


def clock_of(referee: Referee) -> str:
    is_ticking = referee.state.options.clock and not all(map(referee.is_computer, referee.awaited()))
    return f" \u00b7 <t:{int(referee.state.deadline or 0)}:R>" if is_ticking else ""


def afterwards(stored: StoredGame) -> list[Button]:
    return [audit_button(stored), button(say.REMATCH, "rematch", stored.id, style="success")]


def to_ping(stored: StoredGame) -> list[int]:
    """Whoever must act. Someone who could merely challenge is not called, and nor is a lone person."""
    if stored.status != "running" or len(stored.seats) < 2:
        return []
    referee = Referee(stored, 0)
    table = referee.game.table
    concerned = (table.target if table.blocker == NOBODY else table.actor,) if in_window(table) else referee.awaited()
    names = [stored.players[seat] for seat in referee.awaited() if seat in concerned and not referee.is_computer(seat)]
    return [user for user, name in stored.seats.items() if name in names]


def aim_button(stored: StoredGame, label: str, action: str, style: Style = "primary") -> Button:
    return button(f"{label}\u2026", "target", stored.id, stored.revision, action, style=style)


def leave_question(stored: StoredGame) -> Screen:
    row = [
        button(say.HAND_TO_A_BOT, "stand_in", stored.id, style="primary"),
        button(say.CONFIRM_LEAVE, "quit", stored.id, 1, style="danger"),
        button(say.STAY, "hand", stored.id) if stored.is_private else button(say.STAY, "dismiss"),
    ]
    return Screen(say.LEAVE_QUESTION, [row[1:] if stored.is_private else row])


def move_button(stored: StoredGame, label: str, event: Event, style: Style) -> Button:
    return button(label, "move", stored.id, stored.revision, move_id(stored.players, event), style=style)


def _public_moves(stored: StoredGame, game: Game) -> list[Button]:
    """The same whatever anyone holds. A choice among cards is made in private."""
    table, actor = game.table, int(game.table.actor)

    def press(label: str, move: int, style: Style) -> Button:
        return move_button(stored, label, game.event(actor, move), style)

    def choose(label: str) -> Button:
        return button(label, "hand", stored.id, "choose", style="primary")

    if table.phase == ACTING:
        moves = moves_open_to(table, actor, NO_CARDS, NO_CARDS)
        by_action = [(ACTIONS[kind], list(group)) for kind, group in groupby(moves, lambda move: split(move)[0])]
        return [
            aim_button(stored, action_label(action, game), action)
            if len(group) > 1
            else press(move_label(game.event(actor, group[0]), game), group[0], "primary")
            for action, group in by_action
        ]
    if in_window(table):
        buttons = [press(say.LET_IT_GO, join(PASS), "primary")]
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


def result(stored: StoredGame, state: State) -> str:
    if stored.status == "ended":
        return say.ENDED_EARLY
    result = say.DRAW if state.winner is None else say.WINS.format(name=escape(stored.players[state.winner]))
    return f"{result} {say.HOUSE_RULE.format(turns=stall_turns(len(stored.players)))}" if state.stalled else result


def _options_line(options: Options) -> str:
    clock = say.CLOCK.format(seconds=options.clock) if options.clock else say.NO_CLOCK
    return " \u00b7 ".join((clock, say.COACHING[options.coaching], say.HANDS[options.reveal]))
