from dataclasses import replace

import numpy as np
import pytest

from core.advice.evaluate.evaluation import list_options

torch = pytest.importorskip("torch")

from core.advice.evaluate.evaluation import Evaluation
from core.advice.evaluate.values import predict
from core.advice.loading import load_advisor
from core.agents.imitators import logistic_policy, q_policy
from core.belief.filter.bayes import load_bayes
from core.belief.filter.history import BeliefHistory
from core.belief.fit.examples import Played
from core.game.table import OVER, new_table
from core.learning.cloning import clone_forest, clone_logistic
from core.learning.dqn import Dqn, DqnSettings, action_chances
from core.learning.experience import Experience, assign_credit, note_outcomes
from core.learning.exploit import ExploitSettings, exploit
from core.learning.ppo import Learner
from core.learning.selfplay import SelfPlay, SelfPlaySettings
from core.learning.transitions import Transition, reward_of, transitions
from core.machinery.errors import CoupError
from core.network.action_space import CHALLENGED, IS_BLOCKED, REPLY_WIN, STANDS, action_index
from core.network.network import Network
from tests.helpers import play

TINY = SelfPlaySettings(decisions=4096, batch=1024, minibatch=256, season=3, bfloat16=False)


def test_transitions_match_a_case_worked_by_hand():
    text = "coins: Ann 4; lost: Bob duke; tax; steal; income; income; income; income; coup; lose"
    rows = transitions([Played.of(play(text, "Ann, Bob"))])
    assert rows["shaped"].tolist() == [3, 2, 1, 1, 1, 1, -7 + 1]
    assert rows["done"].tolist() == [False] * 6 + [True]
    assert reward_of(rows, 0, "win").tolist() == [0, 0, 1, 0, 1, 0, 0]
    assert reward_of(rows, 0, "shaped").tolist() == [3, 2, 2, 2, 2, 2, -6]


def chain():
    """Three states in a row, in each of which one action pays 1."""
    rows = Transition.many(3)
    rows["state"][:, :3], rows["action"], rows["by_winner"], rows["done"][2] = np.eye(3), (4, 0, 6), True, True
    rows["next_state"][:2] = rows["state"][1:]
    return rows


@pytest.mark.parametrize("exploration", ["epsilon", "boltzmann"])
def test_the_dqn_learns_the_known_values_of_a_small_problem(exploration):
    rows, settings = chain(), DqnSettings(reward="win", gamma=0.5, target_every=50, warm_up=64, exploration=exploration)
    values = q_policy(Dqn(rows, settings).train(250))(rows["state"])
    assert values == pytest.approx(np.eye(7)[rows["action"]] + [[0.75], [0.5], [0]], abs=0.05)


def test_the_soft_target_adds_the_entropy_of_what_follows():
    rows, settings = chain(), DqnSettings(reward="win", gamma=0.5, target_every=50, warm_up=64, soft_target=1.0)
    values = q_policy(Dqn(rows, settings).train(250))(rows["state"])
    assert values[1, 0] == pytest.approx(1 + 0.5 * np.log(np.e + 6), abs=0.05)


def test_exploration_chances():
    assert action_chances(np.arange(7.0), "epsilon", 0.7) == pytest.approx([0.1] * 6 + [0.4])
    assert action_chances(np.log([4.0, 1, 1, 1, 1, 1, 1]) / 2, "boltzmann", 0.5) == pytest.approx([0.4] + [0.1] * 6)


def test_both_clones_recover_a_known_policy():
    rows = np.tile(chain(), 20)
    for policy in (logistic_policy(clone_logistic(rows)), clone_forest(rows, 0, 10)):
        assert policy(rows["state"][:3]).argmax(axis=1).tolist() == [4, 0, 6]


def test_the_shipped_forward_pass_is_the_trained_one():
    learner, network, out = Learner(1, False), Network.new(), Evaluation.new()
    for heads in (learner.network.own_heads, learner.network.aimed_heads):
        torch.nn.init.normal_(heads.weight, std=0.1)
    learner.network.copy_to(network)
    view = play("rules: both; coins: Ann 7; Ann has duke captain", "Ann, Bob, Cy, Di").view(0)
    out.decision.hand = view.hand
    list_options(view.table, out)
    predict(network, BeliefHistory(load_bayes(), view).posterior, out)
    slots = np.array([action_index(view.table, 0, move) for move in out.moves[: out.count]])
    logits, heads, value = learner.outputs(np.tile(out.inputs, (out.count, 1)), np.full(out.count, 3), slots)
    assert len(set(slots)) == out.count > 15
    assert logits[0, slots].tolist() == pytest.approx(out.logits[: out.count], abs=1e-4)
    wins = (value + heads[:, REPLY_WIN + STANDS]).sigmoid()
    assert wins.tolist() == pytest.approx(out.reply_wins[: out.count, STANDS], abs=1e-4)


def test_what_followed_a_move_is_noted():
    steps = play("Ann steal Bob; Bob block captain; Ann challenge; Bob lose duke; Bob steal Ann; Cy income").steps
    decisions = Experience.many(3)
    decisions["step"], decisions["seat"], decisions["move"] = range(3), steps[:3, 0], steps[:3, 1]
    note_outcomes(decisions, steps)
    assert decisions["reply"].tolist() == [IS_BLOCKED, CHALLENGED, CHALLENGED] and decisions["attacked"][0]


def test_the_papers_learners_refuse_a_variant():
    with pytest.raises(CoupError, match="only the base game"):
        transitions([Played.of(play("rules: inquisitor; Ann tax"))])


def test_a_random_move_earns_nobody_else_credit():
    decisions, table = Experience.many(4), new_table(2)
    table.phase, table.actor = OVER, 0
    decisions["seat"], decisions["value"], decisions["explored"][2] = (0, 0, 1, 0), (0.5, 0.4, 0.6, 0.9), True
    assign_credit(decisions, table, 1.0)
    assert decisions["spoiled"].tolist() == [False, True, False, False]
    assert decisions["target"][[0, 2, 3]] == pytest.approx([0.4, 0, 1])


def test_self_play_resumed_is_the_same_as_self_play_unbroken(tmp_path):
    SelfPlay(TINY, tmp_path / "whole", load_bayes()).run(lambda done, total: None)
    broken = SelfPlay(TINY, tmp_path / "broken", load_bayes())
    broken.update()
    broken.update()
    broken.save()
    halfway = (tmp_path / "broken" / "advisor.safetensors").read_bytes()
    SelfPlay(TINY, tmp_path / "broken", load_bayes()).run(lambda done, total: None)
    assert (
        (tmp_path / "whole" / "advisor.safetensors").read_bytes()
        == (tmp_path / "broken" / "advisor.safetensors").read_bytes()
        != halfway
    )
    with pytest.raises(CoupError, match="other settings"):
        SelfPlay(replace(TINY, seed=2), tmp_path / "whole", load_bayes())


def test_a_fresh_network_learns_to_beat_a_heuristic():
    settings = ExploitSettings(decisions=60_000, batch=4096, minibatch=256, test_batches=1, bfloat16=False)
    wins, games, _ = exploit("rule-based", load_advisor(), settings, lambda done, total: None)
    assert wins / games > 0.7


def test_with_refitting_only_the_strong_family_follows_the_networks(tmp_path):
    shipped = load_bayes().opponents
    SelfPlay(replace(TINY, refit_rate=1e-3), tmp_path, load_bayes()).run(lambda done, total: None)
    refitted = load_bayes(str(tmp_path / "opponents.safetensors")).opponents
    ordinary, strong = ((refitted.sway[family] == shipped.sway[family]).all() for family in range(2))
    assert ordinary and not strong
