"""Values a view from plain Python, by a network of any version, whether or not the seat's cards are known."""

import threading
from functools import partial

import numpy as np

from core.advice.evaluate.blind import Blind, value_blind
from core.advice.evaluate.certainties import add_certainties
from core.advice.evaluate.forecast import ask
from core.advice.evaluate.lookahead import Valuer, Workspace, value_decision, value_position
from core.advice.evaluate.solver import new_transposition_table
from core.advice.evaluate.values import Values, list_options, wins_by_move
from core.belief.filter.bayes import Bayes
from core.belief.filter.posterior import Posterior
from core.game.departures import is_refused
from core.game.moves import Kind, join, split
from core.game.rules import NO_CARDS
from core.game.table import Phase, Table, has_a_say, in_window, is_awaited, is_base_game
from core.game.view import View
from core.network.action_space import STANDS
from core.network.network import Network
from core.network.network_v1 import NetworkV1, forecast_v1


class _Scratch(threading.local):
    """Working space for each thread. It is over a megabyte, too much to clear for each position."""

    def __init__(self) -> None:
        self.space = Workspace.new()


_scratch = _Scratch()


class Valuation:
    def __init__(self, beliefs: Bayes, network: Network, values_waiting: bool, v1: NetworkV1 | None = None) -> None:
        """Only from version 3 has a network learned its value where a seat waits. `v1` takes over the base game."""
        self.beliefs, self.network, self._values_waiting, self._v1 = beliefs, network, values_waiting, v1
        self._transpositions = new_transposition_table()

    def valuer(self, space: Workspace | None = None) -> Valuer:
        space = _scratch.space if space is None else space
        return Valuer(self.network, self.beliefs.opponent_model, self._transpositions, space, self._values_waiting)

    def runs_in_kernels(self, table: Table) -> bool:
        return self._v1 is None or not is_base_game(table)

    def of_decision(self, view: View, posterior: Posterior) -> tuple[Values, Blind | None]:
        """For an awaited seat, without the moves that its site forbids. `Blind` comes if its cards are unknown."""
        if view.knows_hand and (view.table.phase != Phase.KEEPING or view.draw != NO_CARDS):
            values, blind = Values.new(), None
            self._value(self.valuer(), view.seat, posterior, view.hand, view.draw, values)
        else:
            quick = self.valuer()._replace(looks_ahead=False)
            values, blind = value_blind(view, posterior, partial(self._value, quick, view.seat, posterior))
        if view.site:
            _leave_out_refused(view, values)
        return values, blind

    def of_position(self, view: View, posterior: Posterior) -> float | None:
        """The chance to win of a seat that is still in, whether or not it is to move. None if it cannot be said."""
        if has_a_say(view.table, view.seat):
            wins = wins_by_move(self.of_decision(view, posterior)[0])
            return max(wins.values()) if is_awaited(view.table, view.seat) else wins[join(Kind.PASS)]
        if not view.knows_hand:
            return None
        if self._values_waiting and self.runs_in_kernels(view.table):
            return float(value_position(self.valuer(), posterior, view.hand, NO_CARDS))
        return self._as_last_said(view)

    def _as_last_said(self, view: View) -> float | None:
        """What the seat's last move was said to bring, if nobody has answered it or taken a turn since."""
        choices = [
            (at, seat, move) for at, (seat, move) in enumerate(view.steps.tolist()) if split(move)[0] <= Kind.FORCE
        ]
        while choices and choices[-1][1] != view.seat and split(choices[-1][2])[0] in (Kind.PASS, Kind.LOSE):
            choices.pop()
        if not choices or choices[-1][1] != view.seat or choices[-1][2] == join(Kind.CHALLENGE):
            return None
        at, _, move = choices[-1]
        then = self.beliefs.posterior_of(view._replace(steps=view.steps[:at]))
        values = self.of_decision(view._replace(table=then.table, hand=then.known, draw=then.draw), then)[0]
        moves = list(wins_by_move(values))
        if move not in moves:
            return None
        place = moves.index(move)
        return float(values.wins[place] if in_window(view.table) else values.reply_wins[place, STANDS])

    def _value(self, valuer: Valuer, seat: int, posterior: Posterior, hand: int, draw: int, out: Values) -> None:
        if self._v1 is None or self.runs_in_kernels(posterior.table):
            return value_decision(valuer, posterior, seat, hand, draw, out)
        ask(out.decision, posterior, valuer.opponent_model, seat, hand, draw)
        list_options(posterior.table, out)
        logits, wins, wrong = forecast_v1(self._v1, posterior.table, out.decision, list(wins_by_move(out)))
        out.logits[: out.count], out.reply_wins[: out.count], out.reply_chances[:, STANDS] = logits, wins[:, None], 1
        if out.challenge >= 0:
            out.reply_wins[out.challenge, STANDS] = wrong
        add_certainties(valuer.transpositions, valuer.space.search, posterior.table, out)


def _leave_out_refused(view: View, out: Values) -> None:
    """No claim is open when a site refuses a move, so the challenge's place does not change."""
    kept = np.flatnonzero([not is_refused(view, move) for move in wins_by_move(out)])
    for column in (out.moves, out.logits, out.reply_chances, out.reply_wins, out.attacked, out.ranks, out.wins):
        column[: len(kept)] = column[kept]
    out.count = len(kept)
