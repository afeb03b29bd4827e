from dataclasses import replace

import numpy as np
import pytest

torch = pytest.importorskip("torch")

from core.advice.features import N_INPUTS, ON, encode
from core.advice.loading import load_advisor
from core.advice.network import N_OUTPUTS, Network, Thought, output, think
from core.agents.imitators import logistic_policy, q_policy
from core.belief.examples import Played
from core.game.table import OVER, new_table
from core.learning.cloning import clone_forest, clone_logistic
from core.learning.dqn import Dqn, DqnSettings, action_chances
from core.learning.exploit import ExploitSettings, exploit
from core.learning.ppo import TorchNetwork
from core.learning.rollout import Decision, assign_credit
from core.learning.selfplay import SelfPlay, SelfPlaySettings
from core.learning.transitions import Transition, reward_of, transitions
from core.machinery.errors import CoupError
from tests.helpers import play

TINY = SelfPlaySettings(decisions=4096, batch=1024, minibatch=256, exploiter_life=3, bfloat16=False)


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
    trained, network, thought, inputs = TorchNetwork(), Network.new(), Thought.new(), np.zeros(N_INPUTS, np.uint8)
    trained.copy_to(network)
    view = play("Bob has duke captain; Ann steal Bob").view(1)
    encode(view.table, 1, view.hand, view.draw, inputs)
    think(network, inputs, thought)
    expected = trained(torch.tensor(inputs / ON, dtype=torch.float32)).tolist()
    assert [output(network, thought, index) for index in range(N_OUTPUTS)] == pytest.approx(expected, abs=1e-4)


def test_a_random_move_earns_nobody_else_credit():
    decisions, table = Decision.many(4), new_table(2)
    table.phase, table.actor = OVER, 0
    decisions["seat"], decisions["value"], decisions["explored"][2] = (0, 0, 1, 0), (0.5, 0.4, 0.6, 0.9), True
    assign_credit(decisions, table, 1.0)
    assert decisions["spoiled"].tolist() == [False, True, False, False]
    assert decisions["target"][[0, 2, 3]] == pytest.approx([0.4, 0, 1])


def test_self_play_resumed_is_the_same_as_self_play_unbroken(tmp_path):
    SelfPlay(TINY, tmp_path / "whole").run(lambda done, total: None)
    broken = SelfPlay(TINY, tmp_path / "broken")
    broken.update()
    broken.update()
    broken.save()
    halfway = (tmp_path / "broken" / "advisor.safetensors").read_bytes()
    SelfPlay(TINY, tmp_path / "broken").run(lambda done, total: None)
    assert (
        (tmp_path / "whole" / "advisor.safetensors").read_bytes()
        == (tmp_path / "broken" / "advisor.safetensors").read_bytes()
        != halfway
    )
    with pytest.raises(CoupError, match="other settings"):
        SelfPlay(replace(TINY, seed=2), tmp_path / "whole")


def test_a_fresh_network_learns_to_beat_a_heuristic():
    settings = ExploitSettings(decisions=60_000, batch=4096, minibatch=256, test_batches=1, bfloat16=False)
    wins, games = exploit("rule-based", load_advisor(), settings, lambda done, total: None)
    assert wins / games > 0.7
