"""The line: the events that would follow the headline. No event in it depends on another player's cards."""

from collections.abc import Callable, Iterator

import numpy as np

from core.advice.evaluate.forced_line import Variation, follow_win
from core.advice.results import LineStep
from core.belief.filter.posterior import Posterior
from core.belief.filter.predictive import predict_choices
from core.belief.filter.update import StepLikelihoods, observe
from core.belief.opponent.choices import BLOCK_CHOICES, N_CHOICES, SHOW_CHOICE
from core.belief.opponent.model import OpponentModel
from core.game.encoding import event_of
from core.game.moves import Kind, join, split
from core.game.next_events import moves_open_to
from core.game.rules import N_ACTIONS, NO_CARDS, NO_ROLE, WITHOUT
from core.game.step import step
from core.game.table import Phase, Table, in_window, is_awaited, next_to_move
from core.game.view import Decision, View
from core.machinery.structs import Array, clone

Step = tuple[int, int]  # A seat and its move.
LIKELY_EVENTS = 5


def forced_steps(view: View, transpositions: Array, decision: Decision, move: int) -> list[Step]:
    line = Variation.new()
    follow_win(transpositions, view.table, decision, move, line)
    return list(map(tuple, line.steps[: line.length].tolist()))


def likely_steps(
    view: View, posterior: Posterior, model: OpponentModel, move: int, advised: Callable[[View, Posterior], int]
) -> list[Step]:
    """Each is the likeliest next one, and the seat's own are `advised`. It stops where a hidden card would tell."""
    after, likelihoods, steps, hand = clone(posterior), StepLikelihoods.new(), list[Step](), view.hand
    upcoming = [(view.seat, move)]
    while upcoming and sum(split(each)[0] not in (Kind.PASS, Kind.KEEP) for _, each in steps) < LIKELY_EVENTS:
        for seat, each in upcoming:
            observe(after, model, seat, each, likelihoods)
            steps.append((seat, each))
            hand = _hand_after(hand, each) if seat == view.seat else hand
        now = view._replace(table=after.table, hand=hand, draw=NO_CARDS)
        upcoming = list(_next_steps(now, after, model, advised))
    return steps


def _hand_after(hand: int, move: int) -> int:
    kind, detail = split(move)
    if kind == Kind.LOSE:
        return int(WITHOUT[hand, detail])
    return detail if kind == Kind.KEEP else NO_CARDS if kind in (Kind.SHOW, Kind.SHOW_HAND) else hand


def _next_steps(
    view: View, posterior: Posterior, model: OpponentModel, advised: Callable[[View, Posterior], int]
) -> Iterator[Step]:
    table = view.table
    if table.phase == Phase.OVER or not table.influence[view.seat]:
        return
    if is_awaited(table, view.seat):
        if view.knows_hand and (table.phase in (Phase.ACTING, Phase.PROVING, Phase.LOSING) or in_window(table)):
            yield view.seat, advised(view, posterior)
        return
    if in_window(table):
        yield from _likeliest_answers(table, posterior, model)
        return
    seat = int(next_to_move(table))
    chances = _choices(posterior, model, seat) if table.phase in (Phase.ACTING, Phase.PROVING) else None
    if table.phase == Phase.ACTING and chances is not None:
        moves = [move for move in moves_open_to(table, seat, NO_CARDS, NO_CARDS) if split(move)[0] == chances.argmax()]
        yield seat, max(moves, key=lambda move: _threat(table, split(move)[1]))
    elif table.phase == Phase.LOSING or (chances is not None and chances[SHOW_CHOICE] < 0.5):
        yield seat, join(Kind.LOSE, NO_ROLE)
    elif table.phase == Phase.KEEPING:
        yield seat, join(Kind.KEEP, NO_CARDS)


def _likeliest_answers(table: Table, posterior: Posterior, model: OpponentModel) -> list[Step]:
    """One player's challenge or block, if either kind is likelier than everyone passing."""
    chances = _answers(posterior, model)
    unchallenged = np.prod([1 - each[Kind.CHALLENGE] for each in chances.values()])
    stands = np.prod([each[Kind.PASS] for each in chances.values()])
    if stands >= max(1 - unchallenged, unchallenged - stands):
        return [(seat, join(Kind.PASS)) for seat in chances]
    return [likeliest_reply(posterior, model, is_block=bool(unchallenged - stands >= 1 - unchallenged))]


def likeliest_reply(posterior: Posterior, model: OpponentModel, is_block: bool) -> Step:
    """Of that kind, to the move on the table. The other kind is a challenge."""
    chances = _answers(posterior, model)
    if not is_block:
        return max(chances, key=lambda seat: chances[seat][Kind.CHALLENGE]), join(Kind.CHALLENGE)
    blocks = {seat: each[BLOCK_CHOICES:SHOW_CHOICE] for seat, each in chances.items()}
    blocker = max(blocks, key=lambda seat: blocks[seat].sum())
    return blocker, join(Kind.BLOCK, int(blocks[blocker].argmax()))


def _answers(posterior: Posterior, model: OpponentModel) -> dict[int, Array]:
    table = posterior.table
    return {seat: _choices(posterior, model, seat) for seat in range(table.seats) if is_awaited(table, seat)}


def _choices(posterior: Posterior, model: OpponentModel, seat: int) -> Array:
    predict_choices(posterior, model, seat, chances := np.zeros(N_CHOICES))
    return chances.round(9)  # Or the last digit would decide between players who are alike.


def _threat(table: Table, seat: int) -> int:
    """The model says nothing of targets, so an attack is taken to go for the leader."""
    return int(table.coins[seat] + 3 * table.influence[seat])


def line_of(view: View, steps: list[Step]) -> tuple[LineStep, ...]:
    """The others' passes, exchanges and unseen offers are left out, as the next event implies them."""
    table, found, acted = clone(view.table), list[LineStep](), None
    for place, (seat, move) in enumerate(steps):
        kind, turn = split(move)[0], int(table.turn)
        step(table, seat, move)
        if not place or (kind not in (Kind.PASS, Kind.KEEP) and move != join(Kind.OFFER, NO_ROLE)):
            found.append(LineStep(event_of(view.players, view.rules, seat, move)))
        if kind < N_ACTIONS:
            acted = len(found) - 1, seat
        if acted and table.turn > turn:
            found[acted[0]] = found[acted[0]]._replace(coins=int(table.coins[acted[1]]))
    return tuple(found)
