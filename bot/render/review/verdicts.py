"""An audit in words, for Discord, the terminal and the HTML report."""

from collections import Counter
from collections.abc import Iterator

from bot.render.advice import PLAIN, Markup, name_of, odds_in_review
from bot.render.screen import lines
from core.advice.advisor import Advisor, Histories
from core.advice.results import NOISE, Advice, Option
from core.game.narration import mention
from core.game.view import Background
from core.review.audit import Audit, PlayerReport
from core.review.grades import Graded
from core.review.positions import reason_for, with_choices
from core.text.locale import Locale
from core.text.message import Message, Percent, listed

FORCED = {"missed win": "verdict-forced-missed-win", "into loss": "verdict-forced-into-loss"}
SLIPS = ("blunder", "mistake", "inaccuracy")
LUCKY = 0.2  # In chance to win.


def result_line(say: Locale, audit: Audit, reader: str | None = None) -> str:
    if not audit.winner:
        return say("review-no-winner")
    return say("review-you-won" if audit.winner == reader else "review-won", name=audit.winner, turns=audit.turns)


def summary_lines(say: Locale, audit: Audit, markup: Markup) -> Iterator[str]:
    yield markup.bold(result_line(say, audit))
    for player in audit.players:
        line = score_line(say, audit, player, markup)
        yield f"{line} \u2020" if player.blind else line
    if any(player.blind for player in audit.players):
        yield markup.aside("\u2020 " + say("review-blind-note"))
    if audit.model.startswith("paper"):
        yield say("review-by-the-paper")
    elif against := against_line(say, audit):
        yield markup.aside(against)


def against_line(say: Locale, audit: Audit, seat: str | None = None) -> str | None:
    """For that seat's chances, or else for everyone's."""
    found = (each.advice.against for each in audit.decisions if seat in (None, each.seat))
    return say("advice-chances-are", against=against) if (against := next(found, None)) else None


def score_line(say: Locale, audit: Audit, player: PlayerReport, markup: Markup) -> str:
    name = markup.bold(player.name)
    if player.accuracy is None:
        return say("review-no-decisions", name=name)
    slips = slips_in_words(say, audit, player.name)
    return say("review-score", name=name, accuracy=Percent(round(player.accuracy, 2)), slips=slips)


def slips_in_words(say: Locale, audit: Audit, name: str) -> str:
    counts = Counter[str](each.grade for each in audit.slips_of(name))
    parts = [say(f"review-count-{grade}", count=counts[grade]) for grade in SLIPS if grade in counts]
    return say.text(listed(parts)) if parts else say("review-no-slips")


def luck_line(say: Locale, audit: Audit, player: PlayerReport) -> str | None:
    if player.luck is None:
        return None
    if player.luck > LUCKY:
        return say(f"review-luck-{('with' if player.name == audit.winner else 'wasted')}")
    return say(f"review-luck-{('against' if player.luck < -LUCKY else 'even')}")


def player_lines(say: Locale, audit: Audit, player: PlayerReport) -> Iterator[str]:
    if player.challenges:
        key = "review-challenge-record" if player.precision is None else "review-challenges-right"
        yield say(key, challenges=player.challenges, right=round((player.precision or 0) * player.challenges))
    if player.missed_chances:
        yield say("review-missed-chances", claims=player.missed_chances)
    if player.bluffs:
        yield say("review-bluffs-passed", passed=player.bluffs_passed, bluffs=player.bluffs)
    if luck := luck_line(say, audit, player):
        yield luck


def heading_of(say: Locale, decision: Graded) -> str:
    return say("verdict-decision", turn=decision.turn + 1, name=decision.seat, move=name_of(say, decision.made))


def verdict_on(say: Locale, decision: Graded) -> str:
    """What the move cost. It does not give away what was better."""
    forced = say(FORCED[decision.forced]) if decision.forced else None
    if decision.grade == "good":
        if forced or not decision.unsure:
            return forced or say("verdict-is-best")
        if decision.made.share and (decision.win_lost or 0) >= NOISE and not decision.blind:
            return say("verdict-in-the-mix")
        return say("verdict-hand-unknown" if decision.blind else "verdict-too-close", move=mention(decision.best.move))
    if decision.win_lost is None:
        return say("verdict-not-the-first")
    cost = say(f"verdict-cost-{decision.grade}", points=points_of(decision.win_lost), blind=decision.blind)
    return " ".join(filter(None, (cost, forced)))


def outcome_of(say: Locale, decision: Graded) -> str | None:
    if decision.true is None:
        return None
    truth = say("verdict-was-true" if decision.true else "verdict-was-a-bluff")
    return f"{truth} {say(f'verdict-lucky-{decision.luck}')}" if decision.luck else truth


def decision_text(say: Locale, decision: Graded, reason: Message) -> str:
    told = None if decision.unsure and not decision.is_slip else say.text(reason)
    if decision.is_slip:
        told = say("verdict-better", move=name_of(say, decision.best), reason=reason)
    odds = odds_behind(say, decision.advice, decision.made)
    return lines(verdict_on(say, decision), told, odds, outcome_of(say, decision))


def odds_behind(say: Locale, advice: Advice, made: Option) -> str | None:
    """Where a challenge was made, or should have been."""
    is_at_issue = "challenge" in (made.move.type, advice.advised.move.type)
    return odds_in_review(say, advice.claim) if advice.claim and is_at_issue else None


def points_of(chance: float) -> int:
    return round(100 * chance)


def audit_text(say: Locale, audit: Audit, advisor: Advisor, background: Background, worst: int | None = None) -> str:
    """For the terminal: every challenge and every slip, or else the `worst` decisions, and then each player."""
    notable = [each for each in audit.decisions if each.kind == "challenge" or each.is_slip]
    notable = audit.costliest(worst) if worst else notable
    histories: Histories = {}
    reasons = {
        each.place: reason_for(each.made, each.advice, choice.view, advisor, histories)
        for each, choice in with_choices(audit.record, background, notable)
    }
    players = ([player.name, *told] for player in audit.players if (told := list(player_lines(say, audit, player))))
    verdicts = [[heading_of(say, each), decision_text(say, each, reasons[each.place])] for each in notable]
    parts = [summary_lines(say, audit, PLAIN), *verdicts, *players]
    return "\n\n".join(map(lines, parts))
