"""One table of agents, playing numbered games. A game depends on the seed and its number alone."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from core.agents.seats import SCRIPTED_AGENTS, seats_for
from core.agents.styles import named_styles
from core.game.dealer import Deal, play, seen_by
from core.game.encoding import event_of
from core.game.events import Record
from core.game.moves import PASS, split
from core.game.rules import MAX_SEATS, MIN_SEATS, NOBODY
from core.game.table import OVER, new_table
from core.game.view import View
from core.machinery.errors import CoupError
from core.machinery.model_files import model_kind
from core.machinery.structs import Array, clone
from core.simulation.loop import agent_at, begin, count_wins, play_scripted, winning_agent

AGENTS = (
    *SCRIPTED_AGENTS,
    *("rule-based", "belief-ev", "pressure", "honest-baseline", "paper", "thompson", "bc", "dqn"),
    *("advisor", "greedy", "network"),
)


@dataclass(frozen=True)
class Lineup:
    agents: tuple[str, ...]
    seed: int = 0
    model: str = "bayes"  # What the `advisor` and `greedy` seats think with.
    network: Path | None = None
    policies: tuple[Path, ...] = ()  # Files to use in place of the shipped `bc` and `dqn`.
    keep_proven_card: bool = False  # As the paper's simulator does. Only for reproducing it.

    @classmethod
    def parse(cls, players: str) -> "Lineup":
        lineup = cls(tuple(players.lower().replace(",", " ").split()))
        lineup.check()
        return lineup

    def check(self) -> None:
        if not MIN_SEATS <= len(self.agents) <= MAX_SEATS:
            raise CoupError(f"Coup takes {MIN_SEATS} to {MAX_SEATS} players, not {len(self.agents)}.")
        for name in self.agents:
            if name not in AGENTS:
                raise CoupError(f"There is no agent called {name[:40]}. Choose from: {', '.join(AGENTS)}.")

    def check_models(self) -> None:
        if self.model.startswith("paper"):
            raise CoupError("To play by the paper's model, seat the agent called paper.")
        if self.model != "bayes" or self.network or self.policies:
            from core.advice.loading import load_bayes_advisor

            load_bayes_advisor(self.model, self.network)
            if any(model_kind(path) not in ("bc", "dqn") for path in self.policies):
                raise CoupError("A policy is a file written by train bc or train dqn.")


class Match:
    def __init__(self, lineup: Lineup, policies: Mapping[str, Any] | None = None) -> None:
        """`policies` seats further action policies by name, or replaces the shipped `bc` and `dqn`."""
        self.lineup, self._seed = lineup, lineup.seed % 2**62
        self.players = tuple(f"P{seat + 1}" for seat in range(len(lineup.agents)))
        self.deal, self.opening = Deal.new(), new_table(len(lineup.agents))
        self.deal.keeps_proven_card = lineup.keep_proven_card
        self._seats, self.styles = seats_for(list(lineup.agents)), named_styles()
        self._scripted = set(lineup.agents) <= set(SCRIPTED_AGENTS)
        self._policies = dict(policies or {})

    def wins(self, games: range) -> Array:
        """Each agent's wins, then the number of games that stalled."""
        wins = np.zeros(len(self.players) + 1, np.int64)
        if self._scripted:
            count_wins(self.deal, self.opening, self._seats, self.styles, self._seed, games.start, games.stop, wins)
        else:
            for game in games:
                wins[self.play(game)] += 1
        return wins

    def play(self, game: int) -> int:
        """Returns the winning agent's index, or STALLED. The game stays in `deal` until the next."""
        begin(self.deal, self.opening, self._seats, self.styles, self._seed, game)
        if self._scripted:
            play_scripted(self.deal, self._seats, game)
        else:
            self._play_thinking(game)
        return winning_agent(self.deal, game)

    def agent_of(self, seat: int, game: int) -> str:
        return self.lineup.agents[agent_at(seat, game, len(self.players))]

    @property
    def steps(self) -> Array:
        return self.deal.steps[: self.deal.length]

    def record(self, game: int) -> Record:
        """The game just played. Passes are left out, as the next event implies them."""
        table = self.deal.table
        events = [event_of(self.players, seat, move) for seat, move in self.steps.tolist() if split(move)[0] != PASS]
        meta = {
            "agents": {name: self.agent_of(seat, game) for seat, name in enumerate(self.players)},
            "winner": self.players[table.actor] if table.phase == OVER else None,
        }
        name = f"simulated-{self.lineup.seed}-{game + 1}"
        return Record.model_construct(id=name, players=list(self.players), events=events, meta=meta)

    @cached_property
    def _thinkers(self) -> tuple[Array, Any, Any]:
        # Imported here, as in _play_thinking, so that a scripted table starts without them.
        from core.advice.loading import load_bayes_advisor
        from core.agents.thinkers import minds_for

        advisor = load_bayes_advisor(self.lineup.model, self.lineup.network)
        return minds_for(list(self.lineup.agents), advisor.opponents), advisor.network, advisor.opponents

    def _play_thinking(self, game: int) -> None:
        from core.agents.imitators import imitator_move, load_policy
        from core.simulation.thinking_loop import play_thinking, wake_all

        deal, (minds, network, opponents) = self.deal, self._thinkers
        wake_all(deal, self._seats, minds, opponents, game)
        while (seat := play_thinking(deal, self._seats, minds, network, opponents, game)) != NOBODY:
            name = self.agent_of(seat, game)
            if name not in self._policies:
                path = next((path for path in self.lineup.policies if model_kind(path) == name), None)
                self._policies[name] = load_policy(name, path)
            steps = seen_by(self.steps, seat)
            view = View(self.players, seat, self.opening, clone(deal.table), deal.hands[seat], deal.draw, steps)
            play(deal, seat, imitator_move(self._policies[name], view))
