"""Are the stated costs the real ones? python -m benchmarks.forced_moves [POSITIONS] [TABLE ...]

It stops real games at the advisor's decisions, forces each legal move and plays on. The deal behind a position is a
fair draw, so one play-out a move is unbiased.
"""

import itertools
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, NamedTuple, get_args

import numpy as np
import typer
from typer import Argument

from core.agents.characters import CHARACTERS
from core.belief.fit.scoring import calibration_error
from core.game.dealer import play
from core.game.moves import Kind, split
from core.game.rules import N_ACTIONS, NOBODY
from core.machinery.structs import Array
from core.review.grades import Grade, grade_of
from core.simulation.lineup import Lineup
from core.simulation.loop import winning_agent
from core.simulation.match import Match
from core.simulation.play_outs import play_outs
from core.simulation.population import draw_lineup, with_advisor
from core.simulation.thinking_loop import thinker_move

SEED = 2027
STOP_CHANCE = {2: 0.5, 4: 0.25, 6: 0.15}  # At each of the advisor's decisions.
TABLES = ("casual", "regular", "expert", "bots")
KINDS = {Kind.PASS: "pass", Kind.CHALLENGE: "challenge", Kind.BLOCK: "block"}


class Cost(NamedTuple):
    game: int
    grade: str
    kind: str
    said: float
    real: float


def lineup_for(table: str, seats: int, random: np.random.Generator) -> Lineup:
    """The advisor is the first agent. Only among bots does it know who the others are."""
    for prior in ("casual", "regular"):
        if table == prior:
            return with_advisor(draw_lineup(random, seats, prior))
    if table == "bots":
        bots = random.choice([each.agent for each in CHARACTERS.values()], seats - 1).tolist()
        return Lineup(("advisor", *bots), informed=True)
    return Lineup(("advisor",) * seats, opponents="expert")


def measure(table: str, seats: int, positions: int, least_games: int) -> tuple[list[Cost], Array]:
    """The cost of each move but the best, and each decision's (chance to win, result).

    With only a few hundred games, chance alone gives a calibration error of 0.03.
    """
    random, match = np.random.default_rng([SEED, seats]), Match(Lineup(("advisor", "advisor")))
    costs: list[Cost] = []
    chances: list[tuple[float, bool]] = []
    for game in itertools.count():
        if positions <= 0 and game >= least_games:
            break
        match.reseat(replace(lineup_for(table, seats, random), seed=SEED))
        match.start(game)
        thinking, deal, said = match.thinking, match.deal, []
        while (seat := match.play_on(game, 0)) != NOBODY:
            agent, out = (seat + game) % seats, thinking.values
            out.count = 0
            move = thinker_move(deal, thinking.thinkers[agent], thinking)
            if agent == 0 and out.count:
                moves, wins = out.moves[: out.count].tolist(), out.wins[: out.count].tolist()
                said.append(wins[moves.index(move)])
                if positions > 0 and random.random() < STOP_CHANCE[seats]:
                    costs += costs_of(game, moves, wins, play_outs(match, game, seat, moves))
                    positions -= 1
            play(deal, seat, move)
        chances += [(win, winning_agent(deal, game) == 0) for win in said]
    return costs, np.array(chances)


def costs_of(game: int, moves: list[int], wins: list[float], won: list[bool]) -> Iterator[Cost]:
    best = int(np.argmax(wins))
    for at, move in enumerate(moves):
        if at != best:
            kind, lost = split(move)[0], wins[best] - wins[at]
            name = "action" if kind < N_ACTIONS else KINDS.get(kind, "card")
            yield Cost(game, grade_of(lost), name, lost, won[best] - won[at])


def cell(costs: list[Cost]) -> str:
    """Said / real, in points. The interval is by game, whose positions share a deal. A miss is starred."""
    if len(costs) < 2:
        return ""
    said, real = (np.array([getattr(cost, name) for cost in costs]) for name in ("said", "real"))
    by_game = np.bincount([cost.game for cost in costs], real - real.mean())
    margin = 1.96 * np.sqrt((by_game**2).sum()) / len(costs)
    star = "*" if abs(said.mean() - real.mean()) > max(0.03, real.mean() / 4) else ""
    return f"{100 * said.mean():.1f} / {100 * real.mean():.1f} ± {100 * margin:.1f}{star}"


def main(
    positions: Annotated[int, Argument()] = 10_000,
    tables: Annotated[list[str] | None, Argument()] = None,
    games: int = 3000,
) -> None:
    groups = (*get_args(Grade), "action", *KINDS.values(), "card")
    print("| Table | Calibration error |", " | ".join(groups), "|")
    for table in tables or TABLES:
        for seats in STOP_CHANCE:
            costs, chances = measure(table, seats, max(1, 2 * positions // seats), games)
            cells = [cell([cost for cost in costs if group in (cost.grade, cost.kind)]) for group in groups]
            print(f"| {table}, {seats} | {calibration_error(*chances.T):.3f} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    typer.run(main)
