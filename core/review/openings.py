"""How the advisor opens the game with each hand."""

from collections import defaultdict
from itertools import combinations_with_replacement
from typing import NamedTuple

from core.advice.advisor import Advisor
from core.game.events import Record, Start, make_event
from core.game.game import Game
from core.game.rule_set import Rules
from core.game.view import Background, Opponents


class OpeningMove(NamedTuple):
    action: str  # At any target.
    share: float
    is_bluff: bool


class Opening(NamedTuple):
    hand: tuple[str, ...]
    moves: list[OpeningMove]  # The most played first.


def hands_of(rules: Rules) -> list[tuple[str, ...]]:
    return list(combinations_with_replacement(rules.roles, 2))


def first_turn(players: list[str], rules: Rules, hand: tuple[str, ...]) -> Record:
    """As the first player sees it. Of two, they start with 1 coin."""
    start = Start(coins={players[0]: 1} if len(players) == 2 else {})
    dealt = make_event("hand", players[0], roles=hand)
    return Record(players=players, seat=players[0], rules=rules, start=start, events=[dealt])


def openings(advisor: Advisor, seats: int, rules: Rules, opponents: Opponents) -> list[Opening]:
    found = []
    for hand in hands_of(rules):
        game = Game.replay(first_turn([f"P{seat + 1}" for seat in range(seats)], rules, hand))
        game.background, shares = Background(opponents=opponents), defaultdict[tuple[str, bool], float](float)
        for option in advisor.judge(game.view(0), "balanced", {}).options:
            shares[option.move.action or "", bool(option.bluff)] += option.share
        moves = [OpeningMove(action, share, is_bluff) for (action, is_bluff), share in shares.items() if share]
        found.append(Opening(hand, sorted(moves, key=lambda move: -move.share)))
    return found
