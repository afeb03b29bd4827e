"""Any agent's move for one view, outside the simulator's loop."""

import numpy as np

from core.advice.bayes_advisor import BayesAdvisor
from core.agents.baselines import aimed, plain_move
from core.agents.imitators import IMITATORS, imitator_move, load_policy
from core.agents.seats import SCRIPTED_AGENTS, scripted_move, seats_for, take_seat
from core.agents.styles import named_styles
from core.game.encoding import event_of
from core.game.events import Event
from core.game.moves import MAX_OPTIONS
from core.game.rules import COUP, FORCED_COUP, INCOME
from core.game.table import ACTING
from core.game.view import View
from core.machinery.dice import reseed


def agent_move(name: str, view: View, seed: int, advisor: BayesAdvisor) -> Event:
    """The view's seat must be awaited and know its cards."""
    table, seat = view.table, view.seat
    if name == "advisor":
        move = advisor.advise(view, seed=seed, replies=False).move
        assert move is not None
        return move
    if name in IMITATORS:
        chosen = imitator_move(load_policy(name), view)
    elif name in SCRIPTED_AGENTS:
        agent = seats_for([name])[0]
        reseed(agent.dice, seed, seat)
        take_seat(agent, named_styles())
        reseed(agent.dice, seed, len(view.steps))
        chosen = scripted_move(agent, table, seat, view.hand, view.draw, np.zeros(MAX_OPTIONS, np.int16))
    else:
        from core.agents.thinkers import choose, minds_for, wake  # The bot seats none of these, and need not load them.

        mind = minds_for([name], advisor.opponents)[0]
        wake(mind, advisor.opponents, view.opening, seat, seed)
        chosen = choose(mind, advisor.network, advisor.opponents, table, view.hand, view.draw, view.steps)
    return event_of(view.players, seat, int(chosen))


def safe_move(view: View) -> Event:
    """For a player who ran out of time: no bluff and no challenge, unless their last card depends on it."""
    table, seat = view.table, view.seat
    if table.phase == ACTING:
        move = aimed(table, seat, COUP if table.coins[seat] >= FORCED_COUP else INCOME)
    else:
        move = plain_move(table, seat, view.hand, view.draw, np.zeros(MAX_OPTIONS, np.int16))
    return event_of(view.players, seat, int(move))
