"""Games and their events."""

import json
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from sqlite3 import Connection, Row
from typing import Any

from cachetools import LRUCache
from pydantic import ValidationError

from bot.store.database import Database, StorageError
from bot.store.league import Result, save_results
from bot.store.people import Standing, save_standings
from bot.store.state import State, Tracked
from bot.store.stored_game import Logged, StoredGame
from core.game.events import Event, Start
from core.game.rule_set import Rules
from core.text.message import Message

MOST_IN_MEMORY = 6000  # Live games.
PLAIN_COLUMNS = (
    "id", "channel_id", "guild_id", "kind", "status", "revision", "seed", "created_by", "updated_at", "message_id",
    "site",
)  # fmt: skip
COPY_OF = "status = 'running' AND kind = 'whatif' AND json_extract(state, '$.source')"  # A what-if board's game.


class GameStore:
    def __init__(self, database: Database) -> None:
        self.database = database
        # Live games as they were last committed. Reading one again would be a sixth of the work of a press.
        self._saved: LRUCache[int, StoredGame] = LRUCache(MOST_IN_MEMORY)

    async def by_id(self, game_id: int) -> StoredGame | None:
        if saved := self._saved.get(game_id):
            return saved.copy()
        # One statement, so that the game, its seats and its events are of one moment.
        rows = await self.database.query(
            "SELECT *,"
            " (SELECT json_group_array(json_array(user_id, name)) FROM seats WHERE game_id = ?1) AS seated,"
            " (SELECT json_group_array(json_array(sequence, entry, user_id, body, undone)) FROM events"
            " WHERE game_id = ?1) AS logged FROM games WHERE id = ?1",
            game_id,
        )
        return _whole_game(rows[0]) if rows else None

    async def latest(self, channel_id: int) -> StoredGame | None:
        """The channel's game: the one going on, or else the last."""
        rows = await self.database.query(
            "SELECT id FROM games WHERE channel_id = ? AND kind != 'uploaded' AND status != 'proposed'"
            " ORDER BY status IN ('lobby', 'running') DESC, id DESC LIMIT 1",
            channel_id,
        )
        return await self.by_id(rows[0]["id"]) if rows else None

    async def visible_to(self, user_id: int, channel_id: int) -> list[StoredGame]:
        """The newest games played in this channel or by this user, without their events."""
        rows = await self.database.query(
            "SELECT * FROM games WHERE id IN (SELECT id FROM games WHERE channel_id = ?2 AND kind != 'uploaded'"
            " UNION SELECT id FROM games WHERE created_by = ?1 UNION SELECT game_id FROM seats WHERE user_id = ?1)"
            " AND kind != 'whatif' AND status NOT IN ('proposed', 'lobby') ORDER BY id DESC LIMIT 200",
            user_id,
            channel_id,
        )
        return [_game(row) for row in rows]

    async def last_played(self, channel_id: int) -> StoredGame | None:
        """The channel's last game that had begun and is over."""
        rows = await self.database.query(
            "SELECT id FROM games WHERE channel_id = ? AND kind != 'uploaded' AND status IN ('finished', 'ended')"
            " AND EXISTS (SELECT 1 FROM events WHERE game_id = games.id) ORDER BY id DESC LIMIT 1",
            channel_id,
        )
        return await self.by_id(rows[0]["id"]) if rows else None

    async def with_a_board_due(self) -> list[tuple[int, int]]:
        """Every moderated game that is live, or whose last board is still to be drawn."""
        return await self._places("is_board_due")

    async def note_last_board(self, game_id: int) -> None:
        await self.database.query("UPDATE games SET is_board_due = 0 WHERE id = ?", game_id)

    async def touched_by(self, user_id: int) -> list[tuple[int, int]]:
        return await self._places(
            "id IN (SELECT id FROM games WHERE created_by = ?1 UNION SELECT game_id FROM seats WHERE user_id = ?1"
            " UNION SELECT game_id FROM events WHERE user_id = ?1)",
            user_id,
        )

    async def live_with(self, user_id: int) -> list[int]:
        """The real games that they have a seat in or track, and that are still going."""
        places = await self._places(
            "status IN ('lobby', 'running') AND (kind = 'tracked' AND created_by = ?1"
            " OR kind != 'whatif' AND id IN (SELECT game_id FROM seats WHERE user_id = ?1))",
            user_id,
        )
        return [game_id for game_id, _ in places]

    async def channel_of(self, game_id: int) -> int | None:
        if saved := self._saved.get(game_id):
            return saved.channel_id
        return next((channel for _, channel in await self._places("id = ?", game_id)), None)

    async def has_played(self, user_id: int) -> bool:
        played = (
            "SELECT 1 FROM seats JOIN events USING (game_id) JOIN games ON id = game_id"
            " WHERE seats.user_id = ? AND kind != 'whatif' LIMIT 1"
        )
        return bool(await self.database.query(played, user_id))

    async def last_played_by(self, user_id: int, most: int) -> list[int]:
        """Their real games that may be over, the latest first. A tracked one stays open after its last move."""
        rows = await self.database.query(
            "SELECT id FROM games WHERE id IN (SELECT id FROM games WHERE created_by = ?1 AND kind = 'tracked'"
            " UNION SELECT game_id FROM seats WHERE user_id = ?1) AND kind IN ('tracked', 'moderated')"
            " AND (status IN ('finished', 'ended') OR (kind, status) = ('tracked', 'running'))"
            " AND EXISTS (SELECT 1 FROM events WHERE game_id = games.id) ORDER BY updated_at DESC, id DESC LIMIT ?2",
            user_id,
            most,
        )
        return [row["id"] for row in rows]

    async def activity(self, since: float) -> tuple[Counter[str], int, int]:
        """The running games of each kind, and then the games and the people since that time."""
        running = await self.database.query("SELECT kind, count(*) FROM games WHERE status = 'running' GROUP BY kind")
        ((games, people),) = await self.database.query(
            "SELECT count(DISTINCT id), count(DISTINCT coalesce(user_id, created_by))"
            " FROM games LEFT JOIN seats ON game_id = id WHERE updated_at >= ? AND kind IN ('tracked', 'moderated')"
            " AND EXISTS (SELECT 1 FROM events WHERE game_id = games.id)",
            since,
        )
        return Counter(dict(map(tuple, running))), games, people

    async def shared_for_fitting(self) -> list[tuple[int, int]]:
        return await self._places(
            "kind = 'moderated' AND status = 'finished'"
            " AND id > (SELECT after_game FROM sharing_guilds WHERE guild_id = games.guild_id)"
        )

    async def save(
        self, *games: StoredGame, standings: Sequence[Standing] = (), results: Sequence[Result] = ()
    ) -> None:
        """All or nothing. `results` are those of the first game."""
        for game in games:
            self._saved.pop(game.id, None)

        def write(connection: Connection) -> None:
            for game in games:
                _save(connection, game)
            save_standings(connection, standings)
            if results:
                save_results(connection, games[0], results)

        await self.database.transaction(write)
        for game in games:
            game.unsaved, game.saved_seats = {}, dict(game.seats)
            if game.is_live:
                self._saved[game.id] = game.copy()

    async def set_message(self, game_id: int, message_id: int) -> None:
        await self.database.query("UPDATE games SET message_id = ? WHERE id = ?", message_id, game_id)
        self._saved.pop(game_id, None)

    async def delete(self, game_id: int) -> None:
        await self._delete_where("id = ?", game_id)

    async def delete_guild(self, guild_id: int) -> None:
        await self._delete_where(f"{COPY_OF} IN (SELECT id FROM games WHERE guild_id = ?)", guild_id)
        await self._delete_where("guild_id = ?", guild_id)

    async def copies_of(self, game_id: int) -> list[tuple[int, int]]:
        return await self._places(f"{COPY_OF} = ?", game_id)

    async def expire_copies(self, before: float) -> None:
        await self._delete_where("status = 'running' AND kind = 'whatif' AND updated_at < ?", before)

    async def expire(self, before: float) -> None:
        """A few at a time, so that players are not kept waiting for the connection."""
        while await self._delete_where("id IN (SELECT id FROM games WHERE updated_at < ? LIMIT 50)", before):
            pass

    async def _delete_where(self, where: str, *values: Any) -> int:
        deleted = await self.database.query(f"DELETE FROM games WHERE {where} RETURNING id", *values)
        for row in deleted:
            self._saved.pop(row["id"], None)
        return len(deleted)

    async def _places(self, where: str, *values: Any) -> list[tuple[int, int]]:
        """(game, channel) pairs."""
        rows = await self.database.query(f"SELECT id, channel_id FROM games WHERE {where} ORDER BY id", *values)
        return [(row["id"], row["channel_id"]) for row in rows]


def _whole_game(row: Row) -> StoredGame:
    game = _game(row)
    game.seats = dict(json.loads(row["seated"]))
    game.saved_seats = dict(game.seats)
    with suppress(ValidationError):  # A damaged game opens as far as it can be read.
        for sequence, entry, user_id, body, undone in sorted(json.loads(row["logged"])):
            game.log.append(Logged(sequence, entry, user_id, _event(body), bool(undone)))
    return game


@lru_cache(maxsize=20_000)
def _event(body: str) -> Event:
    """A game mostly repeats the same few events."""
    return Event.model_validate_json(body)


_start, _rules = lru_cache(Start.model_validate_json), lru_cache(Rules.model_validate_json)


def _game(row: Row) -> StoredGame:
    game = StoredGame(
        **{name: row[name] for name in PLAIN_COLUMNS},
        players=json.loads(row["players"]),
        models=json.loads(row["models"]),
        start=_start(row["start"]),
        rules=_rules(row["rules"]),
    )
    if game.kind == "moderated":
        game.state = State.model_validate_json(row["state"])
    else:
        game.tracked = Tracked.model_validate_json(row["state"])
    return game


def _save(connection: Connection, game: StoredGame) -> None:
    """Only `set_message` changes its message, so the game is told the one that it now has."""
    state = game.state if game.kind == "moderated" else game.tracked
    changing = (
        game.status, game.revision, json.dumps(game.players), game.start.model_dump_json(), state.model_dump_json(),
        json.dumps(game.models), game.created_by, game.updated_at,
        game.rules.model_dump_json(exclude_defaults=True), game.site,
    )  # fmt: skip
    columns = "status, revision, players, start, state, models, created_by, updated_at, rules, site"
    if game.id:
        update = f"UPDATE games SET ({columns}) = (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ? RETURNING message_id"
        if not (found := connection.execute(update, (*changing, game.id)).fetchall()):
            raise StorageError(Message("refusal-not-kept"))
        game.message_id = found[0]["message_id"]
    else:
        ((game.id,),) = connection.execute(
            f"INSERT INTO games ({columns}, channel_id, guild_id, kind, seed, is_board_due)"
            " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id",
            (*changing, game.channel_id, game.guild_id, game.kind, game.seed, game.kind == "moderated"),
        )
    if erased := [(game.id, sequence) for sequence, row in game.unsaved.items() if row is None]:
        connection.executemany("DELETE FROM events WHERE game_id = ? AND sequence = ?", erased)
    if rows := [row for row in game.unsaved.values() if row]:
        events = [_values(game, row) for row in rows]
        connection.executemany("INSERT OR REPLACE INTO events VALUES (?, ?, ?, ?, ?, ?)", events)
    if game.seats != game.saved_seats:
        connection.execute("DELETE FROM seats WHERE game_id = ?", (game.id,))
        seats = [(game.id, *seat) for seat in game.seats.items()]
        connection.executemany("INSERT INTO seats VALUES (?, ?, ?)", seats)


def _values(game: StoredGame, row: Logged) -> tuple[object, ...]:
    return game.id, row.sequence, row.entry, row.user_id, row.event.model_dump_json(exclude_none=True), row.undone
