"""The SQLite file: migrations, transactions and backups."""

import asyncio
import glob
import os
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

import aiosqlite

from core.machinery.errors import CoupError
from core.text.message import Message

MIGRATIONS = sorted((Path(__file__).parent / "migrations").glob("*.sql"))
LOCK_WAIT = 2.0
OWNER_ONLY = 0o600
CHECKPOINT_EVERY = 500  # Direct writes.
SETTINGS = "PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON;"
Connection = sqlite3.Connection


class StorageError(CoupError):
    """The database refused. Whatever was being written was not, and nothing before it is lost."""


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except sqlite3.DatabaseError as error:
        if isinstance(error, sqlite3.IntegrityError | sqlite3.ProgrammingError):
            raise
        raise StorageError(Message("fault-database", detail=str(error))) from None


class Database:
    """Most work goes to a thread. But that needs the interpreter back after every step, which a busy bot cannot spare,
    so the small reads and writes of a press use a second connection, on the event loop, that never waits for a lock.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._connection: aiosqlite.Connection | None = None
        self._direct: Connection | None = None
        self._log: int | None = None  # The write-ahead log's file.
        self._syncing: asyncio.Task[None] | None = None
        self._written = self._synced = 0  # Counts of direct writes.

    async def open(self) -> None:
        await asyncio.to_thread(migrate, self.path)
        self._connection = await aiosqlite.connect(self.path, timeout=LOCK_WAIT, isolation_level=None)
        self._direct = sqlite3.connect(self.path, timeout=0, isolation_level=None)
        self._connection.row_factory = self._direct.row_factory = sqlite3.Row
        await self._connection.executescript(f"{SETTINGS} PRAGMA synchronous = FULL;")
        self._direct.executescript(f"{SETTINGS} PRAGMA synchronous = NORMAL; PRAGMA wal_autocheckpoint = 0;")
        await self.query("PRAGMA user_version")  # The first read makes the write-ahead log.
        self._log = os.open(f"{self.path.resolve()}-wal", os.O_RDWR)

    async def close(self) -> None:
        connection, self._connection = self._connection, None
        if self._direct:
            self._direct.close()
            self._direct = None
        if connection:
            await connection.close()
        with suppress(StorageError):
            await self._until_synced()
        if self._log is not None:
            os.close(self._log)
            self._log = None

    async def write(self, work: Callable[[Connection], object], is_small: bool = False) -> None:
        """Run `work` as one transaction, of which no other task sees half. On return it is on the disk.

        A small one may be run again, if it was rolled back.
        """

        def transaction(connection: Connection) -> None:
            with connection:
                connection.execute("BEGIN IMMEDIATE")
                work(connection)

        if is_small and await self._ran_directly(transaction):
            self._written += 1
            if self._written % CHECKPOINT_EVERY == 0:
                with suppress(StorageError):
                    await self.query("PRAGMA wal_checkpoint(FULL)")
            return await self._until_synced()
        inner: Any = self._open_connection()  # aiosqlite has no public way to run a function.
        with _explained():
            await inner._execute(transaction, inner._conn)

    async def query(self, sql: str, *values: Any) -> Sequence[sqlite3.Row]:
        with _explained():
            return list(await self._open_connection().execute_fetchall(sql, values))

    async def look_up(self, sql: str, *values: Any) -> Sequence[sqlite3.Row]:
        """A read by key."""
        if self._direct:
            with suppress(sqlite3.DatabaseError):
                return self._direct.execute(sql, values).fetchall()
        return await self.query(sql, *values)

    async def _ran_directly(self, transaction: Callable[[Connection], None]) -> bool:
        """If not, the thread is to try, which may wait for another process's lock."""
        for _ in range(2):
            if self._direct:
                with suppress(sqlite3.DatabaseError):
                    transaction(self._direct)
                    return True
            await self.query("SELECT 1")  # Let the thread finish what it is writing.
        return False

    async def _until_synced(self) -> None:
        """What `synchronous = FULL` would have added. Writes share one task, since a lock wakes only one at a time."""
        written = self._written
        while self._synced < written:
            if self._syncing is None or self._syncing.done():
                self._syncing = asyncio.create_task(self._sync())
            await asyncio.shield(self._syncing)

    async def _sync(self) -> None:
        written = self._written
        try:
            if self._log is not None:
                await asyncio.to_thread(os.fsync, self._log)
        except OSError as error:
            raise StorageError(Message("fault-disk", detail=error.strerror)) from None
        self._synced = written

    def _open_connection(self) -> aiosqlite.Connection:
        if self._connection is None:
            raise StorageError(Message("fault-restarting"))
        return self._connection

    async def scrub(self) -> None:
        """Empty the write-ahead log, which still holds copies of deleted rows."""
        await self.query("PRAGMA wal_checkpoint(TRUNCATE)")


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
