"""The simulator's loop for tables with thinking agents. It is apart so that scripted tables never load it."""

from collections.abc import Sequence
from typing import NamedTuple

from core.advice.evaluate.lookahead import Valuer, Workspace, value_decision
from core.advice.evaluate.mix import Mix
from core.advice.evaluate.valuation import Valuation
from core.advice.evaluate.values import Values
from core.agents.thinkers import IN_PYTHON, NETWORK, Thinker, advised_move, papers_move, start_thinker, thinkers_for
from core.game.dealer import Deal, play, seen_by
from core.game.legal import legal_moves
from core.game.rules import MAX_SEATS, NOBODY
from core.machinery.dice import roll
from core.machinery.jit import kernel
from core.machinery.structs import Array
from core.simulation.loop import agent_at, play_scripted
from core.simulation.observers import Observers, update_observers


class Thinking(NamedTuple):
    """The state of a table's thinking agents, and the models that they use."""

    thinkers: Array  # By agent.
    posteriors: Array  # By seat.
    observers: Observers
    valuer: Valuer
    values: Values  # Of the last decision,
    mix: Mix  # and the advice on it.

    @classmethod
    def of(cls, agents: Sequence[str], valuation: Valuation) -> "Thinking":
        posteriors, valuer = valuation.beliefs.posteriors(MAX_SEATS), valuation.valuer(Workspace.new())
        return cls(thinkers_for(agents), posteriors, Observers.new(), valuer, Values.new(), Mix.new())


@kernel
def start_thinkers(deal: Deal, agents: Array, thinkers: Array, game: int) -> int:
    """Returns one bit for each seat that needs a posterior."""
    watching = 0
    for seat in range(len(agents)):
        index = agent_at(seat, game, len(agents))
        start_thinker(thinkers[index], deal.table, seat, roll(agents[index].dice))
        if thinkers[index].kind >= NETWORK:
            watching |= 1 << seat
    return watching


@kernel
def play_thinking(deal: Deal, agents: Array, game: int, stop: int, thinking: Thinking) -> int:
    """Play on until an agent written in plain Python must move, or any thinking one once there are `stop` steps.

    Returns its seat, or NOBODY at the end.
    """
    while True:
        seat = play_scripted(deal, agents, game)
        if seat == NOBODY:
            return seat
        thinker = thinking.thinkers[agent_at(seat, game, len(agents))]
        if thinker.kind == IN_PYTHON or deal.length >= stop:
            return seat
        play(deal, seat, thinker_move(deal, thinker, thinking))


@kernel
def thinker_move(deal: Deal, thinker: Thinker, thinking: Thinking) -> int:
    seat, hand = thinker.seat, deal.hands[thinker.seat]
    if legal_moves(deal.table, seat, hand, deal.draw, deal.options) == 1:
        return deal.options[0]
    if thinker.kind < NETWORK:
        steps = seen_by(deal.steps[: deal.length], seat)
        return papers_move(thinker, deal.table, hand, deal.draw, steps, deal.options)
    update_observers(thinking.observers, thinking.posteriors, thinking.valuer.opponent_model, deal)
    value_decision(thinking.valuer, thinking.posteriors[seat], seat, hand, deal.draw, thinking.values)
    return advised_move(thinker, deal.table, thinking.values, thinking.mix)
