"""The train commands. Each writes a model, a plot and its settings into a folder."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

import typer

from bot.cli.console import checking_the_call, print_table, progress_bar
from bot.cli.experiments import needing_train, report_fit
from bot.cli.game_files import Games
from bot.cli.options import NetworkFile, Seed
from core.machinery.errors import CoupError
from core.machinery.model_files import load_model
from core.network.network_v1 import NetworkV1

if TYPE_CHECKING:
    from core.agents.imitators import Policy
    from core.machinery.structs import Array

app = typer.Typer(help="Train a model.", no_args_is_help=True)
S = TypeVar("S")
TEST_GAMES = 1000
Out = Annotated[Path, typer.Option(help="The folder to write into.")]
Records = Annotated[
    str | None, typer.Argument(metavar="[FILE]", help="Games to learn from; simulated ones by default.")
]
Simulated = Annotated[int, typer.Option(min=10, help="How many games to simulate, with no FILE.")]
Overrides = Annotated[list[str] | None, typer.Option("--set", metavar="NAME=JSON", help="Change any other setting.")]
Transitions = Annotated[Path | None, typer.Option(help="Also write the transition data set to this CSV file.")]


class Reward(StrEnum):
    shaped = "shaped"
    win = "win"


class Exploration(StrEnum):
    epsilon = "epsilon"
    boltzmann = "boltzmann"


@app.command()
def bc(
    file: Records = None,
    out: Out = Path("runs/bc"),
    games: Simulated = 2000,
    seed: Seed = 1,
    transitions: Transitions = None,
) -> None:
    """Clone logged behaviour. The logistic model is saved; a Random Forest is scored beside it."""
    with needing_train("Behaviour cloning"):
        from core.learning.cloning import clone_forest, clone_logistic
    from core.agents.imitators import logistic_policy
    from core.simulation.run import interval
    from core.study.charts import draw_win_rates

    rows, held_out = _data(file, games, seed, transitions)
    model = clone_logistic(rows)
    _save(model, "bc", out, {"seed": seed, "transitions": len(rows), "games": None if file else games})
    wins = _score(
        {"logistic": logistic_policy(model), "forest": clone_forest(rows[:100_000], seed % 2**32)}, held_out, seed
    )
    ranges = [interval(count, TEST_GAMES) for count in wins.values()]
    draw_win_rates(list(wins), [count / TEST_GAMES for count in wins.values()], ranges, out / "wins.png")


@app.command()
def dqn(
    file: Records = None,
    out: Out = Path("runs/dqn"),
    games: Simulated = 2000,
    episodes: Annotated[int, typer.Option(min=1)] = 200,
    reward: Reward = Reward.shaped,
    exploration: Exploration = Exploration.epsilon,
    soft_target: Annotated[
        float, typer.Option(min=0, help="The entropy weight of a soft Bellman target; 0 is off.")
    ] = 0.0,
    seed: Seed = 42,
    overrides: Overrides = None,
    transitions: Transitions = None,
) -> None:
    """Offline DQN, with the paper's network and defaults."""
    with needing_train("DQN"):
        from core.learning.dqn import Dqn, DqnSettings
    from core.agents.imitators import q_policy
    from core.study.charts import draw_curves

    settings = _changed(
        DqnSettings(episodes, seed, reward.value, exploration.value, soft_target=soft_target), overrides
    )
    rows, held_out = _data(file, games, seed, transitions)
    run = Dqn(rows, settings)
    with progress_bar("Training") as progress:
        model = run.train(settings.episodes, progress)
    _save(model, "dqn", out, asdict(settings) | {"transitions": len(rows), "games": None if file else games})
    curves = {name: {name: [getattr(episode, name) for episode in run.history]} for name in ("reward", "entropy")}
    draw_curves(range(len(run.history)), curves, "episode", out / "curves.png")
    _score({"dqn": q_policy(model)}, held_out, seed)


@app.command()
def selfplay(
    out: Out = Path("runs/selfplay"),
    decisions: Annotated[int | None, typer.Option(min=1, help="The length of the run.")] = None,
    model: Annotated[str, typer.Option(help="The opponent model: bayes, or a file written by fit.")] = "bayes",
    start: Annotated[Path | None, typer.Option(help="A network to go on from, in place of an untrained one.")] = None,
    teacher: Annotated[Path | None, typer.Option(help="A network of release 1, to imitate at first.")] = None,
    stop_at: Annotated[int | None, typer.Option(min=1, help="Pause after this many updates.")] = None,
    seed: Seed = 1,
    overrides: Overrides = None,
) -> None:
    """Train the advisor's network. Run the same command again to resume, with another length if you like."""
    with needing_train("Self-play"):
        from core.learning.selfplay import SelfPlay, SelfPlaySettings
    import numpy as np

    from core.belief.filter.bayes import load_bayes
    from core.machinery.model_files import is_version_1
    from core.network.network import Network
    from core.study.charts import draw_curves

    settings = _changed(SelfPlaySettings(seed, decisions or SelfPlaySettings.decisions), overrides)
    with checking_the_call():
        if (start and is_version_1(start)) or (teacher and not is_version_1(teacher)):
            raise CoupError("A network of release 1 goes to --teacher, and a later one to --start.")
        begin = load_model(Network, "advisor", start) if start else None
        models = load_bayes(model), begin, load_model(NetworkV1, "advisor", teacher) if teacher else None
    run = SelfPlay(settings, out, *models)
    _write_settings(out, asdict(settings))
    with progress_bar("Training") as progress:
        run.run(progress, stop_at)
    series = {name: [point[name] for point in run.curve] for name in run.curve[0]}
    steps, learning = (
        series.pop("decisions"),
        {name: series.pop(name) for name in ("entropy", "value_loss", "turns_per_seat")},
    )
    draw_curves(steps, {"win rate against": series, "learning": learning}, "decisions", out / "curves.png")
    last = {name: np.ma.masked_invalid(values[-50:]).mean() for name, values in series.items()}
    print_table(("against", "wins"), [(name, f"{rate:.1%}") for name, rate in last.items() if rate is not np.ma.masked])


@app.command()
def opponents(
    out: Out = Path("runs/opponents"),
    games: Annotated[int, typer.Option(min=20)] = 150_000,
    seed: Seed = 1,
    start: Annotated[str | None, typer.Option(help="A model to go on from: bayes, or a file.")] = None,
    network: NetworkFile = None,
) -> None:
    """Fit the opponent model on our simulated population, whose strong players use the network."""
    from core.belief.filter.bayes import load_bayes
    from core.belief.fit.descent import untrained
    from core.belief.fit.examples import Played
    from core.belief.fit.fitting import fit
    from core.simulation.population import population

    with checking_the_call():
        model = load_bayes(start).opponents if start else untrained(seed)
    with progress_bar("Fitting") as progress:

        def counted() -> Iterator[Played]:
            for done, game in enumerate(population(games, seed, start or "bayes", network), 1):
                progress(done, games)
                yield game

        result = fit(counted(), model, seed)
    report_fit(result, out / "opponents.safetensors", {"seed": seed})


@app.command()
def exploiter(
    against: Annotated[str, typer.Option(help="advisor, or one of the paper's baselines.")] = "advisor",
    decisions: Annotated[int, typer.Option(min=1)] = 5_000_000,
    seed: Seed = 1,
    network: NetworkFile = None,
    overrides: Overrides = None,
) -> None:
    """Measure how exploitable an agent is, by training a fresh opponent against it."""
    with needing_train("Training an exploiter"):
        from core.learning.exploit import ExploitSettings, exploit
    from core.advice.loading import load_bayes_advisor
    from core.agents.thinkers import THINKERS
    from core.simulation.run import interval

    with checking_the_call():
        if against not in THINKERS:
            raise CoupError(f"--against is one of: {', '.join(THINKERS)}.")
        advisor = load_bayes_advisor("bayes", network)
    with progress_bar("Training") as progress:
        wins, games, curve = exploit(against, advisor, _changed(ExploitSettings(seed, decisions), overrides), progress)
    print_table(("decisions", "wins while learning"), [(f"{done:,}", f"{rate:.1%}") for done, rate in curve])
    low, high = interval(wins, games)
    print(
        f"The exploiter won {wins / games:.1%} ({low:.1%}-{high:.1%}) of {games:,} two-player games against {against}."
    )


def _changed(settings: S, overrides: list[str] | None) -> S:
    from pydantic import TypeAdapter

    fields: dict[str, Any] = asdict(settings)  # type: ignore[call-overload]
    with checking_the_call():
        for name, _, value in (override.partition("=") for override in overrides or ()):
            if name not in fields:
                raise CoupError(f"There is no setting {name}. Choose from: {', '.join(fields)}.")
            try:
                fields[name] = json.loads(value)
                settings = TypeAdapter(type(settings)).validate_python(fields)
            except ValueError:
                raise CoupError(f"{name} takes a value like {json.dumps(getattr(settings, name))}.") from None
    return settings


def _data(file: str | None, games: int, seed: int, export: Path | None) -> tuple["Array", "Array"]:
    """Transitions to train on, and those of every tenth game, held out."""
    from core.belief.fit.examples import Played
    from core.learning.transitions import transitions, write_transitions
    from core.study.plan import logged_games

    rows = transitions(map(Played.of, Games(file) if file else logged_games("mixed", seed, games)))
    if export:
        write_transitions(rows, export)
    aside = rows["game"] % 10 == 9
    return rows[~aside], rows[aside]


def _save(model: Any, kind: str, out: Path, settings: dict[str, Any]) -> None:
    from core.machinery.model_files import save_model

    save_model(model, kind, out / f"{kind}.safetensors", settings)
    _write_settings(out, settings)


def _write_settings(out: Path, settings: dict[str, Any]) -> None:
    out.mkdir(parents=True, exist_ok=True)
    (out / "settings.json").write_text(json.dumps(settings, indent=2))


def _score(policies: dict[str, "Policy"], held_out: "Array", seed: int) -> dict[str, int]:
    from core.study.policies import win_count

    def match(policy: "Policy") -> str:
        return (
            f"{(policy(held_out['state']).argmax(axis=1) == held_out['action']).mean():.1%}" if len(held_out) else "n/a"
        )

    wins = {name: win_count(name, policy, "mixed", seed + 1, TEST_GAMES) for name, policy in policies.items()}
    print_table(
        ("policy", "match", "wins"),
        [(name, match(policies[name]), f"{count / TEST_GAMES:.1%}") for name, count in wins.items()],
    )
    print("Match: on held-out moves.\nWins: at a table of four.")
    return wins
