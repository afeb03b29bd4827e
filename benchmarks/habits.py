"""Whether the advice plays plainly in a crowd, and holds its numbers still: python -m benchmarks.habits [FILE ...]"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations_with_replacement
from pathlib import Path
from typing import Annotated

import numpy as np
import typer
from typer import Argument

from benchmarks.figures import Models, games_in, models_in, rate
from core.advice.bayes_advisor import BayesAdvisor
from core.advice.loading import load_bayes_advisor
from core.game.game import Game
from core.game.rules import FORCED_COUP, HELD, ROLES, Action, Role
from core.game.table import Phase, may_block, others_saying
from core.game.view import View
from core.machinery.model_files import SHIPPED
from core.review.decisions import choices_in
from tests.helpers import play

BLOCKS = ("steal Bob; Bob block captain", "steal Bob; Bob block ambassador", "foreign aid; Bob block duke")
ANSWERABLE = ("foreign aid", "tax", "exchange", "steal Bob", *BLOCKS)
OPENINGS = ("income", *ANSWERABLE, *(f"{each}; pass" for each in ANSWERABLE))
OTHERS = ("Bob", "Cy", "Di", "Ed")


def odd_moves(view: View) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each habit that the position could show, with the headlines that would show it."""
    table, seat, held = view.table, view.seat, HELD[view.hand]
    if table.phase == Phase.ACTING and table.coins[seat] < FORCED_COUP:
        if others_saying(table, seat, Role.DUKE):
            yield "Foreign Aid into a claimed Duke", ("foreign_aid",)
        if held[Role.DUKE]:
            yield "Income or Foreign Aid with a real Duke", ("income", "foreign_aid")
    elif table.action == Action.STEAL and may_block(table, seat) and held[Role.CAPTAIN] + held[Role.AMBASSADOR]:
        yield "Lets a Steal through with a real blocker", ("pass",)


def habits(advisor: BayesAdvisor, games: list[Game]) -> dict[str, list[bool]]:
    found = defaultdict(list)
    for view in (choice.view for game in games for choice in choices_in(game.record())):
        if view.table.alive > 2 and view.knows_hand and (odd := list(odd_moves(view))):
            headline = advisor.play(view, 0)
            for habit, moves in odd:
                found[habit].append((headline.action or headline.type) in moves)
    return found


def swings(advisor: BayesAdvisor, seats: int) -> dict[str, list[float]]:
    """How far each of Ann's openings moves Zoe's chance, in points, for each hand, sitting second and sitting last."""
    found, others = defaultdict(list), OTHERS[: seats - 2]
    for players in (("Ann", "Zoe", *others), ("Ann", *others, "Zoe")):
        for hand in combinations_with_replacement(ROLES, 2):
            lines = [f"Zoe has {' '.join(hand)}", *(f"Zoe has {' '.join(hand)}; Ann {each}" for each in OPENINGS)]
            views = (play(line, ", ".join(players)).view(players.index("Zoe")) for line in lines)
            before, *after = (advisor.chance(view) or 0 for view in views)
            for opening, chance in zip(OPENINGS, after, strict=True):
                found[opening].append(100 * (chance - before))
    return found


def main(files: Annotated[list[Path] | None, Argument()] = None, games: int = 300, models: Models = SHIPPED) -> None:
    advisor, played = load_bayes_advisor(*models_in(models)), games_in(files or (), games)
    for habit, shown in sorted(habits(advisor, played).items()):
        print(f"| {habit} | {rate(sum(shown), len(shown))} of {len(shown):,} |", flush=True)
    print("| Seats | The opening that shifts most, over all hands | By | With any one hand and opening |")
    for seats in range(3, 7):
        found = swings(advisor, seats)
        worst = max(found, key=lambda opening: abs(np.mean(found[opening])))
        print(f"| {seats} | {worst} | {np.mean(found[worst]):+.1f} | {np.abs(list(found.values())).max():.1f} |")


if __name__ == "__main__":
    typer.run(main)
