"""Our own drawing of each role's symbol: a white shape on a tile of its colour."""

import io
import math
from collections.abc import Callable
from functools import cache

from PIL import Image, ImageDraw

from bot.render.symbols import COLOURS

SIZE = 400  # Shapes are drawn this large and then shrunk, which smooths them.
INK = "white"
Pen = ImageDraw.ImageDraw


def _star(pen: Pen, colour: str) -> None:
    radii = [155, 66] * 5
    corners = [(radius, math.pi * corner / 5) for corner, radius in enumerate(radii)]
    pen.polygon([(200 + radius * math.sin(angle), 214 - radius * math.cos(angle)) for radius, angle in corners], INK)


def _dagger(pen: Pen, colour: str) -> None:
    pen.polygon([(338, 62), (306, 164), (190, 274), (126, 210), (236, 94)], INK)
    pen.line([(92, 200), (200, 308)], INK, 32)
    pen.line([(150, 250), (84, 316)], INK, 40)
    pen.ellipse((52, 292, 108, 348), INK)


def _anchor(pen: Pen, colour: str) -> None:
    pen.ellipse((160, 44, 240, 124), outline=INK, width=24)
    pen.rectangle((184, 112, 216, 340), INK)
    pen.rectangle((130, 146, 270, 174), INK)
    pen.arc((72, 130, 328, 352), 5, 175, INK, 32)
    for x in (88, 312):
        pen.polygon([(x, 200), (x - 42, 266), (x + 42, 266)], INK)


def _arrows(pen: Pen, colour: str) -> None:
    arrow = [(66, 112), (240, 112), (240, 62), (344, 134), (240, 206), (240, 156), (66, 156)]
    pen.polygon(arrow, INK)
    pen.polygon([(SIZE - x, SIZE - y) for x, y in arrow], INK)


def _shield(pen: Pen, colour: str) -> None:
    half = [(0, 52), (122, 96), (122, 200), (102, 258), (62, 310), (0, 354)]
    pen.polygon([(200 + x, y) for x, y in half] + [(200 - x, y) for x, y in reversed(half)], INK)
    pen.polygon([(200, 124), (250, 194), (200, 270), (150, 194)], colour)


def _eye(pen: Pen, colour: str) -> None:
    lid = [(40 + 16 * step, 104 * math.sin(math.pi * step / 20)) for step in range(21)]
    pen.polygon([(x, 200 - y) for x, y in lid] + [(x, 200 + y) for x, y in reversed(lid)], INK)
    pen.ellipse((128, 128, 272, 272), colour)
    pen.ellipse((170, 170, 230, 230), INK)


_SHAPES: dict[str, Callable[[Pen, str], None]] = {
    "duke": _star,
    "assassin": _dagger,
    "captain": _anchor,
    "ambassador": _arrows,
    "contessa": _shield,
    "inquisitor": _eye,
}


@cache
def tile(role: str, size: int) -> Image.Image:
    image = Image.new("RGBA", (SIZE, SIZE))
    pen = ImageDraw.Draw(image)
    pen.rounded_rectangle((0, 0, SIZE - 1, SIZE - 1), SIZE // 5, COLOURS[role])
    _SHAPES[role](pen, COLOURS[role])
    return image.resize((size, size), Image.Resampling.LANCZOS)


@cache
def emoji_png(role: str) -> bytes:
    return png_of(tile(role, 128))


def png_of(image: Image.Image) -> bytes:
    file = io.BytesIO()
    image.save(file, "PNG", compress_level=1)
    return file.getvalue()
