"""Tries each move from one position, and plays the game on to its end."""

from typing import Any

import numpy as np

from core.belief.filter.posterior import Posterior, marginalise
from core.game.dealer import Deal, play
from core.game.rules import HAND_INDEX, HANDS
from core.machinery.dice import reseed
from core.machinery.structs import Array
from core.simulation.loop import winning_agent
from core.simulation.match import Match
from core.simulation.observers import update_observers

SHUFFLES = 30  # For each deal that is drawn.


def play_outs(match: Match, game: int, seat: int, moves: list[int]) -> list[bool]:
    """Whether the seat wins after each move. The match is left as it was."""
    thinking = match.thinking
    state: list[Any] = [match.deal, thinking.observers]
    arrays = [*(each.base for each in state), match.seats, thinking.thinkers, thinking.posteriors[: len(match.players)]]
    views = [each.view(np.uint8) for each in arrays]
    saved, won = [each.copy() for each in views], []
    for move in moves:
        play(match.deal, seat, move)
        match.play_on(game)
        won.append(winning_agent(match.deal, game) == (seat + game) % len(match.players))
        for view, before in zip(views, saved, strict=True):
            view[:] = before
    return won


def win_rates(match: Match, game: int, seat: int, moves: list[int], trials: int, seed: int) -> Array:
    """For each move, over deals of the cards that the seat cannot see."""
    thinking, results = match.thinking, []
    update_observers(thinking.observers, thinking.posteriors, thinking.valuer.opponent_model, match.deal)
    deals = _likely_deals(match.deal, thinking.posteriors[seat], trials, np.random.default_rng(seed))
    for trial, (hands, deck) in enumerate(deals, seed * trials):
        match.deal.hands[: len(hands)], match.deal.deck[: len(deck)] = hands, deck
        for place, dice in enumerate((match.deal.dice, *(agent.dice for agent in match.seats))):
            reseed(dice, trial, place)
        thinking.thinkers["seed"] = trial
        results.append(play_outs(match, game, seat, moves))
    return np.mean(results, axis=0)


def _likely_deals(
    deal: Deal, posterior: Posterior, count: int, random: np.random.Generator
) -> list[tuple[list[int], list[int]]]:
    """Hands and decks, drawn by how well they explain the play so far."""
    marginalise(posterior)
    own = deal.hands[: deal.table.seats].tolist()
    others = [seat for seat, hand in enumerate(own) if hand and seat != posterior.viewer]
    unseen = [*deal.deck[: deal.deck_size].tolist(), *(role for seat in others for role in HANDS[own[seat]])]
    deals, weights = [], []
    for _ in range(SHUFFLES * count):
        deck, hands = random.permutation(unseen).tolist(), own[:]
        for seat in others:
            hands[seat] = HAND_INDEX[tuple(sorted(deck.pop() for _ in HANDS[own[seat]]))]
        deals.append((hands, deck))
        weights.append(np.prod(posterior.deck.evidence[others, [hands[seat] for seat in others]]))
    return [deals[each] for each in random.choice(len(deals), count, p=np.divide(weights, sum(weights)))]
