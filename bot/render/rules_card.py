"""The rules in force at a table."""

from bot.render.screen import BLUE, Button, Screen, aside, button, in_rows, lines
from bot.render.symbols import SYMBOLS
from bot.render.tracked.event_buttons import PRIVATE
from bot.sentences import render as say
from bot.store.stored_game import StoredGame
from core.game.rule_set import VARIANTS, Rules
from core.game.rules import ACTION_RULES, AMBASSADOR, N_ROLES, NO_ROLE, START_CARDS
from core.game.table import Table, opposed
from core.sentences.grammar import counted, listed, title


def rules_card(stored: StoredGame) -> Screen:
    """A tracked game's rules can be changed from it, since a site's log may not show them."""
    rules, seats, names = stored.rules, len(stored.players), stored.rules.role_names
    actions = [
        (SYMBOLS[rules.roles[rule.claims]] + " " if rule.claims != NO_ROLE and not rule.denies else "")
        + say.ACTION_RULES[rule.name].format(
            role=names[AMBASSADOR], draws=counted(1 if rules.inquisitor else 2, "card")
        )
        for rule in ACTION_RULES
        if rules.allows(rule)
    ]
    deck = say.DECK_OF.format(copies=rules.copies_at(seats), roles=listed(names))
    sides = say.HOW_SIDES_WORK if rules.reformation else None
    switches = [
        button(say.SET_VARIANT[name in rules.variants].format(rule=title(name)), "setup", stored.id, PRIVATE, name)
        for name in VARIANTS
        if (stored.kind, stored.status) == ("tracked", "running")
    ]
    contessa = f"{SYMBOLS['contessa']} {say.CONTESSA_RULE}"
    return Screen(lines(say.HOW_TO_WIN, "", actions, contessa, "", sides, deck), in_rows(switches), colour=BLUE)


def rules_name(rules: Rules) -> str:
    return listed(map(title, rules.variants)) or say.BASE_GAME


def rules_lines(rules: Rules, table: Table) -> list[str]:
    """What a board says under its seats."""
    in_deck = N_ROLES * table.copies - START_CARDS * table.seats
    found = [say.RULES_IN_FORCE.format(rules=rules_name(rules), cards=counted(in_deck, "card"), copies=table.copies)]
    if rules.reformation:
        sides = say.SIDES_KEY if opposed(table, table.actor) else say.ONE_SIDE_LEFT
        found.insert(0, say.RESERVE.format(coins=table.reserve, sides=sides))
    return [*found[:-1], aside(found[-1])]


def rules_button(stored: StoredGame) -> Button:
    return button(say.RULES, "rules", stored.id)


def guide_button() -> Button:
    return button(say.GUIDED_GAME, "guide", style="success")


def guide_offer() -> Screen:
    return Screen(say.NEW_TO_COUP, [[guide_button()]])
