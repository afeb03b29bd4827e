"""Each role's colour and symbol. The plain emoji stand in for our own drawings, which `art.py` makes."""

from core.text.locale import Locale
from core.text.message import Message, listed, term

COLOURS = {
    "duke": "#8e44c9",
    "assassin": "#565d6b",
    "captain": "#2474d2",
    "ambassador": "#23894f",
    "contessa": "#d23a45",
    "inquisitor": "#c26a0b",
}
_PLAIN = {
    "duke": "\N{WHITE MEDIUM STAR}",
    "assassin": "\N{DAGGER KNIFE}\ufe0f",
    "captain": "\N{ANCHOR}",
    "ambassador": "\N{ANTICLOCKWISE DOWNWARDS AND UPWARDS OPEN CIRCLE ARROWS}",
    "contessa": "\N{SHIELD}\ufe0f",
    "inquisitor": "\N{EYE}\ufe0f",
}
# No name can hold the invisible mark, so an emoji in a name is never taken for a role's.
SYMBOLS = {role: plain + "\u200e" for role, plain in _PLAIN.items()}
SIDE_MARKS = "\N{LARGE BLUE DIAMOND}", "\N{LARGE RED CIRCLE}"
COIN, CARD = "\N{COIN}", "\N{FLOWER PLAYING CARDS}"


def short_role(say: Locale, role: str) -> str:
    return say.form(Message(f"term-{role}"), "short")


def with_symbol(say: Locale, role: str) -> str:
    return f"{SYMBOLS[role]}\xa0**{say.text(term(role))}**"


def with_symbols(say: Locale, roles: tuple[str, ...]) -> str:
    return say.text(listed(with_symbol(say, role) for role in roles))
