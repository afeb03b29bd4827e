"""The audit's chart of each player's chance to win."""

import io
import threading
import warnings

from bot.render.names import short_names
from core.review.audit import Audit
from core.study.charts import panels
from core.text.locale import Locale

# Told apart with colour blindness too. Further players repeat them, dashed.
CURVE_COLOURS = ("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00")
_drawing = threading.Lock()  # Matplotlib's font cache is not safe across threads.


def chances_of(audit: Audit, name: str) -> dict[int, int]:
    """The player's chance to win, in per cent, by turn."""
    own = [each for each in audit.decisions if each.seat == name and each.best.win is not None]
    points = {each.turn + 1: round(100 * (each.best.win or 0)) for each in reversed(own)}
    if name in audit.out or name == audit.winner:
        points[min(audit.out.get(name, audit.turns), audit.turns) + 1] = 100 if name == audit.winner else 0
    return points


def win_chart(say: Locale, audit: Audit) -> bytes:
    with _drawing, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure, (axes,) = panels(width=4.4, height=3.0)
        curves = []
        for seat, name in enumerate(audit.record.players):
            colour, dashes = CURVE_COLOURS[seat % len(CURVE_COLOURS)], "-" if seat < len(CURVE_COLOURS) else "--"
            points = chances_of(audit, name)
            curves += axes.plot(
                sorted(points), [points[turn] for turn in sorted(points)], dashes, color=colour, linewidth=2
            )
            slips = [each.turn + 1 for each in audit.slips_of(name) if each.grade in ("mistake", "blunder")]
            axes.plot(slips, [points[turn] for turn in slips], "X", color=colour, markersize=9, zorder=3)
        axes.set(xlabel=say("review-chart-turns"), ylabel=say("review-chart-chance"), ylim=(-3, 103))
        axes.xaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
        names = [name.replace("$", r"\$") for name in short_names(audit.record.players, 14)]
        figure.legend(curves, names, loc="outside upper center", ncols=3, frameon=False)
        image = io.BytesIO()
        figure.savefig(image, format="png", dpi=150)
        return image.getvalue()
