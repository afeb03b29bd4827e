"""simulate, fit, compare and reproduce."""

import gzip
import sys
import textwrap
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, redirect_stdout
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from bot.cli.console import checking_the_call, print_json, print_table, progress_bar
from bot.cli.game_files import Games
from bot.cli.options import File, Json, Language, Model, NetworkFile, Prior, RuleSet, Scheduler, Seed, Workers
from core.machinery.errors import MissingExtra

if TYPE_CHECKING:
    from core.belief.fit.fitting import Fit

app = typer.Typer()


@contextmanager
def needing_train(feature: str) -> Iterator[None]:
    try:
        yield
    except ModuleNotFoundError as error:
        if (error.name or "").split(".")[0] not in ("torch", "sklearn"):
            raise
        raise MissingExtra(feature, "train") from None


@app.command()
def simulate(
    players: Annotated[str, typer.Option(help="Two to ten agents, separated by commas.")],
    games: Annotated[int, typer.Option(min=1, max=10**12)] = 1000,
    seed: Seed = 0,
    workers: Workers = 1,
    out: Annotated[
        str | None, typer.Option(help="Write the records here: gzipped if it ends in .gz, or - for standard output.")
    ] = None,
    plot: Annotated[Path | None, typer.Option(help="Draw the win rates into this PNG file.")] = None,
    model: Model = "bayes",
    network: NetworkFile = None,
    policy: Annotated[list[Path] | None, typer.Option(help="A file written by train bc or train dqn.")] = None,
    opponents: Prior = "regular",
    rules: RuleSet = None,
    scheduler: Scheduler = None,
    as_json: Json = False,
) -> None:
    """Play games between agents, rotating who starts."""
    from core.records.rule_names import read_rules
    from core.simulation import run
    from core.simulation.lineup import Lineup

    with ExitStack() as stack:
        with checking_the_call():
            lineup = replace(Lineup.parse(players, read_rules(rules or "")), seed=seed, opponents=opponents)
            lineup = replace(lineup, model=model, network=network, policies=tuple(policy or ()))
            lineup.check_models()
            stream: Any = sys.stdout.buffer if out == "-" else out and stack.enter_context(open(out, "wb"))
        if out and out.endswith(".gz"):
            stream = stack.enter_context(gzip.GzipFile("", "wb", 3, stream, mtime=0))
        with progress_bar("Playing") as progress:
            tally = run.simulate(lineup, games, workers, scheduler, stream, progress)
    rates, ranges = [wins / games for wins in tally.wins], [run.interval(wins, games) for wins in tally.wins]
    if plot:
        from core.study.charts import draw_win_rates

        draw_win_rates(lineup.agents, rates, ranges, plot)
    rows = list(zip(lineup.agents, tally.wins, ranges, strict=True))
    with redirect_stdout(sys.stderr if out == "-" else sys.stdout):
        if as_json:
            seats = [{"agent": agent, "wins": wins, "interval": ends} for agent, wins, ends in rows]
            return print_json({"games": games, "seconds": tally.seconds, "stalled": tally.stalled, "seats": seats})
        told = [
            (agent, f"{wins / games:.1%}", f"{100 * low:.1f}-{100 * high:.1f}") for agent, wins, (low, high) in rows
        ]
        print_table(("agent", "wins", "95% range"), told)
        print(f"{games:,} games in {tally.seconds:.1f} s.\n{tally.stalled:,} stalled.")


@app.command()
def fit(
    file: File,
    out: Annotated[Path, typer.Option(help="The model to write. Its reliability diagram goes beside it.")],
    model: Annotated[str, typer.Option(help="The model to start from: bayes, or a file written by fit.")] = "bayes",
    seed: Seed = 0,
    rules: RuleSet = None,
    lang: Language = "en",
) -> None:
    """Fit the opponent model to games whose hands are recorded."""
    from core.belief.filter.bayes import load_bayes
    from core.belief.fit import fitting
    from core.belief.fit.examples import Played

    with checking_the_call():
        start = load_bayes(model).opponent_model
        if out.is_dir():
            raise IsADirectoryError(21, "That is a folder, and --out names a file", str(out))
        out.parent.mkdir(parents=True, exist_ok=True)
    games = Games(file, rules=rules, lang=lang)
    report_fit(fitting.fit(map(Played.of, games), start, seed), out, {"seed": seed})
    games.finish()


def report_fit(result: "Fit", out: Path, settings: dict[str, Any]) -> None:
    from core.belief.fit.scoring import brier, calibration_error, reliability
    from core.machinery.model_files import save_model
    from core.study.charts import draw_reliability

    save_model(result.model, "opponents", out, {"games": result.games, **settings})
    said, diagram = {"before": result.before, "after": result.after}, out.with_name(f"{out.stem}-reliability.png")
    draw_reliability({when: reliability(each, result.truth) for when, each in said.items()}, diagram)
    print(f"{result.games:,} games; {result.held_out:,} held out, with {len(result.truth):,} views of a claim.")
    scores = [
        (when, f"{brier(each, result.truth):.4f}", f"{calibration_error(each, result.truth):.4f}")
        for when, each in said.items()
    ]
    print_table(("held out", "Brier", "calibration"), scores)
    print(f"Wrote {out} and {diagram}.")


@app.command()
def compare(
    candidate: Annotated[Path, typer.Argument(help="A trained model of any kind.")],
    active: Annotated[Path | None, typer.Argument(help="The one to compare with; the shipped one by default.")] = None,
    games: Annotated[int, typer.Option(min=10, help="For each measure.")] = 2000,
) -> None:
    """Set a trained model beside another, on held-out play."""
    from core.study import compare as comparing

    with progress_bar("Playing") as progress:
        measures = comparing.compare(candidate, active, games, progress)
    marks = {1: "+", 0: "", -1: "-"}
    print_table(("against", "new", "old", ""), [(*each[:3], marks[each.lead]) for each in measures])
    verdict = comparing.verdict_on(measures)
    print(textwrap.fill(f"{verdict} + and - mark a clear gain or loss, over {games:,} games.", 30))


@app.command()
def reproduce(
    out: Annotated[Path, typer.Option(help="The folder for the tables, figures and report.")],
    quick: Annotated[bool, typer.Option("--quick", help="Every artefact, from too few games to mean much.")] = False,
    seed: Annotated[int, typer.Option(min=0, max=2**31, help="Added to each of the paper's seeds.")] = 0,
    workers: Annotated[int | None, typer.Option(min=1, max=256, help="Processes to use: 2, or 1 with --quick.")] = None,
    scheduler: Scheduler = None,
) -> None:
    """Run all of the paper's experiments."""
    with needing_train("Reproducing the paper"):
        from core.study.plan import QUICK, Plan
        from core.study.reproduce import reproduce as run

    plan = QUICK if quick else Plan()
    with progress_bar("Experiments") as progress:
        plan = replace(plan, seeds=tuple(each + seed for each in plan.seeds))
        tables = run(plan, out, workers or (1 if quick else 2), scheduler, progress)
    rows = [row for row in tables["policy_benchmark_win"] if row["split"] == "held-out"]
    scores = [(row["policy"], f"{row['winner_match']:.1%}", f"{row['win_rate']:.1%}") for row in rows]
    print_table(("policy", "match", "wins"), scores)
    print(f"The report is {out / 'report.md'}.")
