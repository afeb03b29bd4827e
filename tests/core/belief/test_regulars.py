import pytest

from core.belief.filter.bayes import load_bayes
from core.belief.memory.regulars import Regulars
from core.belief.memory.reputation import Reputation, after_game, beside_strangers
from core.game.game import Game
from tests.helpers import RULE_SETS, play, simulated

CAUGHT = "Ann tax; Bob challenge; Ann lose captain; Bob income; Cy income; Ann tax; Bob challenge; Ann lose assassin"


def first_odds(regulars, text="Ann tax"):
    game = play(text)
    game.background = regulars.meet(game, [1])
    return load_bayes().claims(game.view(1)._replace(opponents="casual"))[0]


@pytest.mark.parametrize("rules", RULE_SETS)
def test_cards_that_the_observer_never_saw_change_nothing(rules):
    everything, own = Regulars(load_bayes()), Regulars(load_bayes())
    for game in simulated(["varied"] * 4, 12, rules=rules):
        known = everything.meet(game, [1])
        assert known == own.meet(Game.replay(game.record().view("P2")), [1])
    assert all(any(known.impressions[1][seat].offsets) for seat in (0, 2, 3))


def test_a_reputation_takes_more_than_one_game_and_fades():
    regulars, odds = Regulars(load_bayes()), []
    for text in [CAUGHT] * 10 + ["Ann tax; Bob challenge; Ann show; Bob lose captain", "Ann income; Bob tax"] * 10:
        odds.append(first_odds(regulars, text))
    assert odds[0] - 0.08 < odds[1] < odds[0] and odds[10] < odds[0] - 0.25 and odds[-2] > odds[10] + 0.1


def test_a_game_that_is_sent_again_further_on_does_not_learn_from_itself():
    regulars, moves = Regulars(load_bayes()), CAUGHT.split(";")
    odds = {first_odds(regulars, ";".join(moves[:count])) for count in range(1, len(moves) + 1)}
    assert len(odds) == 1 and first_odds(regulars) < odds.pop()


def test_it_learns_who_is_honest_and_stays_small():
    model, known = load_bayes(), {1: Reputation(), 2: Reputation()}
    for game in list(simulated(["varied", "honest", "random"], 240))[::3]:
        known = after_game(model, game.view(0), known)
    honest, erratic = (beside_strangers(model, known[seat].impression())["bluffs_tax"] for seat in (1, 2))
    assert honest < 0.5 < erratic and all(len(each.model_dump_json()) < 1700 for each in known.values())


def test_another_opponent_model_keeps_the_habits_but_not_the_styles():
    model, reputation = load_bayes(), Reputation()
    for _ in range(8):
        reputation = after_game(model, play(CAUGHT).view(1), {0: reputation})[0]
    view, impression = play("Ann tax").view(1), reputation.impression()
    both, habits, none = (
        model.claims(view._replace(impressions=(each,)))[0]
        for each in (impression, impression._replace(model="other"), None)
    )
    assert both < habits < none
