"""Lists, plurals, titles and percentages in English."""

from collections.abc import Iterable


def title(name: str | None) -> str:
    """A role or an action as it is printed: foreign_aid is Foreign Aid."""
    return (name or "").replace("_", " ").title()


def listed(items: Iterable[str], joiner: str = "and") -> str:
    *most, last = list(items) or [""]
    return f"{', '.join(most)} {joiner} {last}" if most else last


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def percent(probability: float) -> str:
    """Only certainty is written as 0% or 100%."""
    if 0 < probability < 0.005:
        return "<1%"
    return ">99%" if 0.995 <= probability < 1 else f"{probability:.0%}"


def cards(roles: Iterable[str] | None) -> str:
    return listed(title(role) for role in roles or ())


def how_often(times: int) -> str:
    return {1: "once", 2: "twice"}.get(times, f"{times} times")
