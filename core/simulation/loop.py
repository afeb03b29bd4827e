"""The simulator's inner loop."""

from core.agents.seats import THINKING, scripted_move, take_seat
from core.game.dealer import Deal, is_running, play, shuffle_and_deal
from core.game.rules import BASE_SEATS, NOBODY
from core.game.table import Phase, Table, next_to_move
from core.machinery.dice import reseed
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array

STALLED = -1
_play = inlined(play)


@inlined
def agent_at(seat: int, game: int, seats: int) -> int:
    """Each game starts one agent further round the table."""
    return (seat + game) % seats


@kernel
def begin(deal: Deal, opening: Table, agents: Array, styles: Array, seed: int, game: int) -> None:
    streams, model = max(opening.seats, BASE_SEATS) + 1, NOBODY
    shuffle_and_deal(deal, opening, seed, game * streams)
    for index in range(len(agents)):
        reseed(agents[index].dice, seed, game * streams + index + 1)
        take_seat(agents[index], styles)
        if agents[index].imitates:
            model = index if model == NOBODY else model
            agents[index].style = agents[model].style


@kernel
def play_scripted(deal: Deal, agents: Array, game: int) -> int:
    """Play on until a thinking agent must move. Returns its seat, or NOBODY once the game has ended."""
    table, first = deal.table, agent_at(0, game, len(agents))
    while is_running(table):
        seat = next_to_move(table)
        agent = agents[seat + first - len(agents) * (seat + first >= len(agents))]
        if agent.kind == THINKING:
            return seat
        _play(deal, seat, scripted_move(agent, table, seat, deal.hands[seat], deal.draw, deal.options))
    return NOBODY


@kernel
def winning_agent(deal: Deal, game: int) -> int:
    return agent_at(deal.table.actor, game, deal.table.seats) if deal.table.phase == Phase.OVER else STALLED


@kernel
def count_wins(
    deal: Deal, opening: Table, agents: Array, styles: Array, seed: int, first: int, stop: int, wins: Array
) -> None:
    """Play scripted games without leaving the kernel. The last place of `wins` counts the stalled ones."""
    for game in range(first, stop):
        begin(deal, opening, agents, styles, seed, game)
        play_scripted(deal, agents, game)
        wins[winning_agent(deal, game)] += 1
