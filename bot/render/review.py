"""An audit in words, for Discord, the terminal and the HTML report."""

from collections.abc import Iterator

from bot.render.advice import DISCORD, PLAIN, Markup, claim_lines, option_line
from bot.render.screen import BLUE, Screen, button, in_rows, lines
from bot.sentences import render as say
from core.advice.audit import Audit, Graded, PlayerReport
from core.game.narration import order
from core.sentences.grammar import counted, percent

CHART = "win-chance.png"
EVERYONE = -1


def summary_lines(audit: Audit, markup: Markup) -> Iterator[str]:
    yield markup.bold(
        say.WON.format(name=audit.winner, turns=counted(audit.turns, "turn")) if audit.winner else say.NO_WINNER
    )
    for player in audit.players:
        slips = [each for each in audit.decisions if each.seat == player.name and each.grade in ("mistake", "blunder")]
        line = (say.NO_DECISIONS if player.accuracy is None else say.SCORE).format(
            name=markup.bold(player.name), accuracy=player.accuracy, mistakes=counted(len(slips), "mistake")
        )
        yield f"{line} †" if player.blind else line
    if any(player.blind for player in audit.players):
        yield say.BLIND_NOTE
    yield markup.text(say.MODEL.format(model=audit.model))


def player_lines(player: PlayerReport, markup: Markup) -> Iterator[str]:
    def share(value: float | None) -> str:
        return say.UNMEASURED if value is None else f"{value:.0%}"

    yield (say.BLIND_ACCURACY if player.blind else say.ACCURACY).format(
        name=markup.bold(player.name), accuracy=share(player.accuracy), decisions=counted(player.decisions, "decision")
    )
    yield say.CHALLENGE_RECORD.format(count=player.challenges, right=share(player.precision))
    yield say.BLUFFS_CAUGHT.format(caught=share(player.recall), missed=player.missed_chances)
    yield say.BLUFFS_PASSED.format(passed=player.bluffs_passed, known=player.bluffs)
    if player.skill is not None:
        sentence = say.GIVEN_AWAY if player.luck is None else say.GIVEN_AWAY_AND_LUCK
        yield sentence.format(points=abs(100 * player.skill), luck=100 * (player.luck or 0))


def decision_lines(decision: Graded, markup: Markup) -> Iterator[str]:
    grade = say.GRADE_AND_LUCK.format(grade=decision.grade, luck=decision.luck) if decision.luck else decision.grade
    yield markup.bold(
        say.DECISION.format(turn=decision.turn + 1, name=decision.seat, move=order(decision.move), grade=grade)
    )
    if decision.grade != "good":
        sentence = say.COST_AND_BETTER if decision.win_lost else say.BETTER
        yield markup.text(sentence.format(points=100 * (decision.win_lost or 0), option=option_line(decision.best)))
    elif decision.win is not None and not decision.advice.claim:
        yield markup.text(say.CHANCE_TO_WIN.format(chance=percent(decision.win)))
    if claim := decision.advice.claim:
        yield from claim_lines(claim, decision.advice.options, markup)
        yield {True: say.WAS_TRUE, False: say.WAS_A_BLUFF, None: say.TRUTH_UNKNOWN}[decision.true]


def audit_text(audit: Audit) -> str:
    """For the terminal: every challenge and every slip, then each player."""
    notable = (each for each in audit.decisions if each.kind == "challenge" or each.grade != "good")
    parts = [summary_lines(audit, PLAIN), *(decision_lines(each, PLAIN) for each in notable)]
    return "\n\n".join(map(lines, [*parts, *(player_lines(player, PLAIN) for player in audit.players)]))


def audit_screen(game_id: int, audit: Audit, player: int, step: int, chart: bytes) -> Screen:
    """`player` is a seat or EVERYONE, and `step` counts their key moments, from -1 for the summary."""
    chosen = audit.players if player == EVERYONE else audit.players[player : player + 1]
    moments = sorted(place for report in chosen for place in report.key_moments)
    step = min(step, len(moments) - 1)
    if step >= 0:
        text = lines(
            say.KEY_MOMENT.format(number=step + 1, count=len(moments)),
            decision_lines(audit.decisions[moments[step]], DISCORD),
        )
    else:
        text = lines(summary_lines(audit, DISCORD) if player == EVERYONE else player_lines(chosen[0], DISCORD))
    steps = [
        button(say.BACK, "audit", game_id, player, step - 1, "back", disabled=step < 0),
        button(
            say.NEXT_MOMENT,
            "audit",
            game_id,
            player,
            step + 1,
            "next",
            style="primary",
            disabled=step + 1 >= len(moments),
        ),
        button(say.FULL_REPORT, "report", game_id),
    ]
    people = [
        button(name, "audit", game_id, seat, -1, "pick", style="success" if seat == player else "secondary")
        for seat, name in enumerate([say.EVERYONE, *audit.record.players], EVERYONE)
    ]
    return Screen(text, in_rows(steps, people), colour=BLUE, files={CHART: chart})
