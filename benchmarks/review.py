"""Whether accuracy tells good players from poor ones, and puzzles have true answers: python -m benchmarks.review"""

import asyncio
import math
import statistics
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import typer

from core.advice.loading import load_advisor
from core.review.audit import audit
from core.review.puzzle_bank import banked_puzzles
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from core.simulation.puzzles import lead_in_play
from tests.helpers import simulated
from tests.room import room_in

AGENTS = (
    "random",
    "paper",
    "belief-ev",
    "rule-based",
    "pressure",
    "aggressive",
    "bluffer",
    "cautious",
    "honest",
    "honest-baseline",
)
SEED, GAMES, AUDITS = 2028, 4000, 200
PUZZLES, PLAY_OUTS, FRESH = 200, 60, 10**6


def wins_and_accuracy(agent: str, seats: int, games: int, audits: int) -> tuple[float, float]:
    """At a table of `varied`."""
    agents, advisor, accuracies = (agent, *["varied"] * (seats - 1)), load_advisor(), []
    for number, game in enumerate(simulated(agents, audits, SEED)):
        seat = -number % len(agents)
        accuracies.append(audit(game.record(), advisor, only=seat).players[seat].accuracy)
    wins = Match(Lineup(agents, SEED)).wins(range(games))[0] / games
    return wins, float(np.mean([each for each in accuracies if each is not None]))


async def practice_seconds(count: int) -> list[float]:
    seconds = []
    with TemporaryDirectory() as folder:
        async with room_in(Path(folder)) as room:
            for number, game in enumerate(simulated(["varied"] * 4, count)):
                if number >= count * 5 / 6:
                    await room.slash(room.ann, "audit", file=("game.json", game.record().view("P1").to_json().encode()))
                began = time.perf_counter()
                await room.slash(room.ann, "practice")
                seconds.append(time.perf_counter() - began)
    return seconds


def main(scale: float = 1.0) -> None:
    games, audits, puzzles, trials = (math.ceil(scale * each) for each in (GAMES, AUDITS, PUZZLES, PLAY_OUTS))
    scores = np.array([[wins_and_accuracy(agent, seats, games, audits) for seats in (2, 4)] for agent in AGENTS])
    for agent, row in zip(AGENTS, scores, strict=True):
        print(f"| `{agent}` |", *(f"{wins:.1%} | {accuracy:.0%} |" for wins, accuracy in row))
    for label, each in (("two seats", scores[:, 0]), ("four", scores[:, 1]), ("both", scores.mean(axis=1))):
        ranks = each.argsort(axis=0).argsort(axis=0).T.tolist()
        print(f"Rank correlation at {label}: {statistics.correlation(*ranks):.2f}", flush=True)
    # The bank was checked on other deals and dice than these.
    match = Match(Lineup(("advisor",) * 2))
    leads = np.array([lead_in_play(each, load_advisor(), match, trials, FRESH) for each in banked_puzzles()[:puzzles]])
    print(f"Puzzles: {np.mean(leads > 0):.1%} confirmed, with a lead of {100 * leads.mean():.0f} points", flush=True)
    seconds = asyncio.run(practice_seconds(trials))
    print(f"/practice: median {np.median(seconds):.2f} s, slowest {max(seconds):.2f} s")


if __name__ == "__main__":
    typer.run(main)
