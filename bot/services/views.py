"""What one Discord user may know of a stored game. Every card that leaves the store goes through here."""

from collections.abc import Hashable
from contextlib import suppress

from bot.services.computer_players import bots_in
from bot.services.replays import replayed
from bot.store.stored_game import Logged, StoredGame
from core.game.events import Record, events_seen_by
from core.game.game import Game
from core.game.view import Background
from core.machinery.errors import CoupError


def public_game(stored: StoredGame) -> Game:
    return _as_far_as_it_fits(stored.record(row.event for row in public_rows(stored)), "public")


def public_rows(stored: StoredGame) -> list[Logged]:
    return [row for row in stored.standing if not row.event.private]


def first_misfit(stored: StoredGame) -> tuple[Logged, CoupError] | None:
    """The first public event that breaks the rules, and why."""
    game = public_game(stored)
    for row in public_rows(stored)[len(game.events) :]:
        try:
            game.apply(row.event)
        except CoupError as error:
            return row, error
    return None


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
    game = _as_far_as_it_fits(stored.record(events, seat), user_id)
    game.background = Background(bots_in(stored))
    return game


def _as_far_as_it_fits(record: Record, whose: Hashable) -> Game:
    """Without any cards that do not fit, and up to the first public event that breaks the rules."""
    with suppress(CoupError):
        return replayed(record, whose)
    game = Game(record)
    public, caught_up = game.fork(), 0
    for event in record.events:
        try:
            game.apply(event)
        except CoupError:
            if event.private:
                continue
            for earlier in game.events[caught_up:]:
                if not earlier.private:
                    public.apply(earlier)
            if not public.accepts(event):
                break
            # The table has shown that the cards which this user entered were wrong, so they are dropped.
            public.apply(event)
            game, caught_up = public.fork(), len(public.events)
    return game
