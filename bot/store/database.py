"""The SQLite file: migrations, transactions and backups."""

import asyncio
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

import aiosqlite

from core.machinery.errors import CoupError

MIGRATIONS = sorted((Path(__file__).parent / "migrations").glob("*.sql"))
LOCK_WAIT = 2.0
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
        raise StorageError(f"The database cannot be used just now ({error}). Nothing was changed; try again.") from None


class Database:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._connection: aiosqlite.Connection | None = None
        self._reader: Connection | None = None

    async def open(self) -> None:
        await asyncio.to_thread(migrate, self.path)
        self._connection = await aiosqlite.connect(self.path, timeout=LOCK_WAIT, isolation_level=None)
        self._connection.row_factory = sqlite3.Row
        await self._connection.executescript(
            "PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON;"
        )
        self._reader = sqlite3.connect(self.path, timeout=0, isolation_level=None)
        self._reader.row_factory = sqlite3.Row

    async def close(self) -> None:
        connection, self._connection = self._connection, None
        if self._reader:
            self._reader.close()
            self._reader = None
        if connection:
            await connection.close()

    async def write(self, work: Callable[[Connection], object]) -> None:
        """Run `work` as one transaction, in one trip to the database's thread, so no other task sees half of it."""

        def transaction(connection: Connection) -> None:
            with connection:
                connection.execute("BEGIN IMMEDIATE")
                work(connection)

        # aiosqlite has no public way to do this, and a trip for each statement cannot keep up with a busy bot.
        inner: Any = self._open_connection()
        with _explained():
            await inner._execute(transaction, inner._conn)

    async def query(self, sql: str, *values: Any) -> Sequence[sqlite3.Row]:
        with _explained():
            return list(await self._open_connection().execute_fetchall(sql, values))

    async def look_up(self, sql: str, *values: Any) -> Sequence[sqlite3.Row]:
        """A read by key. It need not queue behind writes, and takes less time than a trip to their thread."""
        if self._reader:
            with suppress(sqlite3.DatabaseError):
                return self._reader.execute(sql, values).fetchall()
        return await self.query(sql, *values)

    def _open_connection(self) -> aiosqlite.Connection:
        if self._connection is None:
            raise StorageError("The bot is restarting. Try again in a moment.")
        return self._connection

    async def scrub(self) -> None:
        """Empty the write-ahead log, which still holds copies of deleted rows."""
        await self.query("PRAGMA wal_checkpoint(TRUNCATE)")


def migrate(path: Path) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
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
    """Safe while the bot runs."""
    if not path.is_file():
        raise StorageError(f"There is no database at {path}. Is COUPVISOR_DATA set?")
    if copy.exists():
        raise StorageError(f"{copy} already exists. Choose another name.")
    with _explained(), closing(sqlite3.connect(path)) as source, closing(sqlite3.connect(copy)) as target:
        source.backup(target)
