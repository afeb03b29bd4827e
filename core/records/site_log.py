"""What a site's log says, in terms common to all sites."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from core.game.events import Event, clean_name
from core.game.rule_set import Rules
from core.game.rules import ACTIONS
from core.game.sites import Site
from core.records.text import Line
from core.text.message import Message

MAX_LINE = 300
ROLE_NAME = "(?:duke|assassin|captain|ambassador|inquisitor|contessa)"
ROLE = f"(?P<role>{ROLE_NAME})"
WHO = "(?P<a>.+?)"
UNNAMED_YOU = "You"
MOVES = (*ACTIONS, "block", "challenge", "show", "return", "force")
_CHAT = re.compile(r"[^:]{1,45}: ")
_SIDES = {"blue": "loyalist", "red": "reformist"}


class Fact(NamedTuple):
    """An event's type or action, or else: turn, stands (nobody objected), stole, out, side, wins."""

    line: Line
    kind: str
    actor: str | None = None
    target: str | None = None
    role: str | None = None
    coins: int | None = None
    roles: tuple[str, ...] | None = None
    side: str | None = None  # That the target of a Convert, or else the actor, is then on.

    @property
    def is_event(self) -> bool:
        return self.kind in (*MOVES, "lose", "leave", "offer")

    def event(self) -> Event:
        kind = {"type": "action", "action": self.kind} if self.kind in ACTIONS else {"type": self.kind}
        return Event.model_validate(kind | {name: getattr(self, name) for name in ("actor", "target", "role", "roles")})

    @classmethod
    def of(cls, event: Event) -> "Fact":
        return cls(Line(0, ""), event.action or event.type, event.actor, event.target, event.role, roles=event.roles)


@dataclass
class SiteLog:
    site: Site
    you: str | None
    facts: list[Fact] = field(default_factory=list)  # Oldest first.
    seated: list[str] = field(default_factory=list)  # Players known to sit in this order, perhaps not all.
    roles: set[str] = field(default_factory=set)  # All that it names.
    rules: Rules | None = None  # If the log or the reader says.
    copies: int | None = None  # Of each role, if the log says.
    from_start: bool = False
    skipped: int = 0
    notes: list[Message] = field(default_factory=list)

    def match(self, line: Line, text: str, patterns: Mapping[str, str]) -> list[Fact]:
        """Read `text` by the first pattern that fits. A pattern's key lists the facts that it yields.

        "challenge:a show:b" makes two facts, whose actors are the groups a and b; the group t is a target.
        """
        if _CHAT.match(text):
            self.notes.append(Message("site-is-chat", line=line.quoted()))
            return []
        for kinds, pattern in patterns.items() if len(text) <= MAX_LINE else ():
            if found := _compiled(pattern).fullmatch(text):
                groups = found.groupdict()
                self.roles |= {groups[name].lower() for name in ("role", "shown", "claimed") if groups.get(name)}
                return [self._fact(line, *spec.split(":"), groups=groups) for spec in kinds.split() if spec[0] != "-"]
        self.skip(line)
        return []

    def _fact(self, line: Line, kind: str, actor: str = "", role: str = "role", *, groups: dict[str, str]) -> Fact:
        fact = Fact(line, kind, self.name(groups.get(actor)))
        if kind in ("block", "show", "lose", "offer", "revealed") and groups.get(role):
            fact = fact._replace(role=groups[role].lower())
        if kind in (*ACTIONS, "stole"):
            fact = fact._replace(target=self.name(groups.get("t")) or (fact.actor if kind == "convert" else None))
        if kind == "stole":
            fact = fact._replace(coins=int(groups["coins"]))
        if kind == "convert" and (side := (groups.get("side") or "").lower()):
            fact = fact._replace(side=_SIDES.get(side, side))
        if kind == "show" and groups.get("second"):
            fact = fact._replace(role=None, roles=(groups[role].lower(), groups["second"].lower()))
        return fact

    def name(self, text: str | None) -> str | None:
        return self.you if self.you and text and text.lower() in ("you", "your") else text and clean_name(text)

    def skip(self, line: Line, why: str = "file-not-understood") -> None:
        self.skipped += 1
        self.notes.append(Message(why, line=line.quoted()))

    def start_again(self, line: Line) -> None:
        if any(fact.is_event for fact in self.facts):
            self.notes.append(Message("site-earlier-game-above", number=line.number))
        self.facts, self.roles, self.from_start = [], set(), True


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)
