"""An audit in words, for Discord, the terminal and the HTML report."""

from collections import Counter
from collections.abc import Iterator

from bot.render.advice import PLAIN, Markup, name_of
from bot.render.screen import lines
from bot.sentences import review as say
from core.advice.explain.comparison import compare_moves
from core.game.narration import order
from core.review.audit import Audit, PlayerReport
from core.review.grades import Graded
from core.sentences.grammar import counted, listed

LUCKY = 0.2  # In chance to win.


def result_line(audit: Audit, reader: str | None = None) -> str:
    if not audit.winner:
        return say.NO_WINNER
    return (say.YOU_WON if audit.winner == reader else say.WON).format(
        name=audit.winner, turns=counted(audit.turns, "turn")
    )


def summary_lines(audit: Audit, markup: Markup) -> Iterator[str]:
    yield markup.bold(result_line(audit))
    for player in audit.players:
        line = (say.NO_DECISIONS if player.accuracy is None else say.SCORE).format(
            name=markup.bold(player.name), accuracy=player.accuracy, slips=slips_in_words(audit, player.name)
        )
        yield f"{line} \u2020" if player.blind else line
    if any(player.blind for player in audit.players):
        yield markup.aside(say.BLIND_NOTE)
    if audit.model.startswith("paper"):
        yield say.BY_THE_PAPER


def slips_in_words(audit: Audit, name: str) -> str:
    counts = Counter[str](each.grade for each in audit.slips_of(name))
    parts = [f"{counts[grade]} {words[counts[grade] > 1]}" for grade, words in say.GRADES.items() if grade in counts]
    return listed(parts) or say.NO_SLIPS


def luck_line(audit: Audit, player: PlayerReport) -> str | None:
    if player.luck is None:
        return None
    if player.luck > LUCKY:
        return say.LUCK["with" if player.name == audit.winner else "wasted"]
    return say.LUCK["against" if player.luck < -LUCKY else "even"]


def player_lines(audit: Audit, player: PlayerReport) -> Iterator[str]:
    if player.challenges:
        sentence = say.CHALLENGE_RECORD if player.precision is None else say.CHALLENGES_RIGHT
        yield sentence.format(
            challenges=counted(player.challenges, "challenge"), right=round((player.precision or 0) * player.challenges)
        )
    if player.missed_chances:
        yield say.MISSED_CHANCES.format(claims=counted(player.missed_chances, "claim"))
    if player.bluffs:
        yield say.BLUFFS_PASSED.format(passed=player.bluffs_passed, bluffs=counted(player.bluffs, "known bluff"))
    if luck := luck_line(audit, player):
        yield luck


def heading_of(decision: Graded) -> str:
    return say.DECISION.format(
        turn=decision.turn + 1, name=decision.seat, move=name_of(decision.made), grade=decision.grade
    )


def verdict_on(decision: Graded) -> str:
    """What the move cost. It does not give away what was better."""
    forced = say.FORCED[decision.forced] if decision.forced else None
    if decision.grade == "good":
        if forced or not decision.unsure:
            return forced or say.IS_BEST
        return say.HAND_UNKNOWN if decision.blind else say.TOO_CLOSE.format(move=order(decision.best.move))
    if decision.win_lost is None:
        return say.NOT_THE_FIRST
    points = (
        say.AT_LEAST.format(points=in_points(decision.win_lost)) if decision.blind else in_points(decision.win_lost)
    )
    parts = say.COST[decision.grade].format(points=points), forced, say.IN_THE_MIX if decision.made.share else None
    return " ".join(filter(None, parts))


def reason_for(decision: Graded) -> str:
    """Why the best move beat the one made, or else why that beat the next."""
    advice = decision.advice
    if decision.made is advice.options[0]:
        return compare_moves(advice, decision.made, advice.options[1])
    return compare_moves(advice, decision.best, decision.made)


def outcome_of(decision: Graded) -> str | None:
    if decision.true is None:
        return None
    return " ".join([say.OUTCOMES[decision.true], *([say.LUCKY[decision.luck]] if decision.luck else [])])


def decision_text(decision: Graded) -> str:
    reason = None if decision.unsure and not decision.is_slip else reason_for(decision)
    if decision.is_slip:
        reason = say.BETTER.format(move=name_of(decision.best), reason=reason)
    return lines(verdict_on(decision), reason, outcome_of(decision))


def in_points(chance: float) -> str:
    return counted(round(100 * chance), "point")


def audit_text(audit: Audit) -> str:
    """For the terminal: every challenge and every slip, then each player."""
    notable = (each for each in audit.decisions if each.kind == "challenge" or each.is_slip)
    players = ([player.name, *told] for player in audit.players if (told := list(player_lines(audit, player))))
    parts = [summary_lines(audit, PLAIN), *([heading_of(each), decision_text(each)] for each in notable), *players]
    return "\n\n".join(map(lines, parts))
