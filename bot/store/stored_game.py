"""A game as the store keeps it."""

import copy
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from bot.store.state import Change, SetUp, State, Tracked
from core.game.events import Event, Record, Start
from core.game.rule_set import BASE, Rules
from core.game.sites import Site

Kind = Literal["tracked", "moderated", "uploaded", "whatif"]
# A proposed game waits for someone to confirm that it replaces the running one. An ended one was stopped early.
Status = Literal["proposed", "lobby", "running", "finished", "ended"]


class Logged(NamedTuple):
    sequence: int
    entry: int  # Shared by the events that were logged together.
    user_id: int | None
    event: Event
    undone: bool = False  # It is no part of the game, and is kept only so that it can be put back.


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

    def add(self, events: Sequence[Event], user_id: int | None, before: int | None = None) -> list[int]:
        """Log the events as one entry, at the end or before the row with that sequence. Returns their sequences."""
        end = self.log[-1].sequence + 1 if self.log else 0
        entry = end if before is None else before
        place = len(self.log) if entry == end else self._make_room(entry, len(events))
        new = [Logged(sequence, entry, user_id, _one_copy(event)) for sequence, event in enumerate(events, entry)]
        self.log[place:place] = new
        self.unsaved |= {row.sequence: row for row in new}
        return [row.sequence for row in new]

    def _make_room(self, at: int, count: int) -> int:
        """Move on the rows from that sequence, and all that refers to them. Returns how many come before."""

        def moved(sequence: int) -> int:
            return sequence + count if sequence >= at else sequence

        def following(change: Change) -> Change:
            added, removed = list(map(moved, change.added)), list(map(moved, change.removed))
            return Change(added=added, removed=removed, old_set_up=change.old_set_up)

        place = sum(row.sequence < at for row in self.log)
        self.unsaved |= {row.sequence: None for row in self.log[place:]}
        later = self.log[place:]
        self.log[place:] = [row._replace(sequence=moved(row.sequence), entry=moved(row.entry)) for row in later]
        self.unsaved |= {row.sequence: row for row in self.log[place:]}
        self.tracked.changes = tuple(map(following, self.tracked.changes))
        self.tracked.undos = tuple(map(following, self.tracked.undos))
        return place

    def set_undone(self, sequences: Collection[int], is_undone: bool) -> None:
        if chosen := set(sequences):
            self.rewrite(lambda row: row._replace(undone=is_undone) if row.sequence in chosen else row)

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
    def set_up(self) -> SetUp:
        return SetUp(players=self.players, start=self.start, rules=self.rules, site=self.site)

    @set_up.setter
    def set_up(self, new: SetUp) -> None:
        self.players, self.start, self.rules, self.site = new.players[:], new.start, new.rules, new.site

    @property
    def standing(self) -> list[Logged]:
        return [row for row in self.log if not row.undone]

    def record(self, events: Iterable[Event], seat: str | None = None) -> Record:
        name = f"{self.kind}-{self.id}"
        set_up: dict[str, Any] = {"players": self.players, "rules": self.rules, "site": self.site, "start": self.start}
        return Record.model_construct(id=name, seat=seat, events=list(events), **set_up)


@lru_cache(maxsize=20_000)
def _one_copy(event: Event) -> Event:
    """Events are most of a live game's memory, and the same few come up again and again."""
    return event
