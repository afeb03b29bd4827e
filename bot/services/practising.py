"""A user's puzzles and progress. Their games are reviewed when either is next wanted."""

import asyncio
from collections import Counter
from typing import NamedTuple

from bot.services.move_ids import event_from_id
from bot.services.referee import RANDOM
from bot.services.remembering import Remembering
from bot.services.shared import LONG_GAME, Shared, Stale, off_the_loop
from bot.services.views import game_for, is_over
from bot.store.practice import DAY, Daily, PracticeStore, Review, StoredPuzzle
from bot.store.stored_game import StoredGame
from core.advice.loading import load_advisor
from core.advice.results import Option
from core.game.events import Record
from core.game.game import Game
from core.game.view import Background
from core.machinery.errors import CoupError
from core.review.audit import audit
from core.review.grades import grade_for, option_for
from core.review.positions import Position, position_in
from core.review.progress import Trend, trend, weakness_costs
from core.review.puzzle_bank import ELO_SCALE, USUAL_RATING, BankedPuzzle, banked_puzzles
from core.text.message import Message

GAMES_FOR_A_PUZZLE, GAMES_FOR_PROGRESS = 3, 30  # The most to review before answering.
SLIPS_A_GAME = 3
FEWEST_DECISIONS, FEWEST_FOR_A_HABIT = 3, 3
PLAYERS_STEP, PUZZLES_STEP = 40, 16  # Elo's K.
NEAREST = 10  # The next puzzle is one of so many, by rating.
AGAIN = 3600.0, 3  # A missed puzzle comes back after an hour, or after three others.


class Puzzle(NamedTuple):
    stored: StoredPuzzle
    position: Position


class Rated(NamedTuple):
    puzzle: int
    player: int
    change: int


class Progress(NamedTuple):
    games: int
    accuracy: float | None
    trend: tuple[Trend, float, float] | None
    habit: tuple[str, float] | None  # The costliest, and the chance to win that it costs in a game.
    solved: int
    tried: int
    rating: int


class Practising:
    def __init__(self, shared: Shared, store: PracticeStore, remembering: Remembering) -> None:
        self._shared, self._store, self._remembering = shared, store, remembering

    async def next_puzzle(self, user_id: int, theme: str | None = None) -> Puzzle:
        """Their own mistakes come first, unless they have chosen a theme."""
        if not theme:
            await self._catch_up(user_id, GAMES_FOR_A_PUZZLE)
        while not theme and (due := await self._store.due(user_id, self._shared.now())):
            if position := await self._position(user_id, due):
                return Puzzle(due, position)
            await self._store.delete(due.id)
        seen = await self._store.records(user_id)
        bank = [each for each in banked_puzzles() if theme in (None, each.theme)]
        own, ratings = await self.rating(user_id), await self._store.puzzle_ratings()
        fresh = [each for each in bank if each.record not in seen] or bank
        fresh.sort(key=lambda each: abs(ratings.get(each.fingerprint, each.rating) - own))
        record = RANDOM.choice(fresh[:NEAREST]).record
        return await self._puzzle(user_id, await self._store.add(user_id, record, self._shared.now()))

    async def rating(self, user_id: int) -> float:
        return await self._store.rating(user_id) or USUAL_RATING

    async def answer(self, user_id: int, puzzle_id: int, tries: int, move: str) -> tuple[Puzzle, Option, Rated | None]:
        """Only a first try at a puzzle of the bank is rated."""
        async with self._shared.lock(("puzzles", user_id)):
            puzzle = await self._puzzle(user_id, await self._store.puzzle(user_id, puzzle_id))
            chosen = option_pressed(puzzle.position, move)
            is_solved, now = is_right(puzzle.position, chosen), self._shared.now()
            await self._store.note_try(user_id, puzzle.stored._replace(tries=tries), now, None if is_solved else AGAIN)
            banked = next((each for each in banked_puzzles() if each.record == puzzle.stored.record), None)
            rated = await self._rate(user_id, banked, is_solved) if banked and not puzzle.stored.tries else None
        return puzzle, chosen, rated

    async def _rate(self, user_id: int, puzzle: BankedPuzzle, is_solved: bool) -> Rated:
        """By Elo, as a game between the player and the puzzle."""
        own = await self.rating(user_id)
        its = (await self._store.puzzle_ratings()).get(puzzle.fingerprint, puzzle.rating)
        surprise = is_solved - 1 / (1 + 10 ** ((its - own) / ELO_SCALE))
        after = own + PLAYERS_STEP * surprise
        await self._store.save_ratings(user_id, after, puzzle.fingerprint, its - PUZZLES_STEP * surprise)
        return Rated(round(its), round(after), round(after) - round(own))

    def today(self) -> int:
        return int(self._shared.now() // DAY)

    async def daily(self, user_id: int) -> tuple[Position, Daily | None]:
        """Today's puzzle, which is the same for everyone, and how they did if they have answered it."""
        done = await self._store.daily(user_id)
        return await self.daily_position(self.today()), done if done and done.day == self.today() else None

    async def daily_position(self, day: int) -> Position:
        bank = banked_puzzles()
        return await asyncio.to_thread(_end_of, bank[day % len(bank)].record)

    async def answer_daily(self, user_id: int, day: int, move: str) -> tuple[Position, Option, Daily]:
        if day != self.today():
            raise Stale(Message("refusal-another-day"))
        position = (await self.daily(user_id))[0]
        chosen = option_pressed(position, move)
        await self._store.note_daily(user_id, day, is_right(position, chosen))
        return position, chosen, await self._store.daily(user_id) or Daily(day, 0)

    async def finished(self, user_id: int, puzzle_id: int) -> Puzzle:
        return await self._puzzle(user_id, await self._store.puzzle(user_id, puzzle_id))

    async def progress(self, user_id: int) -> Progress:
        await self._catch_up(user_id, GAMES_FOR_PROGRESS)
        reviews = await self._store.reviews(user_id, GAMES_FOR_PROGRESS)
        accuracies, costs = [review.accuracy or 0.0 for review in reviews], Counter[str]()
        for review in reviews:
            costs.update(review.habits)
        # What happened in one game is no habit.
        games = Counter(name for review in reviews for name in review.habits)
        habits = [(name, cost / len(reviews)) for name, cost in costs.most_common() if games[name] > 1]
        habit = habits[0] if habits and len(reviews) >= FEWEST_FOR_A_HABIT else None
        accuracy = sum(accuracies) / len(reviews) if reviews else None
        score, rating = await self._store.score(user_id), round(await self.rating(user_id))
        return Progress(len(reviews), accuracy, trend(accuracies), habit, *score, rating)

    async def expire(self, before: float) -> None:
        await self._store.expire(before)

    async def _catch_up(self, user_id: int, most: int) -> None:
        for game_id in await self._store.unreviewed(user_id, most):
            stored = await self._shared.games.by_id(game_id)
            if stored and user_id in stored.seats:
                background = await self._background(stored, user_id)
                review, slips = await off_the_loop(stored, self._review, stored, user_id, background)
                await self._store.save_review(user_id, stored, review, slips)

    def _review(self, stored: StoredGame, user_id: int, background: Background) -> tuple[Review, list[int]]:
        if not 0 < len(stored.log) <= LONG_GAME or not is_over(stored):
            return Review(None, {}), []
        name, advisor = stored.seats[user_id], self._shared.models.player(stored.models)
        seat = stored.players.index(name)
        result = audit(game_for(stored, user_id).record().view(name), advisor, background=background, only=seat)
        clear = (each for each in result.slips_of(name) if each.grade in ("mistake", "blunder"))
        slips = [each.place for each in clear if not each.blind]
        known = sum(not each.blind for each in result.decisions)
        is_telling = known >= max(FEWEST_DECISIONS, len(result.decisions) / 2)
        review = Review(result.players[seat].accuracy if is_telling else None, weakness_costs(result.decisions))
        return review, slips[:SLIPS_A_GAME]

    async def _puzzle(self, user_id: int, stored: StoredPuzzle | None) -> Puzzle:
        if stored and (position := await self._position(user_id, stored)):
            return Puzzle(stored, position)
        raise CoupError(Message("refusal-puzzle-gone"))

    async def _position(self, user_id: int, puzzle: StoredPuzzle) -> Position | None:
        """None if the game has changed under it."""
        if puzzle.record:
            return await asyncio.to_thread(_end_of, puzzle.record)
        stored = await self._shared.games.by_id(puzzle.game_id or 0)
        if not stored or not (name := stored.seats.get(user_id)):
            return None
        background = await self._background(stored, user_id)

        def work() -> Position | None:
            record, advisor = game_for(stored, user_id).record().view(name), self._shared.models.player(stored.models)
            found = position_in(record, background, puzzle.place or 0, advisor)
            is_theirs = found and found.view.seat == stored.players.index(name) and not found.advice.missing
            return found if found and is_theirs and len(found.advice.options) > 1 else None

        return await asyncio.to_thread(work)

    async def _background(self, stored: StoredGame, user_id: int) -> Background:
        chosen = await self._shared.people.preferences(user_id)
        return (await self._remembering.recall(stored, user_id, chosen)).background


def is_right(position: Position, chosen: Option) -> bool:
    return grade_for(chosen, position.advice) == "good"


def option_pressed(position: Position, move: str) -> Option:
    if option := option_for(event_from_id(position.view.players, position.view.seat, move), position.advice):
        return option
    raise Stale(Message("refusal-moved-on"))


def _end_of(record: str) -> Position:
    game = Game.replay(Record.model_validate_json(record))
    return Position.of(game.record(), game.view(game.seat_of(game.header.seat)), load_advisor())
