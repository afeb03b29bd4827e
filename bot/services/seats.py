"""Who sits where in a tracked game. A seat has one owner, and only they can take it."""

from collections.abc import Sequence

from bot.services.shared import Caller
from bot.store.stored_game import StoredGame
from core.game.events import Event, fold
from core.machinery.errors import CoupError
from core.text.message import Message


def seat_of(stored: StoredGame, caller: Caller) -> str | None:
    """The one that they have taken, or else a free one that has their name."""
    free = (name for name in stored.players if name not in stored.seats.values())
    return stored.seats.get(caller.user_id) or next((name for name in free if fold(name) == fold(caller.name)), None)


def take_seat(stored: StoredGame, caller: Caller, name: str) -> None:
    name = next(each for each in stored.players if fold(each) == fold(name))
    if name != stored.seats.get(caller.user_id) and name in stored.seats.values():
        raise CoupError(Message("refusal-seat-taken", name=name))
    stored.seats[caller.user_id] = name


def offer_seat(stored: StoredGame, caller: Caller, name: str | None) -> None:
    """For a seat that a log only suggests is theirs."""
    if name and name not in stored.seats.values():
        stored.seats.setdefault(caller.user_id, name)


def only_holder(events: Sequence[Event]) -> str | None:
    """Whoever tells only one player's cards is that player."""
    holders = {event.actor for event in events if event.type in ("hand", "draw", "seen")}
    return holders.pop() if len(holders) == 1 else None


def hand_version(stored: StoredGame, user_id: int) -> int:
    """Changes with whatever may change the user's cards. Their buttons go stale with it, and not with others' moves."""
    seat = stored.seats.get(user_id)
    return sum(
        row.user_id == user_id if row.event.private else _may_change_hand(row.event, seat) for row in stored.standing
    )


def _may_change_hand(event: Event, seat: str | None) -> bool:
    is_of_cards = event.type in ("show", "lose", "missed_loss") or event.action == "exchange"
    return (is_of_cards and event.actor == seat) or event.type in ("force", "resume")
