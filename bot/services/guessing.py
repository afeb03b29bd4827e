"""Guesses at a moderated game's claims, by those who are out or only watching. They never touch the game."""

from collections.abc import Sequence
from typing import NamedTuple

from bot.services.shared import Caller, Shared, Stale
from bot.services.views import public_game
from bot.store.guesses import Guess, GuessStore
from bot.store.stored_game import StoredGame
from core.game.events import MAX_NAME
from core.game.game import Game
from core.machinery.errors import CoupError
from core.review.claims import MadeClaim, role_claimed_in
from core.text.message import Message


class Score(NamedTuple):
    name: str
    right: int
    marked: int


class Guessing:
    def __init__(self, shared: Shared, store: GuessStore) -> None:
        self._shared, self.store = shared, store

    async def guess(self, caller: Caller, game_id: int, claim: int, is_true: bool) -> None:
        stored = await self._shared.game(game_id)
        game = public_game(stored)
        if not may_guess(stored, game, caller.user_id):
            raise CoupError(Message("refusal-players-do-not-guess"))
        if stored.status != "running" or claim != claim_to_guess(game):
            raise Stale(Message("refusal-too-late-to-guess"))
        name = stored.seats.get(caller.user_id, caller.name[:MAX_NAME])
        await self.store.save(game_id, Guess(caller.user_id, claim, is_true, name))


def may_guess(stored: StoredGame, game: Game, user_id: int) -> bool:
    return user_id not in stored.seats or not game.table.influence[game.seat_of(stored.seats[user_id])]


def claim_to_guess(game: Game) -> int | None:
    """The last claim in a game of public events, until any card has turned up after it."""
    for place in reversed(range(len(game.events))):
        if game.events[place].type in ("show", "lose", "leave"):
            return None
        if role_claimed_in(game.events[place], game.rules):
            return place
    return None


def scores(guesses: Sequence[Guess], claims: Sequence[MadeClaim]) -> list[Score]:
    """The best first. A guess counts only if the claim's truth came out."""
    truths = {claim.place: claim.is_true for claim in claims if claim.is_true is not None}
    names = {guess.user_id: guess.name for guess in guesses}
    found = []
    for user_id, name in names.items():
        own = [each for each in guesses if each.user_id == user_id and each.claim in truths]
        marks = [each.is_true == truths[each.claim] for each in own]
        found.append(Score(name, sum(marks), len(marks)))
    return sorted(found, key=lambda score: (-score.right, score.marked))
