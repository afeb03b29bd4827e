"""How well the advice plays: python -m benchmarks.strength [SCALE]"""

from typing import Annotated

import numpy as np
import typer
from typer import Argument

from benchmarks.figures import PRIORS, rate
from core.game.view import Opponents
from core.records.rule_names import read_rules
from core.simulation.lineup import Lineup
from core.simulation.match import Match

SEED = 2026
VARIANT_TABLES = (("inquisitor", 4), ("reformation", 4), ("both", 8), ("base", 10))


def games_at(seats: int, scale: float) -> int:
    return int(scale * (10_000 if seats == 2 else 4000)) // seats * seats


def win_rate(others: str, seats: int, prior: Opponents, scale: float, rules: str = "") -> str:
    match = Match(Lineup(("advisor", *[others] * (seats - 1)), SEED, rules=read_rules(rules), opponents=prior))
    return rate(match.wins(range(games := games_at(seats, scale)))[0], games)


def turns(seats: int, prior: Opponents, scale: float) -> str:
    match, lengths = Match(Lineup(("advisor",) * seats, SEED, opponents=prior)), []
    for game in range(games_at(seats, scale) // 8):
        match.play(game)
        lengths.append(match.deal.table.turn)
    return f"{np.mean(lengths):.1f} ± {1.96 * np.std(lengths) / len(lengths) ** 0.5:.1f}"


def row(title: str, cells: list[str]) -> None:
    print(f"| {title} |", " | ".join(cells), "|", flush=True)


def main(scale: Annotated[float, Argument()] = 1.0) -> None:
    row("Against", list(PRIORS))
    for seats in (2, 4, 6):
        row(f"`varied`, {seats} seats", [win_rate("varied", seats, prior, scale) for prior in PRIORS])
    for seats in (4, 6):
        row(f"Turns among {seats} advisors", [turns(seats, prior, scale) for prior in PRIORS])
    row("At `casual`, against", ["2 seats", "4", "6"])
    for opponent in ("rule-based", "belief-ev", "pressure", "paper"):
        row(f"`{opponent}`", [win_rate(opponent, seats, "casual", scale / 2) for seats in (2, 4, 6)])
    for rules, seats in VARIANT_TABLES:
        row(f"`varied`, {rules}, {seats} seats", [win_rate("varied", seats, "casual", scale / 2, rules)])


if __name__ == "__main__":
    typer.run(main)
