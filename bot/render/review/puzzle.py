"""A position posed as a puzzle, and the verdict on an answer. Both show only what its seat knew."""

from collections import Counter
from collections.abc import Sequence
from itertools import accumulate

from bot.render.advice import DISCORD, advice_text, colour_of, has_a_long_line, line_text, name_of
from bot.render.labels import marked, move_label
from bot.render.picture import picture_of
from bot.render.review.verdicts import odds_behind, points_of
from bot.render.screen import (
    BLUE,
    GREEN,
    MOST_CHOICES,
    RED,
    Button,
    Screen,
    aside,
    button,
    code_block,
    escape,
    in_rows,
    lines,
)
from bot.render.table import belief_grid, own_cards, purses, recent
from bot.render.tracked.tools import what_if_button
from bot.services.move_ids import move_id
from bot.services.practising import is_right
from core.advice.results import Option
from core.game.narration import order
from core.game.next_events import moves_open_to
from core.game.view import View
from core.review.grades import cost_of, option_for
from core.review.positions import Position
from core.text.locale import Locale

HISTORY = 3000  # Characters.


def puzzle_screen(
    say: Locale, position: Position, heading: str, press: Sequence[object], tools: Sequence[Button] = ()
) -> Screen:
    """`press` is the action and the values of each answer's button, before the move. Odds would give it away."""
    view, (action, *values) = position.view, press
    answers = []
    for option in _answers(position):
        label = marked(say, move_label(say, option.move, view), option.bluff)
        answers.append(button(label, str(action), *values, move_id(view.players, option.move), style="primary"))
    title = f"**{heading}.** " + say("puzzle-you-are", name=DISCORD.bold(view.players[view.seat]))
    position_lines = _history(say, view), purses(say, view), own_cards(say, view, explained=True)
    text = lines(title, *position_lines, "", say("puzzle-what-is-best"))
    return Screen(text, in_rows(answers, tools), colour=BLUE, files=picture_of(say, view, None))


def answer_screen(
    say: Locale, position: Position, chosen: Option, row: Sequence[Button], note: str | None = None
) -> Screen:
    view, advice = position.view, position.advice
    best = advice.advised
    if is_right(position, chosen):
        heading = say("puzzle-right" if chosen is best else "puzzle-as-good", move=name_of(say, chosen))
    else:
        heading = say("puzzle-wrong", move=name_of(say, best))
    told = [reason_text(say, position, chosen)]
    if not is_right(position, chosen) and (cost := cost_of(chosen, advice)):
        told.append(say("puzzle-yours-costs", points=points_of(cost), against=advice.against))
    played = position.played and option_for(position.played, advice)
    small = [say("puzzle-in-the-game", move=order(played.move)) if played else None, note]
    asides = [aside(escape(each)) for each in small if each]
    text = lines(recent(say, view, 1), f"### {escape(heading)}", map(escape, told), own_cards(say, view), asides)
    colour = GREEN if is_right(position, chosen) else RED
    return Screen(text, [row], colour=colour, files=picture_of(say, view, position.holdings))


def study_buttons(say: Locale, source: str, *place: int) -> list[Button]:
    return [button(say("advice-why"), "explain", source, *place), what_if_button(say, source, *place)]


def why_screen(say: Locale, position: Position) -> Screen:
    """As **Why?** is in live advice."""
    view, advice = position.view, position.advice
    grid = code_block(belief_grid(say, view, position.holdings))
    text = lines(recent(say, view, 1), advice_text(say, advice, DISCORD), grid, purses(say, view), own_cards(say, view))
    return Screen(text, colour=colour_of(advice))


def _history(say: Locale, view: View) -> list[str]:
    """The whole game so far, or as much of its end as a message holds."""
    told = recent(say, view, len(view.steps) or 1)
    fitting = sum(length <= HISTORY for length in accumulate(map(len, reversed(told))))
    return told if fitting == len(told) else ["> \u2026", *told[-fitting:]]


def reason_text(say: Locale, position: Position, option: Option) -> str:
    """The reason for a good move or against a poor one, with the line of a forced win or the odds of a claim."""
    reason, advice = position.reason_for(option), position.advice
    if reason.key != "why-wins-by-force":
        return " ".join(filter(None, (say.text(reason), odds_behind(say, advice, option))))
    is_its_line = (option if option.win == 1 else advice.advised).move == advice.headline
    return " ".join([say.text(reason), *([line_text(say, advice)] if is_its_line and has_a_long_line(advice) else [])])


def _answers(position: Position) -> list[Option]:
    """In an order that says nothing of their worth. At a large table, each action keeps its best targets."""
    view, advice = position.view, position.advice
    places: Counter[str | None] = Counter()
    ranks = {}
    for option in advice.options:
        ranks[option.move] = places[option.move.action]
        places[option.move.action] += 1
    played = position.played and option_for(position.played, advice)
    kept = sorted(advice.options, key=lambda option: (option is not played, ranks[option.move]))[:MOST_CHOICES]
    legal = [view.event(move) for move in moves_open_to(view.table, view.seat, view.hand, view.draw)]
    return sorted(kept, key=lambda option: legal.index(option.move))
