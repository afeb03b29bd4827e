"""The SQLite file: migrations, transactions and backups."""

import asyncio
import glob
import os
import sqlite3
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager, closing
from pathlib import Path
from typing import Any

import aiosqlite

from core.game.events import fold
from core.machinery.errors import CoupError
from core.text.message import Message

MIGRATIONS = sorted((Path(__file__).parent / "migrations").glob("*.sql"))
LOCK_WAIT = 2.0
OWNER_ONLY = 0o600
SETTINGS = "PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON; PRAGMA synchronous = FULL;"
Connection = aiosqlite.Connection


class StorageError(CoupError):
    """The database refused. Whatever was being written was not, and nothing before it is lost."""


class Database:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._connection: Connection | None = None
        self._lock = asyncio.Lock()  # Tasks share the connection, and none may see half of another's transaction.

    async def open(self) -> None:
        await asyncio.to_thread(migrate, self.path)
        self._connection = await aiosqlite.connect(self.path, timeout=LOCK_WAIT, isolation_level=None)
        self._connection.row_factory = sqlite3.Row
        await self._connection.executescript(SETTINGS)
        await self._connection.create_function("fold", 1, fold, deterministic=True)

    async def close(self) -> None:
        connection, self._connection = self._connection, None
        if connection:
            async with self._lock:
                await connection.close()

    @asynccontextmanager
    async def transaction(self) -> AsyncIterator[Connection]:
        """All or nothing. Once it has ended, it is on the disk."""
        async with self._using() as connection:
            try:
                await connection.execute("BEGIN IMMEDIATE")
                yield connection
                await connection.commit()
            except BaseException:
                await connection.rollback()
                raise

    async def query(self, sql: str, *values: Any) -> Sequence[sqlite3.Row]:
        async with self._using() as connection:
            return list(await connection.execute_fetchall(sql, values))

    async def scrub(self) -> None:
        """Empty the write-ahead log, which still holds copies of deleted rows."""
        await self.query("PRAGMA wal_checkpoint(TRUNCATE)")

    @asynccontextmanager
    async def _using(self) -> AsyncIterator[Connection]:
        async with self._lock:
            if self._connection is None:
                raise StorageError(Message("fault-restarting"))
            try:
                yield self._connection
            except (sqlite3.IntegrityError, sqlite3.ProgrammingError):
                raise  # Our own mistakes, which trying again would not mend.
            except sqlite3.DatabaseError as error:
                raise StorageError(Message("fault-database", detail=str(error))) from None


def migrate(path: Path) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        if not path.exists():
            path.touch(OWNER_ONLY)
        with closing(sqlite3.connect(path, timeout=LOCK_WAIT, isolation_level=None)) as connection:
            (version,) = connection.execute("PRAGMA user_version").fetchone()
            if version > len(MIGRATIONS):
                raise StorageError(f"{path} was written by a newer CoupVisor. Upgrade, or restore an older backup.")
            connection.execute("PRAGMA journal_mode = WAL")
            for number, script in enumerate(MIGRATIONS[version:], version + 1):
                connection.executescript(f"BEGIN; {script.read_text()}\nPRAGMA user_version = {number}; COMMIT;")
    except (OSError, sqlite3.Error) as error:
        raise StorageError(f"The database {path} cannot be opened: {error}.") from None


def back_up(path: Path, copy: Path) -> None:
    """Safe while the bot runs. The copy is whole or else not there, and only its owner can read it."""
    if not path.is_file():
        raise StorageError(f"There is no database at {path}. Is COUPVISOR_DATA set?")
    if copy.exists():
        raise StorageError(f"{copy} already exists. Choose another name.")
    draft = copy.with_name(f"{copy.name}.{os.getpid()}.part")
    try:
        draft.touch(OWNER_ONLY, exist_ok=False)
        with closing(sqlite3.connect(path)) as source, closing(sqlite3.connect(draft)) as target:
            source.backup(target)
        draft.replace(copy)
    except (OSError, sqlite3.Error) as error:
        cause = error.strerror if isinstance(error, OSError) else error
        raise StorageError(f"{copy} could not be written: {cause}.") from None
    finally:
        for part in copy.parent.glob(f"{glob.escape(draft.name)}*"):
            part.unlink()
