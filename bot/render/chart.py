"""Everyone's chances through a game, as bands that are stacked to 100%."""

from collections.abc import Sequence

import numpy as np
from PIL import Image, ImageDraw

from bot.render.art import png_of
from bot.render.lettering import FAINT, INK, PAPER, labels, write
from core.machinery.structs import Array
from core.text.locale import Locale
from core.text.message import Percent

# The first seven are told apart with colour blindness too.
SEAT_COLOURS = (
    "#0072B2",
    "#E69F00",
    "#009E73",
    "#CC79A7",
    "#56B4E9",
    "#D55E00",
    "#F0E442",
    "#999999",
    "#8E44C9",
    "#8C6D31",
)
WIDTH, LEFT, RIGHT, TOP, BOTTOM = 640, 78, 622, 20, 250
KEY_TOP, KEY_ROW, KEY_COLUMNS = 318, 34, 3
SMOOTHING = 2  # The bands are drawn so much larger, and then shrunk.


def chart_of(say: Locale, players: Sequence[str], chances: Array, marked_turn: int | None = None) -> dict[str, bytes]:
    """As a screen's files. `chances` is as from `chances_through`."""
    try:
        return {"win-chance.png": _chart(say, players, chances, marked_turn)} if len(chances) > 1 else {}
    except OSError:  # The font is missing.
        return {}


def _chart(say: Locale, players: Sequence[str], chances: Array, marked_turn: int | None) -> bytes:
    image = Image.new("RGB", (WIDTH, KEY_TOP + KEY_ROW * -(-len(players) // KEY_COLUMNS) - 8), PAPER)
    image.paste(_bands(chances), (LEFT, TOP))
    pen, turns = ImageDraw.Draw(image), len(chances) - 1
    for share in (0, 0.5, 1):
        write(image, (LEFT - 8, round(BOTTOM - share * (BOTTOM - TOP))), say.text(Percent(share)), 18, FAINT, "rm")

    def middle_of(turn: int) -> int:
        return round(LEFT + (RIGHT - LEFT) * (turn - 0.5) / turns)

    for turn in range(1, turns + 1, -(-turns // 8)):
        write(image, (middle_of(turn), BOTTOM + 14), str(turn), 18, FAINT)
    if marked_turn:
        at = middle_of(marked_turn)
        pen.polygon((at - 9, TOP - 15, at + 9, TOP - 15, at, TOP - 1), INK)
    write(image, ((LEFT + RIGHT) // 2, BOTTOM + 40), say("recap-chart-key"), 18, FAINT)
    column = (WIDTH - 20) // KEY_COLUMNS
    for seat, name in enumerate(labels(say, players, column - 34)):
        left, middle = 14 + column * (seat % KEY_COLUMNS), KEY_TOP + KEY_ROW * (seat // KEY_COLUMNS) + 4
        pen.rounded_rectangle((left, middle - 10, left + 20, middle + 10), 4, SEAT_COLOURS[seat])
        write(image, (left + 27, middle), name, 23, INK, "lm")
    return png_of(image)


def _bands(chances: Array) -> Image.Image:
    """The first seat's is on top, as in the key."""
    width, height = SMOOTHING * (RIGHT - LEFT), SMOOTHING * (BOTTOM - TOP)
    image, across = Image.new("RGB", (width, height)), np.linspace(0, width, len(chances)).tolist()
    pen, tops = ImageDraw.Draw(image), height * (chances.cumsum(axis=1) - chances)
    for seat, top in enumerate(tops.T.tolist()):
        pen.polygon([*zip(across, top, strict=True), (width, height + 1), (0, height + 1)], SEAT_COLOURS[seat])
    return image.reduce(SMOOTHING)
