"""The paper's advisor experiments: every way of judging a claim, on the same simulated claims."""

from collections import Counter
from typing import get_args

import numpy as np
from sklearn.isotonic import IsotonicRegression

from core.advice.advisor import Advisor, Histories
from core.advice.evaluate.paper_rules import RISK_SHIFT, expected_value_threshold, paper_threshold
from core.advice.loading import load_advisor
from core.advice.results import Risk
from core.agents.thompson import Sampler, learn, sample_truth
from core.belief.fit.scoring import reliability
from core.belief.paper import Paper
from core.game.game import Game
from core.game.rules import BASE_ACTIONS, HELD, NOBODY, ROLES
from core.game.table import Phase, claim_is_open, claimant, claimed_role, next_alive
from core.game.view import View
from core.machinery.dice import Dice, reseed
from core.study.metrics import call_metrics, column, grouped, means, probability_metrics, spread
from core.study.plan import Plan, Row, Tables, logged_games

MARGIN = 0.02  # Challenge up to this far above the threshold, which would recover the paper's cases E2 and E3.
MOST_EVIDENCE = 20.0
HEADLINE = ("f1", "accuracy", "outcome_score")
WORST_CASES = 5


def judge_cell(plan: Plan, seed: int, pool: str) -> list[Row]:
    """One row for each claim. `judges` holds each judge's (probability, threshold)."""
    advisor, dice, rows = load_advisor(), Dice.new(), []
    reseed(dice, seed, 0)
    for number, played in enumerate(logged_games(pool, seed, plan.cell_games)):
        game, events = Game(played.record()), played.events
        histories: Histories = {}
        for index, event in game.walk():
            table = game.table
            if event.type in ("action", "block") and claim_is_open(table):
                speaker, role = claimant(table), claimed_role(table)
                # The would-be challenger is whoever the claim hurts, or else the next player.
                hurt = table.actor if table.phase == Phase.BLOCKED else table.target
                view = game.view(int(next_alive(table, speaker) if hurt == NOBODY else hurt))
                context = BASE_ACTIONS[table.action] + ("_block" if table.phase == Phase.BLOCKED else "")
                row: Row = {"seed": seed, "condition": pool, "game": number, "event": index, "context": context}
                row |= {"role": ROLES[role], "true": bool(HELD[game.known.hands[speaker], role])}
                row["challenged"] = any(after.type == "challenge" for after in events[index + 1 : index + 2])
                rows.append(row | {"judges": _judge(view, advisor, histories, dice)})
    return rows


def _judge(view: View, advisor: Advisor, histories: Histories, dice: Dice) -> dict[str, tuple[float, float]]:
    table, truth = view.table, float(Paper().read(view).p_truth)
    thresholds = {risk: paper_threshold(table, view.seat, RISK_SHIFT[risk]) for risk in get_args(Risk)}
    usual, by_value = thresholds["balanced"], expected_value_threshold(table, view.seat)
    sampler = Sampler.new()
    learn(sampler, Paper().start(view.opening), view.steps, np.zeros(0))
    claim = advisor.advise(view, replies=False, histories=histories).claim
    assert claim is not None
    return {
        "paper": (truth, usual),
        "conservative": (truth, thresholds["conservative"]),
        "aggressive": (truth, thresholds["aggressive"]),
        "strict": (float(Paper(strict=True).read(view).p_truth), usual),
        "never": (truth, 0.0),
        "capped": (float(Paper(most_evidence=MOST_EVIDENCE).read(view).p_truth), usual),
        "margin": (truth, usual + MARGIN),
        "thompson": (sample_truth(sampler, table, dice), by_value),
        "bayes": (claim.p_truth, by_value),
        "advisor": (claim.p_truth, claim.threshold),
    }


def claim_tables(claims: list[Row]) -> Tables:
    _add_calibrated(claims)
    judges = list(claims[0]["judges"])
    cells = [
        {"judge": judge, "seed": seed, "condition": pool, "claims": len(rows)}
        | call_metrics(_calls(rows, judge), column(rows, "true"))
        for judge in judges
        for (seed, pool), rows in grouped(claims, "seed", "condition").items()
    ]
    by_judge, truth = grouped(cells, "judge"), column(claims, "true")
    shown = ("paper", "bayes", "advisor")
    by_mix = [
        {"judge": judge, "condition": pool, **means(rows, *HEADLINE, "weighted_score")}
        for judge in shown
        for pool, rows in grouped(by_judge[judge], "condition").items()
    ]
    return {
        "design_matrix": [
            {"seed": seed, "condition": pool, "games": len(set(column(rows, "game"))), "claims": len(rows)}
            for (seed, pool), rows in grouped(claims, "seed", "condition").items()
        ],
        "advisor_cells": cells,
        "advisor_metrics": [
            {"judge": judge, "metric": name, **spread(list(column(by_judge[judge], name)))}
            for judge in shown
            for name in HEADLINE
        ],
        "opponent_mix": [{key: row[key] for key in ("judge", "condition", *HEADLINE)} for row in by_mix],
        "weighted_score": [{key: row[key] for key in ("judge", "condition", "weighted_score")} for row in by_mix],
        "ablation_belief_mode": _ablation(by_judge["paper"], by_judge["strict"], "standard", "strict"),
        "ablation_advisor": _ablation(by_judge["paper"], by_judge["never"], "on", "off"),
        "proposals": [
            {"judge": judge, **means(by_judge[judge], "precision", "recall", *HEADLINE)}
            | probability_metrics(_probabilities(claims, judge), truth)
            for judge in judges
        ],
        "calibration_bins": [
            {"judge": judge, "claims": each.size, "predicted": each.predicted, "observed": each.observed}
            for judge in ("paper", "calibrated", "bayes")
            for each in reliability(_probabilities(claims, judge), truth)
        ],
        **_errors([row for row in claims if row["challenged"]], shown),
    }


def _add_calibrated(claims: list[Row]) -> None:
    """Isotonic calibration of the paper's estimate, fitted for each seed on the other seeds."""
    for seed, rows in grouped(claims, "seed").items():
        others = [row for row in claims if row["seed"] != seed]
        curve = IsotonicRegression(out_of_bounds="clip").fit(_probabilities(others, "paper"), column(others, "true"))
        for row, truth in zip(rows, curve.predict(_probabilities(rows, "paper")), strict=True):
            row["judges"]["calibrated"] = float(truth), row["judges"]["paper"][1]


def _probabilities(rows: list[Row], judge: str) -> np.ndarray:
    return np.array([row["judges"][judge][0] for row in rows])


def _calls(rows: list[Row], judge: str) -> np.ndarray:
    return np.array([row["judges"][judge][0] < row["judges"][judge][1] for row in rows], bool)


def _ablation(base: list[Row], other: list[Row], base_name: str, other_name: str) -> list[Row]:
    rows = []
    for name in HEADLINE:
        before, after = column(base, name), column(other, name)
        change = spread(list(after - before))
        row = {"metric": name, base_name: before.mean(), other_name: after.mean(), "difference": change["mean"]}
        rows.append(row | {"ci_low": change["ci_low"], "ci_high": change["ci_high"]})
    return rows


def _errors(challenged: list[Row], judges: tuple[str, ...]) -> Tables:
    counts, cases = [], []
    for judge in judges:
        wrong = [row for row, call in zip(challenged, _calls(challenged, judge), strict=True) if call == row["true"]]
        for error, true in (("false challenge", True), ("missed challenge", False)):
            rows = [row for row in wrong if row["true"] == true]
            for context, count in [("all", len(rows)), *Counter(row["context"] for row in rows).most_common()]:
                share = count / max(1, len(challenged))
                counts.append({"judge": judge, "error": error, "context": context, "cases": count, "share": share})
            rows.sort(key=lambda row: -abs(row["judges"][judge][0] - row["judges"][judge][1]))
            cases += [
                {"judge": judge, "error": error}
                | {key: row[key] for key in ("seed", "condition", "game", "event", "context", "role")}
                | dict(zip(("p_truth", "threshold"), row["judges"][judge], strict=True))
                for row in rows[:WORST_CASES]
            ]
    return {"error_analysis": counts, "worst_cases": cases}
