"""The speed figures."""

import io
import time
from collections.abc import Callable
from functools import partial
from typing import Annotated

import typer

from bot.cli.console import print_table
from core.text.locale import ENGLISH

app = typer.Typer()
STYLES = ("honest", "bluffer", "aggressive", "cautious")


@app.command()
def bench(scale: Annotated[float, typer.Option(min=0.001, help="Multiplies the number of games.")] = 1.0) -> None:
    """Measure the speed of simulation, replay, advice and the audit."""
    import numpy as np

    from bot.render.picture import table_picture
    from core.advice.loading import load_advisor
    from core.game.game import Game
    from core.game.rule_set import BASE, Rules
    from core.records.reader import read_games
    from core.review.audit import audit
    from core.review.decisions import choices_in
    from core.review.summary import summarise
    from core.simulation.lineup import Lineup
    from core.simulation.run import simulate

    def speed(agents: tuple[str, ...], games: int, workers: int = 1) -> str:
        tally = simulate(Lineup(agents), max(2, int(games * scale)), workers)
        return f"{tally.games / tally.seconds:,.0f} games/s"

    def recorded(agents: tuple[str, ...], games: int, rules: Rules = BASE) -> bytes:
        simulate(Lineup(agents, rules=rules), max(2, int(games * scale)), out=(records := io.BytesIO()))
        return records.getvalue()

    def games_in(records: bytes) -> list[Game]:
        return [game for game in read_games(io.BytesIO(records), None, []) if isinstance(game, Game)]

    advisor, four, six = load_advisor(), recorded(("varied",) * 4, 1000), games_in(recorded(("varied",) * 6, 30))
    claims = [len(summarise(game, 0, advisor.beliefs)["claims"]) for game in games_in(four)]
    replay = _seconds([lambda: [summarise(game, 0, advisor.beliefs) for game in games_in(four)]])[0]
    views = [choice.view for game in six for choice in choices_in(game.record())]
    advice = _seconds([partial(advisor.advise, view) for view in views])
    ten = games_in(recorded(("varied",) * 10, 10, Rules(inquisitor=True, reformation=True)))
    large = _seconds([partial(advisor.advise, choice.view) for game in ten for choice in choices_in(game.record())])
    updates = _seconds([partial(advisor.beliefs.claims, game.view(0)) for game in six])
    audits = _seconds([partial(audit, game.record(), advisor) for game in six])
    middles = [list(choices_in(game.record()))[-50].view for game in ten]
    pictures = [partial(table_picture, ENGLISH, view, advisor.holdings(view)) for view in middles]
    rows = [
        ("random, 4 players", speed(("random",) * 4, 1_000_000)),
        ("the four styles", speed(STYLES, 500_000)),
        ("the four styles, 2 workers", speed(STYLES, 1_000_000, 2)),
        ("advisor and three styles", speed(("advisor", *STYLES[:3]), 2000)),
        ("replay of JSON records, 4 players", f"{sum(claims) / replay:,.0f} claims/s"),
        ("beliefs for a whole 6-player game, slowest", f"{1000 * max(updates):.1f} ms"),
        ("advice, 6 players, median", f"{1000 * np.median(advice):.1f} ms"),
        ("advice, 6 players, 99th percentile", f"{1000 * np.percentile(advice, 99):.1f} ms"),
        ("advice, 10 players, both variants, 99th percentile", f"{1000 * np.percentile(large, 99):.1f} ms"),
        ("table picture, 10 players, slowest", f"{1000 * max(_seconds(list(pictures))):.0f} ms"),
        ("table picture, 10 players, largest", f"{max(len(draw()) for draw in pictures) / 1000:.0f} kB"),
        ("audit with chart, 6 players, slowest", f"{max(audits):.2f} s"),
    ]
    print_table(("measure", "speed"), rows)


def _seconds(tasks: list[Callable[[], object]]) -> list[float]:
    """The first few also run once untimed, to load their kernels."""
    for task in tasks[: max(1, len(tasks) // 20)]:
        task()
    times = []
    for task in tasks:
        started = time.perf_counter()
        task()
        times.append(time.perf_counter() - started)
    return times
