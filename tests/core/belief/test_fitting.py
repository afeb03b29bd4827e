from functools import cache

import numpy as np
import pytest

from core.belief.filter.bayes import load_bayes
from core.belief.fit.descent import family_of, gradient, untrained
from core.belief.fit.examples import Played, examples_of
from core.belief.fit.fitting import fit, judge
from core.belief.fit.scoring import brier, calibration_error
from core.belief.opponent.model import ORDINARY
from core.game.game import Game
from core.machinery.errors import CoupError
from core.machinery.model_files import save_model
from core.machinery.structs import clone
from core.records.reader import read_games
from tests.helpers import FOREIGN, needs_foreign_games, simulated


def played(agents, count):
    return [Played.of(game) for game in simulated(agents, count)]


@pytest.mark.parametrize("name", ["hidden", "hidden_bias", "sway", "sway_bias", "style_sway", "style_logits"])
def test_the_gradient_matches_finite_differences(name):
    model, examples = untrained(1), examples_of(played(["varied"] * 3, 5))[0]
    slope = gradient(family_of(model, ORDINARY), examples)[1][name]
    place, losses = np.unravel_index(np.abs(slope).argmax(), slope.shape), []
    for nudge in (0.01, -0.01):
        nudged = family_of(clone(model), ORDINARY)
        nudged[name][place] += nudge
        losses.append(gradient(nudged, examples)[0])
    assert (losses[0] - losses[1]) / 0.02 == pytest.approx(slope[place], rel=0.1)


def test_fitting_learns_a_table_that_the_shipped_model_misjudges():
    result = fit(played(["rule-based"] * 3, 100), load_bayes().opponent_model)
    assert (result.games, result.held_out) == (100, 10)
    assert brier(result.after, result.truth) < brier(result.before, result.truth) - 0.05


def test_games_without_hands_are_refused():
    games = [Played.of(Game.replay(game.record().view(None))) for game in simulated(["honest"] * 2, 30)]
    with pytest.raises(CoupError, match="hands are recorded"):
        fit(games, load_bayes().opponent_model)


def test_a_damaged_model_is_refused(tmp_path):
    save_model(load_bayes().opponent_model, "opponents", path := tmp_path / "model", {})
    assert load_bayes(str(path)).opponent_model.tobytes() == load_bayes().opponent_model.tobytes()
    content = path.read_bytes()
    for damaged in (content[:-9] + bytes([content[-9] ^ 1]) + content[-8:], content[:500], b"hello"):
        path.write_bytes(damaged)
        with pytest.raises(CoupError, match="damaged"):
            load_bayes(str(path))


@cache
def judged_on(source):
    with (FOREIGN / f"{source}.jsonl.gz").open("rb") as file:
        said, truth = judge(load_bayes(), [Played.of(game) for game in read_games(file, None, [])][:2500], 1)
    return said[:, 0], truth


@needs_foreign_games
@pytest.mark.parametrize("source", ["treason", "eighttp"])
def test_the_shipped_model_is_calibrated_on_other_engines(source):
    assert calibration_error(*judged_on(source)) <= 0.04


@needs_foreign_games
@pytest.mark.parametrize(("source", "most"), [("treason", 0.131), ("eighttp", 0.138)])
def test_the_shipped_model_stays_as_sharp_on_other_engines(source, most):
    assert brier(*judged_on(source)) <= most
