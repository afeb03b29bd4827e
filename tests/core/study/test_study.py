import csv
import re

import numpy as np
import pytest

pytest.importorskip("torch")

from core.study.metrics import call_metrics, probability_metrics, spread
from core.study.plan import QUICK
from core.study.reproduce import reproduce


def test_call_metrics_match_a_case_worked_by_hand():
    challenge, truth = np.array([1, 1, 1, 0, 0], bool), np.array([0, 1, 1, 0, 1], bool)
    expected = {
        "precision": 1 / 3,
        "recall": 1 / 2,
        "f1": 0.4,
        "accuracy": 0.4,
        "outcome_score": -0.2,
        "weighted_score": 0.4,
    }
    assert call_metrics(challenge, truth) == pytest.approx(expected)


def test_probability_metrics_match_a_case_worked_by_hand():
    said, truth = np.array([0.95, 0.95, 0.45, 0.15]), np.array([1, 0, 1, 0], bool)
    expected = {"brier": 0.3075, "roc_auc": 0.625, "calibration_error": (2 * 0.45 + 0.55 + 0.15) / 4}
    assert probability_metrics(said, truth) == pytest.approx(expected)


def test_the_interval_is_the_papers():
    values = 0.4236 + 0.1409 * np.array([1, -1] * 5) * 0.9**0.5
    assert spread(values) == pytest.approx(
        {"mean": 0.4236, "std": 0.1409, "ci_low": 0.3363, "ci_high": 0.5110}, abs=2e-4
    )


def test_a_quick_run_makes_every_artefact_and_the_same_tables_on_a_cluster(tmp_path):
    distributed = pytest.importorskip("distributed")
    reproduce(QUICK, tmp_path / "here", 1, None, lambda done, total: None)
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as cluster:
        reproduce(QUICK, tmp_path / "there", 1, cluster.scheduler_address, lambda done, total: None)
    report = (tmp_path / "here" / "report.md").read_text()
    names = re.findall(r"\]\((\w+)\.csv\)\)\n\n\| .+ \|\n\| --- ", report)
    assert len(set(names)) == report.count("\n## ") == 18
    for name in names:
        here, there = ((tmp_path / place / f"{name}.csv").read_text() for place in ("here", "there"))
        assert here == there and list(csv.DictReader(here.splitlines()))
    figures = list((tmp_path / "here").glob("*.png"))
    assert len(figures) == 8 and all(figure.name in report for figure in figures)
