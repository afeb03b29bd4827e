"""The panels of a tracked game: the channel's, and each player's own with advice."""

from collections.abc import Sequence
from dataclasses import replace

from bot.render.advice import DISCORD, advice_text, colour_of, verdict
from bot.render.screen import BLUE, GREY, Button, Screen, Style, button, escape, in_rows, lines
from bot.render.table import COIN, own_cards, recent, seat_lines
from bot.sentences import render as say
from bot.services.advising import Counsel
from bot.services.move_ids import move_id
from bot.store.games import StoredGame
from core.game.encoding import hand_of, roles_of
from core.game.events import Event, make_event
from core.game.game import Game
from core.game.narration import ROLE_NAMES, narrate, order
from core.game.next_events import EVERYONE_PASSES, next_events
from core.game.rules import COPIES, EXCHANGE, HELD, NO_CARDS, NOBODY, ROLES, SIZE, WITH
from core.game.table import ACTING, KEEPING, RESPONDING, WINDOWS
from core.sentences.grammar import cards, title

PUBLIC, PRIVATE = 0, 1
SHORT_NAME = 14


def public_panel(stored: StoredGame, game: Game, note: str | None = None, aiming: str | None = None) -> Screen:
    table = [*seat_lines(game.players, game.view(NOBODY).table), *recent(game.events, 2)]
    if stored.status != "running":
        return Screen(lines(note, table, say.ENDED), [[audit_button(stored)]], False, GREY)
    tools = [button(say.MY_ADVICE, "mine", stored.id, style="success"), *_tools(stored, game, PUBLIC)]
    rows = in_rows(*_event_buttons(stored, game, PUBLIC, aiming), tools)
    return Screen(lines(note, table, _prompt(game, aiming)), rows, False, BLUE)


def private_panel(
    counsel: Counsel, note: str | None = None, aiming: str | None = None, picked: Sequence[str] = ()
) -> Screen:
    """`picked` is the cards tapped so far, while the player enters a hand or a draw."""
    stored, game, advice = counsel.stored, counsel.game, counsel.advice
    view = game.view(counsel.seat)
    purses = " \u00b7 ".join(
        f"{escape(name[:SHORT_NAME])}\xa0{COIN}{view.table.coins[seat]}"
        for seat, name in enumerate(game.players)
        if view.table.influence[seat]
    )
    later = counsel.next_advice
    ahead = say.IF_IT_STANDS.format(verdict=verdict(replace(later, close=False), DISCORD)) if later else None
    text = lines(advice_text(advice, DISCORD), ahead, "", own_cards(view), purses, note)
    if stored.status != "running":
        return Screen(lines(text, say.ENDED), [[audit_button(stored)]], colour=GREY)
    question, own = _own_buttons(counsel, picked)
    tools = [button(say.REFRESH, "mine", stored.id), button(say.PASTE, "box"), *_tools(stored, game, PRIVATE)]
    if later and aiming is None:
        tools.insert(0, _tap(stored, PRIVATE, say.IT_STANDS, EVERYONE_PASSES, "secondary"))
    advised = (later.move if later else None, advice.move)
    rows = in_rows(own, *_event_buttons(stored, game, PRIVATE, aiming, advised), tools)
    # Outside a window, and when the next move is the player's own, the advice has said whose the buttons are.
    if aiming is not None or (not question and not later and game.table.phase in WINDOWS):
        question = _prompt(game, aiming)
    return Screen(lines(text, question), rows, colour=colour_of(advice))


def entered(events: Sequence[Event], notes: Sequence[str], sentences: tuple[str, str] = say.LOGGED) -> str:
    few, many = sentences
    if len(events) > 3:
        last = next((event for event in reversed(events) if event.type != "pass"), events[-1])
        summary = many.format(count=len(events), last=narrate(last))
    else:
        summary = few.format(events="; ".join(map(narrate, events))) if events else say.NOTHING_NEW
    return escape(lines(summary, notes))


def replace_question(stored: StoredGame) -> Screen:
    text = say.REPLACE_QUESTION
    return Screen(text, [[button(say.REPLACE, "confirm", stored.id, style="danger"), button(say.KEEP_IT, "dismiss")]])


def audit_button(stored: StoredGame) -> Button:
    return button(say.AUDIT, "audit", stored.id, -1, -1, "open", style="primary")


def _prompt(game: Game, aiming: str | None) -> str:
    if aiming is not None:
        return say.WHICH_TARGET.format(action=title(aiming))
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
    return tools


def _tap(stored: StoredGame, panel: int, label: str, event: Event, style: Style) -> Button:
    seat = stored.players.index(event.actor) if event.actor else NOBODY
    return button(label, "tap", stored.id, stored.revision, panel, seat, move_id(stored.players, event), style=style)


def _event_buttons(
    stored: StoredGame, game: Game, panel: int, aiming: str | None, advised: Sequence[Event | None] = ()
) -> list[list[Button]]:
    """Replies to what is on the table, then whatever would come next."""

    def tap(label: str, event: Event, style: Style = "primary") -> Button:
        return _tap(stored, panel, label, event, "success" if event in advised else style)

    def aim(label: str, action: str, style: Style) -> Button:
        return button(label, "aim", stored.id, stored.revision, panel, action, style=style)

    events = next_events(game)
    if aiming is not None:
        targets = [tap(event.target or "", event) for event in events if event.action == aiming]
        return [[*targets, aim(say.BACK, "back", "secondary")]]
    replies: list[Button] = []
    onward: dict[object, Button] = {}
    for event in events:
        name = (event.actor or "")[:SHORT_NAME]
        if event.type == "challenge":
            replies.append(tap(say.CHALLENGES.format(name=name), event, "danger"))
        elif event.type == "block":
            replies.append(tap(say.BLOCKS.format(name=name, role=title(event.role)), event, "secondary"))
        elif event.type != "action":
            label = say.SHOWS if event.type == "show" else say.LOSES if event.role else say.LOSES_UNSEEN
            onward[event.type, event.role] = tap(label.format(role=title(event.role)), event)
        elif not event.target or game.table.alive == 2:
            onward[event.action] = tap(title(event.action), event)
        else:
            onward[event.action] = aim(f"{title(event.action)}\u2026", event.action or "", "primary")
            if event in advised:
                onward["advised"] = tap(order(event), event)
    buttons = list(onward.values())
    return [replies, buttons[:3], buttons[3:]]


def _own_buttons(counsel: Counsel, picked: Sequence[str]) -> tuple[str | None, list[Button]]:
    """Asks for whatever the player has yet to tell us: their seat, their hand, their draw or what they kept."""
    stored, game, seat, advice = counsel.stored, counsel.game, counsel.seat, counsel.advice
    if game.winner:
        return None, []
    if seat == NOBODY:
        return say.WHICH_PLAYER, [
            button(say.I_AM.format(name=name), "sit", stored.id, place) for place, name in enumerate(game.players)
        ]
    view, table = game.view(seat), game.table
    if advice.decision == "keep" and not advice.missing:
        return say.WHICH_KEPT, [
            button(
                order(option.move),
                "cards",
                stored.id,
                "hand",
                move_id(game.players, option.move),
                style="success" if option.move == advice.move else "secondary",
            )
            for option in advice.options
        ]
    exchanging = table.actor == seat and table.action == EXCHANGE and table.phase in (RESPONDING, KEEPING)
    if not view.knows_hand:
        kind, so_far, size, question = (
            "hand",
            view.hand,
            table.influence[seat],
            say.TAP_NEW_CARD if view.hand else say.TAP_HAND,
        )
    elif exchanging and game.known.draw == NO_CARDS and not game.known.has_told:
        kind, so_far, size, question = "draw", NO_CARDS, 2, say.TAP_DRAW
    else:
        return None, []
    if 0 < len(picked) < size:
        so_far, question = hand_of(picked), say.TAP_SECOND.format(cards=cards(picked))

    def tap(label: str, role: int) -> Button:
        if SIZE[so_far] + 1 < size:
            return button(label, "cards", stored.id, "pick", ROLES[role])
        event = make_event(kind, game.players[seat], roles=roles_of(WITH[so_far, role]))
        return button(label, "cards", stored.id, kind, move_id(game.players, event))

    buttons = [
        tap(name, role) for role, name in enumerate(ROLE_NAMES) if table.face_up[role] + HELD[so_far, role] < COPIES
    ]
    return f"**{question}**", buttons
