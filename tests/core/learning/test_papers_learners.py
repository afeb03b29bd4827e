import numpy as np
import pytest

torch = pytest.importorskip("torch")

from core.agents.imitators import logistic_policy, q_policy
from core.belief.fit.examples import Played
from core.learning.cloning import clone_forest, clone_logistic
from core.learning.dqn import Dqn, DqnSettings, action_chances
from core.learning.transitions import Transition, reward_of, transitions
from core.machinery.errors import CoupError
from tests.helpers import play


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


def test_the_papers_learners_refuse_a_variant():
    with pytest.raises(CoupError, match="only the base game"):
        transitions([Played.of(play("rules: inquisitor; Ann tax"))])
