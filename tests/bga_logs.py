"""Writes a game as Board Game Arena would log it, from the patterns in that game's source."""

import re

from core.game.game import Game
from core.game.rules import ACTION_RULES, ACTIONS
from core.game.table import Phase, claimant, claimed_role, is_denial, side_of
from tests.helpers import public

DECLARED = {
    "income": "{a} takes ₤1 as income.",
    "foreign_aid": "{a} attempts to take ₤2 as foreign aid...",
    "coup": "{a} pays ₤7 to launch a coup against {t}.",
    "tax": "{a} claims the {r} to take ₤3 as tax...",
    "steal": "{a} claims the {r} to steal from {t}...",
    "assassinate": "{a} claims the {r} to assassinate {t}...",
    "exchange": "{a} claims the {r} to exchange cards...",
    "examine": "{a} claims the {r} to examine {t}'s card...",
    "convert": "{a} pays ₤{n} to convert {t} to the {f} faction.",
    "embezzle": "{a} attempts to steal from the almshouse...",
}
FACTIONS = ("\N{CROWN} Monarchist", "\N{PARTY POPPER} Populist")


def log_of(record):
    """Oldest first, without the lines that only tell an action's effect."""
    game, roles = Game(record), [role.title() for role in record.rules.roles]
    copies = int(game.table.copies)
    lines = [f"The deck has {5 * copies} cards with {copies} copies of each character."]
    for event in public(record.events):
        table, a, role = game.table, event.actor, (event.role or "").title()
        actor, target, is_caught = game.players[table.actor], game.players[table.target], table.phase == Phase.PROVING
        if event.type == "challenge":
            shown = "all cards" if is_denial(table) else f"the {roles[claimed_role(table)]}"
            lines.append(f"{a} challenges {game.players[claimant(table)]} to reveal {shown}!")
        game.apply(event)
        if event.action:
            claimed = (*roles, "")[ACTION_RULES[ACTIONS.index(event.action)].claims]
            faction = FACTIONS[side_of(game.table, game.seat_of(event.target or a))]
            fee = 1 if event.target == a else 2
            lines.append(DECLARED[event.action].format(a=a, t=event.target, r=claimed, n=fee, f=faction))
        elif event.type == "block":
            lines.append(f"{a} claims the {role} to block {actor}...")
        elif event.type == "show":
            cards = " and the ".join(each.title() for each in event.roles or [role])
            lines.append(f"{a} reveals {f'the {role}' if role else 'no Duke'} as claimed.")
            lines.append(f"{a} discards the {cards}, shuffles the deck, and draws a replacement.")
        elif event.type == "lose":
            lines += [f"{a} reveals the {role} and was bluffing!"] if is_caught else []
            lines.append(
                f"{a} loses the {role}" + ("." if game.table.influence[game.seat_of(a)] else " and is eliminated!")
            )
        elif event.type == "return":
            lines.append(f"{target} keeps the card.")
        elif event.type == "force":
            lines.append(f"{target} discards the card, shuffles the deck, and draws a replacement.")
    return lines


def as_review(lines):
    return "Game log\n" + "".join(f"Move {number} :\n9:00:07 PM\n{line}\n" for number, line in enumerate(lines, 1))


def as_panel(lines):
    """Newest first, with each role in capitals and on a line of its own."""
    roles = r" ?\b(Duke|Assassin|Captain|Ambassador|Inquisitor|Contessa|Monarchist|Populist)\b ?"
    return re.sub(roles, lambda found: f"\n{found[1].upper()}\n", "\n".join(reversed(lines)))
