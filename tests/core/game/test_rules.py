import json
import os
import subprocess
import sys
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.belief.paper import Paper
from core.game.events import Event, make_record
from core.game.game import Game
from core.game.next_events import next_events
from core.game.rules import ACTIONS
from core.game.table import side_of
from core.machinery.errors import CoupError, IllegalEvent
from core.records.reader import read_games, read_one
from core.review.summary import summarise
from tests.helpers import FOREIGN, needs_foreign_games, play
from tests.naive_coup import NaiveCoup

NAMES = ["Ann", "Bob", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy", "Jo"]
naive_games = st.builds(
    lambda seats, seed, *rules: NaiveCoup(NAMES[:seats], Random(seed), *rules),
    st.integers(2, 10),
    st.integers(0, 10**6),
    st.booleans(),
    st.booleans(),
)


def state(game):
    table = game.settled().table
    return table.coins[: table.seats].tolist(), table.influence[: table.seats].tolist()


@settings(max_examples=150)
@given(naive_games, st.booleans())
def test_the_engine_agrees_with_a_naive_model(naive, hands_known):
    record = make_record({"players": naive.players, "rules": naive.rules, "events": naive.events})
    game, turns = Game(record), iter(naive.turns)
    for event in (record if hands_known else record.view(None)).events:
        if event.type == "action":
            coins, influence, sides, reserve, legal = next(turns)
            table = game.settled().table
            assert ([bool(side_of(table, seat)) for seat in range(table.seats)], table.reserve) == (sides, reserve)
            assert state(game) == (coins, influence)
            assert {(each.action, each.target) for each in next_events(game) if each.action} == legal
        game.apply(event)
    assert game.winner == naive.winner


@settings(max_examples=40)
@given(naive_games, st.integers(0, 10**6))
def test_any_event_is_taken_or_changes_nothing(naive, seed):
    random, game = Random(seed), Game(make_record({"players": naive.players, "rules": naive.rules}))
    for _ in range(400):
        actor, other, role = random.choice(naive.players), random.choice(naive.players), random.choice(game.rules.roles)
        action = random.choice(ACTIONS)
        target = other if action in ("coup", "assassinate", "steal", "examine", "convert") else None
        kinds = {"action": {"action": action, "target": target}, "block": {"role": role}, "show": {"role": role}}
        kinds |= {"lose": {"role": role}, "challenge": {}, "pass": {}, "draw": {"roles": [role, role]}}
        kinds |= {"offer": {"role": role}, "return": {}, "force": {}}
        kind = "leave" if random.random() < 0.01 else random.choice(list(kinds))
        before = game.table.tobytes(), game.steps.tolist(), game.known.hands[:], len(game.events)
        try:
            game.apply(Event(type=kind, actor=actor, **kinds.get(kind, {})))
        except IllegalEvent:
            assert (game.table.tobytes(), game.steps.tolist(), game.known.hands, len(game.events)) == before
        assert game.winner or next_events(game)
        assert game.table.coins.min() >= 0 and game.table.face_up[:5].max() <= game.table.copies


@pytest.mark.parametrize(
    ("text", "coins", "influence"),
    [
        pytest.param("coins: Bob 0; Ann steal Bob", [2, 0, 2], [2, 2, 2], id="stealing from nothing"),
        pytest.param(
            "coins: Ann 4; Ann kill Cy; Bob challenge; Ann lose duke", [4, 2, 2], [1, 2, 2], id="fee returned"
        ),
        pytest.param("coins: Ann 4; Ann kill Cy; Cy block", [1, 2, 2], [2, 2, 2], id="fee spent when blocked"),
        pytest.param(
            "lost: Cy duke; Ann steal Cy; Cy challenge; Ann show; Cy lose", [4, 2, 0], [2, 2, 0], id="thief paid"
        ),
        pytest.param("Ann tax; Ann leave", [0, 2, 2], [0, 2, 2], id="a leaver's action is withdrawn"),
        pytest.param("Ann steal Bob; Bob leave", [2, 0, 2], [2, 0, 2], id="an action on a leaver ends"),
        pytest.param("Ann fa; Cy block; Cy leave", [4, 2, 0], [2, 2, 0], id="a leaver's block is withdrawn"),
        pytest.param("Ann tax; Cy challenge; Cy leave", [5, 2, 0], [2, 2, 0], id="a leaver's challenge is dropped"),
        pytest.param(
            "Ann tax; Cy challenge; Ann show; Ann leave; Cy lose", [0, 2, 2], [0, 2, 1], id="a debt outlives its winner"
        ),
        pytest.param("Ann tax; Ann coins 9", [9, 2, 2], [2, 2, 2], id="a correction follows the action"),
    ],
)
def test_rulings(text, coins, influence):
    assert state(play(text)) == (coins, influence)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("coins: Ann 10; Ann tax", "Ann has 10 coins and must Coup"),
        ("Ann coup Bob", "Ann has 2 coins and needs 7 to Coup"),
        ("Bob tax", "It is Ann's turn"),
        ("Ann tax; Ann challenge", "own claim"),
        ("Ann tax; Bob pass; Bob challenge", "already passed"),
        ("Ann steal Bob; Bob block duke", "blocked by Captain or Ambassador"),
        ("Ann tax; Bob challenge; Bob tax", "Ann must show Duke or lose a card"),
        ("Ann has duke duke; Bob has duke duke", "fourth Duke"),
        ("Ann has duke duke; Ann exchange; Ann draws captain captain; Ann has contessa duke", "held or drew"),
    ],
)
def test_refusals_use_a_players_words(text, message):
    with pytest.raises(IllegalEvent, match=message):
        play(text)


@settings(max_examples=30)
@given(naive_games)
def test_a_view_is_the_same_with_and_without_the_other_hands(naive):
    record = make_record({"players": naive.players, "rules": naive.rules, "events": naive.events})
    full, own = Game(record), Game(record)
    for _, event in full.walk():
        if not event.private or event.actor == "Bob" or (event.type == "offer" and full.table.actor == 1):
            own.apply(event)
        seen = [
            (view.table.tobytes(), view.steps.tolist(), view.hand, view.draw) for view in (full.view(1), own.view(1))
        ]
        assert seen[0] == seen[1]
    assert own.events == record.view("Bob").events


def test_the_kernels_play_the_same_games_as_plain_python():
    script = """from core.simulation.match import Lineup, Match
match = Match(Lineup(("random", "varied", "bluffer", "paper")))
print([(match.play(game), match.steps.tolist()) for game in range(3)])"""
    compiled, plain = (
        subprocess.run(
            [sys.executable, "-c", script],
            env={**os.environ, "NUMBA_DISABLE_JIT": flag},
            capture_output=True,
            text=True,
        )
        for flag in "01"
    )
    assert plain.stderr == ""
    assert (
        plain.stdout.replace("np.int64(", "(").translate({40: None, 41: None})
        == compiled.stdout.translate({40: None, 41: None})
        != ""
    )


@needs_foreign_games
@pytest.mark.parametrize("source", ["treason", "eighttp"])
def test_foreign_games_replay_to_their_own_coins_and_winners(source):
    with (FOREIGN / f"{source}.jsonl.gz").open("rb") as file:
        games = list(read_games(file, None, []))
    assert len(games) == 3000
    for game in games:
        assert game.winner == game.header.meta["winner"]
        assert [turn["coins"] for turn in summarise(game, 0, Paper())["turns"]] == game.header.meta["coins"]


@needs_foreign_games
def test_rule_cases():
    for case in map(json.loads, (FOREIGN / "rule-cases.jsonl").read_text().splitlines()):
        if case.get("refused"):
            with pytest.raises(CoupError):
                read_one(case["text"].encode(), None, [])
        else:
            last = summarise(read_one(case["text"].encode(), None, []), 0, Paper())["turns"][-1]
            assert (last["coins"], last["influence"]) == (case["coins"], case["influence"]), case["name"]
