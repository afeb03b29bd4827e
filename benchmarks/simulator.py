"""The simulator's speed beside release 1's, in one run: python -m benchmarks.simulator"""

import json
import subprocess
import sys
from pathlib import Path

from benchmarks.release_1 import checkout
from core.agents.styles import STYLES
from core.records.rule_names import read_rules
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from tests.helpers import ROOT, RULE_SETS

ROUNDS = 3  # The best of so many counts, as the machine's own speed wanders.
TABLES = {"random": (["random"] * 4, 600_000), "styles": (list(STYLES), 200_000)}


def games_a_second(folder: Path, players: list[str], games: int, *options: str) -> float:
    program = [sys.executable, "-c", "from bot.cli.main import main; main()", "simulate", "--json"]
    arguments = ["--players", ",".join(players), "--games", str(games), *options]
    result = subprocess.run([*program, *arguments], cwd=folder, check=True, capture_output=True)
    return games / json.loads(result.stdout)["seconds"]


def steps_a_game(players: list[str], rules: str) -> float:
    match, steps = Match(Lineup(tuple(players), rules=read_rules(rules))), 0
    for game in range(2000):
        match.play(game)
        steps += match.deal.length
    return steps / 2000


if __name__ == "__main__":
    for name, (players, games) in TABLES.items():
        runs = {"release 1": (checkout(), players, games)}
        runs |= {rules: (ROOT, players, games, "--rules", rules) for rules in RULE_SETS}
        runs["ten seats"] = ROOT, (players * 3)[:10], games // 8
        rounds = [{label: games_a_second(*run) for label, run in runs.items()} for _ in range(ROUNDS)]
        best = {label: max(each[label] for each in rounds) for label in runs}
        for label, speed in best.items():
            length = steps_a_game(runs[label][1], label if label in RULE_SETS else "") / steps_a_game(players, "")
            share = speed / best["release 1"]
            print(f"{name}, {label}: {speed:,.0f} games/s, {share:.0%} of release 1's; per move, {share * length:.0%}")
