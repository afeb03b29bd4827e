"""The one event schema, and the record of a game."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator
from pydantic_core import ErrorDetails

from core.game.rule_set import BASE, Rules
from core.game.rules import ACTION_RULES, MAX_COINS, MAX_SEATS, MIN_SEATS
from core.game.sites import Site
from core.machinery.errors import CoupError, Unreadable
from core.text.message import Message, Text, joined

FORMAT = "coupvisor/1"
MAX_EVENTS = 20_000
MAX_NAME = 40

RoleName = Literal["duke", "assassin", "captain", "ambassador", "contessa", "inquisitor"]
ActionName = Literal[
    "income", "foreign_aid", "tax", "exchange", "coup", "assassinate", "steal", "examine", "convert", "embezzle"
]
EventType = Literal[
    "action", "block", "challenge", "show", "lose", "pass", "leave", "coins", "hand", "draw", "offer", "return",
    "force", "seen", "resume", "missed_loss", "missed_convert", "missed_reserve",
]  # fmt: skip
# In a moderated game, what made a move in place of its player. A standing order lets claims go unasked.
Proxy = Literal["timeout", "stand_in", "standing_order"]
Side = Literal["loyalist", "reformist"]

# The field that each type of event must have, and the one it may have.
_FIELDS = {
    "action": ("action", "target"),
    "block": ("role", None),
    "show": ("role", None),
    "offer": ("role", None),
    "lose": (None, "role"),
    "leave": (None, "roles"),
    "coins": ("coins", None),
    "hand": ("roles", None),
    "draw": ("roles", None),
    "seen": ("role", "target"),
    "missed_loss": ("role", None),
    "missed_reserve": ("coins", None),
}
_TARGETED = {rule.name for rule in ACTION_RULES if rule.targeted}
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff\ud800-\udfff]")


def clean_name(name: str) -> str:
    if not (name.isascii() and name.isalnum()):
        name = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", name)).split())
    if not 0 < len(name) <= MAX_NAME:
        raise Unreadable(Message("record-name-length", most=MAX_NAME, length=len(name)))
    return name


def fold(text: str) -> str:
    """The form in which two spellings of a name are the same."""
    folded = " ".join(unicodedata.normalize("NFKC", text).casefold().split())
    return folded.replace("\u2019", "'").replace("\u2018", "'")


Name = Annotated[str, AfterValidator(clean_name)]
Coins = Annotated[int, Field(ge=0, le=MAX_COINS)]
Cards = Annotated[tuple[RoleName, ...], Field(max_length=2)]


class Event(BaseModel):
    """One thing that happened. docs/formats.md lists the fields of each type."""

    model_config = ConfigDict(frozen=True)

    type: EventType
    actor: Name | None = None
    action: ActionName | None = None
    target: Name | None = None
    role: RoleName | None = None
    roles: Cards | None = None
    coins: Coins | None = None
    chosen_by: Proxy | None = None

    @model_validator(mode="after")
    def _has_its_fields(self) -> Self:
        needed, optional = _FIELDS.get(self.type, (None, None))
        if self.type == "show" and self.role is None and self.roles is not None:
            needed = "roles"  # An Embezzler's whole hand, or none if the source does not name it.
        if self.type == "seen" and self.role is None and self.roles:
            needed = "roles"  # Seen together. The same role seen twice may be the same card.
        if self.actor is None and self.type != "pass":
            raise Unreadable(Message("record-needs-an-actor", kind=self.type))
        if needed and getattr(self, needed) is None:
            raise Unreadable(Message("record-needs-field", kind=self.type, field=needed))
        for name in self.model_fields_set:
            if name not in ("type", "actor", "chosen_by", needed, optional) and getattr(self, name) is not None:
                raise Unreadable(Message("record-takes-no-field", kind=self.type, field=name))
        if self.type == "seen" and self.target is None:
            raise Unreadable(Message("record-needs-field", kind=self.type, field="target"))
        if self.type == "action" and (self.action in _TARGETED) != (self.target is not None):
            key = "record-takes-no-target" if self.target else "record-needs-a-target"
            raise Unreadable(Message(key, action=self.action))
        return self

    @property
    def private(self) -> bool:
        return self.type in ("hand", "draw", "offer", "seen")

    @property
    def cards(self) -> tuple[RoleName, ...]:
        """Those that it names, in either field."""
        return (self.role,) if self.role else self.roles or ()

    @property
    def is_absent(self) -> bool:
        """Its player was not there to choose it."""
        return self.chosen_by in ("timeout", "stand_in")

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_none=True)


def make_event(kind: str, actor: str, **fields: Any) -> Event:
    """For names of types, actions and roles that are known only as text."""
    return Event.model_validate({"type": kind, "actor": actor, **fields})


class Start(BaseModel):
    """How the opening differs from two coins and two cards each, alternating sides and an empty reserve."""

    coins: dict[Name, Coins] = {}
    lost: dict[Name, Cards] = {}
    sides: dict[Name, Side] = {}
    reserve: Coins = 0
    turn: Name | None = None  # Who moves first, in a game joined part-way.

    @property
    def names(self) -> list[str]:
        return [*self.coins, *self.lost, *self.sides, *([self.turn] if self.turn else [])]


class Record(BaseModel):
    """A game: who plays, in turn order, and what happened."""

    format: Literal["coupvisor/1"] = "coupvisor/1"
    id: Annotated[str | None, BeforeValidator(lambda value: str(value) if type(value) is int else value)] = None
    players: Annotated[list[Name], Field(fail_fast=True)]
    seat: Name | None = None
    rules: Annotated[Rules, BeforeValidator(lambda value: {} if value is None else value)] = BASE
    site: Site | None = None  # Whose log it was read from. Its known departures from our rulings are followed.
    start: Annotated[Start, BeforeValidator(lambda value: value or {})] = Start()
    events: Annotated[list[Event], Field(fail_fast=True)] = []
    meta: Annotated[dict[str, Any], BeforeValidator(lambda value: value or {})] = {}

    @model_validator(mode="before")
    @classmethod
    def _is_within_limits(cls, fields: Any) -> Any:
        if isinstance(fields, dict):
            if fields.get("format", FORMAT) != FORMAT:
                raise Unreadable(Message("record-other-format", found=str(fields["format"])[:40], ours=FORMAT))
            if isinstance(events := fields.get("events"), list) and len(events) > MAX_EVENTS:
                raise Unreadable(Message("record-event-limit", most=MAX_EVENTS))
            if isinstance(players := fields.get("players"), list) and not MIN_SEATS <= len(players) <= MAX_SEATS:
                raise Unreadable(Message("record-seat-limit", least=MIN_SEATS, most=MAX_SEATS, count=len(players)))
        return fields

    @model_validator(mode="after")
    def _names_agree(self) -> Self:
        folded = [fold(name) for name in self.players]
        for name in self.players:
            if folded.count(fold(name)) > 1:
                raise Unreadable(Message("record-namesakes", name=name))
        for name in (*self.start.names, *([self.seat] if self.seat else [])):
            if fold(name) not in folded:
                raise Unreadable(Message("record-unseated", name=name))
        self.rules.check_deck(len(self.players))
        return self

    def view(self, seat: str | None) -> "Record":
        """What `seat` knows: the public events and its own private ones. None is a spectator."""
        events = list(events_seen_by(self.events, seat))
        return self.model_copy(update={"seat": seat, "events": events, "meta": {}})

    def to_json(self) -> str:
        exclude: dict[str, Any] = {} if self.meta else {"meta": True}
        for part in ("rules", "start"):
            fields = dict(getattr(self, part))
            exclude[part] = {name for name, value in fields.items() if not value} if any(fields.values()) else True
        return self.model_dump_json(exclude_none=True, exclude=exclude)


def events_seen_by(events: Iterable[Event], seat: str | None) -> Iterator[Event]:
    """The public events, the seat's own private ones, and the cards offered to its Examines."""
    mine, mover = fold(seat) if seat else None, ""
    for event in events:
        if event.type == "action":
            mover = event.actor or ""
        if not event.private or fold(event.actor or "") == mine or (event.type == "offer" and fold(mover) == mine):
            yield event


def make_record(fields: Any) -> Record:
    """Validate `fields` as a record, and say in one line what is wrong if they are not one."""
    try:
        return Record.model_validate(fields)
    except ValidationError as error:
        raise Unreadable(_explained(error.errors(include_url=False)[0])) from None


def _explained(problem: ErrorDetails) -> Text:
    """Where it is, by the names in the JSON, and our own cause or else pydantic's."""
    names = [str(part)[:MAX_NAME] for part in problem["loc"]]
    place: list[Text] = [name.capitalize() for name in names[:1]]
    if len(names) > 1 and names[0] == "events":
        place, names = [Message("record-event", number=names[1])], names[1:]
    if isinstance(ours := problem.get("ctx", {}).get("error"), CoupError):
        cause = ours.message
    elif problem["type"] == "literal_error":
        cause = Message("record-unknown-value", expected=problem["ctx"]["expected"], value=str(problem["input"])[:40])
    else:
        cause = Message("record-invalid", detail=problem["msg"].removesuffix("."))
    return Message("record-at", place=joined([*place, *names[1:]], ", "), cause=cause) if place else cause
