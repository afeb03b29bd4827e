"""The rules in force at a table."""

from bot.render.screen import BLUE, PRIVATE, Button, Screen, aside, button, in_rows, lines
from bot.render.symbols import SIDE_MARKS, SYMBOLS
from bot.store.stored_game import StoredGame
from core.game.rule_set import VARIANTS, Rules
from core.game.rules import ACTION_RULES, N_ROLES, NO_ROLE, START_CARDS, Role
from core.game.table import Table, opposed
from core.text.locale import Locale
from core.text.message import listed, term


def rules_card(say: Locale, stored: StoredGame) -> Screen:
    """A tracked game's rules can be changed from it, since a site's log may not show them."""
    rules, seats, names = stored.rules, len(stored.players), stored.rules.role_names
    actions = [
        (SYMBOLS[rules.roles[rule.claims]] + " " if rule.claims != NO_ROLE and not rule.denies else "")
        + say(f"rules-action-{rule.name}", role=names[Role.AMBASSADOR], draws=1 if rules.inquisitor else 2)
        for rule in ACTION_RULES
        if rules.allows(rule)
    ]
    deck = say("rules-deck-of", copies=rules.copies_at(seats), roles=listed(names))
    sides = say("rules-how-sides-work") if rules.reformation else None
    switches = [
        button(say("board-set-variant", on=name in rules.variants, rule=term(name)), "setup", stored.id, PRIVATE, name)
        for name in VARIANTS
        if (stored.kind, stored.status) == ("tracked", "running")
    ]
    contessa = f"{SYMBOLS['contessa']} {say('rules-contessa-rule')}"
    text = lines(say("rules-how-to-win"), "", actions, contessa, "", sides, deck)
    return Screen(text, in_rows(switches), colour=BLUE)


def rules_name(say: Locale, rules: Rules) -> str:
    return say.text(listed(map(term, rules.variants))) if rules.variants else say("rules-base-game")


def rules_lines(say: Locale, rules: Rules, table: Table) -> list[str]:
    """What a board says under its seats."""
    in_deck = N_ROLES * table.copies - START_CARDS * table.seats
    found = [say("rules-in-force", rules=rules_name(say, rules), cards=in_deck, copies=table.copies)]
    if rules.reformation:
        key = "rules-two-sides" if opposed(table, table.actor) else "rules-one-side"
        found.insert(0, say(key, coins=table.reserve, loyalist=SIDE_MARKS[0], reformist=SIDE_MARKS[1]))
    return [*found[:-1], aside(found[-1])]


def rules_button(say: Locale, stored: StoredGame) -> Button:
    return button(say("rules-button"), "rules", stored.id)


def guide_button(say: Locale) -> Button:
    return button(say("guide-guided-game"), "guide", style="success")


def guide_offer(say: Locale) -> Screen:
    return Screen(say("guide-new-to-coup"), [[guide_button(say)]])
