"""The range of habits among varied players, to set beside people's: python -m benchmarks.population"""

from collections import Counter, defaultdict
from itertools import islice

import numpy as np

from core.agents.styles import STYLES, vary
from core.game.dice import Dice, reseed
from core.game.game import Game
from core.game.rules import ACTIONS, HELD
from core.game.table import claim_is_open, claimant, claimed_role
from core.simulation.match import Lineup, Match


def habits(number: int, winning: bool) -> dict[str, float]:
    """One drawn player at five seats against the other three styles: over 60 games, or 25 that it won."""
    match, dice = (
        Match(Lineup((STYLES[number % 4], *[STYLES[(number + turn) % 4] for turn in (1, 2, 3, 1)]), number)),
        Dice.new(),
    )
    reseed(dice, number, 0)
    vary(match.styles[number % 4], dice)
    samples, actions = defaultdict(list), Counter()
    games = (played for played in range(2000) if match.play(played) == 0 or not winning)
    for played in islice(games, 25 if winning else 60):
        game, challenges = Game(match.record(played)), 0
        for _, event in game.walk():
            table = game.table
            if game.header.meta["agents"][event.actor] != STYLES[number % 4]:
                continue
            actions.update([event.action] if event.action else [])
            if event.type == "challenge" or (event.type in ("action", "block") and claim_is_open(table)):
                what = "right when challenging" if event.type == "challenge" else f"bluffs of {ACTIONS[table.action]}"
                samples[what + " block" * (event.type == "block")].append(
                    not HELD[game.hands[claimant(table)], claimed_role(table)]
                )
                challenges += event.type == "challenge"
        samples["challenges a game"].append(challenges)
    shares = {f"share of {action}": actions[action] / max(1, actions.total()) for action in ACTIONS}
    return shares | {name: float(np.mean(values)) for name, values in samples.items() if len(values) >= 10}


if __name__ == "__main__":
    for winning in (False, True):
        players = [habits(number, winning) for number in range(200)]
        print("In games that they won:" if winning else "In all games:")
        for name in sorted({name for player in players for name in player}):
            low, middle, high = np.percentile([player[name] for player in players if name in player], (0, 50, 100))
            print(f"  {name}: {low:.2f} to {high:.2f}, median {middle:.2f}")
