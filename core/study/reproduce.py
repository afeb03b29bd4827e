"""Runs all of the paper's experiments, and writes their tables, figures and report."""

import csv
import json
from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

from core.agents.styles import POOLS
from core.simulation.workers import working
from core.study.claims import claim_tables, judge_cell
from core.study.figures import draw_figures
from core.study.plan import CONDITIONS, Plan, Row, Tables
from core.study.policies import benchmark_seed, policy_tables
from core.study.scenarios import scenario_table
from core.study.training import MODES, cross_play, exploration, training_summary

# The report's sections: a table's name, its heading, and how to read it.
SECTIONS = (
    (
        "design_matrix",
        "Design",
        "Four-player games for each seed and opponent mix. Proven cards are not replaced, as in the paper.",
    ),
    (
        "advisor_metrics",
        "Advisor over seeds",
        "`bayes` is our estimate with the paper's expected-value threshold; `advisor` is the same estimate with "
        "the threshold from chances to win.",
    ),
    ("opponent_mix", "Opponent mix", "Means over seeds."),
    ("weighted_score", "Weighted score", "0.4 x F1 + 0.6 x accuracy."),
    ("ablation_belief_mode", "Ablation: belief mode", "The interval is of the paired difference over cells."),
    ("ablation_advisor", "Ablation: advisor on or off", "Off never challenges."),
    (
        "proposals",
        "The paper's proposals against its risk modes",
        "`paper` is the balanced mode. Thompson's probability is a single draw.",
    ),
    (
        "calibration_bins",
        "Calibration",
        "`calibrated` is the paper's estimate after isotonic regression on the other seeds.",
    ),
    ("error_analysis", "Errors", "Among the claims that were challenged in play; `share` is of all those."),
    ("worst_cases", "Worst cases", "The wrong calls furthest from their threshold."),
    (
        "reward_verdict",
        "Does the reward decide between cloning and DQN?",
        "DQN's lead over logistic cloning in reward per episode, paired by seed. The paper finds it negative "
        "under the shaped reward and positive under the win-aligned one.",
    ),
    (
        "policy_benchmark_shaped",
        "Policies under the shaped reward",
        "`training` is the paper's way of scoring. The win rate is real play against three of the mixed pool.",
    ),
    ("policy_benchmark_win", "Policies under the win-aligned reward", "`winner_match` counts only the winner's turns."),
    (
        "decision_quality",
        "Legality, forced Coups and regret",
        "Held out, without a mask. Regret is the advisor's chance to win given up, over legal choices.",
    ),
    (
        "training_summary",
        "Training summary",
        "One run under the win-aligned reward; means are over all episodes so far.",
    ),
    (
        "exploration",
        "Exploration",
        "Reward and entropy over the last tenth of training, then how often each action was chosen.",
    ),
    ("opponent_matrix", "Train-by-test opponent matrix", "Tested on held-out logs, and in real play."),
    ("scenarios", "Fixed scenarios", "`bc` and `dqn` are the shipped models. Regret is by the advisor's values."),
)
FIGURES = {
    "policy_benchmark_shaped": ("reward_curve_shaped",),
    "policy_benchmark_win": ("reward_curve_win", "policy_benchmark"),
}


def reproduce(
    plan: Plan, out: Path, workers: int, scheduler: str | None, progress: Callable[[int, int], None]
) -> Tables:
    out.mkdir(parents=True, exist_ok=True)
    # The longest first, so that the workers finish together.
    tasks: list[Callable[[], Tables]] = [
        partial(training_summary, plan),
        *(partial(benchmark_seed, plan, seed) for seed in plan.seeds),
        *(partial(exploration, plan, mode) for mode in MODES),
        *(partial(cross_play, plan, pool) for pool in POOLS),
        *(partial(_claims, plan, seed, pool) for seed in plan.seeds for pool in CONDITIONS),
        partial(scenario_table, plan),
    ]
    tables: Tables = {}
    with working(workers, scheduler) as results_of:
        for done, result in enumerate(results_of(tasks), 1):
            for name, rows in result.items():
                tables.setdefault(name, []).extend(rows)
            progress(done, len(tasks))
    tables |= claim_tables(tables.pop("claims")) | policy_tables(tables["policy_seeds"])
    for name, rows in tables.items():
        with (out / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(_cells(rows, 6))
    draw_figures(tables, plan, out)
    (out / "settings.json").write_text(json.dumps(asdict(plan), indent=2))
    (out / "report.md").write_text(_report(tables, out), encoding="utf-8")
    return tables


def _claims(plan: Plan, seed: int, pool: str) -> Tables:
    return {"claims": judge_cell(plan, seed, pool)}


def _cells(rows: list[Row], digits: int) -> list[list[str]]:
    def cell(value: Any) -> str:
        return f"{value:.{digits}f}" if isinstance(value, float) else str(value)

    return [list(rows[0]), *([cell(value) for value in row.values()] for row in rows)] if rows else [["none"]]


def _report(tables: Tables, out: Path) -> str:
    lines = [
        "# The CoupVisor paper, reproduced",
        "",
        "Each table is also a CSV file here, and `settings.json` has the sizes and seeds.",
    ]
    for name, heading, note in SECTIONS:
        header, *rows = _cells(tables[name], 3)
        lines += ["", f"## {heading}", "", f"{note} ([{name}.csv]({name}.csv))", ""]
        lines += [f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows)]
        for figure in (name, *FIGURES.get(name, ())):
            if (out / f"{figure}.png").exists():
                lines += ["", f"![{figure.replace('_', ' ')}]({figure}.png)"]
    return "\n".join(lines) + "\n"
