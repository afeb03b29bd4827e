"""An audit in words, for Discord, the terminal and the HTML report."""

from collections.abc import Iterator

from bot.render.advice import DISCORD, PLAIN, Markup, claim_lines, option_line
from bot.render.screen import BLUE, Screen, button, in_rows, lines
from core.advice.audit import Audit, Graded, PlayerReport
from core.game.words import counted, order, percent

BLIND = "graded on public information where the hand is unknown"
CHART = "win-chance.png"
EVERYONE = -1


def summary_lines(audit: Audit, markup: Markup) -> Iterator[str]:
    yield markup.bold(
        f"{audit.winner} won in {counted(audit.turns, 'turn')}." if audit.winner else "The record has no winner."
    )
    for player in audit.players:
        slips = [each for each in audit.decisions if each.seat == player.name and each.grade in ("mistake", "blunder")]
        score = (
            "no decisions"
            if player.accuracy is None
            else f"accuracy {player.accuracy:.0%}, {counted(len(slips), 'mistake')}"
        )
        yield f"{markup.bold(player.name)}: {score}{' †' * player.blind}"
    if any(player.blind for player in audit.players):
        yield f"† {BLIND.capitalize()}."
    yield markup.text(f"Model: {audit.model}.")


def player_lines(player: PlayerReport, markup: Markup) -> Iterator[str]:
    def share(value: float | None) -> str:
        return "n/a" if value is None else f"{value:.0%}"

    yield (
        f"{markup.bold(player.name)}: accuracy {share(player.accuracy)} over {counted(player.decisions, 'decision')}"
        + f", {BLIND}" * player.blind
    )
    yield f"Challenges: {player.challenges}, right {share(player.precision)}"
    yield f"Caught {share(player.recall)} of known bluffs faced; missed chances: {player.missed_chances}"
    yield f"Bluffs that passed: {player.bluffs_passed} of {player.bluffs} known"
    if player.skill is not None:
        luck = "" if player.luck is None else f"; luck and the others' play: {100 * player.luck:+.0f}"
        yield f"Points of winning chance given away: {abs(100 * player.skill):.0f}{luck}"


def decision_lines(decision: Graded, markup: Markup) -> Iterator[str]:
    grade = decision.grade + (f" and {decision.luck}" if decision.luck else "")
    yield markup.bold(f"Turn {decision.turn + 1}, {decision.seat}: {order(decision.move)} ({grade})")
    if decision.grade != "good":
        cost = f"Cost {100 * decision.win_lost:.0f} points. " if decision.win_lost else ""
        yield markup.text(f"{cost}Better: {option_line(decision.best)}")
    elif decision.win is not None and not decision.advice.claim:
        yield markup.text(f"Chance to win: {percent(decision.win)}")
    if claim := decision.advice.claim:
        yield from claim_lines(claim, decision.advice.options, markup)
        yield {True: "The claim was true.", False: "It was a bluff.", None: "The record does not tell if it was true."}[
            decision.true
        ]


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
            f"Key moment {step + 1} of {len(moments)}", decision_lines(audit.decisions[moments[step]], DISCORD)
        )
    else:
        text = lines(summary_lines(audit, DISCORD) if player == EVERYONE else player_lines(chosen[0], DISCORD))
    steps = [
        button("Back", "audit", game_id, player, step - 1, "back", disabled=step < 0),
        button(
            "Next moment",
            "audit",
            game_id,
            player,
            step + 1,
            "next",
            style="primary",
            disabled=step + 1 >= len(moments),
        ),
        button("Full report", "report", game_id),
    ]
    people = [
        button(name, "audit", game_id, seat, -1, "pick", style="success" if seat == player else "secondary")
        for seat, name in enumerate(["Everyone", *audit.record.players], EVERYONE)
    ]
    return Screen(text, in_rows(steps, people), colour=BLUE, files={CHART: chart})
