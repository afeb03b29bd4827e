"""Any agent's move for one view, outside the simulator's loop."""

from random import Random

import numpy as np

from core.advice.bayes_advisor import BayesAdvisor
from core.advice.evaluate.hard_rules import goes_out
from core.advice.evaluate.mix import Mix
from core.agents.characters import AS_AGENTS, agent_behind
from core.agents.imitators import IMITATORS, imitator_move, load_policy
from core.agents.plain_play import aimed, plain_move
from core.agents.seats import is_scripted, scripted_move, seats_for, take_seat
from core.agents.styles import named_styles
from core.game.events import Event
from core.game.moves import MAX_OPTIONS, Kind, join
from core.game.next_events import moves_open_to
from core.game.rules import FORCED_COUP, Action, Role
from core.game.table import Phase, Table, in_window, is_true_of
from core.game.view import View
from core.machinery.dice import reseed


def agent_move(name: str, view: View, seed: int, advisor: BayesAdvisor) -> Event:
    """The view's seat must be awaited and know its cards."""
    table, seat, moves = view.table, view.seat, np.zeros(MAX_OPTIONS, np.int16)
    if agent_behind(name) == "advisor":
        return advisor.play(view, seed, AS_AGENTS[name].risk if name in AS_AGENTS else "balanced")
    if is_scripted(name):
        agent = seats_for([name])[0]
        reseed(agent.dice, seed, seat)
        take_seat(agent, named_styles())
        reseed(agent.dice, seed, len(view.steps))
        return view.event(scripted_move(agent, table, seat, view.hand, view.draw, moves))
    if name in IMITATORS:
        return view.event(imitator_move(load_policy(name), view))
    # The bot seats none of the rest, and need not load them.
    from core.agents.thinkers import NETWORK, advised_move, papers_move, start_thinker, thinkers_for

    thinker = thinkers_for([name])[0]
    start_thinker(thinker, view.opening, seat, seed)
    if thinker.kind < NETWORK:
        return view.event(papers_move(thinker, table, view.hand, view.draw, view.steps, moves))
    values = advisor.valuation.of_decision(view, advisor.beliefs.posterior_of(view))[0]
    return view.event(advised_move(thinker, table, values, Mix.new()))


def timeout_move(view: View, seed: int) -> Event:
    """For a player who ran out of time. What the others see of it says nothing of the cards that are kept."""
    table, seat = view.table, view.seat
    moves = moves_open_to(table, seat, view.hand, view.draw)
    if table.phase == Phase.ACTING:
        coins = Action.FOREIGN_AID if table.face_up[Role.DUKE] == table.copies else Action.INCOME
        move = aimed(table, seat, Action.COUP if table.coins[seat] >= FORCED_COUP else coins)
    elif in_window(table):
        move = _last_stand(table, moves) if goes_out(table, seat, join(Kind.PASS)) else join(Kind.PASS)
    elif table.phase == Phase.KEEPING or (table.phase == Phase.PROVING and is_true_of(table, view.hand)):
        move = plain_move(table, seat, view.hand, view.draw, np.zeros(MAX_OPTIONS, np.int16))
    else:
        move = join(Kind.RETURN) if table.phase == Phase.JUDGING else Random(seed + len(view.steps)).choice(moves)
    return view.event(move)


def _last_stand(table: Table, moves: list[int]) -> int:
    is_hopeless = table.face_up[Role.CONTESSA] == table.copies
    return join(Kind.CHALLENGE) if is_hopeless and join(Kind.CHALLENGE) in moves else join(Kind.BLOCK, Role.CONTESSA)
