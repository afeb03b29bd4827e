"""The simulator's loop for tables with thinking agents. It is apart so that scripted tables never load it."""

from collections.abc import Sequence
from typing import NamedTuple

from core.advice.bayes_advisor import BayesAdvisor
from core.advice.values import Networks
from core.advice.weighing import Weighing
from core.agents.thinkers import NETWORK, Mind, advised_move, minds_for, papers_move, wake
from core.belief.opponents import OpponentModel
from core.game.dealer import Deal, play, seen_by
from core.game.legal import legal_moves
from core.game.rules import MAX_SEATS, NOBODY
from core.machinery.dice import roll
from core.machinery.jit import kernel
from core.machinery.structs import Array
from core.simulation.audience import Audience, tell_audience
from core.simulation.loop import agent_at, play_scripted


class Thinking(NamedTuple):
    """The working space of a table's thinking agents, and the models that they think with."""

    minds: Array  # By agent.
    posteriors: Array  # By seat.
    audience: Audience
    weighing: Weighing
    networks: Networks
    opponents: OpponentModel
    solved: Array

    @classmethod
    def of(cls, agents: Sequence[str], advisor: BayesAdvisor) -> "Thinking":
        space = minds_for(agents), advisor.beliefs.posteriors(MAX_SEATS), Audience.new(), Weighing.new()
        return cls(*space, advisor.networks, advisor.opponents, advisor.solved)


@kernel
def wake_all(deal: Deal, agents: Array, minds: Array, game: int) -> int:
    """Returns one bit for each seat that needs a posterior."""
    watching = 0
    for seat in range(len(agents)):
        index = agent_at(seat, game, len(agents))
        wake(minds[index], deal.table, seat, roll(agents[index].dice))
        if minds[index].kind >= NETWORK:
            watching |= 1 << seat
    return watching


@kernel
def play_thinking(
    deal: Deal,
    agents: Array,
    game: int,
    stop: int,
    minds: Array,
    posteriors: Array,
    audience: Audience,
    weighing: Weighing,
    networks: Networks,
    opponents: OpponentModel,
    solved: Array,
) -> int:
    """Play on until an agent written in plain Python must move, or any thinking one once there are `stop` steps.

    Returns its seat, or NOBODY at the end. The arguments from `minds` on are a `Thinking`.
    """
    while True:
        seat = play_scripted(deal, agents, game)
        if seat == NOBODY or minds[agent_at(seat, game, len(agents))].kind < 0 or deal.length >= stop:
            return seat
        mind = minds[agent_at(seat, game, len(agents))]
        play(deal, seat, thought_move(deal, mind, posteriors, audience, weighing, networks, opponents, solved))


@kernel
def thought_move(
    deal: Deal,
    mind: Mind,
    posteriors: Array,
    audience: Audience,
    weighing: Weighing,
    networks: Networks,
    opponents: OpponentModel,
    solved: Array,
) -> int:
    seat, hand = mind.seat, deal.hands[mind.seat]
    if legal_moves(deal.table, seat, hand, deal.draw, deal.options) == 1:
        return deal.options[0]
    if mind.kind < NETWORK:
        return papers_move(mind, deal.table, hand, deal.draw, seen_by(deal.steps[: deal.length], seat), deal.options)
    tell_audience(audience, posteriors, opponents, deal)
    return advised_move(mind, networks, opponents, solved, posteriors[seat], hand, deal.draw, weighing)
