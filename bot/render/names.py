"""Players' names cut down to fit a button or a column, without two becoming the same."""

from collections.abc import Sequence

SHORT_NAME = 14


def short_names(players: Sequence[str], width: int) -> list[str]:
    cuts = [name[:width] for name in players]
    for seat, name in enumerate(players):
        if len(name) > width and sum(other[:width] == name[:width] for other in players) > 1:
            cuts[seat] = f"{name[: (width - 1) // 2]}\u2026{name[-(width // 2) :]}"
    return [cut if cuts.count(cut) == 1 else f"{seat + 1} {cut}"[:width] for seat, cut in enumerate(cuts)]
