"""The paper's policy benchmarks, on the games trained on and on held-out ones, beside each policy's real win rate."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from core.advice.advisor import Histories
from core.advice.bayes_advisor import BayesAdvisor
from core.advice.loading import load_bayes_advisor
from core.agents.imitators import Policy, logistic_policy, q_policy
from core.agents.players import agent_move
from core.belief.fit.examples import Played
from core.game.game import Game
from core.game.rules import BASE_ACTIONS, N_BASE_ACTIONS, Action
from core.learning.cloning import clone_forest, clone_logistic
from core.learning.dqn import Dqn, DqnSettings
from core.learning.transitions import REWARDS, reward_of, transitions
from core.machinery.structs import Array
from core.review.decisions import choices_in
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from core.simulation.run import interval
from core.study.metrics import column, grouped, means, spread
from core.study.plan import SEATS, Plan, Row, Tables, logged_games

AGENTS = ("rule-based", "belief-ev", "pressure", "honest-baseline", "thompson", "paper", "advisor")
# The paper gives the shaped reward a tenth of the episodes, so "dqn-shaped-long" gets as many as "dqn-win".
PAIRINGS = (("shaped", "dqn-shaped"), ("shaped", "dqn-shaped-long"), ("win", "dqn-win"))


def rows_of(games: Iterable[Game]) -> Array:
    return transitions(map(Played.of, games))


def win_count(name: str, policy: Policy | None, pool: str, seed: int, games: int) -> int:
    """Under the real rules, masked to legal moves, against three players from `pool`."""
    match = Match(Lineup((name, *(pool,) * (SEATS - 1)), seed), {name: policy} if policy else None)
    return int(match.wins(range(games))[0])


def benchmark_seed(plan: Plan, seed: int) -> Tables:
    splits = {
        split: list(logged_games("mixed", seed, plan.logged_games, first))
        for split, first in (("training", 0), ("held-out", plan.logged_games))
    }
    rows, settings = rows_of(splits["training"]), DqnSettings(seed=seed)
    shaped, aligned = Dqn(rows, settings), Dqn(rows, replace(settings, reward="win"))
    policies = {
        "dqn-shaped": q_policy(shaped.train(plan.short)),
        "dqn-shaped-long": q_policy(shaped.train(plan.long)),
        "dqn-win": q_policy(aligned.train(plan.long)),
        "bc": logistic_policy(clone_logistic(rows)),
        "bc-forest": clone_forest(rows, seed, plan.trees),
    }
    wins = {
        name: win_count(name, policies.get(name), "mixed", seed, plan.real_games)
        for name in (*policies, *AGENTS, "random")
    }
    scores = [
        {"seed": seed, "split": split, "wins": wins[row["policy"]], "games": plan.real_games, **row}
        for split, games in splits.items()
        for row in _score(games, policies, seed)
    ]
    curves = [
        {"reward": run.settings.reward, "seed": seed, "episode": number + 1, "episode_reward": episode.reward}
        for run in (shaped, aligned)
        for number, episode in enumerate(run.history)
    ]
    return {"policy_seeds": scores, "reward_curves": curves}


def _score(games: list[Game], policies: dict[str, Policy], seed: int) -> list[Row]:
    rows = rows_of(games)
    chosen, values = _agents_and_oracle(games, load_bayes_advisor(), seed)
    # As in the paper, the learned policies and the random one are scored without a legal-move mask.
    chosen = {name: policy(rows["state"]).argmax(axis=1) for name, policy in policies.items()} | chosen
    chosen["random"] = np.random.default_rng(seed).integers(N_BASE_ACTIONS, size=len(rows))
    forced, turns, scores = rows["legal"].sum(axis=1) == 1, np.arange(len(rows)), []
    for name, actions in chosen.items():
        legal, matches = rows["legal"][turns, actions] > 0, actions == rows["action"]
        score = {"policy": name, "action_match": matches.mean(), "winner_match": matches[rows["by_winner"]].mean()}
        for reward in REWARDS:
            total = reward_of(rows, actions, reward).sum()
            score |= {f"{reward}_per_episode": total / len(games), f"{reward}_per_step": total / len(rows)}
        regret = (values.max(axis=1) - values[turns, actions])[legal].mean()
        obeyed = int(np.sum(actions[forced] == Action.COUP))
        score |= {"legality": legal.mean(), "regret": regret, "forced": int(forced.sum()), "obeyed": obeyed}
        scores.append(score)
    return scores


def _agents_and_oracle(games: list[Game], advisor: BayesAdvisor, seed: int) -> tuple[dict[str, Array], Array]:
    """Each agent's action at each turn, and the advisor's best chance to win with each kind of action."""
    chosen: dict[str, list[int]] = {name: [] for name in AGENTS}
    values = []
    for number, game in enumerate(games):
        histories: Histories = {}
        for view in (choice.view for choice in choices_in(game.record()) if choice.move.type == "action"):
            advice = advisor.advise(view, seed=seed + number, replies=False, histories=histories)
            best = {str(each.move.action): each.win or 0 for each in reversed(advice.options)}
            values.append([best.get(action, 0) for action in BASE_ACTIONS])
            for name, actions in chosen.items():
                move = advice.move if name == "advisor" else agent_move(name, view, seed + len(values), advisor)
                actions.append(BASE_ACTIONS.index(move.action if move else ""))
    return {name: np.array(actions) for name, actions in chosen.items()}, np.array(values)


def policy_tables(scores: list[Row]) -> Tables:
    groups = grouped(scores, "split", "policy")
    tables: Tables = {}
    for reward, match in (("shaped", "action_match"), ("win", "winner_match")):
        tables[f"policy_benchmark_{reward}"] = [
            {"split": split, "policy": policy, **means(rows, f"{reward}_per_episode", f"{reward}_per_step", match)}
            | _win_rate(rows)
            for (split, policy), rows in groups.items()
        ]
    tables["decision_quality"] = [
        {"policy": policy, **means(rows, "legality", "regret"), "forced_turns": int(column(rows, "forced").sum())}
        | {"forced_coup_compliance": column(rows, "obeyed").sum() / (column(rows, "forced").sum() or np.nan)}
        for (split, policy), rows in groups.items()
        if split == "held-out"
    ]
    tables["reward_verdict"] = []
    for split in ("training", "held-out"):
        for reward, policy in PAIRINGS:
            own, cloned = (column(groups[split, each], f"{reward}_per_episode") for each in (policy, "bc"))
            lead = own - cloned
            row = {"split": split, "reward": reward, "lead_over_bc_of": policy, **spread(list(lead))}
            tables["reward_verdict"].append(row | {"seeds_ahead": int(np.sum(lead > 0)), "seeds": len(lead)})
    return tables


def _win_rate(rows: list[Row]) -> Row:
    wins, games = int(column(rows, "wins").sum()), int(column(rows, "games").sum())
    low, high = interval(wins, games)
    return {"win_rate": wins / games, "win_low": low, "win_high": high}
