import numpy as np
import pytest

from core.advice.loading import load_advisor
from core.belief.filter.bayes import Bayes, load_bayes
from core.belief.filter.history import BeliefHistory
from core.belief.filter.posterior import holds, style_marginal
from core.belief.filter.style_prior import LEAST_STRONG
from core.belief.memory.reputation import Reputation, after_game
from core.belief.opponent.model import APART, N_ORDINARY, N_STYLES, N_TABLE_KINDS
from core.belief.paper import Paper
from core.game.events import Event
from core.game.game import Game
from core.game.rules import Role
from core.game.table import claim_is_open, claimed_role
from core.machinery.structs import clone
from tests.brute_force import exact_holdings
from tests.helpers import advise, play, simulated

FOUR = "Ann, Bob, Cy, Di"


def test_the_papers_opening_tax():
    claim = advise("Ann tax", "Bob", FOUR, "paper").claim
    assert (round(claim.p_truth, 3), claim.threshold, claim.recommendation) == (0.368, 0.25, "pass")


def test_the_papers_belief_after_one_claim_and_its_compounding_deck_pressure():
    assert Paper().read(play("Ann tax").view(1)).scores[0, Role.DUKE] == pytest.approx(0.588, abs=5e-4)
    damped = ((2 / 3) ** 0.7) ** 2
    assert Paper().read(play("lost: Cy duke; Ann income; Bob income").view(1)).scores[1, Role.DUKE] == pytest.approx(
        damped / (damped + 4)
    )


def test_strict_mode_rules_out_a_second_copy_of_the_lost_role():
    view = play("Ann tax; Bob challenge; Ann lose captain").view(1)
    assert Paper().read(view).scores[0, 2] > 0 == Paper(strict=True).read(view).scores[0, 2]


@pytest.mark.parametrize(
    ("text", "seat", "risk", "threshold"),
    [
        ("Ann tax", "Bob", "conservative", 0.20),
        ("Ann tax", "Bob", "aggressive", 0.32),
        ("Ann steal Bob; Bob block captain", "Ann", "balanced", 0.20),
        ("coins: Ann 3, Cy 7; lost: Bob duke; Ann kill Bob", "Bob", "balanced", 0.35 - 0.08 + 0.06),
        ("lost: Cy duke duke, Di duke; Ann tax", "Bob", "balanced", 0.99),
    ],
)
def test_the_papers_thresholds(text, seat, risk, threshold):
    assert advise(text, seat, FOUR, "paper", risk=risk).claim.threshold == pytest.approx(threshold)


def error_of(text, styles_apart=False):
    view, model = play(text).view(0)._replace(opponents="casual"), Bayes(clone(load_bayes().opponent_model))
    if styles_apart:
        model.opponent_model.table_shares[:] = np.arange(N_TABLE_KINDS) == APART
    posterior = BeliefHistory(model, view).posterior
    ours = [[holds(posterior, seat, role) for role in range(5)] for seat in (1, 2)]
    return np.abs(ours - exact_holdings(model, view)).max()


@pytest.mark.parametrize(
    "text",
    [
        "Ann has duke captain; Ann tax; Bob tax; Cy tax",
        "Ann has duke duke; Ann steal Cy; Cy block amb; Bob fa; Cy income; Ann tax; Bob challenge; Ann lose duke",
        "Ann has assassin contessa; Ann income; Bob steal Cy; Cy challenge; Bob lose duke; Cy tax",
        "Ann has duke contessa; Ann exchange; Ann draws duke captain; Ann has duke captain; Bob tax; Cy steal Bob",
        "rules: copies 5; Ann has duke duke; Ann tax; Bob tax; Cy tax",
        "rules: inq; Ann has duke inq; Ann examine Bob; Bob offer duke; return; Bob tax; Cy examine Bob; return",
        "rules: reformation; Ann has captain captain; Ann fa; Bob convert Bob; Cy embezzle",
    ],
)
def test_the_posterior_matches_enumeration_while_no_card_moves_unseen(text):
    assert error_of(text, styles_apart=True) < 2e-3  # Only the cap on evidence parts them.
    assert (
        error_of(text) < 0.01
    )  # What one player's style says of another's is approximate, by less than a screen shows.


@pytest.mark.parametrize(
    "text",
    [
        "Ann has duke captain; Ann income; Bob tax; Cy challenge; Bob show; Cy lose amb; Cy tax; Ann income; Bob tax",
        "Ann has duke captain; Ann income; Bob exchange; Cy steal Ann; Ann income; Bob tax",
        "rules: inq; Ann has duke inq; Ann examine Bob; Bob offer duke; force; Bob tax; Cy exchange; Ann income",
        "rules: inq; Ann has duke inq; Ann income; Bob tax; Cy examine Bob; force; Ann income; Bob tax",
        "rules: inq; Ann has duke inq; Ann income; Bob examine Ann; Ann offer duke; force; Ann has inq inq; Cy tax",
        "rules: ref; reserve: 3; Ann has duke duke; Ann tax; Bob embezzle; Cy challenge; Bob show cap con; Cy lose cap",
    ],
)
def test_redraws_and_exchanges_stay_close_to_enumeration(text):
    assert error_of(text) < 0.04  # Under half a block of the bar that shows the probability.


def truth(text):
    return advise(text, "Ann", FOUR).claim.p_truth


START = "Ann has captain contessa; Ann income;"


@pytest.mark.parametrize(
    ("weaker", "stronger", "least"),
    [
        # A tenth is one block of the bar that a player sees.
        ("Ann has duke contessa; Ann income; Bob tax", f"{START} Bob tax", 0.1),
        ("Ann has duke duke; Ann income; Bob tax", "Ann has duke contessa; Ann income; Bob tax", 0.1),
        (f"lost: Cy duke, Di duke; {START} Bob tax", f"lost: Cy assassin, Di assassin; {START} Bob tax", 0.1),
        (f"{START} Bob tax; Cy tax; Di tax", f"{START} Bob income; Cy income; Di tax", 0.1),
        # He has twice passed over a use for it.
        (f"{START} Bob income; Cy income; Di income; Ann fa; Bob tax", f"{START} Bob tax", 0.15),
        # Half a block, since a bluffer repeats a claim too.
        (f"{START} Bob tax", f"{START} Bob tax; Cy income; Di income; Ann income; Bob tax", 0.05),
        # Bluffers can count a card that is face up, so it says little. It must still change the figure shown.
        (f"lost: Di duke; {START} Bob tax", f"lost: Di assassin; {START} Bob tax", 0.02),
    ],
)
def test_the_evidence_moves_the_estimate_by_enough_to_see(weaker, stronger, least):
    assert truth(weaker) < truth(stronger) - least


def test_zero_is_kept_for_what_the_cards_rule_out():
    assert truth("lost: Di duke; Ann has duke duke; Ann income; Bob tax") == 0
    assert truth("Ann has duke duke; Ann exchange; Ann draws duke captain; Ann has duke duke; Bob tax") == 0
    rounds = "Ann fa; Bob income; Cy income; Di income; Ann coins 0; Bob coins 0; Cy coins 0; Di coins 0;" * 40
    assert truth(f"Ann has duke duke; {rounds} Ann income; Bob tax") > 1e-5


def test_an_examined_card_is_certain_until_it_moves():
    seen = "rules: inquisitor; Ann has captain inq; Ann examine Bob; Bob offer duke"
    idle = "Bob income; Cy income; Di income; Ann income;" * 3
    assert truth(f"{seen}; return; {idle} Bob tax") == 1 > truth(f"{seen}; force; Bob tax")
    assert truth(f"lost: Bob captain; {seen}; return; Bob steal Ann") == 0
    assert 0 < truth(f"{seen}; return; Bob exchange; Cy income; Di income; Ann income; Bob tax") < 1


def test_a_card_handed_back_is_less_likely_to_be_a_good_one():
    game = play("rules: inquisitor; lost: Cy contessa; Ann has captain inq; Ann income; Bob examine Cy")
    before = load_advisor().holdings(game.settled(history=True).view(0))[2, Role.DUKE]
    game.apply(Event(type="return", actor="Bob"))
    assert load_advisor().holdings(game.view(0))[2, Role.DUKE] < before - 0.05  # Half a block of the bar.


def test_an_embezzle_is_judged_as_a_claim_to_hold_no_duke():
    start, idle = "rules: reformation; reserve: 4;", "Cy income; Di income; Ann income"
    assert truth(f"{start} lost: Di duke; Ann has duke duke; Ann income; Bob embezzle") == 1
    taxed, poor = (
        truth(f"{start} Ann has captain captain; Ann income; Bob {move}; {idle}; Bob embezzle")
        for move in ("tax", "income")
    )
    assert taxed < poor - 0.1  # A block of the bar.


def test_a_teammate_who_could_not_block_has_told_nothing():
    def duke(rules):
        return load_advisor().holdings(play(f"rules: {rules}; Ann has captain captain; Ann fa; pass").view(0))[
            2, Role.DUKE
        ]

    unknown = load_advisor().holdings(play("Ann has captain captain").view(0))[2, Role.DUKE]
    assert duke("base") < unknown - 0.15 and duke("reformation") >= unknown  # Most who have a Duke block with it.


def test_a_card_lost_unnamed_still_counts_as_gone():
    view = play("Ann has duke duke; Ann income; Bob tax; Cy challenge; Bob lose ?; Cy tax").view(0)
    holdings = load_advisor().holdings(view)
    assert holdings[1].sum() == pytest.approx(1) and 0 < holdings[2, Role.DUKE] < 1


def test_no_later_event_changes_an_estimate_and_no_true_claim_gets_zero():
    model = load_bayes()
    for played in simulated(["varied", "random", "varied", "varied", "bluffer"], 30):
        game, live = Game(played.record()), []
        for _, event in game.walk():
            if event.type in ("action", "block") and claim_is_open(game.table):
                live.append(model.claims(game.view(0))[-1])
                speaker = game.seat_of(event.actor)
                assert (
                    live[-1] > 0 or load_advisor().holdings(game.view(speaker))[speaker, claimed_role(game.table)] == 0
                )
        assert live == model.claims(played.view(0)).tolist()


def test_reasons_name_what_moved_the_estimate():
    claim = advise("Ann has duke duke; Ann income; Bob income; Cy income; Ann income; Bob tax", "Ann").claim
    effects = {reason.text: reason.effect for reason in claim.reasons}
    assert effects["You hold two Dukes"] < 0 and effects["Bob chose Income earlier"] < 0 < effects["Bob claims it"]
    assert claim.band[0] <= claim.p_truth <= claim.band[1] and claim.band[0] < claim.band[1]


def chance_that_bob_is_strong(view):
    style_marginal(BeliefHistory(load_bayes(), view).posterior, 1, styles := np.zeros(N_STYLES))
    return styles[N_ORDINARY:].sum()


CY_GOES_OUT = "Ann show captain; Cy lose contessa; Ann has cap cap; Bob block ambassador"
WEAK_PLAY = "; Bob steal Ann; Ann block captain; Ann income" * 5


@pytest.mark.parametrize("duel", ["of strangers", "with a regular", "at the end of a larger game"])
def test_in_a_duel_weak_play_leaves_a_floor_under_the_chance_of_a_strong_player(duel):
    view = play(f"Ann has cap cap; Ann income{WEAK_PLAY}", "Ann, Bob").view(0)
    if duel == "with a regular":
        known = {1: Reputation()}
        for _ in range(10):
            known = after_game(load_bayes(), view, known)
        view = view._replace(impressions=(None, known[1].impression()))
    elif duel == "at the end of a larger game":
        view = play(f"lost: Cy duke; Ann has cap cap; Ann steal Bob; Cy challenge; {CY_GOES_OUT}{WEAK_PLAY}").view(0)
    chances = {each: chance_that_bob_is_strong(view._replace(opponents=each)) for each in LEAST_STRONG}
    assert chances["casual"] < 0.1 and chances["regular"] >= 0.4 - 1e-6 and chances["expert"] >= 0.8 - 1e-6


def test_there_is_no_floor_in_a_crowd_or_under_one_of_our_own_bots():
    crowd = play("Ann has cap cap; Ann income" + "; Bob steal Ann; Ann block captain; Cy income; Ann income" * 5)
    duel = play(f"Ann has cap cap; Ann income{WEAK_PLAY}", "Ann, Bob")
    for view in (crowd.view(0), duel.view(0)._replace(bots=(None, "bluffer"))):
        assert chance_that_bob_is_strong(view._replace(opponents="regular")) < LEAST_STRONG["regular"] - 0.1
