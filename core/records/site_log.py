"""What a site's log says, in terms common to all sites, and which site it comes from."""

import pkgutil
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from itertools import groupby, pairwise
from types import ModuleType
from typing import Any, NamedTuple

from core.game.events import Event, Record, clean_name, make_record
from core.game.rule_set import BASE, Rules
from core.game.rules import ACTIONS, MAX_SEATS, MIN_SEATS
from core.machinery.errors import Unreadable
from core.records import sites
from core.records.text import Line
from core.sentences import records as say

MAX_LINE = 300
ROLE = "(?P<role>duke|assassin|captain|ambassador|contessa)"
UNNAMED_YOU = "You"


class Fact(NamedTuple):
    """An event's type or action, or else: turn, stands (nobody objected), stole, out."""

    line: Line
    kind: str
    actor: str | None = None
    target: str | None = None
    role: str | None = None
    coins: int | None = None

    @property
    def is_event(self) -> bool:
        return self.kind not in ("turn", "stands", "stole", "out")

    def event(self) -> Event:
        fields: dict[str, Any] = (
            {"type": "action", "action": self.kind} if self.kind in ACTIONS else {"type": self.kind}
        )
        return Event(**fields, actor=self.actor, target=self.target, role=self.role)  # type: ignore[arg-type]


@dataclass
class SiteLog:
    you: str
    facts: list[Fact] = field(default_factory=list)  # Oldest first.
    seated: list[str] = field(default_factory=list)  # Players known to sit in this order, perhaps not all.
    rules: Rules = BASE
    from_start: bool = False
    duel_coins: int | None = None  # What the starter of a two-player game has, where it is not the usual.
    notes: list[str] = field(default_factory=list)

    def match(self, line: Line, text: str, patterns: Mapping[str, str]) -> list[Fact] | None:
        """Read `text` by the first pattern that fits. A pattern's key lists the facts that it yields.

        "challenge:a show:b" makes two facts, whose actors are the groups a and b; the group t is a target.
        """
        for kinds, pattern in patterns.items() if len(text) <= MAX_LINE else ():
            if found := re.fullmatch(pattern, text, re.IGNORECASE):
                groups = found.groupdict()
                return [self._fact(line, *spec.split(":"), groups=groups) for spec in kinds.split()]
        return None

    def _fact(self, line: Line, kind: str, actor: str = "", role: str = "role", *, groups: dict[str, str]) -> Fact:
        named = groups.get(role) if kind in ("block", "show", "lose") else None
        target = groups.get("t") if kind in (*ACTIONS, "stole") else None
        coins = int(groups["coins"]) if "coins" in groups else None
        return Fact(line, kind, self.name(groups.get(actor)), self.name(target), named and named.lower(), coins)

    def name(self, text: str | None) -> str | None:
        return self.you if text and text.lower() in ("you", "your") else text and clean_name(text)

    def skip(self, line: Line, why: str = say.NOT_UNDERSTOOD) -> None:
        self.notes.append(why.format(line=line.quoted()))

    def header(self) -> Record:
        """The players and their order, as far as the log shows them."""
        turns = [name for name, _ in groupby(fact.actor for fact in self.facts if fact.kind in (*ACTIONS, "turn"))]
        order = [name for name in dict.fromkeys(turns) if name]
        # Once play has gone round, anyone who has done nothing is only watching.
        silent = [*self.seated, self.you] if len(turns) == len(order) else []
        named = [name for fact in self.facts for name in (fact.actor, fact.target)]
        rest = [name for name in dict.fromkeys([*named, *silent]) if name and name not in order]
        if len(order) + len(rest) > MAX_SEATS:
            raise Unreadable(say.LOG_TOO_MANY.format(count=len(order) + len(rest), most=MAX_SEATS))
        if len(order) + len(rest) < MIN_SEATS:
            raise Unreadable(say.LOG_TOO_FEW)
        seated = [name for name in self.seated if name in order or name in rest]
        for before, name in pairwise(seated):
            if before in order and name not in order:
                order.insert(order.index(before) + 1, name)
        order += [name for name in rest if name not in seated]
        for after, name in pairwise(["", *reversed(seated)]):
            if name not in order:
                order.insert((order.index(after) if after else 0) or len(order), name)
        start = {"coins": {order[0]: self.duel_coins}} if len(order) == 2 and self.duel_coins else {}
        return make_record(
            {"players": order, "seat": self.you if self.you in order else None, "start": start, "rules": self.rules}
        )


@cache
def _sites() -> list[ModuleType]:
    return [import_module(f"{sites.__name__}.{module.name}") for module in pkgutil.iter_modules(sites.__path__)]


def _spaced(lines: Sequence[Line]) -> list[Line]:
    """Browsers copy some spaces as no-break ones."""
    return [Line(number, " ".join(text.split())) for number, text in lines]


def site_of(lines: Sequence[Line]) -> ModuleType | None:
    """The site that most of these lines come from, if any."""
    votes = {site: sum(site.recognises(line.text[:MAX_LINE]) for line in _spaced(lines[:200])) for site in _sites()}
    best = max(votes, key=lambda site: votes[site])
    return best if votes[best] else None


def read_log(site: ModuleType, lines: Sequence[Line], you: str | None, rules: Rules = BASE) -> SiteLog:
    lines = _spaced(lines)
    if any(len(line.text) > 40 and len(re.findall(site.SENTENCE, line.text[:2000])) > 1 for line in lines[:200]):
        raise Unreadable(say.LOST_LINE_BREAKS)
    log: SiteLog = site.read(lines, clean_name(you) if you else None)
    log.rules = rules
    if len(log.notes) > 10:
        log.notes[10:] = [say.MORE_LEFT_OUT.format(count=len(log.notes) - 10)]
    return log
