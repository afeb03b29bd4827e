"""The panels of a tracked game: the channel's, and each player's own with advice."""

from collections.abc import Sequence
from dataclasses import replace

from bot.render.advice import DISCORD, advice_text, colour_of, verdict
from bot.render.screen import BLUE, GREY, Button, Screen, Style, button, escape, in_rows, lines
from bot.render.table import COIN, own_cards, recent, seat_lines
from bot.services.advising import Counsel
from bot.store.games import StoredGame
from core.game.events import Event
from core.game.game import WINDOWS, Game
from core.game.next_events import EVERYONE_PASSES, next_events
from core.game.rules import ACTIONS, COPIES, EXCHANGE, HELD, NO_CARDS, NOBODY, SIZE, WITH
from core.game.table import KEEPING, RESPONDING
from core.game.words import ROLE_NAMES, cards, hand_of, move_for, narrate, order, roles_of, title

PUBLIC, PRIVATE = 0, 1
SHORT_NAME = 14


def public_panel(stored: StoredGame, game: Game, note: str | None = None, aiming: int | None = None) -> Screen:
    table = [*seat_lines(game.players, game.view(NOBODY).table), *recent(game.events, 2)]
    if stored.status != "running":
        return Screen(lines(note, table, "This game has been ended."), [[audit_button(stored)]], False, GREY)
    tools = [button("My advice", "mine", stored.id, style="success"), *_tools(stored, game, PUBLIC)]
    rows = in_rows(*_event_buttons(stored, game, PUBLIC, aiming), tools)
    return Screen(lines(note, table, _prompt(game, aiming)), rows, False, BLUE)


def private_panel(
    counsel: Counsel, note: str | None = None, aiming: int | None = None, picked: int | None = None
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
    ahead = f"If it stands, your move: {verdict(replace(later, close=False), DISCORD)}" if later else None
    text = lines(advice_text(advice, DISCORD), ahead, "", own_cards(view), purses, note)
    if stored.status != "running":
        return Screen(lines(text, "This game has been ended."), [[audit_button(stored)]], colour=GREY)
    question, own = _own_buttons(counsel, picked)
    tools = [button("Refresh", "mine", stored.id), button("Paste", "box"), *_tools(stored, game, PRIVATE)]
    if later and aiming is None:
        tools.insert(0, _tap(stored, PRIVATE, "It stands", EVERYONE_PASSES, "secondary"))
    advised = (later.move if later else None, advice.move)
    rows = in_rows(own, *_event_buttons(stored, game, PRIVATE, aiming, advised), tools)
    # Outside a window, and when the next move is the player's own, the advice has said whose the buttons are.
    if aiming is not None or (not question and not later and game.table.phase in WINDOWS):
        question = _prompt(game, aiming)
    return Screen(lines(text, question), rows, colour=colour_of(advice))


def entered(events: Sequence[Event], notes: Sequence[str], verb: str = "Logged") -> str:
    if len(events) > 3:
        last = next((event for event in reversed(events) if event.type != "pass"), events[-1])
        summary = f"{verb} {len(events)} events, up to: {narrate(last)}."
    else:
        summary = f"{verb}: {'; '.join(map(narrate, events))}." if events else "Nothing new to log."
    return escape(lines(summary, notes))


def replace_question(stored: StoredGame) -> Screen:
    text = "This channel is still following another game. End it, and follow the new one?"
    return Screen(
        text, [[button("End it and start", "confirm", stored.id, style="danger"), button("Keep it", "dismiss")]]
    )


def audit_button(stored: StoredGame) -> Button:
    return button("Audit", "audit", stored.id, -1, -1, "open", style="primary")


def _prompt(game: Game, aiming: int | None) -> str:
    if aiming is not None:
        return f"**{title(ACTIONS[aiming])}: against whom?**"
    after = game.settled().situation()
    return escape(
        f"If nobody objects: {after[0].lower() + after[1:] if after.startswith('It is') else after}"
        if game.table.phase in WINDOWS
        else after
    )


def _tools(stored: StoredGame, game: Game, panel: int) -> list[Button]:
    tools = [audit_button(stored)] if game.winner else []
    if any(not event.private for event in game.events):
        tools.append(button("Undo", "undo", stored.id, stored.revision, panel))
    return tools


def _tap(stored: StoredGame, panel: int, label: str, event: Event, style: Style) -> Button:
    seat = stored.players.index(event.actor) if event.actor else NOBODY
    return button(label, "tap", stored.id, stored.revision, panel, seat, move_for(stored.players, event), style=style)


def _event_buttons(
    stored: StoredGame, game: Game, panel: int, aiming: int | None, advised: Sequence[Event | None] = ()
) -> list[list[Button]]:
    """Replies to what is on the table, then whatever would come next."""

    def tap(label: str, event: Event, style: Style = "primary") -> Button:
        return _tap(stored, panel, label, event, "success" if event in advised else style)

    def aim(label: str, action: int, style: Style) -> Button:
        return button(label, "aim", stored.id, stored.revision, panel, action, style=style)

    events = next_events(game)
    if aiming is not None:
        targets = [tap(event.target or "", event) for event in events if event.action == ACTIONS[aiming]]
        return [[*targets, aim("Back", -1, "secondary")]]
    replies: list[Button] = []
    onward: dict[object, Button] = {}
    for event in events:
        name = (event.actor or "")[:SHORT_NAME]
        if event.type == "challenge":
            replies.append(tap(f"{name} challenges", event, "danger"))
        elif event.type == "block":
            replies.append(tap(f"{name} blocks: {title(event.role)}", event, "secondary"))
        elif event.type != "action":
            verb = "Shows" if event.type == "show" else "Loses"
            onward[event.type, event.role] = tap(f"{verb} {title(event.role) or 'unseen card'}", event)
        elif not event.target or game.table.alive == 2:
            onward[event.action] = tap(title(event.action), event)
        else:
            onward[event.action] = aim(f"{title(event.action)}\u2026", ACTIONS.index(event.action), "primary")
            if event in advised:
                onward["advised"] = tap(order(event), event)
    buttons = list(onward.values())
    return [replies, buttons[:3], buttons[3:]]


def _own_buttons(counsel: Counsel, picked: int | None) -> tuple[str | None, list[Button]]:
    """Asks for whatever the player has yet to tell us: their seat, their hand, their draw or what they kept."""
    stored, game, seat, advice = counsel.stored, counsel.game, counsel.seat, counsel.advice
    if game.winner:
        return None, []
    if seat == NOBODY:
        return "**Which player are you?**", [
            button(f"I am {name}", "sit", stored.id, place) for place, name in enumerate(game.players)
        ]
    view, table = game.view(seat), game.table
    if advice.decision == "keep" and not advice.missing:
        return "**Which did you keep?**", [
            button(
                order(option.move),
                "cards",
                stored.id,
                "hand",
                hand_of(option.move.roles or ()),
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
            "Tap your new card" if view.hand else "Tap the cards you hold",
        )
    elif exchanging and game.draw == NO_CARDS and not game.has_told:
        kind, so_far, size, question = "draw", NO_CARDS, 2, "Tap the two cards you drew"
    else:
        return None, []
    if picked and SIZE[picked] < size:
        so_far, question = picked, f"{cards(roles_of(picked))}, and\u2026"
    buttons = [
        button(name, "cards", stored.id, kind if SIZE[so_far] + 1 == size else "pick", WITH[so_far, role])
        for role, name in enumerate(ROLE_NAMES)
        if table.face_up[role] + HELD[so_far, role] < COPIES
    ]
    return f"**{question}**", buttons
