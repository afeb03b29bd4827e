"""The experiments on training itself: its length, its way of exploring, and whom it was trained on."""

from itertools import product

import numpy as np

from core.agents.imitators import Policy, logistic_policy, q_policy
from core.agents.styles import POOLS
from core.game.rules import BASE_ACTIONS
from core.learning.cloning import clone_logistic
from core.learning.dqn import Dqn, DqnSettings
from core.machinery.structs import Array
from core.study.plan import Plan, Row, Tables, logged_games
from core.study.policies import rows_of, win_count

SOFT_TARGET = 0.1
MODES = {
    "epsilon-greedy": {"exploration": "epsilon", "soft_target": 0.0},
    "boltzmann": {"exploration": "boltzmann", "soft_target": 0.0},
    "boltzmann, soft target": {"exploration": "boltzmann", "soft_target": SOFT_TARGET},
}


def _logged(plan: Plan, pool: str = "mixed", held_out: bool = False) -> Array:
    return rows_of(logged_games(pool, plan.seeds[0], plan.logged_games, plan.logged_games * held_out))


def _winner_match(policy: Policy, rows: Array) -> float:
    return float(np.mean((policy(rows["state"]).argmax(axis=1) == rows["action"])[rows["by_winner"]]))


def training_summary(plan: Plan) -> Tables:
    run = Dqn(_logged(plan), DqnSettings(seed=plan.seeds[0], reward="win"))
    held_out, rows = _logged(plan, held_out=True), []
    for episodes in plan.summary:
        policy = q_policy(run.train(episodes))
        reward, steps, _, _ = np.mean(run.history, axis=0)
        row = {"episodes": episodes, "mean_reward": reward, "mean_steps": steps}
        row |= {"final_epsilon": run.history[-1].schedule, "held_out_winner_match": _winner_match(policy, held_out)}
        rows.append(row)
    return {"training_summary": rows}


def exploration(plan: Plan, mode: str) -> Tables:
    run = Dqn(_logged(plan), DqnSettings(seed=plan.seeds[0], reward="win", **MODES[mode]))  # type: ignore[arg-type]
    policy = q_policy(run.train(plan.long))
    reward, _, entropy, _ = np.mean(run.history[-max(1, plan.long // 10) :], axis=0)
    visits = {action: int(count) for action, count in zip(BASE_ACTIONS, run.visits, strict=True)}
    row = {"mode": mode, "final_reward": reward, "final_entropy": entropy}
    row |= {"held_out_winner_match": _winner_match(policy, _logged(plan, held_out=True)), **visits}
    curves = [
        {"mode": mode, "episode": number + 1, "episode_reward": episode.reward, "entropy": episode.entropy}
        for number, episode in enumerate(run.history)
    ]
    return {"exploration": [row], "exploration_curves": curves}


def cross_play(plan: Plan, trained_on: str) -> Tables:
    rows, seed = _logged(plan, trained_on), plan.seeds[0]
    run = Dqn(rows, DqnSettings(seed=seed, reward="win"))
    policies = {"bc": logistic_policy(clone_logistic(rows)), "dqn": q_policy(run.train(plan.matrix_episodes))}
    tests = {pool: _logged(plan, pool, held_out=True) for pool in POOLS}
    matrix = []
    for (name, policy), pool in product(policies.items(), POOLS):
        row: Row = {"policy": name, "trained_on": trained_on, "tested_on": pool}
        win_rate = win_count(name, policy, pool, seed, plan.real_games) / plan.real_games
        matrix.append(row | {"winner_match": _winner_match(policy, tests[pool]), "win_rate": win_rate})
    return {"opponent_matrix": matrix}
