"""One table of agents, playing numbered games. A game depends on the seed and its number alone."""

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from core.agents.characters import agent_behind
from core.agents.seats import is_scripted
from core.agents.styles import named_styles
from core.game.dealer import MAX_STEPS, Deal, play, seen_by
from core.game.encoding import event_of
from core.game.events import Record, Start
from core.game.moves import Kind, split
from core.game.rules import NOBODY
from core.game.table import Phase
from core.game.view import View
from core.machinery.dice import reseed
from core.machinery.model_files import model_kind
from core.machinery.structs import Array, clone
from core.simulation.lineup import Lineup
from core.simulation.loop import begin, count_wins, play_scripted, winning_agent

if TYPE_CHECKING:
    from core.advice.bayes_advisor import BayesAdvisor
    from core.simulation.thinking_loop import Thinking


class Match:
    def __init__(self, lineup: Lineup, policies: Mapping[str, Any] | None = None) -> None:
        """`policies` seats further action policies by name, or replaces the shipped `bc` and `dqn`."""
        self.deal, self.styles = Deal.new(), named_styles()
        self._policies = dict(policies or {})
        self._thinking: Thinking | None = None
        self.reseat(lineup)

    def reseat(self, lineup: Lineup) -> None:
        """Change the table, but not the models that it thinks with."""
        self.lineup, self._seed = lineup, lineup.seed % 2**62
        self.players = tuple(f"P{seat + 1}" for seat in range(len(lineup.agents)))
        self.opening, self.seats = lineup.opening(), lineup.seats()
        self.deal.keeps_proven_card = lineup.keep_proven_card
        self._scripted = all(map(is_scripted, lineup.agents))
        self._is_reseated = True

    def wins(self, games: range) -> Array:
        """Each agent's wins, then the number of games that stalled."""
        wins = np.zeros(len(self.players) + 1, np.int64)
        if self._scripted:
            count_wins(self.deal, self.opening, self.seats, self.styles, self._seed, games.start, games.stop, wins)
        else:
            for game in games:
                wins[self.play(game)] += 1
        return wins

    def play(self, game: int) -> int:
        """Returns the winning agent's index, or STALLED. The game stays in `deal` until the next."""
        self.start(game)
        self.play_on(game)
        return winning_agent(self.deal, game)

    def start(self, game: int) -> None:
        begin(self.deal, self.opening, self.seats, self.styles, self._seed, game)
        if not self._scripted:
            from core.belief.filter.style_prior import priors_of
            from core.simulation.observers import start_observers
            from core.simulation.thinking_loop import start_thinkers

            thinking = self.thinking
            model = thinking.valuer.opponent_model
            priors = priors_of(model, len(self.players), self._bots(game), self.lineup.opponents)
            watching = start_thinkers(self.deal, self.seats, thinking.thinkers, game)
            start_observers(thinking.observers, thinking.posteriors, self.opening, watching, priors)

    def play_on(self, game: int, stop: int = MAX_STEPS) -> int:
        """To the end, or to the first thinking agent's decision after `stop` steps. Returns its seat, or NOBODY."""
        if self._scripted:
            return play_scripted(self.deal, self.seats, game)
        from core.simulation.thinking_loop import play_thinking

        while (seat := play_thinking(self.deal, self.seats, game, stop, self.thinking)) != NOBODY:
            if self.deal.length >= stop:
                break
            play(self.deal, seat, self._move_in_python(self.agent_of(seat, game), self.view(seat, game)))
        return seat

    def agent_of(self, seat: int, game: int) -> str:
        return self.lineup.agents[(seat + game) % len(self.players)]

    def agents_in(self, game: int) -> tuple[str, ...]:
        return tuple(self.agent_of(seat, game) for seat in range(len(self.players)))

    def view(self, seat: int, game: int) -> View:
        """For the seat that is to move."""
        deal, steps = self.deal, seen_by(self.steps, seat)
        return View(
            self.players, self.lineup.rules, seat, self.opening, clone(deal.table), deal.hands[seat], deal.draw, steps,
            self._bots(game), opponents=self.lineup.opponents,
        )  # fmt: skip

    @property
    def steps(self) -> Array:
        return self.deal.steps[: self.deal.length]

    def record(self, game: int) -> Record:
        """The game just played. Passes are left out, as the next event implies them."""
        table, rules = self.deal.table, self.lineup.rules
        moves = [(seat, move) for seat, move in self.steps.tolist() if split(move)[0] != Kind.PASS]
        return Record.model_construct(
            id=f"simulated-{self.lineup.seed}-{game + 1}",
            players=list(self.players),
            rules=rules,
            start=Start(coins={self.players[0]: 1}) if self.lineup.short_start else Start(),
            events=[event_of(self.players, rules, seat, move) for seat, move in moves],
            meta={
                "agents": dict(zip(self.players, self.agents_in(game), strict=True)),
                "winner": self.players[table.actor] if table.phase == Phase.OVER else None,
            },
        )

    @cached_property
    def advisor(self) -> "BayesAdvisor":
        # Imported here, as elsewhere in this class, so that a scripted table starts without the models.
        from core.advice.loading import load_bayes_advisor

        return load_bayes_advisor(self.lineup.model, self.lineup.network)

    @property
    def thinking(self) -> "Thinking":
        if self._thinking is None or self._is_reseated:
            from core.agents.thinkers import IN_PYTHON, NETWORK, thinkers_for
            from core.simulation.thinking_loop import Thinking

            kept = self._thinking or Thinking.of((), self.advisor.valuation)
            self._thinking = kept._replace(thinkers=thinkers_for(self.lineup.agents))
            if not self.advisor.valuation.runs_in_kernels(self.opening):
                kinds = self._thinking.thinkers["kind"]
                kinds[kinds >= NETWORK] = IN_PYTHON
            self._is_reseated = False
        return self._thinking

    def _bots(self, game: int) -> tuple[str | None, ...]:
        if not self.lineup.informed:
            return ()
        person = -game % len(self.players)
        return tuple(None if seat == person else agent_behind(agent) for seat, agent in enumerate(self.agents_in(game)))

    def _move_in_python(self, name: str, view: View) -> int:
        from core.agents.imitators import imitator_move, load_policy
        from core.agents.thinkers import THINKERS, advised_move

        if agent_behind(name) in THINKERS:
            thinking, advisor = self.thinking, self.advisor
            thinker = clone(thinking.thinkers[self.lineup.agents.index(name)])
            thinker.kind = THINKERS[agent_behind(name)]
            reseed(thinker.dice, thinker.seed, len(view.steps))
            values = advisor.valuation.of_decision(view, advisor.beliefs.posterior_of(view))[0]
            return advised_move(thinker, view.table, values, thinking.mix)
        if name not in self._policies:
            path = next((path for path in self.lineup.policies if model_kind(path) == name), None)
            self._policies[name] = load_policy(name, path)
        return imitator_move(self._policies[name], view)
