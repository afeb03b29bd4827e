"""The agents that follow the game's history: the baselines, Thompson sampling, and the two advisors as players."""

from collections.abc import Sequence

import numpy as np

from core.advice.mix import draw_move, lean, place_of_most
from core.advice.paper_rules import expected_value_threshold, paper_threshold, paper_values
from core.advice.values import Networks, truth_of_claim, weigh
from core.advice.weighing import Weighing
from core.agents.baselines import HONEST, PRESSURE, RULE_BASED, baseline_move
from core.agents.thompson import Sampler, forget, learn, thompson_move
from core.belief.opponents import OpponentModel
from core.belief.paper import Tracker, start_tracker, track
from core.belief.posterior import Posterior
from core.game.legal import legal_moves
from core.game.table import Table, claim_is_open
from core.machinery.dice import Dice, pick, reseed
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
    "network": NETWORK,  # The network's policy, whatever the chances to win say.
    "advisor": ADVISOR,
    "greedy": GREEDY,  # Always the option with the highest chance to win.
}


class Mind(Struct):
    kind: int
    seat: int
    seed: int
    followed: int  # Steps of its view that the paper's tracker has taken in.
    dice: Dice
    tracker: Tracker
    sampler: Sampler


def minds_for(names: Sequence[str]) -> Array:
    """A mind for each name. Those of other kinds of agent go unused."""
    minds = Mind.many(len(names))
    minds["kind"] = [THINKERS.get(name, -1) for name in names]
    return minds


@kernel
def wake(mind: Mind, opening: Table, seat: int, seed: int) -> None:
    mind.seat, mind.seed, mind.followed = seat, seed, 0
    reseed(mind.dice, seed, seat)
    start_tracker(mind.tracker, opening)
    forget(mind.sampler)


@kernel
def advised_move(
    mind: Mind,
    networks: Networks,
    opponents: OpponentModel,
    solved: Array,
    posterior: Posterior,
    hand: int,
    draw: int,
    out: Weighing,
) -> int:
    """For a mind of the NETWORK kind or above. The posterior is its seat's, and up to date."""
    weigh(networks, solved, posterior, mind.seat, hand, draw, truth_of_claim(posterior, opponents), 0.0, out)
    if mind.kind == GREEDY:
        return out.moves[place_of_most(out.wins[: out.count] + out.ranks[: out.count], out.count)]
    if mind.kind == NETWORK:
        lean(1.0, out)
        return out.moves[pick(mind.dice, out.leanings, out.count)]
    return out.moves[draw_move(posterior.table, hand, mind.seed, out)]


@kernel
def papers_move(mind: Mind, table: Table, hand: int, draw: int, steps: Array, moves: Array) -> int:
    """For any other mind. `steps` are its seat's view, and `moves` is working space."""
    seat, new = mind.seat, steps[mind.followed :]
    count = legal_moves(table, seat, hand, draw, moves)
    if count == 1:
        return moves[0]
    if mind.kind <= HONEST:
        return baseline_move(mind.kind, table, seat, hand, draw, moves)
    mind.followed = len(steps)
    if mind.kind == THOMPSON:
        learn(mind.sampler, mind.tracker, new, np.empty(0))
        return thompson_move(mind.sampler, mind.tracker, seat, hand, draw, mind.dice, moves)
    track(mind.tracker, new, np.empty(0))
    threshold, values = 0.0, np.empty(count)
    if claim_is_open(table):
        threshold = paper_threshold(table, seat, 0.0) if mind.kind == PAPER else expected_value_threshold(table, seat)
    paper_values(mind.tracker, seat, hand, moves, count, threshold, 2 if mind.kind == PAPER else 1, values)
    return moves[place_of_most(values, count)]
