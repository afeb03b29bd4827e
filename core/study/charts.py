"""Small charts that the command line and the study share."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from core.belief.fit.scoring import Bin


def panels(count: int = 1, width: float = 5.2, height: float = 3.8) -> tuple[Figure, list[Axes]]:
    figure = Figure(figsize=(width * count, height), dpi=110, layout="constrained")
    axes = list(figure.subplots(1, count, squeeze=False)[0])
    for each in axes:
        each.spines[["top", "right"]].set_visible(False)
        each.grid(alpha=0.25)
        each.set_axisbelow(True)
    return figure, axes


def rolling(values: Any, window: int) -> Any:
    """The mean of the last `window` values, leaving out gaps."""
    ones = np.ones(window)
    sums, counts = (np.convolve(part, ones)[: len(values)] for part in (np.nan_to_num(values), np.isfinite(values)))
    return sums / np.where(counts > 0, counts, np.nan)


def draw_reliability(curves: Mapping[str, Sequence[Bin]], path: Path) -> None:
    figure, (axes,) = panels(height=4.6)
    axes.plot((0, 1), (0, 1), "--", color="grey", label="perfect")
    for name, bins in curves.items():
        axes.plot([each.predicted for each in bins], [each.observed for each in bins], "o-", label=name)
    axes.set(title="Reliability", xlabel="stated chance that the claim is true", ylabel="share that were true")
    axes.legend()
    figure.savefig(path)


def draw_bars(
    axes: Axes, labels: Sequence[str], values: Sequence[float], ranges: Sequence[tuple[float, float]] = ()
) -> None:
    errors = np.abs(np.transpose(ranges) - np.array(values)) if ranges else None
    axes.barh(range(len(labels)), values, xerr=errors, tick_label=labels, capsize=3)
    axes.invert_yaxis()


def draw_win_rates(
    labels: Sequence[str], rates: Sequence[float], ranges: Sequence[tuple[float, float]], path: Path
) -> None:
    figure, (axes,) = panels(height=1.4 + 0.4 * len(labels))
    draw_bars(axes, labels, rates, ranges)
    axes.set(xlabel="win rate, with 95% interval", xlim=(0, 1))
    figure.savefig(path)


def draw_curves(
    steps: Sequence[float], groups: Mapping[str, Mapping[str, Sequence[float]]], unit: str, path: Path
) -> None:
    """One panel for each group of smoothed curves."""
    figure, axes = panels(len(groups), width=4.4)
    for each, (title, curves) in zip(axes, groups.items(), strict=True):
        for name, values in curves.items():
            each.plot(steps, rolling(values, max(1, len(steps) // 40)), label=name)
        each.set(title=title, xlabel=unit)
        each.locator_params("x", nbins=5)
        each.legend()
    figure.savefig(path)
