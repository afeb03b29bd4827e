"""The simulator's speed under each rule set: python -m benchmarks.simulator"""

import math

import typer

from core.agents.styles import STYLES
from core.records.rule_names import read_rules
from core.simulation.lineup import Lineup
from core.simulation.run import simulate
from tests.helpers import RULE_SETS

ROUNDS = 3  # The best of so many counts, as the machine's own speed wanders.
TABLES = {"random": (("random",) * 4, 600_000), "styles": (tuple(STYLES), 200_000)}


def games_a_second(lineup: Lineup, games: int) -> str:
    return f"{games / min(simulate(lineup, games).seconds for _ in range(ROUNDS)):,.0f}"


def main(scale: float = 1.0) -> None:
    print("| Players |", " | ".join(RULE_SETS), "| ten seats |")
    for name, (players, games) in TABLES.items():
        cells = [
            games_a_second(Lineup(players, rules=read_rules(rules)), math.ceil(scale * games)) for rules in RULE_SETS
        ]
        cells.append(games_a_second(Lineup((players * 3)[:10]), math.ceil(scale * games / 8)))
        print(f"| {name} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    typer.run(main)
