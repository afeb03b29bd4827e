"""Runs all of the paper's experiments, and writes their tables, figures and report."""

import csv
import json
from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

from jinja2 import Template

from core.agents.styles import POOLS
from core.simulation.workers import working
from core.study.claims import claim_tables, judge_cell
from core.study.figures import draw_figures
from core.study.plan import CONDITIONS, Plan, Row, Tables
from core.study.policies import benchmark_seed, policy_tables
from core.study.scenarios import scenario_table
from core.study.training import MODES, cross_play, exploration, training_summary

REPORT = Path(__file__).with_name("report.md.jinja")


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
    cells = {name: _cells(rows, 3) for name, rows in tables.items()}
    (out / "report.md").write_text(Template(REPORT.read_text("utf-8")).render(cells=cells), encoding="utf-8")
    return tables


def _claims(plan: Plan, seed: int, pool: str) -> Tables:
    return {"claims": judge_cell(plan, seed, pool)}


def _cells(rows: list[Row], digits: int) -> list[list[str]]:
    def cell(value: Any) -> str:
        return f"{value:.{digits}f}" if isinstance(value, float) else str(value)

    return [list(rows[0]), *([cell(value) for value in row.values()] for row in rows)] if rows else [["none"]]
