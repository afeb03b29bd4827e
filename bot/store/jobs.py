"""The job queue, and the models that jobs have trained."""

import json
from dataclasses import dataclass
from sqlite3 import Connection
from typing import Any, Literal, NamedTuple

from bot.store.database import Database

State = Literal["queued", "running", "done", "failed", "cancelled", "interrupted"]


@dataclass
class Job:
    id: int
    kind: str
    arguments: list[str]  # Of the command line, run in the job's own folder.
    state: State
    detail: str
    channel_id: int | None
    guild_id: int | None
    message_id: int | None
    started_at: float | None


class Model(NamedTuple):
    id: int
    kind: str
    promotion: int | None


class JobStore:
    def __init__(self, database: Database) -> None:
        self.database = database

    async def add(self, kind: str, arguments: list[str], channel_id: int | None, guild_id: int | None) -> Job:
        insert = "INSERT INTO jobs VALUES (NULL, ?, ?, 'queued', '', ?, ?, NULL, NULL) RETURNING *"
        return (await self._jobs(insert, kind, json.dumps(arguments), channel_id, guild_id))[0]

    async def by_id(self, job_id: int) -> Job | None:
        return next(iter(await self._jobs("SELECT * FROM jobs WHERE id = ?", job_id)), None)

    async def unfinished(self) -> list[Job]:
        return await self._jobs("SELECT * FROM jobs WHERE state IN ('queued', 'running') ORDER BY id")

    async def newest(self, count: int, skip: int = 0) -> list[Job]:
        return await self._jobs("SELECT * FROM jobs ORDER BY id DESC LIMIT ? OFFSET ?", count, skip)

    async def save(self, job: Job, model_kind: str | None = None) -> None:
        def write(connection: Connection) -> None:
            update = "UPDATE jobs SET state = ?, detail = ?, started_at = ? WHERE id = ?"
            connection.execute(update, (job.state, job.detail, job.started_at, job.id))
            if model_kind:
                connection.execute("INSERT INTO models VALUES (?, ?, NULL)", (job.id, model_kind))

        await self.database.transaction(write)

    async def delete(self, job_id: int) -> None:
        await self.database.query("DELETE FROM jobs WHERE id = ?", job_id)

    async def set_message(self, job_id: int, message_id: int) -> None:
        await self.database.query("UPDATE jobs SET message_id = ? WHERE id = ?", message_id, job_id)

    async def models(self) -> list[Model]:
        return [Model(*row) for row in await self.database.query("SELECT * FROM models ORDER BY id")]

    async def set_promotion(self, model_id: int, promoted: bool) -> None:
        rank = "(SELECT coalesce(max(promotion), 0) + 1 FROM models)" if promoted else "NULL"
        await self.database.query(f"UPDATE models SET promotion = {rank} WHERE id = ?", model_id)

    async def _jobs(self, sql: str, *values: Any) -> list[Job]:
        rows = await self.database.query(sql, *values)
        return [Job(**{**dict(row), "arguments": json.loads(row["arguments"])}) for row in rows]
