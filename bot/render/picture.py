"""The table as a picture: a row for each seat, with its coins, cards, claims and likely holdings."""

from PIL import Image, ImageDraw

from bot.render.art import png_of, tile
from bot.render.lettering import FAINT, INK, PAPER, labels, write
from bot.render.symbols import COLOURS, short_role
from core.game.encoding import roles_of
from core.game.rules import N_ROLES, SIDES, START_CARDS
from core.game.table import side_of
from core.game.view import View
from core.machinery.structs import Array
from core.text.locale import Locale
from core.text.message import term

WIDTH, HEAD, ROW, FOOT, MARGIN = 640, 62, 78, 34, 12
GRID, CELL, CARD = 310, 64, 30
NAME_WIDTH = GRID - 66
SEAT, ACTIVE, GOLD = "#2b2d31", "#3f4350", "#f0c040"
SIDE_COLOURS = "#4f9cf7", "#ee5a63"


def picture_of(say: Locale, view: View, holdings: Array | None) -> dict[str, bytes]:
    """As a screen's files."""
    try:
        return {"table.png": table_picture(say, view, holdings)}
    except OSError:  # The font is missing.
        return {}


def table_picture(say: Locale, view: View, holdings: Array | None) -> bytes:
    """It shows the viewer's own cards. Without `holdings`, nothing else but what is public."""
    seats = len(view.players)
    image = Image.new("RGB", (WIDTH, HEAD + ROW * seats + FOOT), PAPER)
    if view.rules.reformation:
        write(image, (MARGIN + 6, 34), say("table-reserve-in-terminal", coins=view.table.reserve), 22, GOLD, "lm")
    for role, name in enumerate(view.rules.roles):
        middle = GRID + CELL * role + CELL // 2
        _stamp(image, name, (middle - 17, 6), 34)
        write(image, (middle, 50), short_role(say, name), 15, FAINT)
    for seat, name in enumerate(labels(say, view.players, NAME_WIDTH)):
        _draw_seat(say, image, view, seat, name)
        for role in range(N_ROLES) if view.table.influence[seat] else ():
            _draw_holding(image, view, seat, role, None if holdings is None else float(holdings[seat, role]))
    key = say("table-claims-key") if holdings is None else say("table-holdings-key")
    write(image, (WIDTH - MARGIN, image.height - FOOT // 2 - 2), key, 17, FAINT, "rm")
    return png_of(image)


def _draw_seat(say: Locale, image: Image.Image, view: View, seat: int, name: str) -> None:
    table, pen, top = view.table, ImageDraw.Draw(image), HEAD + ROW * seat
    is_in = bool(table.influence[seat])
    pen.rounded_rectangle((MARGIN, top, WIDTH - MARGIN + 4, top + ROW - 6), 10, ACTIVE if seat == table.actor else SEAT)
    write(image, (MARGIN + 20, top + 19), str(seat + 1), 20, GOLD if seat == table.actor else FAINT)
    write(image, (MARGIN + 42, top + 19), name, 23, INK if is_in else FAINT, "lm")
    lost = [role for role, count in zip((*view.rules.roles, ""), table.lost[seat], strict=True) for _ in range(count)]
    held = roles_of(view.hand, view.rules) if seat == view.seat else ()
    for place in range(START_CARDS):
        left, card_top = MARGIN + 42 + (CARD + 5) * place, top + 37
        box = left, card_top, left + CARD - 1, card_top + CARD - 1
        if place < len(held):
            _stamp(image, held[place], (left, card_top), CARD)
            pen.rounded_rectangle(box, 6, outline=INK, width=2)
        elif place < table.influence[seat]:
            pen.rounded_rectangle(box, 6, "#c9ccd4")
            write(image, (left + CARD // 2, card_top + CARD // 2), "?", 20, PAPER)
        else:
            if role := lost.pop(0):
                _stamp(image, role, (left, card_top), CARD)
            pen.line((box[0], box[3], box[2], box[1]), INK, 3)
    if is_in:
        pen.ellipse((MARGIN + 120, top + 42, MARGIN + 140, top + 62), GOLD)
        write(image, (MARGIN + 146, top + 52), str(table.coins[seat]), 23, INK, "lm")
    if is_in and view.rules.reformation:
        side = side_of(table, seat)
        write(image, (GRID - 6, top + 53), say.text(term(SIDES[side])), 18, SIDE_COLOURS[side], "rm")


def _draw_holding(image: Image.Image, view: View, seat: int, role: int, chance: float | None) -> None:
    pen, left, top = ImageDraw.Draw(image), GRID + CELL * role + 4, HEAD + ROW * seat + 6
    right, bottom, name = left + CELL - 9, top + ROW - 19, view.rules.roles[role]
    is_claimed = view.table.said[seat, role] > 0
    pen.rectangle((left, top, right, bottom), PAPER)
    if chance:
        pen.rectangle((left, bottom - round(chance * (bottom - top)), right, bottom), COLOURS[name])
    if chance is not None:
        write(image, ((left + right) // 2, (top + bottom) // 2), _bare_percent(chance), 21, INK)
    elif is_claimed:
        _stamp(image, name, (left + 8, top + 10), 40)
    if is_claimed:
        pen.rectangle((left - 1, top - 1, right + 1, bottom + 1), outline=INK, width=3)


def _bare_percent(chance: float) -> str:
    return "<1" if 0 < chance < 0.005 else ">99" if 0.995 <= chance < 1 else str(round(100 * chance))


def _stamp(image: Image.Image, role: str, corner: tuple[int, int], size: int) -> None:
    image.paste(tile(role, size), corner, tile(role, size))
