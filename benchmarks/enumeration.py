"""How far the posterior is from enumerating every deal, at three seats: python -m benchmarks.enumeration"""

import numpy as np
import typer

from core.belief.filter.bayes import load_bayes
from core.belief.filter.history import BeliefHistory
from core.belief.filter.posterior import holds
from core.game.game import Game
from core.game.moves import Kind, split
from core.game.rules import N_ROLES
from tests.brute_force import exact_holdings
from tests.helpers import RULE_SETS, simulated


def errors(rules: str, positions: int) -> dict[bool, list[float]]:
    """By whether any card has moved unseen."""
    model, found = load_bayes(), {False: list[float](), True: list[float]()}
    for number, played in enumerate(simulated(["varied"] * 3, positions, rules=rules)):
        record = played.record()
        view = Game.replay(record.model_copy(update={"events": record.events[: 6 + number % 20]})).view(0)
        if view.table.alive == 3 and view.knows_hand:
            posterior = BeliefHistory(model, view).posterior
            ours = [[holds(posterior, seat, role) for role in range(N_ROLES)] for seat in (1, 2)]
            kinds = [(seat, split(move)[0]) for seat, move in view.steps.tolist()]
            moved = any(
                kind in (Kind.SHOW, Kind.SHOW_HAND, Kind.FORCE) or (kind == Kind.KEEP and seat > 0)
                for seat, kind in kinds
            )
            found[moved] += np.abs(ours - exact_holdings(model, view)).ravel().tolist()
    return found


def main(positions: int = 100) -> None:
    print("| Rules | Before any card moves unseen: mean, worst | After |")
    for rules in (*RULE_SETS, "copies 5"):
        cells = [
            f"{np.mean(each):.4f}, {max(each):.3f} ({len(each) // 10})"
            for each in errors(rules, positions).values()
            if each
        ]
        print(f"| {rules} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    typer.run(main)
