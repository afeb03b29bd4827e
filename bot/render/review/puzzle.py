"""A position posed as a puzzle, and the verdict on an answer. Both show only what its seat knew."""

from collections import Counter
from collections.abc import Sequence

from bot.render.advice import DISCORD, name_of
from bot.render.labels import marked, move_label
from bot.render.picture import picture_of
from bot.render.review.verdicts import points_of
from bot.render.screen import BLUE, GREEN, MOST_CHOICES, RED, Button, Screen, aside, button, escape, in_rows, lines
from bot.render.table import own_cards, purses, recent
from bot.services.move_ids import move_id
from core.advice.explain.comparison import compare_moves
from core.advice.results import Option
from core.game.narration import order
from core.game.next_events import moves_open_to
from core.review.grades import cost_of, grade_for, option_for
from core.review.positions import Position
from core.text.locale import Locale


def puzzle_screen(say: Locale, position: Position, heading: str, press: Sequence[object]) -> Screen:
    """`press` is the action and the values of each answer's button, before the move."""
    view, (action, *values) = position.view, press
    answers = [
        button(
            marked(say, move_label(say, option.move, view), option.bluff),
            str(action),
            *values,
            move_id(view.players, option.move),
            style="primary",
        )
        for option in _answers(position)
    ]
    text = lines(
        f"**{heading}.** " + say("puzzle-you-are", name=DISCORD.bold(view.players[view.seat])),
        recent(say, view, 2),
        purses(say, view),
        own_cards(say, view, explained=True),
        "",
        say("puzzle-what-is-best"),
    )
    return Screen(text, in_rows(answers), colour=BLUE, files=picture_of(say, view, position.holdings))


def answer_screen(
    say: Locale, position: Position, chosen: Option, row: Sequence[Button], if_wrong: str | None = None
) -> Screen:
    view, advice = position.view, position.advice
    best, is_right = advice.options[0], grade_for(chosen, advice) == "good"
    if is_right:
        heading = say("puzzle-right" if chosen is best else "puzzle-as-good", move=name_of(say, chosen))
        poorer = [option for option in advice.options if grade_for(option, advice) != "good"]
        too_close = say("verdict-too-close", move=order(best.move))
        told = [say.text(compare_moves(advice, chosen, poorer[0])) if poorer else too_close]
    else:
        heading, told = (say("puzzle-wrong", move=name_of(say, best)), [say.text(compare_moves(advice, best, chosen))])
        if cost := cost_of(chosen, advice):
            told.append(say("puzzle-yours-costs", points=points_of(cost)))
    played = position.played and option_for(position.played, advice)
    small = [say("puzzle-in-the-game", move=order(played.move)) if played else None, None if is_right else if_wrong]
    text = lines(
        recent(say, view, 1),
        f"### {escape(heading)}",
        escape(" ".join(told)),
        own_cards(say, view),
        (aside(escape(each)) for each in small if each),
    )
    return Screen(text, [row], colour=GREEN if is_right else RED, files=picture_of(say, view, position.holdings))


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
