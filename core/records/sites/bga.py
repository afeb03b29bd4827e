"""Board Game Arena's log: oldest first on the review page, and newest first in the side panel during play.

It is known from the game's source alone. No copy from the live site has been seen.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from core.game.rules import ACTIONS
from core.game.sites import Site
from core.machinery.errors import IllegalEvent
from core.records.site_log import MAX_LINE, ROLE, ROLE_NAME, WHO, Fact, SiteLog
from core.records.text import Line
from core.text.message import Message

NAME: Site = "bga"
SENTENCE = r" (?:takes|pays|steals) [₤£?]\d| claims the \w+ to \w.*?(?:\.\.\.|…)| to reveal (?:the \w+|all cards)!"
OWN_WORDS = (
    r"₤\d|copies of each character|(?:claims the \w+ to |attempts to ).*(?:\.\.\.|…)$| to reveal (?:the \w+|all cards)!"
    r"| does not occur\.| as claimed\.|shuffles the deck|Shhh! |almshouse"
)
RARE_WORDS = r"[£?]\d"
_COINS = r"\W?(?P<coins>\d+)"
_CLAIMS = f"{WHO} claims the (?P<claimed>{ROLE_NAME}) to"
_PATTERNS = {
    "income:a": rf"{WHO} takes \W?1 as income\.",
    "foreign_aid:a": rf"{WHO} attempts to take \W?2 as foreign aid\.\.\.",
    "coup:a": rf"{WHO} pays \W?7 to launch a coup against (?P<t>.+)\.",
    "tax:a": rf"{_CLAIMS} take \W?3 as tax\.\.\.",
    "steal:a": rf"{_CLAIMS} steal from (?P<t>.+)\.\.\.",
    "assassinate:a": rf"{_CLAIMS} assassinate (?P<t>.+)\.\.\.",
    "exchange:a": rf"{_CLAIMS} exchange cards\.\.\.",
    "examine:a": rf"{_CLAIMS} examine (?P<t>.+)'s card\.\.\.",
    "convert:a": rf"{WHO} pays \W?\d to convert (?P<t>.+) to the \W*(?P<side>monarchist|populist) faction\.",
    "embezzle:a": rf"{WHO} attempts to steal from the almshouse\.\.\.",
    "block:a": rf"{WHO} claims the {ROLE} to block .+\.\.\.",
    "challenge:a": rf"{WHO} challenges .+ to reveal (?:the (?P<claimed>{ROLE_NAME})|all cards)!",
    "show:a": rf"{WHO} reveals (?:the {ROLE}|no duke) as claimed\.",
    "caught:a": rf"{WHO} reveals the {ROLE_NAME} and was bluffing!",
    "show:a redrew:a": rf"{WHO} discards the {ROLE}(?: and the (?P<second>{ROLE_NAME}))?, shuffles the deck.+",
    "lose:a": rf"{WHO} loses the {ROLE}\.",
    "lose:a out:a": rf"{WHO} loses the {ROLE} and is eliminated!",
    "return": r".+ keeps the card\.",
    "force": r".+ discards the card, shuffles the deck, and draws a replacement\.",
    "offer:a": rf"\W*Shhh! {WHO}'s card is the {ROLE}\.",
    "offer": rf"\W*Shhh! You reveal the {ROLE} to .+\.",
    "stands:a": rf"{WHO}(?: takes \W?\d as (?:tax|foreign aid)| pays \W?3 to assassinate .+| examines .+'s card"
    r"| steals \W?\d+ from the almshouse| draws \d cards? from the deck|'s [\w ]+ does not occur)\.",
    "stole:a": rf"{WHO} steals {_COINS} from (?P<t>.+)\.",
    "kept:a": rf"{WHO} discards \d cards? and shuffles the deck\.",
}
_SIDES = {"monarchist": "loyalist", "populist": "reformist"}
_TIME = r"(?:\d{1,4}[./-]\d\d?[./-]\d{1,4},? ?)?(?:\d\d?:\d\d(?::\d\d)?(?: ?[AP]M)?)?"
_STAMP = re.compile(rf"^Move \d+ ?: ?{_TIME} ?|^{_TIME}$|(?<=[.!]) ?{_TIME}$", re.IGNORECASE)
_NOT_PLAY = re.compile(r"Game log|Rematch with .*|.*chosen according to their preferences.*|.* is now o(?:n|ff)line.*|")
_DECK = re.compile(r"The deck has \d+ cards with (\d) copies of each character\.")
_END = re.compile(r"(?:The end|End) of (?:the )?game ?: (.+) wins!")
_DIPLOMAT = re.compile(r"(?i)(?:claims|reveals?|loses|discards|is) (?:the|no) diplomat\b| as cooperation\.")
# A browser may break a line before or after a role or a faction.
_UNFINISHED = re.compile(rf"(?i)(?: the| no|[\U0001f451\U0001f389]| {ROLE_NAME}| diplomat|monarchist|populist)$")
# Kinds of line that come next to each other in this order, and never the other way round.
_SEQUELS = {
    ("challenge", "show"), ("challenge", "caught"), ("caught", "lose"), ("show", "redrew"), ("redrew", "lose"),
    ("stands", "kept"), ("block", "stands"), ("offer", "return"), ("offer", "force"),
    *((action, reply) for action in ACTIONS for reply in ("challenge", "block")),
}  # fmt: skip


def read(lines: Sequence[Line], you: str | None) -> SiteLog:
    log = SiteLog(NAME, None)
    entries = [facts for line in _sentences(lines) if (facts := _facts_of(line, log))]
    is_review = any(re.match(r"Move \d+ ?:", line.text) for line in lines)
    lead = _lead_of_oldest_first(entries)
    if not is_review and lead <= 0:
        entries.reverse()
        if lead == 0 and len(entries) > 1:
            log.notes.append(Message("site-taken-newest-first"))
    roles = log.roles
    for facts in entries:
        _add(facts, log)
    log.roles, log.you = log.roles or roles, you or log.you
    return log


def _sentences(lines: Sequence[Line]) -> Iterator[Line]:
    begun: Line | None = None
    for line in lines:
        text = line.text.replace("…", "...").replace("\u2019s ", "'s ")
        if begun:
            line, text = begun, begun.text + ("" if text[0] in ".,!" else " ") + text
        begun = Line(line.number, text) if len(text) < MAX_LINE and _UNFINISHED.search(text) else None
        if not begun:
            yield Line(line.number, _STAMP.sub("", text) if len(text) < MAX_LINE else text)
    if begun:
        yield begun


def _facts_of(line: Line, log: SiteLog) -> list[Fact]:
    if len(line.text) > MAX_LINE:
        log.skip(line)
    elif _DIPLOMAT.search(line.text):
        raise IllegalEvent(Message("site-no-diplomat", line=line.quoted()))
    elif deck := _DECK.fullmatch(line.text):
        return [Fact(line, "deck", coins=int(deck[1]))]
    elif end := _END.fullmatch(line.text):
        return [Fact(line, "wins", log.name(end[1]))]
    elif not _NOT_PLAY.fullmatch(line.text):
        return log.match(line, line.text, _PATTERNS)
    return []


def _lead_of_oldest_first(entries: list[list[Fact]]) -> int:
    """How many more pairs of neighbouring lines make sense from the top than from the bottom."""
    told = [facts[-1] if facts[-1].kind == "redrew" else facts[0] for facts in entries]
    return sum(_is_followed_by(upper, lower) - _is_followed_by(lower, upper) for upper, lower in pairwise(told))


def _is_followed_by(first: Fact, second: Fact) -> bool:
    if first.kind == "deck" or second.kind == "wins":
        return True
    if first.kind in ACTIONS and second.kind in ("stands", "stole"):
        return first.actor == second.actor
    if first.kind in ("coup", "steal") and second.kind in ("lose", "block"):
        return first.target == second.actor
    return (first.kind, second.kind) in _SEQUELS


def _add(facts: list[Fact], log: SiteLog) -> None:
    fact = facts[0]
    action = next((each for each in reversed(log.facts[-20:]) if each.kind in ACTIONS), None)
    examiner, examined = (action.actor, action.target) if action and action.kind == "examine" else (None, None)
    if fact.kind == "deck":
        log.start_again(fact.line)
        log.copies = fact.coins
    elif facts[-1].kind == "redrew":
        # Only this line names an honest Embezzler's hand.
        if log.facts and log.facts[-1].kind == "show" and not log.facts[-1].role:
            log.facts[-1] = log.facts[-1]._replace(roles=fact.roles or (fact.role or "",))
    elif fact.kind in ("return", "force"):
        log.facts.append(fact._replace(actor=examiner))
    elif fact.kind == "offer":
        if examined and not any(each.kind == "offer" for each in log.facts[-2:]):
            log.facts.append(fact._replace(actor=examined))
            log.you = examiner if fact.actor else examined
    elif fact.kind in ("stands", "kept"):
        log.facts.append(Fact(fact.line, "stands"))
    elif fact.kind != "caught":
        log.facts += [each._replace(side=_SIDES.get(each.side or "")) for each in facts]
