"""The range of habits among varied players, to set beside people's: python -m benchmarks.population"""

from collections import Counter, defaultdict

import numpy as np
import typer

from core.agents.styles import STYLES, vary
from core.game.game import Game
from core.game.rules import BASE_ACTIONS, HELD
from core.game.table import claim_is_open, claimant, claimed_role
from core.machinery.dice import Dice, reseed
from core.simulation.lineup import Lineup
from core.simulation.match import Match


def habits(number: int) -> dict[str, float]:
    """One drawn player, over 60 five-player games against the other three styles."""
    match, dice = (
        Match(Lineup((STYLES[number % 4], *[STYLES[(number + turn) % 4] for turn in (1, 2, 3, 1)]), number)),
        Dice.new(),
    )
    reseed(dice, number, 0)
    vary(match.styles[number % 4], dice)
    samples, actions = defaultdict[str, list[float]](list), Counter[str]()
    for played in range(60):
        match.play(played)
        game, challenges = Game(match.record(played)), 0
        for _, event in game.walk():
            table = game.table
            if game.header.meta["agents"][event.actor] != STYLES[number % 4]:
                continue
            actions.update([event.action] if event.action else [])
            if event.type == "challenge" or (event.type in ("action", "block") and claim_is_open(table)):
                what = (
                    "right when challenging" if event.type == "challenge" else f"bluffs of {BASE_ACTIONS[table.action]}"
                )
                samples[what + " block" * (event.type == "block")].append(
                    not HELD[game.known.hands[claimant(table)], claimed_role(table)]
                )
                challenges += event.type == "challenge"
        samples["challenges a game"].append(challenges)
    shares = {f"share of {action}": actions[action] / actions.total() for action in BASE_ACTIONS}
    return shares | {name: float(np.mean(values)) for name, values in samples.items() if len(values) >= 10}


def main(count: int = 200) -> None:
    players = [habits(number) for number in range(count)]
    for name in sorted({name for player in players for name in player}):
        low, middle, high = np.percentile([player[name] for player in players if name in player], (2.5, 50, 97.5))
        print(f"{name}: {low:.2f} to {high:.2f}, median {middle:.2f}")


if __name__ == "__main__":
    typer.run(main)
