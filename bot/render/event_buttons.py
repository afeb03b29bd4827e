"""The buttons that enter a tracked game's next event."""

from collections import Counter
from collections.abc import Sequence

from bot.render.names import short_names
from bot.render.screen import Button, Style, button
from bot.sentences import render as say
from bot.services.move_ids import move_id
from bot.store.games import StoredGame
from core.game.events import Event
from core.game.game import Game
from core.game.narration import order
from core.game.next_events import next_events
from core.game.rules import BASE_SEATS, NOBODY
from core.sentences.grammar import cards, title

PUBLIC, PRIVATE = 0, 1
SHORT_NAME = 14
REPLIES = ("challenge", "block")


def tap_button(stored: StoredGame, panel: int, label: str, event: Event, style: Style) -> Button:
    seat = stored.players.index(event.actor) if event.actor else NOBODY
    return button(label, "tap", stored.id, stored.revision, panel, seat, move_id(stored.players, event), style=style)


def event_buttons(
    stored: StoredGame, game: Game, panel: int, aiming: str | None, room: int, advised: Sequence[Event | None] = ()
) -> list[list[Button]]:
    """Replies to what is on the table, then whatever would come next.

    `aiming` is the action or the reply whose player is being chosen. Where the replies would pass the `room` that is
    left, or crowd a large table's screen, choosing who made one is a second step.
    """
    names = dict(zip(game.players, short_names(game.players, SHORT_NAME), strict=True))

    def tap(label: str, event: Event, style: Style = "primary") -> Button:
        return tap_button(stored, panel, label, event, "success" if event in advised else style)

    def aim(label: str, choice: str, style: Style) -> Button:
        return button(label, "aim", stored.id, stored.revision, panel, choice, style=style)

    def reply(event: Event) -> Button:
        label = (say.CHALLENGES if event.type == "challenge" else say.BLOCKS).format(
            name=names[event.actor or ""], role=title(event.role)
        )
        return tap(label, event, "danger" if event.type == "challenge" else "secondary")

    events = next_events(game)
    if aiming is not None:
        chosen = [event for event in events if aiming in (event.action, event.type)]
        return [
            [
                *(tap(event.target, event) if event.target else reply(event) for event in chosen),
                aim(say.BACK, "back", "secondary"),
            ]
        ]
    counts, onward = Counter[str](event.action or event.type for event in events), []
    for event in events:
        if event.action and counts[event.action] > 1:
            if (second_step := aim(f"{title(event.action)}\u2026", event.action, "primary")) not in onward:
                onward.append(second_step)
            if event in advised:
                onward.append(tap(order(event), event))
        elif event.type not in REPLIES:
            onward.append(tap(_label(event, game), event))
    replies = [reply(event) for event in events if event.type in REPLIES]
    if len(replies) + len(onward) > room or max(counts[kind] for kind in REPLIES) >= BASE_SEATS:
        folded = [kind for kind in REPLIES if counts[kind] > 2]
        replies = [
            aim(f"{title(kind)}\u2026", kind, "danger" if kind == "challenge" else "secondary") for kind in folded
        ]
        replies += [reply(event) for event in events if event.type in REPLIES and event.type not in folded]
    return [replies, onward[:3], onward[3:]] if len(replies) + len(onward) <= room else []


def _label(event: Event, game: Game) -> str:
    if event.type == "show":
        return say.SHOWS.format(role=title(event.role) or cards(event.roles))
    if event.type == "lose":
        return say.LOSES.format(role=title(event.role)) if event.role else say.LOSES_UNSEEN
    return lone_label(event, game)


def lone_label(event: Event, game: Game) -> str:
    """In a duel an attack's target goes without saying."""
    return title(event.action) if game.table.alive == 2 and event.action not in (None, "convert") else order(event)
