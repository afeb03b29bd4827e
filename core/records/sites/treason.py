"""The log panel of treason: the newest turn first, with each turn's own lines in the order they happened."""

import re
from collections.abc import Iterable, Sequence

from core.game.rules import ACTIONS, START_CARDS
from core.game.sites import Site
from core.records.site_log import MOVES, ROLE, ROLE_NAME, UNNAMED_YOU, WHO, Fact, SiteLog
from core.records.text import Line
from core.text.message import Message

NAME: Site = "treason"
RARE_WORDS = r" drew (?:tax|income|foreign.aid)$| exchanged roles$"
SENTENCE = (
    r" (?:drew (?:tax|income|foreign)|attempted to|joined the game|stole from|exchanged roles|staged a coup"
    r"|to the (?:red|blue) team|embezzled \$)"
)
OWN_WORDS = (
    r"^[\ue000-\uf8ff]| attempted to (?:draw (?:tax|foreign)|interrogate|embezzle \$)| joined the game$"
    r"|; .+ revealed \w+$"
    r"| suffered a humiliating defeat| to keep the same roles$|^You drew (?:tax|income|foreign aid)$"
)
_ICON = re.compile(r"^(?:[\ue000-\uf8ff\ufffc]+\s*|[-*>\u2022]\s+)")
_REVEALED = rf"; (?P<b>[^;]+?) revealed {ROLE}"
_TEAM = "to the (?P<side>red|blue) team"
_PATTERNS = {
    "tax:a": f"{WHO} attempted to draw tax",
    "foreign_aid:a": f"{WHO} attempted to draw foreign.aid",
    "exchange:a": f"{WHO} attempted to exchange",
    "steal:a": f"{WHO} attempted to steal from (?P<t>.+)",
    "assassinate:a": f"{WHO} attempted to assassinate (?P<t>.+)",
    "examine:a": f"{WHO} attempted to interrogate (?P<t>.+)",
    "embezzle:a": rf"{WHO} attempted to embezzle \$\d+",
    "block:a": f"{WHO} attempted to block with {ROLE}",
    "block:a stands": f"{WHO} blocked with {ROLE}",
    "challenge:a show:c:shown lose:b": rf"{WHO} incorrectly challenged .+?; (?P<c>.+?) exchanged (?P<shown>{ROLE_NAME})"
    rf"(?: and (?P<second>{ROLE_NAME}))? for (?:a new role|new roles){_REVEALED}",
    "challenge:a lose:b": f"{WHO} successfully challenged .+?{_REVEALED}",
    "income:a": f"{WHO} drew income",
    "tax:a stands": f"{WHO} drew tax",
    "foreign_aid:a stands": f"{WHO} drew foreign.aid",
    "exchange:a stands": f"{WHO} exchanged roles",
    "steal:a stands": f"{WHO} stole from (?P<t>.+)",
    "embezzle:a stands": rf"{WHO} embezzled \$\d+ from the treasury",
    "assassinate:a lose:b": f"{WHO} assassinated (?P<t>.+?){_REVEALED}",
    "coup:a lose:b": f"{WHO} staged a coup on (?P<t>.+?){_REVEALED}",
    "convert:a": f"{WHO} (?:changed|converted (?P<t>.+)) {_TEAM}",
    "examine:a offer:t": f"{WHO} saw (?P<t>your) {ROLE}",
    "examine:a return:a": f"{WHO} allowed (?P<t>.+) to keep the same roles",
    "examine:a force:a": f"{WHO} forced (?P<t>.+) to exchange roles",
    "leave:a": f"{WHO} left the game(?: to play again)?",
    "revealed:a": f"(?P<a>[^;]+) revealed {ROLE}",
    "joined:a": f"{WHO} joined the game",
    "again:a": f"{WHO} is ready to play again",
    "": r".+ (?:suffered a humiliating defeat|joined the game as an observer|saw your undefined)|Chat",
}
_COMINGS = ("joined", "again", "leave")


def read(lines: Sequence[Line], you: str | None) -> SiteLog:
    log = SiteLog(NAME, you or UNNAMED_YOU)
    groups: list[list[Fact]] = []  # Turns, and people's comings and goings, newest first.
    for line in lines:
        if facts := log.match(line, _ICON.sub("", line.text), _PATTERNS):
            _group(facts, groups, log)
    # The log begins when its reader joins, so the oldest arrival is the name behind "you".
    oldest = groups[-1][0] if groups else None
    movers = {fact.actor for group in groups for fact in group if fact.kind in MOVES}
    if not you and oldest and oldest.kind == "joined" and oldest.actor not in (*movers, UNNAMED_YOU):
        return read(lines, oldest.actor)
    _play_through(reversed(groups), log)
    return log


def _group(facts: list[Fact], groups: list[list[Fact]], log: SiteLog) -> None:
    first, opener = facts[0], groups[-1][0] if groups else None
    if first.kind == "revealed":
        if opener and (opener.kind, opener.actor) == ("leave", first.actor):
            groups[-1][0] = opener._replace(roles=(*(opener.roles or ()), first.role or "")[:START_CARDS])
    elif first.kind in ACTIONS and opener and opener[1:] == first[1:] and first.kind != "convert":
        groups[-1] += facts[1:]  # The outcome of the attempt that opened this turn.
    elif first.kind in (*ACTIONS, *_COMINGS):
        groups.append(facts)
    elif opener and opener.kind in ACTIONS:
        groups[-1] += facts
    else:
        log.skip(first.line, "file-orphan-line")


def _play_through(groups: Iterable[list[Fact]], log: SiteLog) -> None:
    """Keep the last game, and seat only those who were in its lobby when it began."""
    lobby: list[str] | None = []
    for group in groups:
        kind, name = group[0].kind, group[0].actor or ""
        if kind == "again" and lobby is None:
            lobby = []
        if kind in ("joined", "again"):
            if lobby is not None and name not in lobby:
                lobby.append(name)
        elif kind == "leave" and lobby is not None and not group[0].roles:
            lobby = [each for each in lobby if each != name]
        elif kind == "leave" and lobby is None:
            is_named = any(name in (fact.actor, fact.target) for fact in log.facts)
            log.facts += group if group[0].roles or is_named or name in log.seated else []
        else:
            if lobby:
                if log.facts:
                    log.notes.append(Message("site-earlier-game-below", number=group[0].line.number))
                    log.roles = set()
                log.facts, log.seated, log.from_start = [], lobby, True
            log.facts += group
            lobby = None
    if lobby and not log.facts:
        log.seated, log.from_start = lobby, True
