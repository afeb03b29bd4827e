"""The log panel of 8tp/Coup: oldest first, an icon before each line, and TRUE or BLUFF badges once it is over."""

import re
from collections.abc import Sequence

from core.records.site_log import ROLE, UNNAMED_YOU, SiteLog
from core.records.text import Line
from core.sentences import records as say

SENTENCE = r"(?:'s|your) turn\.|\(\+\d coins?\)\.| claims? \w+ to "
_A = "(?P<a>.+?)"
_OWNER = "(?P<a>your|.+?(?='s))(?:'s)?"
_DECORATION = re.compile(
    r"^[\u2190-\u2bff\U0001f000-\U0001faff]\ufe0f?\s*|(?<=[.!])\s*(?:TRUE|BLUFF)$|^(?:TRUE|BLUFF)$"
)
_PATTERNS = {
    "turn:a": rf"(?:Game started! )?{_OWNER} turn\.",
    "income:a": rf"{_A} takes? Income \(\+1 coin\)\.",
    "foreign_aid:a": rf"{_A} declares? Foreign ?Aid\.",
    "tax:a": rf"{_A} claims? Duke to Tax\.",
    "exchange:a": rf"{_A} claims? Ambassador to Exchange\.",
    "steal:a": rf"{_A} claims? Captain to Steal targeting (?P<t>.+)\.",
    "assassinate:a": rf"{_A} claims? Assassin to Assassinate targeting (?P<t>.+)\.",
    "coup:a": rf"{_A} launch(?:es)? a Coup against (?P<t>.+)\.",
    "challenge:a": rf"{_A} challenges? .+ (?:claim of|block with) \w+!",
    "block:a": rf"{_A} blocks? with {ROLE}!",
    "show:a": rf"{_A} reveals? {ROLE} \W+ (?:challenge fails|block stands)! .+",
    "lose:a": rf"{_A} loses? {ROLE}\.",
    "out:a": rf"{_A} (?:ha(?:s|ve) been eliminated!|(?<!must )loses? an influence to assassination\.)",
    "stole:a": rf"{_A} steals? (?P<coins>\d) coin\(s\) from (?P<t>.+)\.",
    "stands": r"Block is not challenged .+|.+ (?:collects? Tax|takes? Foreign Aid|draws? cards for exchange"
    r"|completes? the exchange|must lose an influence to assassination).*",
    "": r".+ (?:do(?:es)? NOT have \w+ .+|wins? the game!)|",
}


def _bare(text: str) -> str:
    return _DECORATION.sub("", text).replace("\u2019s turn", "'s turn")


def recognises(text: str) -> bool:
    return bool(re.search(r"(?:['\u2019]s|your) turn\.|\(\+\d coins?\)\.| claims? \w+ to [A-Z]|Coup against", text))


def read(lines: Sequence[Line], you: str | None) -> SiteLog:
    log = SiteLog(you or UNNAMED_YOU)
    for line in lines:
        text = _bare(line.text)
        if text.startswith("Game started!"):
            if log.facts:
                log.notes.append(say.EARLIER_GAME_ABOVE.format(number=line.number))
            log.facts, log.from_start = [], True
        facts = log.match(line, text, _PATTERNS)
        if facts is None:
            log.skip(line)
        else:
            log.facts += facts
    return log
