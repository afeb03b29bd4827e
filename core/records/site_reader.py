"""Tells which site a log comes from, and has it read."""

import pkgutil
import re
from collections.abc import Sequence
from functools import cache
from importlib import import_module
from types import ModuleType

from core.game.events import clean_name, fold
from core.game.rule_set import Rules
from core.game.rules import ACTIONS
from core.machinery.errors import Unreadable
from core.records.rule_names import read_rules
from core.records.site_log import MAX_LINE, Fact, SiteLog
from core.records.text import Line
from core.records.typed.headers import table_now
from core.text.message import Message

SITES_PACKAGE = "core.records.sites"
MOST_NOTES = 10
LOOKED_AT = 200  # Lines.
# The sites' stock phrases in their other languages. People who type their moves do not put them so.
_TRANSLATED = (
    r" (?:está (?:in)?tentando|sta cercando di|essaie de) \w+ .*[A-Z]| versucht, |[Cc]oletou [A-Z]|ha r\w+ [A-Z]\w+$"
    r"| hat [A-Z]\w+ erhalten$|\(\+\d mo\w+\)\.|^(?:Turno|Vez) de .+\.$"
    r"|公爵|大使|刺客|队长|金币|轮到|يحاول|ضرائب|جمع|कोशिश|герцог"
)


def site_of(lines: Sequence[Line]) -> ModuleType | None:
    """The site that most of these lines come from, if any."""
    if named := _named_site(lines):
        return named
    votes = {site: _count(site.SENTENCE, lines) + _count(site.OWN_WORDS, lines) for site in _readers()}
    best = max(votes, key=lambda site: votes[site])
    return best if votes[best] else None


@cache
def _readers() -> list[ModuleType]:
    modules = pkgutil.iter_modules(import_module(SITES_PACKAGE).__path__)
    return [import_module(f"{SITES_PACKAGE}.{each.name}") for each in modules]


def _named_site(lines: Sequence[Line]) -> ModuleType | None:
    said = fold(table_now(lines[:10])[0].get("site", ""))
    return next((site for site in _readers() if said == site.NAME), None)


def refuse_other_language(lines: Sequence[Line]) -> None:
    """For text that could not be read."""
    if _count(_TRANSLATED, lines) > 1:
        raise Unreadable(Message("file-other-language"))


def is_unmistakable(site: ModuleType, lines: Sequence[Line]) -> bool:
    """Otherwise a person may have typed it."""
    return _count(site.OWN_WORDS, lines) > 0 or _named_site(lines) is site


def require_a_log(site: ModuleType, lines: Sequence[Line]) -> None:
    """For text with no header. Moves that a person typed must not be read in a site's order, or with its players."""
    if not is_unmistakable(site, lines) and (
        not _count(site.RARE_WORDS, lines) or read_log(site, table_now(lines)[1], None).skipped
    ):
        refuse_other_language(lines)
        raise Unreadable(lines[0].about(Message("file-moves-without-players", site=site.NAME)))


def read_log(site: ModuleType, lines: Sequence[Line], you: str | None, rules: Rules | None = None) -> SiteLog:
    lines = _spaced(lines)
    for line in lines[:LOOKED_AT]:
        if len(line.text) > 40 and len(re.findall(site.SENTENCE, line.text[:2000])) > 1:
            raise Unreadable(Message("site-lost-line-breaks"))
    log: SiteLog = site.read(lines, clean_name(you) if you else None)
    log.rules = log.rules or rules
    _name_embezzlers_hands(log.facts)
    if len(log.notes) > MOST_NOTES:
        log.notes[MOST_NOTES:] = [Message("site-more-left-out", count=len(log.notes) - MOST_NOTES)]
    return log


def _name_embezzlers_hands(facts: list[Fact]) -> None:
    """An Embezzler's proof is a whole hand, which sites log like any other proof."""
    action = None
    for at, fact in enumerate(facts):
        action = fact.kind if fact.kind in ACTIONS else action
        if fact.kind == "show" and fact.roles is None and (action == "embezzle" or fact.role is None):
            facts[at] = fact._replace(role=None, roles=(fact.role,) if fact.role else ())


def _count(pattern: str, lines: Sequence[Line]) -> int:
    return sum(bool(re.search(pattern, line.text[:MAX_LINE])) for line in _spaced(lines[:LOOKED_AT]))


def _spaced(lines: Sequence[Line]) -> list[Line]:
    """Browsers copy some spaces as no-break ones."""
    return [Line(number, " ".join(text.split())) for number, text in lines]


def read_paste(
    site: ModuleType, lines: Sequence[Line], you: str | None, rules: Rules | None
) -> tuple[SiteLog, dict[str, str]]:
    """The log, and what was typed beside it of the table as it now stands."""
    now, lines = table_now(lines)
    now.pop("site", None)
    return read_log(site, lines, you, read_rules(now.pop("rules")) if "rules" in now else rules), now
