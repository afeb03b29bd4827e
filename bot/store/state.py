"""What is stored of a game beside its events."""

from typing import Literal

from pydantic import BaseModel

from core.agents.characters import Level
from core.game.events import Event, Proxy, Start
from core.game.rule_set import Rules
from core.game.sites import Site
from core.game.view import Opponents

TIMEOUTS_TO_LOSE_SEAT = 3


class Options(BaseModel):
    clock: int = 60  # Seconds for a move; replies get half. 0 is off.
    coaching: bool = False
    reveal: bool = False
    short_start: bool = True  # With two players, the starter has 1 coin.
    lets_go: bool = False  # Everyone who has not opted out is asked only what concerns them.
    level: Level = "hard"  # Of the next bot to be added.
    language: str | None = None  # Of the board.
    private: bool = False  # As in `StoredGame.is_private`.
    guided: bool = False  # It explains each new thing, and is not rated.


class State(BaseModel):
    """Of a moderated game. Seats are numbers, so that it holds no person's name."""

    options: Options = Options()
    bots: dict[str, Level] = {}
    characters: dict[str, str] = {}  # Of the bots.
    opener_seen_at: float = 0.0  # When whoever opened the lobby last pressed one of its buttons.
    asked_at: float = 0.0  # When the present decision came up.
    deadline: float | None = None
    bots_move_at: float | None = None
    # The target's answer waits for any challenge, and stays out of the log until then, whichever it is.
    held_block: Literal["captain", "ambassador", "inquisitor", "contessa"] | None = None
    held_pass: bool = False
    held_by: Proxy | None = None
    letting_go: set[int] = set()  # They pass on whatever does not concern them.
    taught: dict[str, int] = {}  # In a guided game, the revision at which each lesson came up.
    extended: set[int] = set()
    hurried: set[int] = set()  # With the clock off, the others have put these on one until they are back.
    timeouts: dict[int, int] = {}  # In a row, on their own decisions.
    timed_out: list[int] = []  # When the clock last ran out, until a person next moves.
    last_loss: int = 0  # The turn in which a card was last lost.
    stalled: bool = False
    winner: int | None = None

    @property
    def due(self) -> float | None:
        return min((time for time in (self.deadline, self.bots_move_at) if time), default=None)

    def is_away(self, seat: int) -> bool:
        return self.timeouts.get(seat, 0) >= TIMEOUTS_TO_LOSE_SEAT


class SetUp(BaseModel):
    """All of a tracked game that comes before its events."""

    players: list[str]
    start: Start
    rules: Rules
    site: Site | None


class Change(BaseModel):
    """What one change did to a tracked game's rows, which go by their sequences. An undo is a change too."""

    added: list[int] = []
    removed: list[int] = []
    old_set_up: SetUp | None = None  # If it changed that.


class Tracked(BaseModel):
    """Of a tracked game or a what-if board."""

    opponents: Opponents | None = None  # With none, each player's own setting.
    language: str | None = None  # Of the public panel.
    changes: tuple[Change, ...] = ()  # That Undo can reverse, oldest first.
    undos: tuple[Change, ...] = ()  # That Redo can.
    # Of a board.
    source: int | None = None  # The game that it is a copy of.
    opening: tuple[Event, ...] = ()  # What it was opened with.
    is_in_front: bool = False  # Its owner has not gone back to a real game since they last used it.
