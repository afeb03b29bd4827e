"""The agents that follow the game's history: the baselines, Thompson sampling, and the two advisors as players."""

import numpy as np

from core.advice.network import Network
from core.advice.paper_rules import expected_value_threshold, paper_threshold, paper_values
from core.advice.values import Weighing, draw_move, weigh
from core.agents.baselines import HONEST, PRESSURE, RULE_BASED, baseline_move
from core.agents.thompson import Sampler, forget, learn, thompson_move
from core.belief.filtering import follow
from core.belief.opponents import OpponentModel, style_odds
from core.belief.paper import Tracker, start_tracker, track
from core.belief.posterior import Posterior, p_truth, start_posterior
from core.game.legal import legal_moves
from core.game.table import Table, claim_is_open
from core.machinery.dice import Dice, reseed
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct

BELIEF_EV, PAPER, THOMPSON, NETWORK, ADVISOR, GREEDY = range(HONEST + 1, HONEST + 7)
THINKERS = {
    "rule-based": RULE_BASED,
    "belief-ev": BELIEF_EV,
    "pressure": PRESSURE,
    "honest-baseline": HONEST,
    "paper": PAPER,
    "thompson": THOMPSON,
    "network": NETWORK,  # The advisor's network alone, without the Bayesian model.
    "advisor": ADVISOR,
    "greedy": GREEDY,  # Always the option with the highest chance to win.
}


class Mind(Struct):
    kind: int
    seat: int
    seed: int
    followed: int  # Steps of its view that it has taken in.
    dice: Dice
    tracker: Tracker
    sampler: Sampler
    posterior: Posterior
    weighing: Weighing


def minds_for(names: list[str], opponents: OpponentModel) -> Array:
    """A mind for each name. Those of other kinds of agent go unused."""
    minds = Mind.many(len(names))
    for mind, name in zip(minds, names, strict=True):
        mind.kind = THINKERS.get(name, -1)
        mind.weighing.raw = mind.kind == NETWORK
        if mind.kind >= ADVISOR:
            mind.posterior.choices.style_odds[:] = style_odds(opponents)
    return minds


@kernel
def wake(mind: Mind, opponents: OpponentModel, opening: Table, seat: int, seed: int) -> None:
    mind.seat, mind.seed, mind.followed = seat, seed, 0
    reseed(mind.dice, seed, seat)
    start_tracker(mind.tracker, opening)
    forget(mind.sampler)
    if mind.kind >= ADVISOR:
        start_posterior(mind.posterior, opponents, opening, seat)


@kernel
def choose(
    mind: Mind, network: Network, opponents: OpponentModel, table: Table, hand: int, draw: int, steps: Array
) -> int:
    """The mind's move. The last four arguments are its seat's view."""
    seat, out, new = mind.seat, mind.weighing, steps[mind.followed :]
    count = legal_moves(table, seat, hand, draw, out.moves)
    if count == 1:
        return out.moves[0]
    if mind.kind <= HONEST:
        return baseline_move(mind.kind, table, seat, hand, draw, out.moves)
    if mind.kind >= NETWORK:
        truth = 0.5
        if claim_is_open(table) and mind.kind != NETWORK:
            follow(mind.posterior, opponents, new, np.empty((0, 3)))
            mind.followed, truth = len(steps), p_truth(mind.posterior, opponents)
        weigh(network, table, seat, hand, draw, truth, 0.0, out)
        return out.moves[_best(out.wins, count) if mind.kind == GREEDY else draw_move(table, mind.seed, out)]
    mind.followed = len(steps)
    if mind.kind == THOMPSON:
        learn(mind.sampler, mind.tracker, new, np.empty(0))
        return thompson_move(mind.sampler, mind.tracker, seat, hand, draw, mind.dice, out.moves)
    track(mind.tracker, new, np.empty(0))
    threshold = 0.0
    if claim_is_open(table):
        threshold = paper_threshold(table, seat, 0.0) if mind.kind == PAPER else expected_value_threshold(table, seat)
    paper_values(mind.tracker, seat, hand, out.moves, count, threshold, 2 if mind.kind == PAPER else 1, out.wins)
    return out.moves[_best(out.wins, count)]


@kernel
def _best(values: Array, count: int) -> int:
    best = 0
    for option in range(count):
        best = option if values[option] > values[best] else best
    return best
