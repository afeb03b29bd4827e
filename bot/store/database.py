"""The SQLite file: migrations, transactions and backups."""

import asyncio
import glob
import os
import sqlite3
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from sqlite3 import Connection
from typing import Any, TypeVar

from core.game.events import fold
from core.machinery.errors import CoupError
from core.text.message import Message

MIGRATIONS = sorted((Path(__file__).parent / "migrations").glob("*.sql"))
LOCK_WAIT = 2.0
OWNER_ONLY = 0o600
SETTINGS = "PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON; PRAGMA synchronous = FULL;"
T = TypeVar("T")


class StorageError(CoupError):
    """The database refused. Whatever was being written was not, and nothing before it is lost."""


class Database:
    """One connection, on a thread of its own. So no task sees half of another's transaction."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._connection: Connection | None = None
        self._thread = ThreadPoolExecutor(1)

    async def open(self) -> None:
        self._connection = await self._on_its_thread(_connect, self.path)

    async def close(self) -> None:
        connection, self._connection = self._connection, None
        if connection:
            await self._on_its_thread(Connection.close, connection)

    async def transaction(self, write: Callable[[Connection], object]) -> None:
        """All or nothing, and on the disk once it returns. With a trip for each statement, a busy bot falls behind."""

        def whole(connection: Connection) -> None:
            with connection:
                connection.execute("BEGIN IMMEDIATE")
                write(connection)

        await self._run(whole)

    async def query(self, sql: str, *values: Any) -> Sequence[sqlite3.Row]:
        return await self._run(lambda connection: connection.execute(sql, values).fetchall())

    async def scrub(self) -> None:
        """Empty the write-ahead log, which still holds copies of deleted rows."""
        await self.query("PRAGMA wal_checkpoint(TRUNCATE)")

    async def _run(self, work: Callable[[Connection], T]) -> T:
        if self._connection is None:
            raise StorageError(Message("fault-restarting"))
        try:
            return await self._on_its_thread(work, self._connection)
        except (sqlite3.IntegrityError, sqlite3.ProgrammingError):
            raise  # Our own mistakes, which trying again would not mend.
        except sqlite3.DatabaseError as error:
            raise StorageError(Message("fault-database", detail=str(error))) from None

    async def _on_its_thread(self, work: Callable[..., T], argument: object) -> T:
        return await asyncio.get_running_loop().run_in_executor(self._thread, work, argument)


def _connect(path: Path) -> Connection:
    migrate(path)
    connection = sqlite3.connect(path, timeout=LOCK_WAIT, isolation_level=None)
    connection.row_factory = sqlite3.Row
    connection.executescript(SETTINGS)
    connection.create_function("fold", 1, fold, deterministic=True)
    return connection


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
