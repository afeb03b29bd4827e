"""The review in Discord: one player's game a moment at a time, and everyone's at a glance."""

from collections.abc import Iterator

from bot.render.advice import DISCORD, name_of
from bot.render.names import short_names
from bot.render.picture import picture_of
from bot.render.review.chart import win_chart
from bot.render.review.verdicts import (
    luck_line,
    outcome_of,
    reason_for,
    result_line,
    slips_in_words,
    summary_lines,
    verdict_on,
)
from bot.render.screen import AMBER, BLUE, GREEN, RED, Screen, aside, button, escape, in_rows, lines
from bot.render.symbols import with_symbols
from bot.render.table import own_cards, recent
from bot.sentences import review as say
from bot.services.reviewing import Reviewed
from core.game.encoding import roles_of
from core.game.view import View
from core.review.audit import PlayerReport
from core.review.grades import Graded

EVERYONE = -1  # In place of a seat.
BEST = -2  # In place of a slip's number.


def everyone_screen(reviewed: Reviewed) -> Screen:
    game_id, audit = reviewed.stored.id, reviewed.audit
    names = short_names(audit.record.players, 20)
    people = [button(name, "audit", game_id, seat, 0, "pick", style="primary") for seat, name in enumerate(names)]
    rows = in_rows(people, [button(say.FULL_REPORT, "report", game_id)])
    return Screen(lines(summary_lines(audit, DISCORD)), rows, colour=BLUE, files={"win-chance.png": win_chart(audit)})


def player_screen(reviewed: Reviewed, seat: int, step: int) -> Screen:
    """`step` counts the player's slips from the costliest, or is BEST."""
    audit, game_id, player = reviewed.audit, reviewed.stored.id, reviewed.audit.players[seat]
    slips, best = audit.slips_of(player.name), audit.best_moment_of(player.name)
    step = min(max(step, 0), len(slips) - 1) if slips and (step != BEST or not best) else BEST
    shown = best if step == BEST else slips[step]
    buttons = []
    if shown and step != BEST and not shown.blind:
        buttons.append(button(say.TRY_AGAIN, "retry", game_id, shown.place, step, style="success"))
    if step != BEST and step + 1 < len(slips):
        buttons.append(button(say.NEXT_SLIP, "audit", game_id, seat, step + 1, "next", style="primary"))
    elif slips and step != 0:
        buttons.append(button(say.SHOW_COSTLIEST, "audit", game_id, seat, 0, "next", style="primary"))
    if best and step != BEST:
        buttons.append(button(say.SHOW_BEST, "audit", game_id, seat, BEST, "best"))
    tools = [button(say.EVERYONE, "audit", game_id, EVERYONE, 0, "pick"), button(say.FULL_REPORT, "report", game_id)]
    opening = lines(_opening(reviewed, player)) if step == 0 or not slips else None
    if not shown:
        return Screen(lines(opening), [tools], colour=BLUE)
    position, is_own = reviewed.position(shown.place), player.name == reviewed.own
    heading = say.BEST_MOMENT if step == BEST else say.SLIP if step else say.COSTLIEST
    text = lines(
        opening,
        "### " + heading.format(turn=shown.turn + 1, number=step + 1, count=len(slips)),
        _moment(shown, position.view, is_own),
    )
    colour = GREEN if step == BEST else AMBER if shown.grade == "inaccuracy" else RED
    return Screen(text, in_rows(buttons, tools), colour=colour, files=picture_of(position.view, position.holdings))


def _opening(reviewed: Reviewed, player: PlayerReport) -> Iterator[str]:
    audit, is_own = reviewed.audit, player.name == reviewed.own
    result = DISCORD.bold(result_line(audit, reviewed.own))
    yield (
        f"{result} {say.WENT_OUT.format(turn=audit.out[player.name])}"
        if is_own and player.name in audit.out
        else result
    )
    slips = slips_in_words(audit, player.name)
    if player.accuracy is None:
        yield say.NO_DECISIONS.format(name=DISCORD.bold(player.name))
    elif is_own:
        yield say.OWN_SCORE.format(accuracy=DISCORD.bold(f"{player.accuracy:.0%}"), slips=slips)
    else:
        yield say.SCORE.format(name=DISCORD.bold(player.name), accuracy=player.accuracy, slips=slips)
    if luck := luck_line(audit, player):
        yield luck
    if player.blind:
        yield aside(say.BLIND_NOTE.removeprefix("\u2020 "))


def _moment(decision: Graded, view: View, is_own: bool) -> str:
    name, held = escape(decision.seat), roles_of(view.hand, view.rules)
    chose = (say.YOU_CHOSE if is_own else say.THEY_CHOSE).format(name=name, move=DISCORD.bold(name_of(decision.made)))
    reason = escape(reason_for(decision))
    if decision.is_slip:
        # It is hidden, so that Try again is still a puzzle.
        reason = say.TAP_FOR_BETTER.format(move=escape(name_of(decision.best)), reason=reason)
    outcome = outcome_of(decision)
    return lines(
        recent(view, 1),
        own_cards(view) if is_own else say.HOLDS.format(name=name, cards=with_symbols(held)) if held else None,
        f"{chose} {escape(verdict_on(decision))}",
        reason,
        aside(outcome) if outcome else None,
    )
