"""Whether the reasons are in the game's terms, and honest: python -m benchmarks.reasons [GAMES]

The advice gives a fact only if taking it away narrows the gap by its own values, so those cannot be the judge. The
judge is the tests' network of version 2, which was trained apart, against other opponents.
"""

import re
import time
from collections import defaultdict
from collections.abc import Iterator
from typing import Annotated

import numpy as np
import typer
from typer import Argument

from core.advice.explain.alterations import Alteration
from core.advice.explain.contrast import Contrast
from core.advice.explain.reasons import Reasons
from core.advice.loading import load_bayes_advisor
from core.advice.results import Advice
from core.game.rules import ROLES
from core.game.view import View
from core.review.decisions import choices_in
from core.text.locale import ENGLISH
from tests.helpers import FIXTURES, RULE_SETS, simulated

JUDGE = (
    str(FIXTURES / "database-6-network-2" / "opponents.safetensors"),
    FIXTURES / "database-6-network-2" / "advisor.safetensors",
)
NAMES_SOMETHING = re.compile("|".join([*ROLES, "inquisitor", r"\bcoins?\b", r"\bP\d"]), re.IGNORECASE)


def views(games: int, seat_counts: tuple[int, ...]) -> Iterator[View]:
    for rules in RULE_SETS:
        for seats in seat_counts:
            for game in simulated((["advisor", "varied"] * 5)[:seats], max(1, 2 * games // seats), 2031, rules):
                yield from (choice.view for choice in choices_in(game.record()) if choice.view.seat < 2)


def narrows(reasons: Reasons, without: Alteration, better: int, worse: int) -> bool | None:
    lead = reasons.lead_without(without, better, worse)
    return None if lead is None else lead < reasons.wins[better] - reasons.wins[worse]


def trials(view: View, advice: Advice, ours: Reasons, judge: Reasons) -> Iterator[tuple[str, bool, bool | None]]:
    """For each fact that can be changed alone: its motif, whether it was given, and what the judge makes of it."""
    better = int(ours.mix.headline)
    for worse in ours.alternatives(better):
        contrast = Contrast(view, ours.posterior, ours.judged, better, worse)
        for motif in ours.motifs_for(better, worse):
            if (fact := motif(contrast)) and fact.without:
                name = f"{motif.__module__.rpartition('.')[2]}.{motif.__name__}"
                yield name, fact.text in advice.why, narrows(judge, fact.without, better, worse)


def main(games: Annotated[int, Argument()] = 100) -> None:
    advisor, judge, named, verdicts = load_bayes_advisor(), load_bayes_advisor(*JUDGE), [], defaultdict(list)
    for view in views(games, (2, 3, 4, 6)):
        advice = advisor.advise(view, replies=False)
        if advice.why and advice.headline:
            named.append(bool(NAMES_SOMETHING.search(ENGLISH.text(advice.why[0]))))
            ours = advisor.reasons(view)
            ours.mix.headline = [view.event(move) for move in ours.moves].index(advice.headline)
            for name, is_given, is_honest in trials(
                view, advice, ours, judge.reasons(view._replace(opponents="casual"))
            ):
                if is_given and is_honest is not None:
                    verdicts[name].append(is_honest)
    for name, found in sorted(verdicts.items()):
        print(f"| {name} | {len(found)} | {np.mean(found):.1%} |")
    print(f"Honest by the judge: {np.mean([each for found in verdicts.values() for each in found]):.1%}")
    seconds = []
    for view in views(games // 2, (6,)):
        began = time.perf_counter()
        advisor.advise(view)
        seconds.append(time.perf_counter() - began)
    print(f"Advice, reasons and line at six seats, 99th percentile: {1000 * np.percentile(seconds, 99):.1f} ms")
    print(f"Of {len(named):,} first reasons, {np.mean(named):.1%} name a card, coins or a player")


if __name__ == "__main__":
    typer.run(main)
