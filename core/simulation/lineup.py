"""Who plays a simulated game, and by what rules."""

from dataclasses import dataclass
from pathlib import Path

from core.agents.characters import AS_AGENTS
from core.agents.seats import REDRAWN, SCRIPTED_AGENTS, seats_for
from core.game.rule_set import BASE, Rules
from core.game.rules import MAX_SEATS, MIN_SEATS
from core.game.table import Table, new_table
from core.game.view import DEFAULT_OPPONENTS, Opponents
from core.machinery.errors import CoupError
from core.machinery.model_files import model_kind
from core.machinery.structs import Array
from core.text.message import Message

PAPERS_AGENTS = ("rule-based", "belief-ev", "pressure", "honest-baseline", "paper", "thompson", "bc", "dqn")
AGENTS = (*SCRIPTED_AGENTS, *PAPERS_AGENTS, "advisor", "greedy", "network", *AS_AGENTS)


@dataclass(frozen=True)
class Lineup:
    agents: tuple[str, ...]
    seed: int = 0
    model: str = "bayes"  # What the `advisor` and `greedy` seats think with.
    network: Path | None = None
    policies: tuple[Path, ...] = ()  # Files to use in place of the shipped `bc` and `dqn`.
    keep_proven_card: bool = False  # As the paper's simulator does. Only for reproducing it.
    rules: Rules = BASE
    opponents: Opponents = DEFAULT_OPPONENTS  # The prior of the seats that keep a posterior.
    alike: bool = False  # The seats whose style is redrawn for each game all draw the same.
    informed: bool = False  # As in a moderated game: the first agent is a person, and the rest are known to be bots.
    short_start: bool = False  # The starter has 1 coin.

    @classmethod
    def parse(cls, players: str, rules: Rules = BASE) -> "Lineup":
        lineup = cls(tuple(players.lower().replace(",", " ").split()), rules=rules)
        lineup.check()
        return lineup

    def check(self) -> None:
        if not MIN_SEATS <= len(self.agents) <= MAX_SEATS:
            raise CoupError(f"Coup takes {MIN_SEATS} to {MAX_SEATS} players, not {len(self.agents)}.")
        self.rules.check_deck(len(self.agents))
        for name in self.agents:
            if name in PAPERS_AGENTS and not self.rules.is_base(len(self.agents)):
                raise CoupError(Message("operator-agent-needs-base-game", agent=name))
            if name not in AGENTS:
                raise CoupError(f"There is no agent called {name[:40]}. Choose from: {', '.join(AGENTS)}.")

    def opening(self) -> Table:
        table = new_table(len(self.agents), self.rules)
        if self.short_start:
            table.coins[0] = 1
        return table

    def seats(self) -> Array:
        seats = seats_for(self.agents)
        seats["imitates"] = [self.alike and name in REDRAWN for name in self.agents]
        return seats

    def check_models(self) -> None:
        if self.model.startswith("paper"):
            raise CoupError("To play by the paper's model, seat the agent called paper.")
        if self.model != "bayes" or self.network or self.policies:
            from core.advice.loading import load_bayes_advisor

            load_bayes_advisor(self.model, self.network)
            if any(model_kind(path) not in ("bc", "dqn") for path in self.policies):
                raise CoupError("A policy is a file written by train bc or train dqn.")
