"""The train commands for the advisor: all of its models, its network alone, and an exploiter of it."""

from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bot.cli.console import checking_the_call, print_table, progress_bar
from bot.cli.experiments import needing_train
from bot.cli.options import NetworkFile, Prior, Seed
from bot.cli.run_settings import Out, Overrides, changed, write_settings
from core.machinery.errors import CoupError

if TYPE_CHECKING:
    from core.learning.selfplay import SelfPlay

app = typer.Typer()

Length = Annotated[int | None, typer.Option(min=1, help="The length of the run.")]
StopAt = Annotated[int | None, typer.Option(min=1, help="Pause after this many updates.")]


@app.command()
def models(
    out: Out = Path("runs/models"),
    games: Annotated[int | None, typer.Option(min=20, help="Simulated games for each small model.")] = None,
    decisions: Length = None,
    start: Annotated[Path | None, typer.Option(help="A folder with an advisor and opponents to go on from.")] = None,
    rival: Annotated[Path | None, typer.Option(help="With --start, an exploiter for the rival to begin as.")] = None,
    stop_at: StopAt = None,
    seed: Seed = 1,
    overrides: Overrides = None,
) -> None:
    """Make the advisor's models. Run the same command again to resume."""
    if rival and not start:
        raise typer.BadParameter("--rival needs --start.")
    with needing_train("Training the models"):
        from core.learning.recipe import GAMES, REFIT_RATE, Recipe
    from core.learning.settings import FROM_NOTHING, SelfPlaySettings

    usual = SelfPlaySettings() if start else FROM_NOTHING
    usual = replace(usual, seed=seed, decisions=decisions or usual.decisions, refit_rate=REFIT_RATE)
    settings, recipe = changed(usual, overrides), Recipe(out, games or GAMES, seed, progress_bar)
    if _train(recipe.self_play(settings, start, rival and _in_folder(rival)), stop_at):
        recipe.make_chances()


@app.command()
def selfplay(
    out: Out = Path("runs/selfplay"),
    decisions: Length = None,
    model: Annotated[str, typer.Option(help="The opponent model: bayes, or a file written by fit.")] = "bayes",
    start: Annotated[str | None, typer.Option(help="What to go on from: advisor, or a network's file.")] = None,
    stop_at: StopAt = None,
    seed: Seed = 1,
    overrides: Overrides = None,
) -> None:
    """Train the network alone. Run the same command again to resume, with another length if you like."""
    with needing_train("Self-play"):
        from core.learning.selfplay import SelfPlay
    from core.advice.loading import load_trainable
    from core.belief.filter.bayes import load_bayes
    from core.learning.settings import FROM_NOTHING, GOING_ON
    from core.machinery.model_files import model_path

    usual = GOING_ON if start else FROM_NOTHING
    settings = changed(replace(usual, seed=seed, decisions=decisions or usual.decisions), overrides)
    with checking_the_call():
        path = model_path("advisor") if start == "advisor" else start and Path(start)
        beliefs, network = load_bayes(model), load_trainable(path) if path else None
    _train(SelfPlay(settings, out, beliefs, network), stop_at)


@app.command()
def exploiter(
    against: Annotated[str, typer.Option(help="advisor, or one of the paper's baselines.")] = "advisor",
    decisions: Annotated[int, typer.Option(min=1)] = 5_000_000,
    start: Annotated[str, typer.Option(help="What it begins as: fresh, advisor, or a network's file.")] = "fresh",
    out: Annotated[Path | None, typer.Option(help="Save it to this file, with a checkpoint to resume from.")] = None,
    opponents: Prior = "regular",
    seed: Seed = 1,
    model: Annotated[str, typer.Option(help="The opponent model: bayes, or a file written by fit.")] = "bayes",
    network: NetworkFile = None,
    overrides: Overrides = None,
) -> None:
    """Measure how exploitable an agent is, by training an opponent against it."""
    with needing_train("Training an exploiter"):
        from core.learning.exploit import Exploiter, Victim
    from core.advice.loading import load_bayes_advisor, load_trainable
    from core.agents.thinkers import THINKERS
    from core.learning.settings import ExploitSettings
    from core.machinery.model_files import model_path
    from core.simulation.run import interval

    settings = changed(ExploitSettings(seed, decisions), overrides)
    with checking_the_call():
        if against not in THINKERS:
            raise CoupError(f"--against is one of: {', '.join(THINKERS)}.")
        victim = Victim(against, load_bayes_advisor(model, network), opponents)
        path = (network or model_path("advisor")) if start == "advisor" else _in_folder(Path(start))
        begin = None if start == "fresh" else load_trainable(path)
    with progress_bar("Training") as progress:
        wins, games, curve = Exploiter(victim, settings, begin, out and _in_folder(out)).run(progress)
    print_table(("decisions", "wins while learning"), [(f"{done:,}", f"{rate:.1%}") for done, rate in curve])
    low, high = interval(wins, games)
    share = f"{wins / games:.1%} ({low:.1%}-{high:.1%})"
    print(f"The exploiter won {share} of {games:,} two-player games against {against}.")


def _in_folder(path: Path) -> Path:
    from core.machinery.model_files import model_path

    return model_path("exploiter", path) if path.is_dir() else path


def _train(run: "SelfPlay", stop_at: int | None) -> bool:
    """Returns whether the run is finished."""
    import numpy as np

    from core.learning.ppo import REPORTED
    from core.study.charts import draw_curves

    write_settings(run.out, asdict(run.settings))
    with progress_bar("Training") as progress:
        is_finished = run.run_and_settle(progress, stop_at)
    wins = {name: [point[name] for point in run.curve] for name in run.curve[0]}
    steps = wins.pop("decisions")
    learning = {name: wins.pop(name) for name in (*REPORTED, "turns_per_seat")}
    draw_curves(steps, {"win rate against": wins, "learning": learning}, "decisions", run.out / "curves.png")
    last = {name: np.ma.masked_invalid(values[-50:]).mean() for name, values in wins.items()}
    print_table(("against", "wins"), [(name, f"{rate:.1%}") for name, rate in last.items() if rate is not np.ma.masked])
    return is_finished
