"""The log panel of coupgame.com: oldest first, with no "you", and by default only the last three turns."""

from collections.abc import Sequence

from core.game.sites import Site
from core.machinery.errors import IllegalEvent
from core.records.site_log import ROLE, WHO, Fact, SiteLog
from core.records.text import Line
from core.text.message import Message

NAME: Site = "coupgame"
SENTENCE = (
    r" is trying to | collected (?:Tax|Income|Foreign Aid)| lost their | (?:Stole from|Couped|Converted) |has started!"
)
OWN_WORDS = (
    r" is trying to (?:collect [TF]|Steal from|Assassinate|Exchange inf|Examine|Embezzle from|block .+ as [A-Z])"
    r"| collected (?:Tax|Income|Foreign Aid)$|The game has started!| revealed and replaced their | has died!$"
)
RARE_WORDS = OWN_WORDS
_TO = f"{WHO} is trying to"
_PATTERNS = {
    "tax:a": f"{_TO} collect Tax",
    "foreign_aid:a": f"{_TO} collect Foreign Aid",
    "exchange:a": f"{_TO} Exchange influences",
    "steal:a": f"{_TO} Steal from (?P<t>.+)",
    "assassinate:a": f"{_TO} Assassinate (?P<t>.+)",
    "examine:a": f"{_TO} Examine (?P<t>.+)",
    "embezzle:a": f"{_TO} Embezzle from treasury",
    "block:a": f"{_TO} block .+ as {ROLE}",
    "challenge:a": f"{_TO} challenge .+",
    "income:a": f"{WHO} collected Income",
    "lose:a": f"{WHO} lost their {ROLE}",
    "show:a": f"{WHO} revealed and replaced their {ROLE}",
    "settled:a": f"{WHO} (?:failed to challenge|successfully challenged) .+",
    "return:a": f"{WHO} allowed .+ to keep their influence",
    "force:a": f"{WHO} forced .+ to swap their influence",
    "out:a": f"{WHO} has died!",
    "leave:a": f"{WHO} has forfeited",
    "revive:a": f"{WHO} Revived an influence",
    "coup:a": f"{WHO} Couped (?P<t>.+)",
    "convert:a": f"{WHO} Converted (?P<t>.+)",
    "stands": r".+ (?:collected (?:Tax|Foreign Aid)|Exchanged influences|Embezzled from treasury"
    r"|(?:Stole from|Assassinated|Examined|successfully blocked) .+)",
    # A move made for somebody, by the clock or by a bot in their seat, is logged as their own.
    "": r"Event Log|.+ (?:failed to block .+|took too long!|has been replaced by an AI player)",
}


def read(lines: Sequence[Line], you: str | None) -> SiteLog:
    log = SiteLog(NAME, None)
    for line in lines:
        if line.text == "The game has started!":
            log.start_again(line)
            continue
        for fact in log.match(line, line.text, _PATTERNS):
            _add(fact, log.facts)
    log.facts, log.you = _debts_first(log.facts), you
    return log


def _add(fact: Fact, facts: list[Fact]) -> None:
    last = facts[-1] if facts else fact
    if fact.kind == "revive":
        raise IllegalEvent(Message("site-no-revive", line=fact.line.quoted()))
    if fact.kind == "settled":
        # A challenge to an Embezzle is logged only as it comes out.
        if last.kind == "embezzle":
            facts.append(fact._replace(kind="challenge"))
    elif fact.kind == last.kind == "show" and last.role and fact.role and facts:
        facts[-1] = last._replace(role=None, roles=(last.role, fact.role))
    else:
        facts.append(fact)


def _debts_first(facts: list[Fact]) -> list[Fact]:
    """The site plays on while a challenger chooses a card to lose. Until they have, what follows must wait."""
    ordered: list[Fact] = []
    waiting: list[Fact] = []
    challenger = debtor = None
    for fact in facts:
        if debtor is None:
            ordered.append(fact)
            challenger = fact.actor if fact.kind == "challenge" else challenger
            debtor = challenger if fact.kind == "show" else None
        elif fact.kind in ("lose", "out") and fact.actor == debtor:
            ordered += [fact, *_debts_first(waiting)]
            waiting, debtor = [], None
        else:
            waiting.append(fact)
    return ordered
