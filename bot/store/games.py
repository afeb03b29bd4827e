"""Games and their events."""

import json
import sqlite3
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Literal

from bot.store.database import Connection, Database
from bot.store.people import Standing, save_standings
from core.game.events import Event, Record, Site, Start
from core.game.rule_set import BASE, Rules

Kind = Literal["tracked", "moderated", "uploaded"]
# A proposed game waits for someone to confirm that it replaces the running one. An ended one was stopped early.
Status = Literal["proposed", "lobby", "running", "finished", "ended"]


@dataclass
class Logged:
    sequence: int
    entry: int
    user_id: int | None
    event: Event
    undone: bool = False


@dataclass
class StoredGame:
    channel_id: int
    guild_id: int | None
    kind: Kind
    status: Status
    players: list[str]
    created_by: int | None
    models: dict[str, int]  # The promoted models that it began with, by kind.
    seed: int = 0
    id: int = 0
    revision: int = 0  # Changes with whatever makes the last buttons stale.
    start: Start = field(default_factory=Start)
    rules: Rules = BASE
    site: Site | None = None
    state: dict[str, Any] = field(default_factory=dict)
    updated_at: float = 0.0
    message_id: int | None = None
    seats: dict[int, str] = field(default_factory=dict)  # By Discord user.
    log: list[Logged] = field(default_factory=list)
    _changed: list[Logged] = field(default_factory=list)
    _saved_seats: dict[int, str] = field(default_factory=dict)

    def add(self, events: Iterable[Event], user_id: int | None) -> None:
        """Log the events as one entry."""
        entry = self.log[-1].sequence + 1 if self.log else 0
        new = [Logged(sequence, entry, user_id, event) for sequence, event in enumerate(events, entry)]
        self.log += new
        self._changed += new

    def undo(self, rows: Iterable[Logged]) -> None:
        for row in rows:
            row.undone = True
            self._changed.append(row)

    def rewrite(self) -> None:
        """Have every event saved again, after names in them were changed."""
        self._changed = list(self.log)

    @property
    def is_live(self) -> bool:
        return self.status in ("lobby", "running")

    @property
    def is_private(self) -> bool:
        """One person plays it against bots, with no board. It is kept under their own id, in place of a channel's."""
        return bool(self.state.get("options", {}).get("private"))

    @property
    def standing(self) -> list[Logged]:
        return [row for row in self.log if not row.undone]

    def record(self, events: Iterable[Event], seat: str | None = None) -> Record:
        name = f"{self.kind}-{self.id}"
        return Record.model_construct(
            id=name,
            players=self.players,
            seat=seat,
            rules=self.rules,
            site=self.site,
            start=self.start,
            events=list(events),
        )


class GameStore:
    def __init__(self, database: Database) -> None:
        self.database = database

    async def by_id(self, game_id: int) -> StoredGame | None:
        return await self._one("id = ?", game_id)

    async def latest(self, channel_id: int) -> StoredGame | None:
        """The channel's game: the one going on, or else the last."""
        return await self._one(
            "channel_id = ? AND kind != 'uploaded' AND status != 'proposed'"
            " ORDER BY status IN ('lobby', 'running') DESC, id DESC",
            channel_id,
        )

    async def visible_to(self, user_id: int, channel_id: int) -> list[StoredGame]:
        """The newest games played in this channel or by this user, without their events."""
        rows = await self.database.query(
            "SELECT * FROM games WHERE id IN (SELECT id FROM games WHERE channel_id = ?2 AND kind != 'uploaded'"
            " UNION SELECT id FROM games WHERE created_by = ?1 UNION SELECT game_id FROM seats WHERE user_id = ?1)"
            " AND status NOT IN ('proposed', 'lobby') ORDER BY id DESC LIMIT 200",
            user_id,
            channel_id,
        )
        return [_game(row) for row in rows]

    async def live_moderated(self) -> list[tuple[int, int]]:
        return await self._places("kind = 'moderated' AND status IN ('lobby', 'running')")

    async def touched_by(self, user_id: int) -> list[tuple[int, int]]:
        return await self._places(
            "id IN (SELECT id FROM games WHERE created_by = ?1 UNION SELECT game_id FROM seats WHERE user_id = ?1"
            " UNION SELECT game_id FROM events WHERE user_id = ?1)",
            user_id,
        )

    async def channel_of(self, game_id: int) -> int | None:
        return next((channel for _, channel in await self._places("id = ?", game_id)), None)

    async def has_played(self, user_id: int) -> bool:
        played = "SELECT 1 FROM seats JOIN events USING (game_id) WHERE seats.user_id = ? LIMIT 1"
        return bool(await self.database.query(played, user_id))

    async def shared_for_fitting(self) -> list[tuple[int, int]]:
        return await self._places(
            "kind = 'moderated' AND status = 'finished' AND guild_id IN (SELECT guild_id FROM sharing_guilds)"
        )

    async def save(self, *games: StoredGame, standings: Sequence[Standing] = (), erased: Sequence[Logged] = ()) -> None:
        """All or nothing. `erased` are rows of the first game to delete outright."""

        def work(connection: Connection) -> None:
            for game in games:
                _save(connection, game)
            if erased:
                keys = [(games[0].id, row.sequence) for row in erased]
                connection.executemany("DELETE FROM events WHERE game_id = ? AND sequence = ?", keys)
            save_standings(connection, standings)

        await self.database.write(work)
        for game in games:
            game._changed, game._saved_seats = [], dict(game.seats)

    async def set_message(self, game_id: int, message_id: int) -> None:
        await self.database.query("UPDATE games SET message_id = ? WHERE id = ?", message_id, game_id)

    async def delete(self, game_id: int) -> None:
        await self.database.query("DELETE FROM games WHERE id = ?", game_id)

    async def expire(self, before: float) -> None:
        """A few at a time, so that players are not kept waiting for the connection."""
        some = "DELETE FROM games WHERE id IN (SELECT id FROM games WHERE updated_at < ? LIMIT 50) RETURNING id"
        while await self.database.query(some, before):
            pass

    async def _places(self, where: str, *values: Any) -> list[tuple[int, int]]:
        """(game, channel) pairs."""
        rows = await self.database.query(f"SELECT id, channel_id FROM games WHERE {where} ORDER BY id", *values)
        return [(row["id"], row["channel_id"]) for row in rows]

    async def _one(self, where: str, *values: Any) -> StoredGame | None:
        # One statement, so that the game, its seats and its events are of one moment.
        rows = await self.database.look_up(
            "SELECT *, (SELECT json_group_array(json_array(user_id, name)) FROM seats WHERE game_id = game.id) "
            "AS seated,"
            " (SELECT json_group_array(json_array(sequence, entry, user_id, body, undone)) FROM events"
            f" WHERE game_id = game.id) AS logged FROM (SELECT * FROM games WHERE {where} LIMIT 1) AS game",
            *values,
        )
        if not rows:
            return None
        game = _game(rows[0])
        game.seats = dict(json.loads(rows[0]["seated"]))
        game._saved_seats = dict(game.seats)
        game.log = [
            Logged(sequence, entry, user_id, _event(body), bool(undone))
            for sequence, entry, user_id, body, undone in sorted(json.loads(rows[0]["logged"]))
        ]
        return game


@lru_cache(maxsize=20_000)
def _event(body: str) -> Event:
    """A game is read again at every press, and mostly repeats the same few events."""
    return Event.model_validate_json(body)


_start, _rules = lru_cache(Start.model_validate_json), lru_cache(Rules.model_validate_json)


def _game(row: sqlite3.Row) -> StoredGame:
    plain = (
        "id",
        "channel_id",
        "guild_id",
        "kind",
        "status",
        "revision",
        "seed",
        "created_by",
        "updated_at",
        "message_id",
        "site",
    )
    return StoredGame(
        **{name: row[name] for name in plain},
        **{name: json.loads(row[name]) for name in ("players", "state", "models")},
        start=_start(row["start"]),
        rules=_rules(row["rules"]),
    )


def _save(connection: Connection, game: StoredGame) -> None:
    changing = (
        game.status, game.revision, json.dumps(game.players), game.start.model_dump_json(), json.dumps(game.state),
        json.dumps(game.models), game.created_by, game.updated_at,
        game.rules.model_dump_json(exclude_defaults=True), game.site,
    )  # fmt: skip
    columns = "status, revision, players, start, state, models, created_by, updated_at, rules, site"
    if game.id:
        connection.execute(
            f"UPDATE games SET ({columns}) = (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ?", (*changing, game.id)
        )
    else:
        ((game.id,),) = connection.execute(
            f"INSERT INTO games ({columns}, channel_id, guild_id, kind, seed)"
            " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id",
            (*changing, game.channel_id, game.guild_id, game.kind, game.seed),
        )
    if game._changed:
        connection.executemany(
            "INSERT OR REPLACE INTO events VALUES (?, ?, ?, ?, ?, ?)",
            [
                (
                    game.id,
                    row.sequence,
                    row.entry,
                    row.user_id,
                    row.event.model_dump_json(exclude_none=True),
                    row.undone,
                )
                for row in game._changed
            ],
        )
    if game.seats != game._saved_seats:
        connection.execute("DELETE FROM seats WHERE game_id = ?", (game.id,))
        connection.executemany("INSERT INTO seats VALUES (?, ?, ?)", [(game.id, *seat) for seat in game.seats.items()])
