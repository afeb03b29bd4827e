"""The log panel of treason: the newest turn first, with each turn's own lines in the order they happened."""

import re
from collections.abc import Sequence

from core.game.rules import ACTIONS
from core.records.site_log import ROLE, UNNAMED_YOU, Fact, SiteLog
from core.records.text import Line
from core.sentences import records as say

SENTENCE = r" (?:drew (?:tax|income|foreign)|attempted to|joined the game|stole from|exchanged roles|staged a coup)"
_A = "(?P<a>.+?)"
_REVEALED = rf"; (?P<b>[^;]+?) revealed {ROLE}"
_PATTERNS = {
    "tax:a": f"{_A} attempted to draw tax",
    "foreign_aid:a": f"{_A} attempted to draw foreign.aid",
    "exchange:a": f"{_A} attempted to exchange",
    "steal:a": f"{_A} attempted to steal from (?P<t>.+)",
    "assassinate:a": f"{_A} attempted to assassinate (?P<t>.+)",
    "block:a": f"{_A} attempted to block with {ROLE}",
    "block:a stands": f"{_A} blocked with {ROLE}",
    "challenge:a show:c:shown lose:b": rf"{_A} incorrectly challenged .+?; (?P<c>.+?) exchanged "
    rf"{ROLE.replace('role', 'shown')} for a new role{_REVEALED}",
    "challenge:a lose:b": f"{_A} successfully challenged .+?{_REVEALED}",
    "income:a": f"{_A} drew income",
    "tax:a stands": f"{_A} drew tax",
    "foreign_aid:a stands": f"{_A} drew foreign.aid",
    "exchange:a stands": f"{_A} exchanged roles",
    "steal:a stands": f"{_A} stole from (?P<t>.+)",
    "assassinate:a lose:b": f"{_A} assassinated (?P<t>.+?){_REVEALED}",
    "coup:a lose:b": f"{_A} staged a coup on (?P<t>.+?){_REVEALED}",
    "leave:a": f"{_A} left the game",
    "joined:a": rf"{_A} joined the game",
    "again": ".+ is ready to play again",
    # Every lost card is named in its turn, and a leaver's cards come too late to matter.
    "": rf".+ (?:suffered a humiliating defeat|joined the game as an observer)|[^;]+ revealed {ROLE}",
}


def recognises(text: str) -> bool:
    return bool(re.search(SENTENCE, text))


def read(lines: Sequence[Line], you: str | None) -> SiteLog:
    log = SiteLog(you or UNNAMED_YOU, duel_coins=1)
    turns: list[list[Fact]] = []
    for line in lines:
        facts = log.match(line, re.sub(r"^[^\w\s]+\s+", "", line.text), _PATTERNS)
        if facts is None:
            log.skip(line)
        elif facts and facts[0].kind == "joined":
            log.seated.insert(0, facts[0].actor or "")
            log.from_start = True
        elif facts and facts[0].kind == "again" and turns:
            log.notes.append(say.EARLIER_GAME_BELOW.format(number=line.number))
            log.from_start = True
            break
        elif facts and facts[0].kind != "again":
            _add_to_turns(facts, turns, log)
    log.facts = [fact for turn in reversed(turns) for fact in turn]
    # The log begins when its reader joins, so the oldest arrival is the name behind "you".
    if not you and log.seated and log.seated[0] not in {fact.actor for fact in log.facts}:
        return read(lines, log.seated[0])
    return log


def _add_to_turns(facts: list[Fact], turns: list[list[Fact]], log: SiteLog) -> None:
    first = facts[0]
    if first.kind in ACTIONS and turns and turns[-1][0][1:] == first[1:]:
        turns[-1] += facts[1:]  # The outcome of the attempt that opened this turn.
    elif first.kind in (*ACTIONS, "leave"):
        turns.append(facts)
    elif turns:
        turns[-1] += facts
    else:
        log.skip(first.line, say.ORPHAN_LINE)
