"""The paper's results figures, drawn from the tables."""

from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from core.belief.fit.scoring import Bin
from core.game.rules import BASE_ACTIONS
from core.study.charts import draw_bars, draw_reliability, panels, rolling
from core.study.claims import HEADLINE
from core.study.metrics import column, grouped
from core.study.plan import Plan, Row, Tables

JUDGES = ("paper", "bayes", "advisor")


def draw_figures(tables: Tables, plan: Plan, out: Path) -> None:
    curves = grouped(tables["reward_curves"], "reward")
    figures = {
        "advisor_metrics": _advisor_metrics(tables["advisor_cells"]),
        "opponent_mix": _opponent_mix(tables["opponent_mix"]),
        "reward_curve_shaped": _reward_curve(curves["shaped"], plan.short, "Shaped reward"),
        "reward_curve_win": _reward_curve(curves["win"], plan.long, "Win-aligned reward"),
        "policy_benchmark": _benchmark(tables),
        "exploration": _exploration(tables),
        "opponent_matrix": _matrix(tables["opponent_matrix"]),
    }
    for name, figure in figures.items():
        figure.savefig(out / f"{name}.png")
    bins = grouped(tables["calibration_bins"], "judge")
    lines = {name: [Bin(row["claims"], row["predicted"], row["observed"]) for row in bins[name]] for name in bins}
    draw_reliability(lines, out / "calibration_bins.png")


def _advisor_metrics(cells: list[Row]) -> Figure:
    figure, axes = panels(len(HEADLINE), width=3.4)
    by_judge = grouped(cells, "judge")
    for each, metric in zip(axes, HEADLINE, strict=True):
        for place, judge in enumerate(JUDGES):
            values = column(by_judge[judge], metric)
            each.plot(place + np.linspace(-0.15, 0.15, len(values)), values, "o", alpha=0.7)
            each.hlines(values.mean(), place - 0.3, place + 0.3, color="black")
        each.set(title=metric.replace("_", " "), xticks=range(len(JUDGES)), xticklabels=JUDGES)
    figure.suptitle("One dot for each seed and opponent mix")
    return figure


def _side_by_side(axes: Axes, labels: list[str], series: dict[str, list[float]]) -> None:
    width = 0.8 / len(series)
    for place, (name, values) in enumerate(series.items()):
        axes.bar(np.arange(len(labels)) + (place + 0.5) * width - 0.4, values, width, label=name)
    rotation, alignment = (35, "right") if len(labels) > 3 else (0, "center")
    axes.set_xticks(range(len(labels)), labels, rotation=rotation, ha=alignment)


def _opponent_mix(rows: list[Row]) -> Figure:
    figure, axes = panels(len(HEADLINE), width=3.4)
    for each, metric in zip(axes, HEADLINE, strict=True):
        by_pool = {pool: list(column(part, metric)) for pool, part in grouped(rows, "condition").items()}
        _side_by_side(each, list(JUDGES), by_pool)
        each.set_title(metric.replace("_", " "))
    figure.legend(*axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=2)
    return figure


def _reward_curve(rows: list[Row], episodes: int, title: str) -> Figure:
    figure, (axes,) = panels(width=7)
    runs = np.array([column(run, "episode_reward")[:episodes] for run in grouped(rows, "seed").values()])
    axes.plot(runs[0], color="lightgrey", linewidth=0.7, label="each episode, first seed")
    axes.plot(rolling(runs.mean(axis=0), 20), label="rolling mean of 20, all seeds")
    axes.set(title=title, xlabel="episode", ylabel="reward")
    axes.legend()
    return figure


def _benchmark(tables: Tables) -> Figure:
    figure, axes = panels(3, width=4.4, height=4.8)
    for each, reward in zip(axes, ("shaped", "win"), strict=False):
        rows = grouped(tables[f"policy_benchmark_{reward}"], "split")["held-out"]
        draw_bars(each, list(column(rows, "policy")), list(column(rows, f"{reward}_per_episode")))
        each.set_title(f"{reward} reward per episode, held out")
    ranges = [(row["win_low"], row["win_high"]) for row in rows]
    draw_bars(axes[2], list(column(rows, "policy")), list(column(rows, "win_rate")), ranges)
    axes[2].axvline(0.25, color="grey", linestyle="--")
    axes[2].set_title("real win rate (fair is 0.25)")
    return figure


def _exploration(tables: Tables) -> Figure:
    figure, (reward, entropy, visits) = panels(3, width=4.4)
    for mode, rows in grouped(tables["exploration_curves"], "mode").items():
        reward.plot(rolling(column(rows, "episode_reward"), max(1, len(rows) // 10)), label=mode)
        entropy.plot(rolling(column(rows, "entropy"), max(1, len(rows) // 100)))
    chosen = {row["mode"]: [row[action] for action in BASE_ACTIONS] for row in tables["exploration"]}
    _side_by_side(visits, list(BASE_ACTIONS), chosen)
    reward.set(title="running mean reward", xlabel="episode")
    entropy.set(title="entropy of a step (nats)", xlabel="episode")
    visits.set_title("actions chosen")
    reward.legend()
    return figure


def _matrix(rows: list[Row]) -> Figure:
    figure, axes = panels(2, height=4.6)
    pools = list(grouped(rows, "tested_on"))
    for each, (policy, part) in zip(axes, grouped(rows, "policy").items(), strict=True):
        rates = column(part, "win_rate").reshape(len(pools), len(pools))
        each.imshow(rates, cmap="Blues", vmin=0, vmax=0.8)
        for (row, place), rate in np.ndenumerate(rates):
            each.text(place, row, f"{rate:.2f}", ha="center", va="center")
        each.set(title=f"{policy}: real win rate", xlabel="tested on", ylabel="trained on")
        each.set_xticks(range(len(pools)), pools, rotation=35, ha="right")
        each.set_yticks(range(len(pools)), pools)
        each.grid(False)
    return figure
