"""Writes text into a picture."""

import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from bot.render.names import short_names
from core.text.locale import Locale

PAPER, INK, FAINT = "#1e1f22", "#f2f3f5", "#a9aeb7"


def labels(say: Locale, players: Sequence[str], room: int) -> list[str]:
    """Names that fit in `room` pixels, less any emoji that the font lacks. If it lacks a letter, the seat's number."""
    kept = ["".join(char for char in name if char.isalnum() or _can_set(char)).strip() for name in players]
    settable = [
        name if name and all(map(_can_set, name)) else say("table-seat-number", number=seat + 1)
        for seat, name in enumerate(kept)
    ]
    for width in range(20, 6, -1):
        names = short_names(settable, width)
        if all(_lettering(name, 23, "lm")[0].width <= room for name in names):
            break
    return names


def size_to_fit(text: str, largest: int, room: int) -> int:
    return next((size for size in range(largest, 12, -1) if _lettering(text, size, "lm")[0].width <= room), 12)


@lru_cache(maxsize=4096)
def _can_set(char: str) -> bool:
    """Right-to-left scripts need shaping, which Pillow may have been built without."""
    is_missing = _lettering(char, 23, "lm")[0].tobytes() == _lettering("\uffff", 23, "lm")[0].tobytes()
    return not is_missing and unicodedata.bidirectional(char) not in ("R", "AL")


def write(image: Image.Image, at: tuple[int, int], text: str, size: int, colour: str, anchor: str = "mm") -> None:
    mask, left, top = _lettering(text, size, anchor)
    image.paste(colour, (at[0] + left, at[1] + top), mask)


@lru_cache(maxsize=2048)
def _lettering(text: str, size: int, anchor: str) -> tuple[Image.Image, int, int]:
    """A mask of the text, and its corner. Setting type is most of a picture's time."""
    left, top, right, bottom = map(round, _font(size).getbbox(text, anchor=anchor))
    mask = Image.new("L", (right - left, bottom - top))
    ImageDraw.Draw(mask).text((-left, -top), text, 255, _font(size), anchor)
    return mask, left, top


@cache
def _font(size: int) -> ImageFont.FreeTypeFont:
    """The one that comes with matplotlib, found without the cost of importing it."""
    package = find_spec("matplotlib")
    assert package and package.origin
    return ImageFont.truetype(Path(package.origin).parent / "mpl-data/fonts/ttf/DejaVuSans-Bold.ttf", size)
