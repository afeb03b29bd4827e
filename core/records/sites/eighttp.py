"""The log panel of 8tp/Coup in both its wordings, and its Copy Recap. All are oldest first."""

import re
from collections import Counter
from collections.abc import Sequence

from core.game.events import clean_name, fold
from core.game.rule_set import Rules
from core.game.sites import Site
from core.records.site_log import ROLE, ROLE_NAME, UNNAMED_YOU, WHO, Fact, SiteLog
from core.records.text import Line

NAME: Site = "8tp"
RARE_WORDS = r"(?:['\u2019]s|Your) turn\.$"
SENTENCE = r"(?:['\u2019]s|[yY]our) turn\.|\(\+\d coins?\)\.| claims? \w+ to [A-Z]|Coup against"
OWN_WORDS = (
    r"\(\+\d coins?\)\.|Game started[!.]| to \w+ targeting .+\.|Treasury Reserve|Coup Online recap"
    r"| declares? Foreign Aid\."
    r"|^[\u25b6\U0001f3ad\u2753\U0001f6d1\U0001f480\u2694\u2705\u274c]\ufe0f?\S.*[.!](?:TRUE|BLUFF)?$| must lose a card"
)
_BADGE = "(?:TRUE|BLUFF|honest|bluff|Explain)"
_DECORATION = re.compile(rf"^\[T\d+\] |(?<=[.!])(?:\s*{_BADGE})+$|^{_BADGE}$")
_ICON = re.compile(r"^[\u2190-\u2bff\U0001f000-\U0001faff]\ufe0f?\s*")
_CLAIMS = f"{WHO} claims? (?P<claimed>{ROLE_NAME}) to"
_SIDE = r"to (?P<side>Loyalist|Reformist) \(.+\)\."
_PATTERNS = {
    "turn:a": rf"(?:Game started[!.] )?{WHO}(?:'s turn| go(?:es)? first)\.",
    "income:a": rf"{WHO} takes? Income \(\+1 coin\)\.",
    "foreign_aid:a": rf"{WHO} declares? Foreign ?Aid\.",
    "tax:a": rf"{_CLAIMS} Tax\.",
    "exchange:a": rf"{_CLAIMS} Exchange\.",
    "steal:a": rf"{_CLAIMS} Steal targeting (?P<t>.+)\.",
    "assassinate:a": rf"{_CLAIMS} Assassinate targeting (?P<t>.+)\.",
    "examine:a": rf"{_CLAIMS} Examine targeting (?P<t>.+)\.",
    "embezzle:a": rf"{WHO} claims? (?:no Duke|to NOT have Duke and attempts) to Embezzle the Treasury Reserve.*",
    "convert:a": rf"{WHO} converts? (?:(?P<t>.+) )?{_SIDE}",
    "coup:a": rf"{WHO} launch(?:es)? a Coup against (?P<t>.+)\.",
    "challenge:a": rf"{WHO} challenges? .+ (?:(?:claim of|block with) [\w ]+!|(?:claim|block|claim to have no Duke)\.)",
    "block:a": rf"{WHO} blocks? with {ROLE}[!.]",
    "show:a -hand": rf"{WHO} (?:shows? every hidden card and .+|do(?:es)? NOT have Duke \W+ challenge fails! .+)",
    "show:a": rf"{WHO} (?:reveals? |ha(?:s|ve) ){ROLE}(?: \W+ (?:challenge fails|block stands)!"
    rf"|, so the block stands\.|\.) .+",
    "lose:a": rf"{WHO} loses? {ROLE}\.",
    "out:a": rf"{WHO}(?: ha(?:s|ve) been eliminated!|(?: is|'re| are) out\.| (?<!must )loses? (?:an influence to"
    rf"|a card to the) assassination\.)",
    "return:a": rf"{WHO} returns? .+ card\.",
    "force:a": rf"{WHO} forces? .+ to swap a card\.",
    "stole:a": rf"{WHO} steals? (?P<coins>\d) coin(?:s|\(s\))? from (?P<t>.+)\.",
    "stands": r"(?:Block is not challenged|No one challenges the block).+|.+ (?:collects? Tax|takes? Foreign Aid"
    r"|draws? cards for exchange|completes? the exchange|must lose (?:an influence to|a card to the) assassination"
    r"|embezzles? the Treasury|examines? one of|asks? .+ for a card|shows? .+ a card).*",
    "": r".+ (?:do(?:es)? (?:NOT )?have \w+ .+|ha(?:s|ve) (?:no )?\w+ and must lose .+|wins? the game[!.])|Log|Chat|"
    r"|.+ has been replaced by a bot\.|(?:.+ (?:(?:was|were) idle|left), so a|A) bot took .+ seat\.",
}
_RECAP = re.compile(r"Coup Online recap.*|(?:Winner|Turns): .*|Final (?:table|log):|Mode: (?P<mode>.*)")
_FINAL_SEAT = re.compile(
    r"- (?P<name>.+): (?:winner|eliminated|\w+), \d+ coins?, (?:(?P<side>Loyalist|Reformist), )?(?P<cards>.+)"
)


def read(lines: Sequence[Line], you: str | None) -> SiteLog:
    log, seats = SiteLog(NAME, you or UNNAMED_YOU), []
    has_icons = not _is_wordy(lines)
    for before, line in zip([None, *lines], lines, strict=False):
        text = _DECORATION.sub("", line.text).replace("\u2019s turn", "'s turn").replace("\u2019re out", "'re out")
        if text == "Latest" or (before and before.text == "Latest"):  # The newest line, which comes again below.
            continue
        if recap := _RECAP.fullmatch(text):
            if mode := fold(recap["mode"] or ""):
                log.rules = Rules(inquisitor="inquisitor" in mode, reformation="reformation" in mode)
        elif seat := _FINAL_SEAT.fullmatch(text):
            seats.append((line, seat))
        else:
            text = _with_name(_ICON.sub("", text) if has_icons else text, log.you or "")
            if text.startswith("Game started"):
                log.start_again(line)
            log.facts += log.match(line, text, _PATTERNS)
    for line, seat in seats:
        _add_final_seat(line, seat, log)
    if seats and not you:
        log.you = None
    return log


def _is_wordy(lines: Sequence[Line]) -> bool:
    """In the later wording no line has an icon, so a symbol at the start belongs to a name."""
    return any(
        not _ICON.match(line.text) and re.search(r"Game started\.|^Your turn\.", line.text) for line in lines[:6]
    )


def _with_name(text: str, you: str) -> str:
    """The site puts "you" for every word that is the reader's name, even inside another name or for a role."""
    return re.sub(r"\b[Yy]ou(r)?\b", lambda found: f"{you}'s" if found[1] else you, text)


def _add_final_seat(line: Line, seat: re.Match[str], log: SiteLog) -> None:
    """The recap's table has the order of the seats, their sides, and the last cards, which the log leaves unnamed."""
    name = clean_name(seat["name"])
    log.seated.append(name)
    if seat["side"]:
        log.facts.append(Fact(line, "side", name, side=seat["side"].lower()))
    unnamed = Counter(re.findall(f"({ROLE_NAME}) revealed", seat["cards"].lower()))
    unnamed -= Counter(fact.role for fact in log.facts if (fact.kind, fact.actor) == ("lose", name))
    outs = [at for at, fact in enumerate(log.facts) if (fact.kind, fact.actor) == ("out", name)]
    if outs and unnamed.total() == 1:
        log.facts[outs[0]] = log.facts[outs[0]]._replace(role=next(iter(unnamed)))
