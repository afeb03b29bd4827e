import numpy as np
import pytest

from core.advice.loading import load_advisor
from core.agents.characters import characters_of
from core.agents.players import agent_move, timeout_move
from core.agents.styles import STYLES
from core.game.game import Game
from core.game.moves import Kind, join, split
from core.game.rules import HAND_INDEX, HANDS, HELD, SIZE
from core.machinery.errors import CoupError
from core.records.rule_names import read_rules
from core.review.decisions import choices_in
from core.simulation.lineup import AGENTS, PAPERS_AGENTS, Lineup
from core.simulation.match import Match
from core.simulation.run import simulate
from tests.helpers import order, play, simulated


@pytest.mark.parametrize("agent", AGENTS)
def test_every_agent_plays_legal_games(agent):
    for seats in (2, 6):
        for game in simulated([agent] * (seats - 1) + ["varied"], 8):
            assert game.winner == game.header.meta["winner"]


@pytest.mark.parametrize("agent", AGENTS)
def test_other_hands_change_no_decision(agent):
    """In the simulator, where every hand is in reach: the first turn, with each other card swapped for another."""

    def first_moves(game, is_swapped):
        match = Match(Lineup((agent,) * 3, seed=5))
        match.start(game)
        deal = match.deal
        for seat in (1, 2) if is_swapped else ():
            spare = deal.deck[2 * seat : 2 * seat + 2]
            deal.hands[seat], spare[:] = HAND_INDEX[tuple(sorted(spare.tolist()))], HANDS[deal.hands[seat]]
            deal.steps[seat, 1] = join(Kind.HOLD, deal.hands[seat])
        hands = deal.hands.tolist()
        match.play_on(game, 4)
        return hands, match.steps[3].tolist()

    trials = [(*first_moves(game, False), *first_moves(game, True)) for game in range(30)]
    assert all(move == then for _, move, _, then in trials)
    assert sum(hands != swapped for hands, _, swapped, _ in trials) > 25


def bluff_rate(style, cards):
    """Of the turns without a Duke, the share that are Tax."""
    turns = [
        choice.move.action == "tax"
        for game in simulated([style] * 4, 80)
        for choice in choices_in(game.record())
        if choice.move.action and SIZE[choice.view.hand] == cards and not HELD[choice.view.hand, 0]
    ]
    return np.mean(turns)


def test_the_styles_differ_as_their_names_say():
    assert bluff_rate("bluffer", 2) > bluff_rate("aggressive", 2) > bluff_rate("honest", 2)


@pytest.mark.parametrize("style", STYLES)
def test_each_style_is_bolder_on_its_last_card_and_counts_the_cards(style):
    def taxes(text):
        view = play(text).view(0)
        return sum(agent_move(style, view, seed, load_advisor()).action == "tax" for seed in range(1500))

    plain = taxes("Ann has contessa contessa")
    assert (
        taxes("lost: Ann contessa; Ann has contessa")
        > plain
        > taxes("lost: Bob duke, Cy duke; Ann has contessa contessa")
    )
    assert taxes("lost: Ann duke, Bob duke, Cy duke; Ann has contessa") == 0


def test_the_advisor_beats_a_table_of_styles():
    assert simulate(Lineup(("advisor", "varied", "varied", "varied")), 400).wins[0] > 220


@pytest.mark.parametrize("agent", PAPERS_AGENTS)
def test_the_papers_agents_say_that_they_play_only_the_base_game(agent):
    for players, rules in ((f"{agent},random", "inquisitor"), (agent + ",random" * 6, "")):
        with pytest.raises(CoupError, match=f"{agent} covers only the base game"):
            Lineup.parse(players, read_rules(rules))


@pytest.mark.parametrize("agent", [*STYLES, "varied"])
def test_the_styles_use_every_new_move(agent):
    made = {event.action or event.type for game in simulated([agent] * 5, 60, rules="both") for event in game.events}
    assert made >= {"examine", "convert", "embezzle", "offer", "return", "force"}


@pytest.mark.parametrize("agent", [*STYLES, "advisor"])
def test_no_bot_makes_a_laughable_move(agent):
    def moves(text, seat):
        view = play(text).view(seat)
        return {order(agent_move(agent, view, seed, load_advisor())) for seed in range(60)}

    assert not any("Steal" in move for move in moves("coins: Bob 0, Cy 0; Ann has captain captain", 0))
    assert "Income" not in moves("lost: Ann duke, Bob duke, Cy duke; Ann has contessa", 0)
    assert moves("coins: Ann 3; Bob has duke contessa; Ann kill Bob; Bob challenge; Ann show", 1) == {"Lose Duke"}


@pytest.mark.parametrize(
    ("text", "seat", "move"),
    [
        ("rules: ref; coins: Ann 10, Cy 9; Ann has duke duke", 0, "Coup Bob"),
        ("rules: inq; Ann has inq inq; Ann examine Bob; Bob offer duke", 0, "Hand it back"),
        ("rules: inq; Ann has duke inq; Ann examine Bob; Bob offer inq", 0, "Hand it back"),
        ("rules: ref; Ann has captain contessa; Ann embezzle; Bob challenge", 0, "Show Captain and Contessa"),
    ],
)
def test_a_timeouts_move_in_the_variants(text, seat, move):
    assert order(timeout_move(play(text).view(seat), 0)) == move


@pytest.mark.parametrize(
    ("text", "move"),
    [
        ("Ann fa", "Let it go"),
        ("Ann steal Bob", "Let it go"),
        ("Ann kill Bob", "Let it go"),
        ("Ann kill Bob; Cy challenge; Ann show; Cy lose assassin", "Let it go"),
        ("lost: Bob assassin; Ann kill Bob", "Block with Contessa"),
    ],
)
def test_a_timeout_answers_the_same_with_every_hand(text, move):
    view = play(f"coins: Ann 3; {text}").view(1)
    hands = [hand for hand, cards in enumerate(HANDS) if len(cards) == view.table.influence[1]]
    assert {order(timeout_move(view._replace(hand=hand), 0)) for hand in hands} == {move}


def test_the_card_that_a_timeout_gives_up_says_nothing_of_the_other():
    view = play("coins: Ann 7; Bob has duke contessa; Ann coup Bob").view(1)
    assert 35 < sum(timeout_move(view, seed).role == "duke" for seed in range(100)) < 65


@pytest.mark.parametrize("name", characters_of("medium"))
def test_a_medium_bot_challenges_a_bluff_that_it_has_seen_caught(name):
    def challenges(between):
        caught = "Bob has captain contessa; Ann tax; Cy challenge; Ann lose assassin; Bob income; Cy income"
        view = play(f"{caught}; {between}Ann tax").view(1)
        return sum(agent_move(name.lower(), view, seed, load_advisor()).type == "challenge" for seed in range(40))

    assert challenges("") == 40
    assert challenges("Ann exchange; Bob income; Cy income; ") < 10


def test_the_simulator_seats_the_named_bots_with_their_own_manners():
    def share(name, kind):
        match, found = Match(Lineup.parse(f"{name},bluffer,bluffer,bluffer")), []
        for game in range(150):
            match.play(game)
            seat = -game % 4
            found += [split(move)[0] == kind for mover, move in match.steps.tolist() if mover == seat]
        return sum(found)

    def on_one_card(name):
        """The share of its attacks that go for a player with one card, where another has two."""
        found = []
        for number, game in enumerate(simulated([name.lower(), "honest", "honest", "honest"], 200)):
            replay, seat = Game(game.record()), -number % 4
            for _, event in replay.walk():
                cards = [count for at, count in enumerate(replay.table.influence[:4]) if at != seat]
                if event.action == "assassinate" and replay.seat_of(event.actor) == seat and {1, 2} <= set(cards):
                    found.append(replay.table.influence[replay.seat_of(event.target)] == 1)
        return sum(found) / len(found)

    assert share("Kaz", Kind.CHALLENGE) > 1.1 * share("Ida", Kind.CHALLENGE)
    assert on_one_card("Rex") > on_one_card("Bruno") + 0.1
