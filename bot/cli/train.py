"""The train commands for the paper's learners and the opponent model. Each writes a model and a plot into a folder."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from bot.cli.console import checking_the_call, print_table, progress_bar
from bot.cli.experiments import needing_train, report_fit
from bot.cli.game_files import Games
from bot.cli.options import NetworkFile, Seed
from bot.cli.run_settings import Out, Overrides, changed, write_settings

if TYPE_CHECKING:
    from core.agents.imitators import Policy
    from core.machinery.structs import Array

app = typer.Typer(help="Train a model.", no_args_is_help=True)
TEST_GAMES = 1000
Records = Annotated[
    str | None, typer.Argument(metavar="[FILE]", help="Games to learn from; simulated ones by default.")
]
Simulated = Annotated[int, typer.Option(min=10, help="How many games to simulate, with no FILE.")]
Transitions = Annotated[Path | None, typer.Option(help="Also write the transition data set to this CSV file.")]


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
    forest = clone_forest(rows[:100_000], seed % 2**32)
    wins = _score({"logistic": logistic_policy(model), "forest": forest}, held_out, seed)
    ranges = [interval(count, TEST_GAMES) for count in wins.values()]
    draw_win_rates(list(wins), [count / TEST_GAMES for count in wins.values()], ranges, out / "wins.png")


@app.command()
def dqn(
    file: Records = None,
    out: Out = Path("runs/dqn"),
    games: Simulated = 2000,
    episodes: Annotated[int, typer.Option(min=1)] = 200,
    reward: Literal["shaped", "win"] = "shaped",
    exploration: Literal["epsilon", "boltzmann"] = "epsilon",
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

    settings = changed(DqnSettings(episodes, seed, reward, exploration, soft_target=soft_target), overrides)
    rows, held_out = _data(file, games, seed, transitions)
    run = Dqn(rows, settings)
    with progress_bar("Training") as progress:
        model = run.train(settings.episodes, progress)
    _save(model, "dqn", out, asdict(settings) | {"transitions": len(rows), "games": None if file else games})
    curves = {name: {name: [getattr(episode, name) for episode in run.history]} for name in ("reward", "entropy")}
    draw_curves(range(len(run.history)), curves, "episode", out / "curves.png")
    _score({"dqn": q_policy(model)}, held_out, seed)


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
    from core.belief.fit.fitting import fit
    from core.machinery.model_files import model_path
    from core.simulation.population import population
    from core.simulation.run import counted

    with checking_the_call():
        model = load_bayes(start).opponent_model if start else untrained(seed)
    with progress_bar("Fitting") as progress:
        result = fit(counted(population(games, seed, start or "bayes", network), games, progress), model, seed)
    report_fit(result, model_path("opponents", out), {"seed": seed})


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
    from core.machinery.model_files import model_path, save_model

    save_model(model, kind, model_path(kind, out), settings)
    write_settings(out, settings)


def _score(policies: dict[str, "Policy"], held_out: "Array", seed: int) -> dict[str, int]:
    from core.study.policies import win_count

    def match(policy: "Policy") -> str:
        return (
            f"{(policy(held_out['state']).argmax(axis=1) == held_out['action']).mean():.1%}" if len(held_out) else "n/a"
        )

    wins = {name: win_count(name, policy, "mixed", seed + 1, TEST_GAMES) for name, policy in policies.items()}
    scores = [(name, match(policies[name]), f"{count / TEST_GAMES:.1%}") for name, count in wins.items()]
    print_table(("policy", "match", "wins"), scores)
    print("Match: on held-out moves.\nWins: at a table of four.")
    return wins
