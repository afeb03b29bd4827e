"""What one Discord user may know of a stored game. Every card that leaves the store goes through here."""

from bot.services.computer_players import bots_in
from bot.services.replays import replayed
from bot.store.stored_game import StoredGame
from core.game.events import Event, events_seen_by
from core.game.game import Game
from core.game.view import Background
from core.machinery.errors import CoupError


def public_game(stored: StoredGame) -> Game:
    return replayed(stored.record(row.event for row in stored.standing if not row.event.private), "public")


def is_over(stored: StoredGame) -> bool:
    """A tracked game stays open after its last move, so that it can be undone."""
    return not stored.is_live or (stored.kind == "tracked" and public_game(stored).winner is not None)


def game_for(stored: StoredGame, user_id: int) -> Game:
    """The public events, with only those private ones that are this user's to see."""
    seat = stored.seats.get(user_id)
    if stored.kind == "moderated":
        revealed = stored.status in ("finished", "ended") and stored.state.options.reveal
        events = [row.event for row in stored.standing]
        events = events if revealed else list(events_seen_by(events, seat))
    else:
        events = [row.event for row in stored.standing if not row.event.private or row.user_id == user_id]
    try:
        game = replayed(stored.record(events, seat), user_id)
    except CoupError:
        game = _without_wrong_cards(Game(stored.record([], seat)), events)
    game.background = Background(bots_in(stored))
    return game


def _without_wrong_cards(game: Game, events: list[Event]) -> Game:
    public, caught_up = game.fork(), 0
    for event in events:
        try:
            game.apply(event)
        except CoupError:
            if not event.private:
                # The table has shown that the cards which this user entered were wrong, so they are dropped.
                for earlier in _public([*game.events, event])[caught_up:]:
                    public.apply(earlier)
                game, caught_up = public.fork(), len(public.events)
    return game


def _public(events: list[Event]) -> list[Event]:
    return [event for event in events if not event.private]
