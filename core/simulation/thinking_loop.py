"""The simulator's loop for tables with thinking agents. It is apart so that scripted tables never load it."""

from core.advice.network import Network
from core.agents.thinkers import choose, wake
from core.belief.opponents import OpponentModel
from core.game.dealer import Deal, play, seen_by
from core.game.rules import NO_CARDS, NOBODY
from core.machinery.dice import roll
from core.machinery.jit import kernel
from core.machinery.structs import Array
from core.simulation.loop import agent_at, play_scripted


@kernel
def wake_all(deal: Deal, agents: Array, minds: Array, opponents: OpponentModel, game: int) -> None:
    for seat in range(len(agents)):
        index = agent_at(seat, game, len(agents))
        wake(minds[index], opponents, deal.table, seat, roll(agents[index].dice))


@kernel
def play_thinking(
    deal: Deal, agents: Array, minds: Array, network: Network, opponents: OpponentModel, game: int
) -> int:
    """Play on until an agent written in plain Python must move. Returns its seat, or NOBODY at the end."""
    while True:
        seat = play_scripted(deal, agents, game)
        if seat == NOBODY or minds[agent_at(seat, game, len(agents))].kind < 0:
            return seat
        mind, draw = minds[agent_at(seat, game, len(agents))], deal.draw if seat == deal.table.actor else NO_CARDS
        steps = seen_by(deal.steps[: deal.length], seat)
        play(deal, seat, choose(mind, network, opponents, deal.table, deal.hands[seat], draw, steps))
