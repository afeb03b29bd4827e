"""How well the advice plays: python -m benchmarks.strength [SCALE]"""

import sys

import numpy as np

from benchmarks.release_1 import FirstAdvisor
from core.records.rule_names import read_rules
from core.simulation.lineup import Lineup
from core.simulation.match import Match, Player
from core.simulation.run import interval

SEED = 2026
SCALE = float(sys.argv[1]) if sys.argv[1:] else 1.0
VARIANT_TABLES = (("inquisitor", 4), ("reformation", 4), ("both", 8), ("base", 10))


def games_at(seats: int) -> int:
    return int(SCALE * (10_000 if seats == 2 else 2000)) // seats * seats


def win_rate(agent: str, others: str, seats: int, rules: str = "", outsider: Player | None = None) -> str:
    match, games = Match(Lineup((agent, *[others] * (seats - 1)), SEED, rules=read_rules(rules))), games_at(seats)
    if outsider:
        match.outsiders[others] = outsider
    wins = match.wins(range(games))[0]
    low, high = interval(wins, games)
    return f"{wins / games:.1%} ± {50 * (high - low):.1f}"


def turns(seats: int) -> str:
    match, lengths = Match(Lineup(("advisor",) * seats, SEED)), []
    for game in range(games_at(seats) // 4):
        match.play(game)
        lengths.append(match.deal.table.turn)
    return f"{np.mean(lengths):.1f} ± {1.96 * np.std(lengths) / len(lengths) ** 0.5:.1f}"


if __name__ == "__main__":
    first = FirstAdvisor()
    print(
        "release 1's advisor at 2 and 4:",
        [win_rate("advisor", "first", seats, "", first) for seats in (2, 4)],
        flush=True,
    )
    for opponent in ("rule-based", "belief-ev", "pressure", "paper", "varied"):
        print(
            f"| `{opponent}` |",
            " | ".join(win_rate("advisor", opponent, seats) for seats in (2, 4, 6)),
            "|",
            flush=True,
        )
    for rules, seats in VARIANT_TABLES:
        print(f"varied, {rules}, at {seats}:", win_rate("advisor", "varied", seats, rules), flush=True)
    print("turns among advisors at 4 and 6:", [turns(seats) for seats in (4, 6)])
