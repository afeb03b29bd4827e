"""What can be proved of an ending, against a solver that shares no code with the engine."""

from functools import cache
from itertools import combinations_with_replacement as hands_of
from itertools import product

import pytest

from core.advice.loading import load_advisor
from core.game.view import Background
from core.review.decisions import choices_in
from core.review.grades import grade_for, option_for
from tests.helpers import advise, order, play, simulated

ROLES = ("duke", "assassin", "captain", "contessa")  # An Ambassador can become any of them.
TURNS = 20
NEEDS = {"tax": "duke", "steal": "captain", "assassinate": "assassin"}
STOPPED_BY = {"foreign_aid": {"duke"}, "steal": {"captain", "ambassador"}, "assassinate": {"contessa"}}


def after(action, coins, theirs, their_roles):
    """Each way that it may go, as the two purses, or None once they have lost their last card."""
    if action in ("coup", "assassinate"):
        done, blocked = None, (coins - 3, theirs)
    else:
        taken = min(theirs, 2) if action == "steal" else 0
        done, blocked = (
            (coins + taken + {"income": 1, "foreign_aid": 2, "tax": 3}.get(action, 0), theirs - taken),
            (coins, theirs),
        )
    return [done, blocked] if STOPPED_BY.get(action, set()) & their_roles else [done]


def actions(roles, coins):
    open_ones = ["coup"] * (coins >= 7) + ["income", "foreign_aid", "tax", "steal", "assassinate"][: 4 + (coins >= 3)]
    return ["coup"] if coins >= 10 else [each for each in open_ones if NEEDS.get(each, "") in ("", *roles)]


def wins_with(action, own, other, coins, theirs, turns=TURNS):
    ways = after(action, coins, theirs, set(other))
    return all(way is None or holds_out(own, other, *way, turns) for way in ways)


@cache
def holds_out(own, other, coins, theirs, turns):
    """Whatever the other then does honestly, with their one card. A bluff would be caught."""
    if turns == 0:
        return False
    for action in actions(other, theirs):
        ways = [(own, *way[::-1]) for way in after(action, theirs, coins, set(own)) if way]
        if action in ("coup", "assassinate") and len(own) == 2:
            ways += [((kept,), coins, theirs - (7 if action == "coup" else 3)) for kept in own]
        if not any(
            wins_with(each, hand, other, *purses, turns - 1)
            for hand, *purses in ways
            for each in actions(hand, purses[0])
        ):
            return False
    return True


@pytest.mark.parametrize(("cards", "every"), [(1, 1), (2, 2)])
def test_a_race_against_a_card_that_was_seen_is_won_exactly_when_it_is_said_to_be(cards, every):
    said, lost = set(), "Bob ambassador" + ", Ann ambassador" * (cards == 1)
    for own, other, coins, theirs in list(product(hands_of(ROLES, cards), ROLES, range(9), range(9)))[::every]:
        start = f"coins: Ann {coins}, Bob {theirs}; lost: {lost}"
        view = play(f"{start}; Ann has {' '.join(own)}; Ann saw Bob {other}", "Ann, Bob").view(0)
        advice = load_advisor().judge(view, "balanced", {})
        won = {each for each in actions(own, coins) if wins_with(each, own, (other,), coins, theirs)}
        forced = [each for each in advice.options if each.win == 1]
        assert {each.move.action for each in forced if not each.bluff} == won, (own, other, coins, theirs)
        if any(each.bluff for each in forced):  # It must win even when it is caught.
            assert cards == 2 and any(holds_out((kept,), (other,), coins, theirs, TURNS) for kept in own)
        assert not won or all(each.win == 1 for each in advice.options if each.share)
        said.add(bool(won))
    assert said == {True, False}


def test_letting_a_winning_claim_go_is_worth_no_more_than_a_bluff_and_the_challenge_is_never_marked_down():
    tried = 0
    for own, action, coins, theirs in product(ROLES, ("tax", "steal"), range(9), range(9)):
        purses, role = after(action, theirs, coins, set())[0], (NEEDS[action],)
        if not holds_out(role, (own,), *purses, TURNS):
            continue
        start = f"coins: Ann {coins}, Bob {theirs}; lost: Ann ambassador, Bob ambassador"
        game = play(f"{start}; Ann has {own}; Bob {action}", "Bob, Ann")
        for opponents in ("regular", "expert"):
            game.background = Background(opponents=opponents)
            advice = load_advisor().judge(game.view(1), "balanced", {})
            options = {each.move.type: each for each in reversed(advice.options)}
            is_a_block_better = "block" in options and options["block"].win > options["challenge"].win
            assert grade_for(options["challenge"], advice) == "good" or is_a_block_better
        assert options["pass"].win <= 1 - 0.95 * advice.claim.p_truth, (own, action, coins, theirs)
        tried += 1
    assert tried > 50


def test_against_an_expert_the_only_saving_challenge_is_advised():
    game = play("coins: Ann 0, Bob 2; lost: Ann captain, Bob assassin; Ann has contessa; Bob tax", "Bob, Ann")
    game.background = Background(opponents="expert")
    advice = load_advisor().advise(game.view(1))
    assert order(advice.headline) == "Challenge" and advice.why[0].key == "why-true-claim-wins"
    assert option_for(advice.headline, advice).share == 1


@pytest.mark.parametrize("players", ["Bob, Ann", "Bob, Ann, Cy"])
def test_no_bluff_is_advised_or_said_to_get_past_a_player_who_has_seen_the_hand(players):
    for own, coins, theirs in product((*ROLES, "inquisitor"), range(8), range(8)):
        start = f"rules: inquisitor; coins: Ann {coins}, Bob {theirs}; lost: Ann contessa; Ann has {own}"
        game = play(f"{start}; Bob examine Ann; pass; Ann offers {own}; Bob return", players)
        for option in load_advisor().judge(game.view(1), "balanced", {}).options:
            assert not option.bluff or (option.share, option.win, option.forecast.challenged) == (0, 0, 1)


EXAMINED = "rules: inquisitor; Ann has assassin captain; Bob examine Ann; pass; Ann offers assassin; Bob return"


@pytest.mark.parametrize(
    ("then", "is_known"),
    [
        ("", False),
        ("Ann tax; Bob challenge; Ann lose captain; Bob income", True),
        ("Ann tax; Bob challenge; Ann lose assassin; Bob income", False),
        ("Ann income; Bob examine Ann; pass; Ann offers captain; Bob return", True),
        ("Ann income; Bob examine Ann; pass; Ann offers captain; Bob force; Ann has assassin duke", False),
    ],
)
def test_they_know_the_hand_only_while_they_have_seen_all_of_it(then, is_known):
    why = advise(f"{EXAMINED}; {then}", "Ann", "Bob, Ann").why
    assert ("Bob has seen your hand, and would catch any bluff." in why) == is_known


@pytest.mark.parametrize(
    "change",
    [
        "Ann exchange; pass; Ann draws duke; Ann has assassin captain",
        "Ann exchange; pass; Ann has assassin captain",
        "Ann steal Bob; Bob challenge; Ann show captain; Ann has assassin captain; Bob lose duke; pass",
    ],
)
def test_they_no_longer_know_a_hand_that_may_have_changed(change):
    known = f"{EXAMINED}; Ann income; Bob examine Ann; pass; Ann offers captain; Bob return"
    advice = advise(f"{known}; {change}; Bob income", "Ann", "Bob, Ann")
    assert not any("has seen your hand" in each for each in advice.why)


def test_someone_on_one_card_is_not_told_that_they_can_lose_both():
    text = "coins: Bob 3; lost: Ann duke; Ann has captain; Bob assassinate Ann"
    for advice in (advise(text, "Ann", "Bob, Ann, Cy"), advise(f"{text}; Ann pass", "Cy", "Bob, Ann, Cy")):
        assert "both" not in " ".join((*advice.rules, *advice.why))
    view = play(f"{text}; Ann pass", "Bob, Ann, Cy").view(1)
    assert "fact-both-cards" not in [each.key for each in load_advisor().advise(view).rules]


def test_a_toss_up_names_the_main_move_of_the_mix():
    pieces = [advise("Ann has duke assassin", "Ann", "Ann, Bob", seed=seed) for seed in range(40)]
    main = max(pieces[0].options, key=lambda option: option.share).move
    others = [each for each in pieces if each.headline != main]
    assert others and all(f"A toss-up with {order(main)}" in each.why[-1] for each in others)


def test_every_duel_with_the_inquisitor_has_a_line():
    for game in simulated(["varied"] * 2, 25, rules="both"):
        for choice in choices_in(game.record()):
            advice = load_advisor().advise(choice.view, replies=False)
            assert advice.line[0] == advice.headline
