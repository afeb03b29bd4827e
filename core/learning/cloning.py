"""Behaviour cloning: predict the logged action, by logistic regression or by a Random Forest."""

import numpy as np
from sklearn.ensemble import RandomForestClassifier
from sklearn.linear_model import LogisticRegression

from core.agents.imitators import Logistic, Policy
from core.game.rules import N_BASE_ACTIONS
from core.machinery.errors import CoupError
from core.machinery.structs import Array

NEVER = -30.0  # The score of an action that the logs never show.


def clone_logistic(rows: Array) -> Logistic:
    if len(np.unique(rows["action"])) < 3:
        raise CoupError("Cloning needs games with at least three kinds of action.")
    fitted = LogisticRegression(max_iter=1000).fit(rows["state"].astype(float), rows["action"])
    model = Logistic.new()
    model.bias[:] = NEVER
    model.weight[:, fitted.classes_], model.bias[fitted.classes_] = fitted.coef_.T, fitted.intercept_
    return model


def clone_forest(rows: Array, seed: int, trees: int = 100) -> Policy:
    forest = RandomForestClassifier(trees, min_samples_leaf=3, random_state=seed).fit(rows["state"], rows["action"])

    def scores(features: Array) -> Array:
        # The trees directly: the forest's own call costs milliseconds, and a game makes one call a turn.
        inputs, votes = np.ascontiguousarray(features, np.float32), np.zeros((len(features), N_BASE_ACTIONS))
        votes[:, forest.classes_] = sum(tree.predict_proba(inputs, check_input=False) for tree in forest.estimators_)
        return votes

    return scores
