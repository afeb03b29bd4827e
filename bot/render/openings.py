"""The opening chart: a cell for each hand, split by how often to play each move, with bluffs hatched."""

from collections.abc import Sequence

from PIL import Image, ImageDraw

from bot.render.art import png_of, tile
from bot.render.labels import marked
from bot.render.lettering import FAINT, INK, PAPER, size_to_fit, write
from bot.render.rules_card import rules_name
from bot.render.screen import BLUE, Menu, Screen, aside, button, lines
from bot.render.symbols import COLOURS, short_role
from core.game.rule_set import Rules
from core.game.rules import ACTION_RULES, ACTIONS, NO_ROLE
from core.game.view import Opponents
from core.records.rule_names import write_rules
from core.review.openings import Opening, OpeningMove
from core.text.locale import Locale
from core.text.message import Message, Percent, cards, term

COLUMNS, CELL_WIDTH, CELL_HEIGHT, GAP, FOOT = 3, 206, 114, 6, 36
INSIDE, BAR, TILE = 6, 18, 30
CELL = "#2b2d31"
PLAIN_COLOURS = {"income": "#c9ccd4", "foreign_aid": "#f0c040", "convert": "#56b4e9"}
MOST_NAMED, NAMED_FROM = 2, 0.1  # Moves of a cell, and the least share of each.
SEATS_OFFERED = range(2, 7)


def openings_screen(say: Locale, found: Sequence[Opening], seats: int, rules: Rules, opponents: Opponents) -> Screen:
    table = write_rules(rules), opponents
    text = lines(
        say("openings-heading", seats=seats, rules=rules_name(say, rules)),
        say("openings-as-advised", against=Message(f"advice-against-{opponents}")),
        aside(say("tracked-usually-short")) if seats == 2 else None,
    )
    row = [
        button(str(each), "openings", each, *table, style="primary" if each == seats else "secondary")
        for each in SEATS_OFFERED
    ]
    hands = [button(say.text(cards(each.hand)), "opening", seats, *table, place) for place, each in enumerate(found)]
    in_words = lines(
        f"**{say.text(cards(each.hand))}**: {', '.join(_told(say, move) for move in _named(each))}" for each in found
    )
    try:
        files = {"openings.png": _chart(say, found, rules)}
    except OSError:  # The font is missing.
        files, text = {}, lines(text, in_words)
    menu = Menu(say("openings-try-a-hand"), hands)
    return Screen(text, [row], colour=BLUE, files=files, menu=menu, without_picture=in_words)


def _named(opening: Opening) -> list[OpeningMove]:
    return [move for move in opening.moves[:MOST_NAMED] if move.share >= NAMED_FROM]


def _told(say: Locale, move: OpeningMove) -> str:
    return f"{say.text(Percent(move.share))} {marked(say, say.text(term(move.action)), move.is_bluff)}"


def _chart(say: Locale, found: Sequence[Opening], rules: Rules) -> bytes:
    size = GAP + COLUMNS * (CELL_WIDTH + GAP), GAP + len(found) // COLUMNS * (CELL_HEIGHT + GAP) + FOOT
    image = Image.new("RGB", size, PAPER)
    for place, opening in enumerate(found):
        row, column = divmod(place, COLUMNS)
        image.paste(_cell(say, opening, rules), (GAP + column * (CELL_WIDTH + GAP), GAP + row * (CELL_HEIGHT + GAP)))
    image.paste(_segment(48, FAINT, True), (GAP + INSIDE, size[1] - FOOT + 6))
    write(image, (GAP + INSIDE + 58, size[1] - FOOT + 15), say("openings-key"), 20, FAINT, "lm")
    return png_of(image)


def _cell(say: Locale, opening: Opening, rules: Rules) -> Image.Image:
    """Its moves are named in the order of its bar, so that it reads without colour."""
    cell, room, left = Image.new("RGB", (CELL_WIDTH, CELL_HEIGHT), CELL), CELL_WIDTH - 2 * INSIDE, 0.0
    for place, role in enumerate(opening.hand):
        corner = INSIDE + place * room // 2, INSIDE
        cell.paste(tile(role, TILE), corner, tile(role, TILE))
        write(cell, (corner[0] + TILE + 5, INSIDE + TILE // 2), short_role(say, role), 22, INK, "lm")
    for move in opening.moves:
        if (width := round(room * move.share) - 2) > 0:
            cell.paste(_segment(width, _colour_of(move.action, rules), move.is_bluff), (INSIDE + round(left), 41))
        left += room * move.share
    for place, move in enumerate(_named(opening)):
        text = _told(say, move._replace(is_bluff=False))
        write(cell, (INSIDE, 75 + 25 * place), text, size_to_fit(text, 24, room), FAINT if place else INK, "lm")
    return cell


def _segment(width: int, colour: str, is_hatched: bool) -> Image.Image:
    segment = Image.new("RGB", (width, BAR), colour)
    for left in range(-BAR, width, 12) if is_hatched else ():
        ImageDraw.Draw(segment).line((left, BAR, left + BAR, 0), INK if colour != FAINT else PAPER, 4)
    return segment


def _colour_of(action: str, rules: Rules) -> str:
    role = ACTION_RULES[ACTIONS.index(action)].claims
    return PLAIN_COLOURS.get(action, FAINT) if role == NO_ROLE else COLOURS[rules.roles[role]]
