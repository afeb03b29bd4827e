"""Any agent's move for one view, outside the simulator's loop."""

import numpy as np

from core.advice.bayes_advisor import BayesAdvisor
from core.advice.evaluate.evaluation import Evaluation
from core.agents.imitators import IMITATORS, imitator_move, load_policy
from core.agents.plain_play import aimed, plain_move
from core.agents.seats import SCRIPTED_AGENTS, scripted_move, seats_for, take_seat
from core.agents.styles import named_styles
from core.belief.filter.history import BeliefHistory
from core.game.events import Event
from core.game.moves import MAX_OPTIONS
from core.game.rules import COUP, DUKE, FORCED_COUP, FOREIGN_AID, INCOME
from core.game.table import ACTING
from core.game.view import View
from core.machinery.dice import reseed


def agent_move(name: str, view: View, seed: int, advisor: BayesAdvisor) -> Event:
    """The view's seat must be awaited and know its cards."""
    table, seat, moves = view.table, view.seat, np.zeros(MAX_OPTIONS, np.int16)
    if name == "advisor":
        return advisor.play(view, seed)
    if name in SCRIPTED_AGENTS:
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
    posterior = BeliefHistory(advisor.beliefs, view).posterior
    return view.event(
        advised_move(thinker, advisor.models_for(table), posterior, view.hand, view.draw, Evaluation.new())
    )


def safe_move(view: View) -> Event:
    """For a player who ran out of time: no bluff and no challenge, unless their last card depends on it."""
    table, seat = view.table, view.seat
    if table.phase == ACTING:
        coins = FOREIGN_AID if table.face_up[DUKE] == table.copies else INCOME
        move = aimed(table, seat, COUP if table.coins[seat] >= FORCED_COUP else coins)
    else:
        move = plain_move(table, seat, view.hand, view.draw, np.zeros(MAX_OPTIONS, np.int16))
    return view.event(move)
