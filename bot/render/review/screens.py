"""The review in Discord: one player's game a moment at a time, and everyone's at a glance."""

from collections.abc import Iterator

from bot.render.advice import DISCORD, name_of
from bot.render.chart import chart_of
from bot.render.names import short_names
from bot.render.picture import picture_of
from bot.render.review.puzzle import reason_text
from bot.render.review.verdicts import (
    against_line,
    luck_line,
    outcome_of,
    result_line,
    score_line,
    slips_in_words,
    summary_lines,
    verdict_on,
)
from bot.render.screen import AMBER, BLUE, GREEN, RED, Screen, aside, button, escape, in_rows, lines
from bot.render.symbols import with_symbols
from bot.render.table import own_cards, recent
from bot.render.tracked.tools import what_if_button
from bot.services.reviewing import Reviewed
from core.game.encoding import roles_of
from core.game.game import Game
from core.review.audit import PlayerReport
from core.review.grades import Graded, option_for
from core.review.positions import Position
from core.review.recap import chances_through
from core.text.locale import Locale
from core.text.message import Percent

EVERYONE = -1  # In place of a seat.
BEST = -2  # In place of a slip's number.


def everyone_screen(say: Locale, reviewed: Reviewed) -> Screen:
    game_id, audit = reviewed.stored.id, reviewed.audit
    names = short_names(audit.record.players, 20)
    people = [button(name, "audit", game_id, seat, 0, "pick", style="primary") for seat, name in enumerate(names)]
    rows = in_rows(people, [button(say("verdict-full-report"), "report", game_id)])
    chart = chart_of(say, audit.record.players, chances_through(Game.replay(audit.record)))
    return Screen(lines(summary_lines(say, audit, DISCORD)), rows, colour=BLUE, files=chart)


def player_screen(say: Locale, reviewed: Reviewed, seat: int, step: int) -> Screen:
    """`step` counts the player's slips from the costliest, or is BEST."""
    audit, game_id, player = reviewed.audit, reviewed.stored.id, reviewed.audit.players[seat]
    slips, best = audit.slips_of(player.name), audit.best_moment_of(player.name)
    step = min(max(step, 0), len(slips) - 1) if slips and (step != BEST or not best) else BEST
    shown = best if step == BEST else slips[step]
    buttons = []
    if shown and step != BEST and not shown.blind:
        buttons.append(button(say("verdict-try-again"), "retry", game_id, shown.place, step, style="success"))
    if step != BEST and step + 1 < len(slips):
        buttons.append(button(say("verdict-next-slip"), "audit", game_id, seat, step + 1, "next", style="primary"))
    elif slips and step != 0:
        buttons.append(button(say("verdict-show-costliest"), "audit", game_id, seat, 0, "next", style="primary"))
    if best and step != BEST:
        buttons.append(button(say("verdict-show-best"), "audit", game_id, seat, BEST, "best"))
    tools = [
        button(say("verdict-everyone"), "audit", game_id, EVERYONE, 0, "pick"),
        button(say("verdict-full-report"), "report", game_id),
    ]
    opening = lines(_opening(say, reviewed, player)) if step == 0 or not slips else None
    if not shown:
        return Screen(lines(opening), [tools], colour=BLUE)
    position, is_own = reviewed.position(shown.place), player.name == reviewed.own
    tools.insert(0, what_if_button(say, "review", game_id, shown.place))
    if is_own:
        tools.append(button(say("share-button"), "share", game_id, shown.place))
    key = "verdict-best-moment" if step == BEST else "verdict-slip" if step else "verdict-costliest"
    heading = say(key, turn=shown.turn + 1, number=step + 1, count=len(slips))
    text = lines(opening, f"### {heading}", _moment(say, shown, position, is_own))
    colour = GREEN if step == BEST else AMBER if shown.grade == "inaccuracy" else RED
    return Screen(text, in_rows(buttons, tools), colour=colour, files=picture_of(say, position.view, position.holdings))


def _opening(say: Locale, reviewed: Reviewed, player: PlayerReport) -> Iterator[str]:
    audit, is_own = reviewed.audit, player.name == reviewed.own
    is_a_stand_ins = audit.winner in reviewed.walked_away
    result = say("review-stand-in-won", name=audit.winner) if is_a_stand_ins else result_line(say, audit, reviewed.own)
    result = DISCORD.bold(result)
    went_out = is_own and player.name in audit.out
    yield f"{result} {say('review-went-out', turn=audit.out[player.name])}" if went_out else result
    if is_own and player.accuracy is not None:
        accuracy = DISCORD.bold(say.text(Percent(round(player.accuracy, 2))))
        yield say("review-own-score", accuracy=accuracy, slips=slips_in_words(say, audit, player.name))
    else:
        yield score_line(say, audit, player, DISCORD)
    if luck := luck_line(say, audit, player):
        yield luck
    if player.blind:
        yield aside(say("review-blind-note"))
    if against := against_line(say, audit, player.name):
        yield aside(against)


def _moment(say: Locale, decision: Graded, position: Position, is_own: bool) -> str:
    view = position.view
    name, held = escape(decision.seat), roles_of(view.hand, view.rules)
    move = DISCORD.bold(name_of(say, decision.made))
    chose = say("verdict-you-chose" if is_own else "verdict-they-chose", name=name, move=move)
    reason = escape(reason_text(say, position, option_for(decision.move, position.advice) or decision.made))
    if decision.is_slip:
        # It is hidden, so that Try again is still a puzzle.
        reason = say("verdict-tap-for-better", move=escape(name_of(say, decision.best)), reason=reason)
    outcome = outcome_of(say, decision)
    their_cards = say("verdict-holds", name=name, cards=with_symbols(say, held)) if held else None
    cards, judged = own_cards(say, view) if is_own else their_cards, f"{chose} {escape(verdict_on(say, decision))}"
    return lines(recent(say, view, 1), cards, judged, reason, aside(outcome) if outcome else None)
