"""Names the habit behind a slip, and says whether a player is improving."""

from collections.abc import Iterable, Sequence
from statistics import mean, variance
from typing import Literal

from core.review.grades import Graded

FEWEST_GAMES = 8  # For a trend.
Trend = Literal["up", "down", "level"]


def weakness_costs(decisions: Iterable[Graded]) -> dict[str, float]:
    """The chance to win lost to each habit. Their names are a stored format."""
    costs: dict[str, float] = {}
    for each in decisions:
        if each.grade != "good" and each.win_lost:
            weakness = _weakness(each)
            costs[weakness] = round(costs.get(weakness, 0.0) + each.win_lost, 3)
    return costs


def trend(accuracies: Sequence[float]) -> tuple[Trend, float, float] | None:
    """The later half of the games against the earlier, with the mean of each."""
    if len(accuracies) < FEWEST_GAMES:
        return None
    earlier, later = accuracies[: len(accuracies) // 2], accuracies[len(accuracies) // 2 :]
    change = mean(later) - mean(earlier)
    chance_alone = 2 * (variance(earlier) / len(earlier) + variance(later) / len(later)) ** 0.5
    direction: Trend = "level" if abs(change) <= chance_alone else "up" if change > 0 else "down"
    return direction, mean(earlier), mean(later)


def _weakness(slip: Graded) -> str:
    made, best, claim = slip.move, slip.best.move, slip.advice.claim
    if claim and "challenge" in (made.type, best.type):
        weakness = "doubting" if made.type == "challenge" else "trusting"
        return f"{weakness} {'embezzle' if claim.denies else claim.role}"
    if made.action and made.action == best.action:
        return "aiming"
    if slip.made.bluff and not slip.best.bluff:
        return "bluffing"
    if best.type == "block":
        return "not_blocking"
    if best.action in ("coup", "assassinate") and made.action not in ("coup", "assassinate"):
        return "holding_back"
    if slip.best.bluff and not slip.made.bluff:
        return "not_bluffing"
    return "acting" if made.action else "blocking" if made.type == "block" else "cards"
