"""How well the advice plays: python -m benchmarks.strength [SCALE]"""

from dataclasses import replace
from typing import Annotated

import numpy as np
import typer
from typer import Argument

from benchmarks.figures import PRIORS, models_in, rate
from core.agents.thinkers import IN_PYTHON
from core.game.dealer import MAX_STEPS, play
from core.game.rules import NOBODY
from core.records.rule_names import read_rules
from core.simulation.lineup import Lineup
from core.simulation.loop import winning_agent
from core.simulation.match import Match
from core.simulation.thinking_loop import play_thinking, thinker_move
from tests.helpers import FIXTURES

RELEASE_3 = models_in(FIXTURES / "database-7-network-3")
VARIANT_TABLES = (("inquisitor", 4), ("reformation", 4), ("both", 8), ("base", 10))


def games_at(seats: int, scale: float) -> int:
    return int(scale * (10_000 if seats == 2 else 4000)) // seats * seats


def win_rate(ours: Lineup, others: str, seats: int, scale: float) -> str:
    match = Match(replace(ours, agents=("advisor", *[others] * (seats - 1))))
    return rate(match.wins(range(games := games_at(seats, scale)))[0], games)


def among(one: Lineup, rest: Lineup, seats: int, scale: float) -> str:
    """The wins of an advisor with the first lineup's models, among advisors with the second's."""
    lone, crowd = (Match(replace(each, agents=("advisor",) * seats)) for each in (one, rest))
    deal, games, wins = crowd.deal, games_at(seats, scale), 0
    lone.deal, crowd.thinking.thinkers[0].kind = deal, IN_PYTHON  # So the crowd stops for the first agent's moves.
    for game in range(games):
        lone.start(game)
        crowd.start(game)
        while (seat := play_thinking(deal, crowd.seats, game, MAX_STEPS, crowd.thinking)) != NOBODY:
            play(deal, seat, thinker_move(deal, lone.thinking.thinkers[0], lone.thinking))
        wins += winning_agent(deal, game) == 0
    return rate(wins, games)


def turns(ours: Lineup, seats: int, scale: float) -> str:
    match, lengths = Match(replace(ours, agents=("advisor",) * seats)), []
    for game in range(games_at(seats, scale) // 8):
        match.play(game)
        lengths.append(match.deal.table.turn)
    return f"{np.mean(lengths):.1f} ± {1.96 * np.std(lengths) / len(lengths) ** 0.5:.1f}"


def row(title: str, cells: list[str]) -> None:
    print(f"| {title} |", " | ".join(cells), "|", flush=True)


def main(scale: Annotated[float, Argument()] = 1.0) -> None:
    ours = [Lineup((), 2026, opponents=prior) for prior in PRIORS]
    pairs = [(each, replace(each, model=RELEASE_3[0], network=RELEASE_3[1])) for each in ours]
    row("Against", list(PRIORS))
    for seats in (2, 4, 6):
        row(f"`varied`, {seats} seats", [win_rate(each, "varied", seats, scale) for each in ours])
    for seats in (2, 4):
        row(f"Release 3, {seats} seats", [among(new, old, seats, scale) for new, old in pairs])
    row("Wins of release 3 among three advisors", [among(old, new, 4, scale) for new, old in pairs])
    row("Wins of release 3 against `varied`, 4 seats", [win_rate(old, "varied", 4, scale) for _, old in pairs])
    for seats in (4, 6):
        row(f"Turns among {seats} advisors", [turns(each, seats, scale) for each in ours])
    row("At `casual`, against", ["2 seats", "4", "6"])
    for opponent in ("rule-based", "belief-ev", "pressure", "paper"):
        row(f"`{opponent}`", [win_rate(ours[0], opponent, seats, scale / 2) for seats in (2, 4, 6)])
    for rules, seats in VARIANT_TABLES:
        variant = replace(ours[0], rules=read_rules(rules))
        row(f"`varied`, {rules}, {seats} seats", [win_rate(variant, "varied", seats, scale / 2)])


if __name__ == "__main__":
    typer.run(main)
