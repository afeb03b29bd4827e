"""How well the advice plays, and what its numbers are worth: python -m benchmarks.strength"""

from collections import defaultdict

import numpy as np

from core.advice.audit import audit
from core.advice.loading import load_advisor
from core.belief.scoring import calibration_error
from core.game.encoding import event_of
from core.simulation.match import Lineup, Match
from core.simulation.run import interval, simulate
from tests.helpers import simulated

SEED = 2026
MIXED = ("advisor", "rule-based", "belief-ev", "pressure", "paper", "random")


def win_rate(agent: str, others: str, seats: int) -> str:
    games = 10_000 if seats == 2 else 2040
    wins = simulate(Lineup((agent, *[others] * (seats - 1)), SEED), games).wins[0]
    low, high = interval(wins, games)
    return f"{wins / games:.1%} ± {50 * (high - low):.1f}"


def calibration(seats: int, games: int) -> float:
    match, said, won = Match(Lineup(("advisor",) * seats, SEED)), [], []
    for game in range(games):
        match.play(game)
        # With its passes: those just before a challenge would otherwise be missed, and they are the luckiest.
        events = [event_of(match.players, seat, move) for seat, move in match.steps.tolist()]
        result = audit(match.record(game).model_copy(update={"events": events}), load_advisor())
        said += [decision.win for decision in result.decisions]
        won += [decision.seat == result.winner for decision in result.decisions]
    return calibration_error(np.array(said), np.array(won))


def grades() -> None:
    accuracy, slips = defaultdict(list), defaultdict(list)
    for game in simulated(MIXED, 500, SEED):
        result, agents = audit(game.record(), load_advisor()), game.header.meta["agents"]
        for player in result.players:
            accuracy[agents[player.name]] += [player.accuracy] * (player.decisions > 0)
        for decision in result.decisions:
            slips[agents[decision.seat]].append(decision.grade in ("mistake", "blunder"))
    for agent in MIXED:
        print(f"{agent}: accuracy {np.mean(accuracy[agent]):.1%}, mistakes and blunders {np.mean(slips[agent]):.2%}")


if __name__ == "__main__":
    for opponent in ("rule-based", "belief-ev", "pressure", "paper", "varied"):
        print(
            f"| `{opponent}` |",
            " | ".join(win_rate("advisor", opponent, seats) for seats in range(2, 7)),
            "|",
            flush=True,
        )
    print("greedy against advisor at 2 and 4:", [win_rate("greedy", "advisor", seats) for seats in (2, 4)], flush=True)
    for seats, games in ((2, 2000), (4, 1000), (6, 500)):
        print(f"calibration error in self-play at {seats}: {calibration(seats, games):.4f}", flush=True)
    grades()
