"""How well the advice plays: python -m benchmarks.strength [SCALE]"""

from typing import Annotated

import numpy as np
import typer
from typer import Argument

from core.records.rule_names import read_rules
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from core.simulation.run import interval

SEED = 2026
VARIANT_TABLES = (("inquisitor", 4), ("reformation", 4), ("both", 8), ("base", 10))


def games_at(seats: int, scale: float) -> int:
    return int(scale * (10_000 if seats == 2 else 2000)) // seats * seats


def win_rate(others: str, seats: int, scale: float, rules: str = "") -> str:
    match, games = (
        Match(Lineup(("advisor", *[others] * (seats - 1)), SEED, rules=read_rules(rules))),
        games_at(seats, scale),
    )
    wins = match.wins(range(games))[0]
    low, high = interval(wins, games)
    return f"{wins / games:.1%} ± {50 * (high - low):.1f}"


def turns(seats: int, scale: float) -> str:
    match, lengths = Match(Lineup(("advisor",) * seats, SEED)), []
    for game in range(games_at(seats, scale) // 4):
        match.play(game)
        lengths.append(match.deal.table.turn)
    return f"{np.mean(lengths):.1f} ± {1.96 * np.std(lengths) / len(lengths) ** 0.5:.1f}"


def main(scale: Annotated[float, Argument()] = 1.0) -> None:
    for opponent in ("rule-based", "belief-ev", "pressure", "paper", "varied"):
        print(
            f"| `{opponent}` |",
            " | ".join(win_rate(opponent, seats, scale) for seats in (2, 4, 6)),
            "|",
            flush=True,
        )
    for rules, seats in VARIANT_TABLES:
        print(f"varied, {rules}, at {seats}:", win_rate("varied", seats, scale, rules), flush=True)
    print("turns among advisors at 4 and 6:", [turns(seats, scale) for seats in (4, 6)])


if __name__ == "__main__":
    typer.run(main)
