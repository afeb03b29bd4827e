"""A game as the store keeps it."""

import copy
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby
from typing import Literal, NamedTuple

from bot.store.state import State, Tracked
from core.game.events import Event, Record, Start
from core.game.rule_set import BASE, Rules
from core.game.sites import Site

Kind = Literal["tracked", "moderated", "uploaded", "whatif"]
# A proposed game waits for someone to confirm that it replaces the running one. An ended one was stopped early.
Status = Literal["proposed", "lobby", "running", "finished", "ended"]


class Logged(NamedTuple):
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
    state: State = field(default_factory=State)  # Only a moderated game's is stored,
    tracked: Tracked = field(default_factory=Tracked)  # and only the others' of this.
    updated_at: float = 0.0
    message_id: int | None = None
    seats: dict[int, str] = field(default_factory=dict)  # By Discord user.
    log: list[Logged] = field(default_factory=list)
    unsaved: dict[int, Logged | None] = field(default_factory=dict)  # By sequence. None is to be erased.
    saved_seats: dict[int, str] = field(default_factory=dict)

    def copy(self) -> "StoredGame":
        """Of a saved game. Changing one leaves the other as it is."""
        other = copy.copy(self)
        other.players, other.log = self.players[:], self.log[:]
        other.state, other.tracked = self.state.model_copy(deep=self.kind == "moderated"), self.tracked.model_copy()
        other.models, other.seats, other.unsaved = dict(self.models), dict(self.seats), {}
        return other

    def add(self, events: Iterable[Event], user_id: int | None) -> None:
        """Log the events as one entry."""
        entry = self.log[-1].sequence + 1 if self.log else 0
        new = [Logged(sequence, entry, user_id, _one_copy(event)) for sequence, event in enumerate(events, entry)]
        self.log += new
        self.unsaved |= {row.sequence: row for row in new}

    def splice(self, start: int, stop: int, events: Iterable[Event], user_id: int) -> None:
        """Put the events in place of the standing rows from sequence `start` up to `stop`. Later entries stay whole."""
        later = [row for row in self.standing if row.sequence >= stop]
        self.rewrite(lambda row: row if row.sequence < start else None)
        self.add(events, user_id)
        for (_, writer), rows in groupby(later, lambda row: (row.entry, row.user_id)):
            self.add([row.event for row in rows], writer)

    def undo(self, rows: Iterable[Logged], is_undone: bool = True) -> None:
        undone = {row.sequence for row in rows}
        self.rewrite(lambda row: row._replace(undone=is_undone) if row.sequence in undone else row)

    def rewrite(self, change: Callable[[Logged], Logged | None]) -> None:
        """A row that `change` turns into None is erased outright."""
        changes = [(row, change(row)) for row in self.log]
        self.log = [new for _, new in changes if new]
        self.unsaved |= {old.sequence: new for old, new in changes if new is not old}

    @property
    def is_live(self) -> bool:
        return self.status in ("lobby", "running")

    @property
    def is_private(self) -> bool:
        """One person plays it against bots, with no board. It is kept under their own id, in place of a channel's."""
        return self.state.options.private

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


@lru_cache(maxsize=20_000)
def _one_copy(event: Event) -> Event:
    """Events are most of a live game's memory, and the same few come up again and again."""
    return event
