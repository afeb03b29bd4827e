"""What remembering the other players is worth: python -m benchmarks.regulars [FILE ...]"""

import time
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Annotated

import numpy as np
import typer
from typer import Argument

from core.advice.loading import load_bayes_advisor
from core.agents.styles import STYLES, vary
from core.belief.filter.bayes import load_bayes
from core.belief.fit.examples import Played, claims_of
from core.belief.memory.regulars import Regulars
from core.belief.memory.reputation import Reputation, after_game
from core.game.game import Game
from core.machinery.dice import Dice, reseed
from core.machinery.structs import Array
from core.records.reader import read_games
from core.review.decisions import choices_in
from core.simulation.lineup import Lineup
from core.simulation.loop import winning_agent
from core.simulation.match import Match
from tests.helpers import simulated

GAMES, SWITCHES, TABLES = 300, 20, 60
SETTLED = 60  # Games with the same players: before a switch, at a table, or before the costs are measured.


def errors(games: Iterable[Game]) -> Array:
    """For each game from the first player's view: the summed squared error without memory, with it, and the claims."""
    model, rows = load_bayes(), []
    regulars = Regulars(model)
    for game in games:
        seat = game.seat_of("P1")
        faced, truth = claims_of(Played.of(game))
        scored, plain = faced[:, seat] & (truth >= 0), model.claims(game.view(seat))
        game.background = regulars.meet(game, [seat])
        squares = [((said - truth)[scored] ** 2).sum() for said in (plain, model.claims(game.view(seat)))]
        rows.append([*squares, scored.sum()])
    return np.array(rows)


def change(rows: Array) -> str:
    without, remembered, claims = rows.sum(axis=0)
    margin = 1.96 * np.sqrt(((rows[:, 1] - rows[:, 0] * remembered / without) ** 2).sum()) / without
    return f"{without / claims:.4f} | {remembered / claims:.4f} | {remembered / without - 1:+.1%} ± {100 * margin:.1f}"


def after_a_switch(before: str, after: str, switches: int, settled: int) -> Iterator[str]:
    games = (
        chain(simulated([before] * 4, settled, seed), simulated([after] * 4, 20, seed + 1000))
        for seed in range(1, switches + 1)
    )
    runs = np.array([errors(each)[settled:] for each in games])
    for first in (0, 15):
        rows = runs[:, first : first + 5].reshape(-1, 3)
        yield f"| `{before}` turned `{after}`, games {first + 1} to {first + 5} | {change(rows)} |"


def wins_at_a_table(number: int, seats: int, remembers: bool, games: int) -> float:
    """Against the same `varied` players in every game."""
    match, dice, model = Match(Lineup(("advisor", *STYLES[: seats - 1]), number)), Dice.new(), load_bayes()
    reseed(dice, number, 0)
    match.styles[:] = match.styles[np.random.default_rng(number).integers(len(STYLES), size=len(STYLES))]
    for style in match.styles:
        vary(style, dice)
    known, wins = [Reputation()] * seats, 0
    for game in range(games):
        own, by_seat = -game % seats, {seat: known[(seat + game) % seats] for seat in range(seats)}
        del by_seat[own]
        match.start(game)
        if remembers:
            impressions = tuple(by_seat[seat].impression() if seat != own else None for seat in range(seats))
            match.thinking.posteriors[:] = model.start(match.opening, own, (), impressions)
        match.play_on(game)
        wins += winning_agent(match.deal, game) == 0
        for seat, reputation in after_game(model, match.view(own, game), by_seat).items() if remembers else ():
            known[(seat + game) % seats] = reputation
    return wins / games


def costs(games: int) -> str:
    """At a table of six."""
    advisor, added = load_bayes_advisor(), []
    known = dict.fromkeys(range(1, 6), Reputation())
    for game in simulated(["varied"] * 6, games):
        impressions = (None, *(each.impression() for each in known.values()))
        views = [choice.view for choice in choices_in(game.record()) if choice.view.seat == 0]
        for view in views[::4]:
            times = []
            for each in (view, view, view._replace(impressions=impressions)):
                began = time.perf_counter()
                advisor.advise(each)
                times.append(time.perf_counter() - began)
            added.append(1000 * (times[2] - times[1]))
        known = after_game(advisor.beliefs, game.view(0), known)
    size = max(len(each.model_dump_json()) for each in known.values())
    return f"Adds {np.mean(added):.2f} ms, or {np.percentile(added, 95):.2f} at the 95th percentile; keeps {size} bytes"


def main(files: Annotated[list[Path] | None, Argument()] = None, scale: float = 1.0) -> None:
    count, switches, tables, settled = (max(2, round(scale * each)) for each in (GAMES, SWITCHES, TABLES, SETTLED))
    print("| Opponents | Brier without | With | Change |")
    for agent in ("honest", "random", "advisor"):
        print(f"| `{agent}` | {change(errors(simulated([agent] * 4, count, 77)))} |", flush=True)
    for path in files or ():
        with path.open("rb") as file:
            games = (game for game in read_games(file, None, []) if isinstance(game, Game))
            print(f"| {path.name} | {change(errors(islice(games, 2500)))} |", flush=True)
    for styles in (("honest", "bluffer"), ("random", "honest"), ("honest", "random")):
        print(*after_a_switch(*styles, switches, settled), sep="\n", flush=True)
    for seats in (2, 4):
        wins = np.array(
            [
                [wins_at_a_table(number, seats, remembers, settled) for remembers in (False, True)]
                for number in range(tables)
            ]
        )
        gains = 100 * np.diff(wins)
        margin = 1.96 * gains.std(ddof=1) / tables**0.5
        print(
            f"Wins at {seats} seats: {wins[:, 0].mean():.1%} without, and {gains.mean():+.1f} ± {margin:.1f} with",
            flush=True,
        )
    print(costs(settled))


if __name__ == "__main__":
    typer.run(main)
