"""A moderated game's board. It is drawn from public facts alone."""

from itertools import groupby

from bot.render.labels import action_label, move_label
from bot.render.moderated.lobby import lobby_screen
from bot.render.moderated.seats import seat_labels
from bot.render.names import short_names
from bot.render.rules_card import rules_button, rules_lines
from bot.render.screen import BLUE, Button, Screen, Style, aside, button, escape, in_rows, lines
from bot.render.table import recent, seat_lines
from bot.services.move_ids import move_id
from bot.services.referee import MORE_TIME, Referee, is_own_decision
from bot.store.state import Options
from bot.store.stored_game import StoredGame
from core.game.events import Event
from core.game.game import Game
from core.game.moves import Kind, join, split
from core.game.next_events import moves_open_to
from core.game.rules import ACTION_RULES, ACTIONS, NO_CARDS
from core.game.table import Phase, claim_is_open, claimed_role, in_window, is_denial
from core.text.locale import Locale
from core.text.message import listed


def board(say: Locale, stored: StoredGame) -> Screen:
    """Of a lobby, or of a game that is running."""
    if not stored.log:
        return lobby_screen(say, stored)
    referee = Referee(stored, 0)
    game, state = referee.game, referee.state
    seats = seat_lines(say, game.players, game.rules, game.table, seat_labels(say, referee))
    is_plain = in_window(game.table) or game.table.phase == Phase.ACTING
    situation = None if is_plain else escape(say.text(game.situation()))
    small = [*rules_lines(say, game.rules, game.table), aside(_options_line(say, state.options))]
    # Until everyone has had a turn, their cards come before anything else.
    is_fresh = game.table.turn < game.table.seats
    dealt = say("board-dealt") if is_fresh else None
    awaited = timeout_line(say, referee), situation, waiting_line(say, referee)
    text = lines(dealt, recent(say, game, 3), *awaited, "", seats, small)
    moves, tools = _public_moves(say, stored, game) if referee.awaited_people() else [], _tools(say, referee)
    groups = (tools[:1], moves[:5], moves[5:], tools[1:]) if is_fresh else (moves[:3], moves[3:], tools)
    return Screen(text, in_rows(*groups), False, BLUE)


def _tools(say: Locale, referee: Referee) -> list[Button]:
    stored, state = referee.stored, referee.state
    tools = [button(say("board-my-cards"), "hand", stored.id, style="success")]
    if state.options.coaching:
        tools.append(button(say("board-advice"), "mine", stored.id))
    if state.options.clock:
        tools.append(button(say("board-more-time", seconds=round(MORE_TIME)), "time", stored.id, stored.revision))
    elif len(stored.seats) > 1:
        tools.append(button(say("board-hurry"), "waiting", stored.id))
    if any(map(state.is_away, state.timeouts)):
        tools.append(button(say("board-i-am-back"), "back", stored.id, style="primary"))
    if stored.guild_id:
        tools.append(button(say("guess-button"), "hand", stored.id, "guess"))
    return [*tools, rules_button(say, stored), button(say("board-leave"), "quit", stored.id, 0)]


def hurry_question(say: Locale, stored: StoredGame) -> Screen:
    referee = Referee(stored, 0)
    if not (late := referee.awaited_people()):
        return Screen(say("refusal-moment-passed"))
    row = [button(say("board-start-a-clock"), "hurry", stored.id, stored.revision, "clock", style="primary")]
    if referee.out_of_time():
        row.append(button(say("board-seat-a-bot"), "hurry", stored.id, stored.revision, "bot", style="danger"))
    return Screen(say("board-hurry-question", names=listed(escape(stored.players[seat]) for seat in late)), [row])


def timeout_line(say: Locale, referee: Referee) -> str | None:
    names = [escape(referee.game.players[seat]) for seat in referee.state.timed_out]
    return say("board-timed-out", names=listed(names)) if names else None


def waiting_line(say: Locale, referee: Referee) -> str:
    names, awaited = short_names(referee.game.players, 20), referee.awaited()
    waiting = say.text(listed(f"**{escape(names[seat])}**" for seat in awaited))
    return say("board-waiting-for", names=waiting) + clock_of(referee)


def clock_of(referee: Referee) -> str:
    return f" \u00b7 <t:{int(referee.state.deadline or 0)}:R>" if referee.on_the_clock() else ""


def to_ping(stored: StoredGame) -> list[int]:
    """Whoever must act. Someone who could merely challenge is not called, and nor is a lone person."""
    if stored.status != "running" or len(stored.seats) < 2:
        return []
    referee = Referee(stored, 0)
    table, hurried = referee.game.table, referee.state.hurried
    due = [seat for seat in referee.awaited_people() if is_own_decision(table, seat) or seat in hurried]
    names = [stored.players[seat] for seat in due]
    return [user for user, name in stored.seats.items() if name in names]


def call_to_act(say: Locale, stored: StoredGame, users: list[int], is_dealt: bool) -> Screen:
    text = say("board-dealt-to" if is_dealt else "board-your-move", mentions=" ".join(f"<@{user}>" for user in users))
    my_cards = button(say("board-my-cards"), "hand", stored.id, style="success")
    return Screen(text, [[my_cards]] if is_dealt else [], private=False)


def aim_button(stored: StoredGame, label: str, action: str, style: Style = "primary") -> Button:
    return button(f"{label}\u2026", "target", stored.id, stored.revision, action, style=style)


def leave_question(say: Locale, stored: StoredGame) -> Screen:
    row = [
        button(say("board-hand-to-a-bot"), "stand_in", stored.id, style="primary"),
        button(say("board-confirm-leave"), "quit", stored.id, 1, style="danger"),
        button(say("board-stay"), "hand", stored.id) if stored.is_private else button(say("board-stay"), "dismiss"),
    ]
    return Screen(say("board-leave-question"), [row[1:] if stored.is_private else row])


def move_button(stored: StoredGame, label: str, event: Event, style: Style) -> Button:
    return button(label, "move", stored.id, stored.revision, move_id(stored.players, event), style=style)


def _public_moves(say: Locale, stored: StoredGame, game: Game) -> list[Button]:
    """The same whatever anyone holds. A choice among cards is made in private."""
    table, actor = game.table, int(game.table.actor)

    def press(label: str, move: int, style: Style) -> Button:
        return move_button(stored, label, game.event(actor, move), style)

    def choose(label: str) -> Button:
        return button(label, "hand", stored.id, "choose", style="primary")

    if table.phase == Phase.ACTING:
        moves = moves_open_to(table, actor, NO_CARDS, NO_CARDS)
        by_action = [(ACTIONS[kind], list(group)) for kind, group in groupby(moves, lambda move: split(move)[0])]
        return [
            aim_button(stored, action_label(say, action, game), action)
            if len(group) > 1
            else press(move_label(say, game.event(actor, group[0]), game), group[0], "primary")
            for action, group in by_action
        ]
    if in_window(table):
        buttons = [press(say("table-let-it-go"), join(Kind.PASS), "primary")]
        if claim_is_open(table):
            buttons.append(press(say("board-challenge"), join(Kind.CHALLENGE), "danger"))
        for role in ACTION_RULES[table.action].blocked_by if table.phase != Phase.BLOCKED else ():
            label = say("board-block-with", role=game.rules.role_names[role])
            buttons.append(press(label, join(Kind.BLOCK, role), "secondary"))
        return buttons
    if table.phase == Phase.PROVING and not is_denial(table):
        role = claimed_role(table)
        show = press(say("board-show", role=game.rules.role_names[role]), join(Kind.SHOW, role), "primary")
        return [show, choose(say("board-lose-a-card"))]
    labels = {
        Phase.PROVING: say("board-prove-or-lose"),
        Phase.KEEPING: say("board-choose-cards"),
        Phase.OFFERING: say("board-offer-a-card"),
        Phase.JUDGING: say("board-see-the-card"),
    }
    return [choose(labels.get(table.phase, say("board-lose-a-card")))]


def _options_line(say: Locale, options: Options) -> str:
    clock = say("board-clock", seconds=options.clock) if options.clock else say("board-no-clock")
    return " \u00b7 ".join((clock, say("board-coaching", on=options.coaching), say("board-hands", on=options.reveal)))
