"""Whether accuracy tells good players from poor ones, and puzzles have true answers: python -m benchmarks.review"""

import asyncio
import time
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from benchmarks.forced_moves import play_outs
from core.advice.audit import audit
from core.advice.loading import load_advisor
from core.belief.posterior import Posterior, refresh
from core.game.dealer import Deal, play
from core.game.moves import DRAW, HOLD, split
from core.game.next_events import moves_open_to
from core.game.rules import HAND_INDEX, HANDS
from core.machinery.dice import reseed
from core.machinery.structs import Array
from core.simulation.audience import tell_audience
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from core.simulation.puzzles import Found, find_puzzle
from tests.helpers import simulated
from tests.room import room_in

AGENTS = (
    "random",
    "paper",
    "belief-ev",
    "rule-based",
    "pressure",
    "aggressive",
    "bluffer",
    "cautious",
    "honest",
    "honest-baseline",
)
SEED, GAMES, AUDITS = 2028, 4000, 200
PUZZLES, PLAY_OUTS = 200, 60


def wins_and_accuracy(agent: str, seats: int) -> tuple[float, float]:
    """At a table of `varied`."""
    agents, advisor, accuracies = (agent, *["varied"] * (seats - 1)), load_advisor(), []
    for number, game in enumerate(simulated(agents, AUDITS, SEED)):
        seat = -number % len(agents)
        accuracies.append(audit(game.record(), advisor, only=seat).players[seat].accuracy)
    wins = Match(Lineup(agents, SEED)).wins(range(GAMES))[0] / GAMES
    return wins, float(np.mean([each for each in accuracies if each is not None]))


def wins_after(found: Found, match: Match, redeals: bool) -> Array:
    """For each of the puzzle's options. The advisor plays on from there, against the styles that were at the table."""
    played = Match(found.lineup)
    played.play(found.game)
    seat, agents = found.record.players.index(found.record.seat), list(found.lineup.agents)
    agents[(seat + found.game) % len(agents)] = "advisor"
    match.reseat(replace(found.lineup, agents=tuple(agents)))
    match.start(found.game)
    for mover, move in played.steps[: found.steps].tolist():
        if split(move)[0] not in (HOLD, DRAW):
            play(match.deal, mover, move)
    thinking, random = match.thinking, np.random.default_rng(SEED)
    tell_audience(thinking.audience, thinking.posteriors, thinking.opponents, match.deal)
    view = match.view(seat, found.game)._replace(players=tuple(found.record.players))
    legal = {view.event(move): move for move in moves_open_to(view.table, seat, view.hand, view.draw)}
    moves, results = [legal[option.move] for option in found.advice.options], []
    deals = likely_deals(match.deal, thinking.posteriors[seat], random)
    for trial, (hands, deck) in enumerate(deals):
        if redeals:
            match.deal.hands[: len(hands)], match.deal.deck[: len(deck)] = hands, deck
        for place, dice in enumerate((match.deal.dice, *(agent.dice for agent in match.seats))):
            reseed(dice, trial, place)
        thinking.minds["seed"] = trial
        results.append(play_outs(match, found.game, seat, moves))
    return np.mean(results, axis=0)


def likely_deals(deal: Deal, posterior: Posterior, random: np.random.Generator) -> list[tuple[list[int], list[int]]]:
    """Shuffles of the cards that the viewer cannot see, drawn by how well they explain the play so far."""
    refresh(posterior)
    own = deal.hands[: deal.table.seats].tolist()
    others = [seat for seat, hand in enumerate(own) if hand and seat != posterior.viewer]
    unseen = [*deal.deck[: deal.deck_size].tolist(), *(role for seat in others for role in HANDS[own[seat]])]
    deals, weights = [], []
    for _ in range(30 * PLAY_OUTS):
        deck, hands = random.permutation(unseen).tolist(), own[:]
        for seat in others:
            hands[seat] = HAND_INDEX[tuple(sorted(deck.pop() for _ in HANDS[own[seat]]))]
        deals.append((hands, deck))
        weights.append(np.prod(posterior.joint.evidence[others, [hands[seat] for seat in others]]))
    return [deals[each] for each in random.choice(len(deals), PLAY_OUTS, p=weights / np.sum(weights))]


async def practice_seconds() -> list[float]:
    seconds = []
    with TemporaryDirectory() as folder:
        async with room_in(Path(folder)) as room:
            for number, game in enumerate(simulated(["varied"] * 4, 60)):
                if number >= 50:
                    await room.slash(room.ann, "audit", file=("game.json", game.record().view("P1").to_json().encode()))
                began = time.perf_counter()
                await room.slash(room.ann, "practice")
                seconds.append(time.perf_counter() - began)
    return seconds


if __name__ == "__main__":
    scores = np.array([[wins_and_accuracy(agent, seats) for seats in (2, 4)] for agent in AGENTS])
    for agent, row in zip(AGENTS, scores, strict=True):
        print(f"| `{agent}` |", *(f"{wins:.1%} | {accuracy:.0%} |" for wins, accuracy in row))
    for label, each in (("two seats", scores[:, 0]), ("four", scores[:, 1]), ("both", scores.mean(axis=1))):
        print(
            f"Rank correlation at {label}: {np.corrcoef(each.argsort(axis=0).argsort(axis=0).T)[0, 1]:.2f}", flush=True
        )
    puzzles, match = (
        [find_puzzle(load_advisor(), SEED + number) for number in range(PUZZLES)],
        Match(Lineup(("advisor",) * 2)),
    )
    said = np.mean([found.advice.options[0].win - found.advice.options[1].win for found in puzzles])
    for label, redeals in (("hidden cards redrawn", True), ("the cards as dealt", False)):
        wins = [wins_after(found, match, redeals) for found in puzzles]
        confirmed, lead = (
            np.mean([each[0] > each[1:].max() for each in wins]),
            np.mean([each[0] - each[1] for each in wins]),
        )
        print(
            f"With {label}: {confirmed:.1%} confirmed; a lead of {100 * lead:.0f} points, said {100 * said:.0f}",
            flush=True,
        )
    seconds = asyncio.run(practice_seconds())
    print(f"/practice: median {np.median(seconds):.2f} s, slowest {max(seconds):.2f} s")
