"""The paper's learned policies as players. They choose only the kind of action, from public features."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from core.agents.plain_play import aimed, plain_move
from core.game.legal import may_take
from core.game.moves import MAX_OPTIONS
from core.game.rules import BASE_COPIES, BASE_SEATS, COST, FORCED_COUP, N_BASE_ACTIONS, N_ROLES, START_CARDS, Action
from core.game.table import Phase, Table
from core.game.view import View
from core.machinery.jit import kernel
from core.machinery.model_files import load_model, model_path
from core.machinery.structs import Array, Struct, weights

N_FEATURES, HIDDEN = 10 + 2 * N_ROLES, 128
IMITATORS = ("bc", "dqn")
# Rows of features in, a score for each action out.
Policy = Callable[[Array], Array]


class Logistic(Struct):
    weight: Array = weights(N_FEATURES, N_BASE_ACTIONS)
    bias: Array = weights(N_BASE_ACTIONS)


class QNetwork(Struct):
    first: Array = weights(N_FEATURES, HIDDEN)
    first_bias: Array = weights(HIDDEN)
    second: Array = weights(HIDDEN, HIDDEN)
    second_bias: Array = weights(HIDDEN)
    third: Array = weights(HIDDEN, N_BASE_ACTIONS)
    third_bias: Array = weights(N_BASE_ACTIONS)


def logistic_policy(model: Logistic) -> Policy:
    return lambda features: features @ model.weight + model.bias


def q_policy(model: QNetwork) -> Policy:
    def values(features: Array) -> Array:
        first = np.maximum(features @ model.first + model.first_bias, 0)
        result: Array = np.maximum(first @ model.second + model.second_bias, 0) @ model.third + model.third_bias
        return result

    return values


def load_policy(name: str, path: Path | None = None) -> Policy:
    path = path or model_path(name)
    if name == "bc":
        return logistic_policy(load_model(Logistic, name, path))
    return q_policy(load_model(QNetwork, name, path))


@kernel
def public_features(table: Table, seat: int) -> Array:
    features = np.zeros(N_FEATURES, np.float32)
    coins = table.coins[seat]
    features[0], features[1], features[2] = coins / FORCED_COUP, coins >= 3, coins >= COST[Action.COUP]
    features[3], features[4] = coins >= FORCED_COUP, table.influence[seat] / START_CARDS
    features[5], features[6] = table.alive / BASE_SEATS, min(table.turn, 40) / 40
    for other in range(table.seats):
        if other != seat and table.influence[other] > 0:
            features[7] = max(features[7], table.coins[other] / FORCED_COUP)
            features[8] += table.influence[other] / (START_CARDS * BASE_SEATS)
            features[9] = max(features[9], table.influence[other] == 1)
    for role in range(N_ROLES):
        features[10 + role] = table.face_up[role] / BASE_COPIES
        features[10 + N_ROLES + role] = table.said[seat, role] > 0
    return features


@kernel
def legal_actions(table: Table, seat: int) -> Array:
    legal = np.zeros(N_BASE_ACTIONS, np.bool_)
    for action in range(N_BASE_ACTIONS):
        legal[action] = may_take(table, seat, action)
    return legal


def imitator_move(policy: Policy, view: View) -> int:
    table, seat = view.table, view.seat
    if table.phase != Phase.ACTING:
        return plain_move(table, seat, view.hand, view.draw, np.zeros(MAX_OPTIONS, np.int16))
    scores = policy(public_features(table, seat)[None])[0]
    return aimed(table, seat, int(np.argmax(np.where(legal_actions(table, seat), scores, -np.inf))))
