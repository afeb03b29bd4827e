import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.belief.filter.bayes import load_bayes
from core.game.dealer import Deal, shuffle_and_deal
from core.game.dealer import play as deal_move
from core.game.encoding import hand_of
from core.game.events import Event, make_record
from core.game.moves import Kind, join, split
from core.game.next_events import moves_open_to, next_events
from core.game.rules import HELD, N_ROLES, NO_CARDS, Action, Role
from core.game.table import Phase, next_to_move, side_of
from core.machinery.errors import CoupError
from core.records.reader import read_games, read_one
from core.records.rule_names import read_rules
from core.records.writer import write_game
from core.review.summary import summarise
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from tests.helpers import FOREIGN, RULE_SETS, needs_foreign_games, order, play

INQUISITOR, REFORMATION = "rules: inquisitor;", "rules: reformation;"
FOUR = "Ann, Bob, Cy, Di"


def settled(text, players=FOUR):
    return play(text, players).settled().table


def sides(table):
    return "".join("LR"[side_of(table, seat)] for seat in range(table.seats))


def offered(text):
    return {order(event) for event in next_events(play(text, FOUR))}


def test_the_target_picks_the_card_and_only_the_examiner_sees_it():
    game = play(f"{INQUISITOR} Bob has duke captain; Ann examine Bob; pass")
    assert (game.table.phase, next_to_move(game.table)) == (Phase.OFFERING, 1)
    game.apply(Event(type="offer", actor="Bob", role="duke"))
    assert [game.view(seat).draw for seat in range(3)] == [hand_of(["duke"]), NO_CARDS, NO_CARDS]
    assert [len(game.record().view(seat).events) for seat in ("Ann", "Bob", "Cy", None)] == [3, 4, 2, 2]


def test_a_record_may_show_a_forced_card_coming_back():
    text = f"{INQUISITOR} lost: Cy duke duke; Bob has duke captain; Ann examine Bob; Bob offer duke"
    game = play(f"{text}; force; Bob has duke captain; Bob tax", FOUR)
    assert 0 < load_bayes().claims(game.view(0))[-1] < 1


def test_our_own_forced_swap_draws_first():
    opening, deal, last_duke = play(f"{INQUISITOR} lost: Cy duke duke").opening, Deal.new(), 0
    for game in range(200):
        shuffle_and_deal(deal, opening, 1, game)
        if HELD[deal.hands[1], Role.DUKE]:
            for seat, move in (
                (0, join(Action.EXAMINE, 1)),
                (1, join(Kind.PASS)),
                (1, join(Kind.OFFER, Role.DUKE)),
                (0, join(Kind.FORCE)),
            ):
                deal_move(deal, seat, move)
            assert not HELD[deal.hands[1], Role.DUKE]
            last_duke += 1
    assert last_duke > 10


def test_a_target_who_challenges_loses_first_and_then_offers_unless_they_are_out():
    text = "Ann examine Bob; Bob challenge; Ann show; Bob lose duke"
    assert settled(f"{INQUISITOR} {text}").phase == Phase.OFFERING
    table = settled(f"{INQUISITOR} lost: Bob captain; {text}")
    assert (table.phase, table.actor) == (Phase.ACTING, 2)


def test_the_inquisitor_blocks_a_steal_and_draws_one_card():
    text = "Ann has duke duke; Ann steal Bob; Bob block inq; Bob exchange; Bob draws captain; Bob has captain contessa"
    assert settled(f"{INQUISITOR} {text}").coins[:2].tolist() == [2, 2]


def test_converting_costs_one_coin_for_oneself_and_two_for_another_paid_to_the_reserve():
    table = settled(f"{REFORMATION} Ann convert Ann; Bob convert Di")
    assert (sides(table), table.reserve, table.coins[:2].tolist()) == ("RRLL", 3, [1, 0])


def test_limits_lift_at_once_with_one_side_left_and_return_when_a_convert_splits_the_table():
    united = f"{REFORMATION} Ann convert Bob; Bob convert Di"
    assert {"Steal from Ann", "Steal from Bob", "Steal from Di"} <= offered(united)
    assert {each for each in offered(f"{united}; Cy convert Cy") if "Steal" in each} == {"Steal from Cy"}


def test_a_teammate_may_block_foreign_aid_as_soon_as_the_other_side_has_left():
    assert settled(f"{REFORMATION} Ann fa; Bob leave; Cy block", "Ann, Bob, Cy").coins[0] == 2


def test_anyone_may_challenge_and_one_player_wins():
    game = play(f"{REFORMATION} lost: Bob duke duke, Cy captain; Ann tax; Cy challenge; Ann show")
    assert game.winner is None
    game.apply(Event(type="lose", actor="Cy"))
    assert game.winner == "Ann"


def test_an_honest_embezzler_shows_all_has_it_replaced_and_is_paid():
    game = play(
        f"{REFORMATION} reserve: 4; Ann has captain contessa; Ann embezzle; Cy challenge; Ann show; Cy lose duke"
    )
    assert game.events[3].roles == ("captain", "contessa") and not game.view(0).hand
    assert (game.table.coins[0], game.table.reserve, game.table.influence[2]) == (6, 0, 1)


@pytest.mark.parametrize("hand", ["duke captain", "contessa captain"])
def test_a_caught_or_shy_embezzler_loses_any_card_and_is_not_paid(hand):
    table = settled(f"{REFORMATION} reserve: 4; Ann has {hand}; Ann embezzle; Cy challenge; Ann lose captain")
    assert (table.coins[0], table.reserve, table.influence[0]) == (2, 4, 1)


def test_embezzling_an_empty_reserve_is_legal_but_never_offered():
    assert settled(f"{REFORMATION} Ann embezzle").actor == 1
    assert "Embezzle" not in offered(REFORMATION) and "Embezzle" in offered(f"{REFORMATION} reserve: 1")


@pytest.mark.parametrize(
    ("headers", "expected"),
    [("", "LRLR"), ("sides: Ann reformist", "RLRL"), ("sides: Bob loyalist, Di loyalist, Cy reformist", "LLRL")],
)
def test_starting_sides(headers, expected):
    assert sides(settled(f"{REFORMATION} {headers}")) == expected


def test_a_game_joined_part_way_starts_at_the_turn_given():
    assert play("turn: Cy; Cy tax; Ann income").table.actor == 1


@pytest.mark.parametrize(("seats", "copies"), [(2, 3), (6, 3), (7, 4), (8, 4), (9, 5), (10, 5)])
def test_the_deck_follows_the_number_of_players(seats, copies):
    assert play("", ", ".join(f"P{seat}" for seat in range(seats))).table.copies == copies


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rules: anarchy", "no rule called 'anarchy'"),
        ("rules: copies 9", "copies rule takes 3 to 5"),
        (f"{INQUISITOR} Ann has ambassador duke", "inquisitor rule, so Inquisitors replace the Ambassadors"),
        (f"{INQUISITOR} lost: Ann ambassador", "Inquisitors replace"),
        (f"{INQUISITOR} Ann steal Bob; Bob block amb", "Inquisitors replace"),
        (f"{INQUISITOR} Ann exchange; Ann draws duke duke", "draws one card"),
        (f"{INQUISITOR} Ann examine Bob; Bob block inquisitor", "Examine cannot be blocked"),
        (f"{INQUISITOR} Bob has duke duke; Ann examine Bob; Bob offer captain", "holds no Captain"),
        (f"{INQUISITOR} Ann examine Bob; Bob tax", "Ann is examining Bob"),
        (f"{INQUISITOR} Ann examine Bob; Bob force", "Bob is not examining"),
        ("Ann examine Bob", "Examine needs the inquisitor rule"),
        ("Ann has inquisitor duke", "Inquisitor needs the inquisitor rule"),
        ("Ann convert Ann", "Convert needs the reformation rule"),
        ("reserve: 3", "needs the reformation rule"),
        (f"{REFORMATION} Ann steal Cy", "both Loyalists. In Reformation nobody may Steal from their own side"),
        (f"{REFORMATION} coins: Ann 7; Ann coup Cy", "nobody may Coup their own side"),
        (f"{REFORMATION} coins: Ann 3; Ann kill Cy", "nobody may Assassinate their own side"),
        ("rules: both; Ann examine Cy", "nobody may Examine their own side"),
        (f"{REFORMATION} Ann fa; Cy block", "nobody may block the Foreign Aid of their own side"),
        (f"{REFORMATION} coins: Ann 10; Ann convert Ann", "must Coup"),
        (f"{REFORMATION} coins: Ann 10; reserve: 2; Ann embezzle", "must Coup"),
        (f"{REFORMATION} coins: Ann 1; Ann convert Bob", "needs 2 to Convert"),
        (f"{REFORMATION} Ann embezzle; Bob challenge; Ann show duke captain", "A hand with a Duke does not prove"),
        (f"{REFORMATION} Ann embezzle; Bob challenge; Ann show captain", "2 cards face down, not 1"),
        ("lost: Cy duke duke; turn: Cy", "cannot be their turn"),
    ],
)
def test_refusals_name_the_rule(text, message):
    with pytest.raises(CoupError, match=message):
        play(text, FOUR)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"players": list("abcdefghijk")}, "2 to 10 players, not 11"),
        ({"players": list("ab"), "rules": {"revive": True}}, "no rule called 'revive'"),
        ({"players": list("abcdefg"), "rules": {"copies": 3}}, "too small for 7 players"),
    ],
)
def test_a_record_with_impossible_rules_is_refused(fields, message):
    with pytest.raises(CoupError, match=message):
        make_record(fields)


@pytest.mark.parametrize("rules", RULE_SETS)
@pytest.mark.parametrize("seats", range(2, 11))
@settings(max_examples=3)
@given(seed=st.integers(0, 10**6))
def test_cards_and_coins_are_conserved_someone_can_move_and_the_record_replays(seats, rules, seed):
    match = Match(Lineup((("random", "varied") * 5)[:seats], seed, rules=read_rules(rules)))
    match.play(0)
    deal = Deal.new()
    shuffle_and_deal(deal, match.opening, seed, 0)
    table = deal.table
    for seat, move in match.steps.tolist():
        if split(move)[0] in (Kind.HOLD, Kind.DRAW):
            continue
        assert seat == next_to_move(table) and move in moves_open_to(table, seat, deal.hands[seat], deal.draw)
        if table.phase == Phase.ACTING:
            action, purse, alive = split(move)[0], table.coins.sum() + table.reserve, table.alive
        deal_move(deal, seat, move)
        drawn = HELD[deal.draw] if table.phase == Phase.KEEPING else 0
        in_deck = np.bincount(deal.deck[: deal.deck_size], minlength=N_ROLES + 1)
        assert ((in_deck + HELD[deal.hands].sum(axis=0) + drawn + table.face_up)[:N_ROLES] == table.copies).all()
        if table.phase == Phase.ACTING and table.alive == alive:
            from_treasury = {
                Action.INCOME: 1,
                Action.FOREIGN_AID: 2,
                Action.TAX: 3,
                Action.COUP: -7,
                Action.ASSASSINATE: -3,
            }.get(action, 0)
            assert table.coins.sum() + table.reserve - purse in (0, from_treasury) and table.coins.min() >= 0
    record = match.record(0)
    for text in (record.to_json(), write_game(record)):
        assert read_one(text.encode(), None, []).settled().table.tobytes() == table.tobytes()


@needs_foreign_games
@pytest.mark.parametrize("source", ["treason", "eighttp", "lounsbrough"])
def test_foreign_variant_games_replay_to_their_own_coins_sides_reserve_and_winner(source):
    with (FOREIGN / "variants" / f"{source}.jsonl.gz").open("rb") as file:
        games = list(read_games(file, None, []))
    assert len(games) > 800
    for game in games:
        summary, meta = summarise(game, 0, load_bayes()), game.header.meta
        assert summary["winner"] == meta["winner"]
        for column in ("coins", "sides", "reserve") if game.rules.reformation else ("coins",):
            assert [turn[column] for turn in summary["turns"]] == meta[column]
