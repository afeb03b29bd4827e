"""The table in words: coins, cards, claims and the belief table."""

from collections.abc import Mapping, Sequence

from bot.render.advice import DISCORD, Markup, advice_text, brief_advice
from bot.render.names import SHORT_NAME, short_names
from bot.render.picture import picture_of
from bot.render.rules_card import rules_lines
from bot.render.screen import BLUE, Screen, button, code_block, escape, lines
from bot.render.symbols import CARD, COIN, with_symbol, with_symbols
from bot.sentences import render as say
from core.game.encoding import roles_of
from core.game.game import Game
from core.game.narration import narrate
from core.game.rule_set import Rules
from core.game.rules import AMBASSADOR, N_ROLES, SIDES
from core.game.story import story
from core.game.table import JUDGING, OVER, Table, side_of
from core.game.view import View
from core.machinery.structs import Array
from core.review.timeline import Moment

GLUE = "\N{WORD JOINER}"  # A line may otherwise break beside any emoji.


def lost_cards(rules: Rules, table: Table, seat: int) -> list[str]:
    counts = zip((*rules.role_names, "?"), table.lost[seat].tolist(), strict=True)
    return [name for name, count in counts for _ in range(count)]


def claimed_roles(rules: Rules, table: Table, seat: int) -> list[str]:
    said = [name for name, count in zip(rules.role_names, table.said[seat].tolist(), strict=True) if count]
    if table.embezzled[seat]:
        said.append(say.NO_DUKE)
    return said if table.influence[seat] else []


def seat_lines(players: Sequence[str], rules: Rules, table: Table, labels: Mapping[int, str] = {}) -> list[str]:
    found = []
    actor, coins, cards = int(table.actor), table.coins.tolist(), table.influence.tolist()
    for seat, name in enumerate(players):
        marker = ("\N{CROWN}" if table.phase == OVER else "\u25b8") + " " if seat == actor else ""
        if rules.reformation and cards[seat]:
            marker += f"{say.SIDE_MARKS[side_of(table, seat)]} "
        parts = [f"{marker}**{escape(name)}**" if cards[seat] else escape(name), labels.get(seat, "")]
        parts.append(f"{COIN}{coins[seat]} {CARD * cards[seat]}" if cards[seat] else say.IS_OUT)
        parts += [f"~~{card}~~" for card in lost_cards(rules, table, seat)]
        if said := claimed_roles(rules, table, seat):
            parts.append(say.CLAIMS.format(roles=", ".join(said)))
        found.append(" ".join(filter(None, parts)))
    return found


def names_for(view: View, width: int) -> list[str]:
    return [say.YOU if seat == view.seat else name for seat, name in enumerate(short_names(view.players, width))]


def purses(view: View) -> list[str]:
    """The table in as few lines as it will go: everyone who is still in, with their coins and cards."""
    table, marks = view.table, say.SIDE_MARKS if view.rules.reformation else ("", "")
    seats = (
        f"{marks[side_of(table, seat)]}{escape(name)} {COIN}{GLUE}{table.coins[seat]} "
        + GLUE.join(CARD * int(table.influence[seat]))
        for seat, name in enumerate(names_for(view, SHORT_NAME))
        if table.influence[seat]
    )
    reserve = [say.RESERVE_ALONE.format(coins=table.reserve)] if view.rules.reformation else []
    return [" \u00b7 ".join(each.replace(" ", "\xa0") for each in (*seats, *reserve))]


def recent(game: Game | View, turns: int) -> list[str]:
    return [*(f"> {escape(line)}" for line in story(game, turns)), ""]


def own_cards(view: View, explained: bool = False) -> list[str]:
    """With any that the seat has drawn or been offered."""
    held, drawn = (roles_of(each, view.rules) for each in (view.hand, view.draw))
    found = [(say.YOU_HOLD if view.knows_hand else say.YOU_HOLD_PART).format(cards=with_symbols(held))] if held else []
    if held and explained:
        found = [say.YOUR_CARDS, *map(_with_power, held)]
    if view.table.phase == JUDGING and drawn:
        found.append(say.YOU_SEE.format(name=escape(view.players[view.table.target]), role=with_symbols(drawn)))
    elif drawn:
        found += (
            [say.YOUR_DRAW, *map(_with_power, drawn)] if explained else [say.YOU_DREW.format(cards=with_symbols(drawn))]
        )
    return found


def _with_power(role: str) -> str:
    return f"{with_symbol(role)} {say.POWERS[role]}"


def belief_grid(view: View, holdings: Array) -> str:
    """Narrow enough for a phone."""
    rows = [say.GRID_HEADING.format(fourth=view.rules.role_names[AMBASSADOR][:3])]
    for seat, name in enumerate(short_names(view.players, 7)):
        if view.table.influence[seat]:
            chances = (
                min(max(round(100 * each), each > 0), 99 + (each == 1)) for each in holdings[seat, :N_ROLES].tolist()
            )
            rows.append(f"{name:7}" + "".join(f"{chance:4d}" for chance in chances))
    return "\n".join(rows)


def history_screen(game_id: int, moment: Moment, step: int, last: int, coached: bool) -> Screen:
    """Its seats are numbered as in the picture."""
    view = moment.view
    event = escape(narrate(moment.event, view.rules)) if moment.event else say.THE_START.lower()
    text = lines(
        say.STEP.format(step=step, last=last, event=event),
        (f"`{seat}` {line}" for seat, line in enumerate(seat_lines(view.players, view.rules, view.table), 1)),
        rules_lines(view.rules, view.table),
        own_cards(view),
        code_block(belief_grid(view, moment.holdings)) if coached else None,
        brief_advice(moment.advice, DISCORD) if coached and moment.advice.headline else None,
    )
    row = [
        button(say.FIRST, "table", game_id, 0, "first", disabled=step == 0),
        button(say.BACK, "table", game_id, step - 1, "back", disabled=step == 0),
        button(say.NEXT, "table", game_id, step + 1, "next", disabled=step == last),
        button(say.NOW, "table", game_id, -1, "now", style="primary"),
    ]
    return Screen(text, [row], colour=BLUE, files=picture_of(view, moment.holdings if coached else None))


def moment_text(moment: Moment, markup: Markup) -> str:
    """For the terminal."""
    view, table = moment.view, moment.view.table
    seats = (
        say.SEAT_IN_TERMINAL.format(name=name, coins=table.coins[seat], cards=table.influence[seat])
        + "".join(say.LOST_CARD.format(card=card) for card in lost_cards(view.rules, table, seat))
        for seat, name in enumerate(view.players)
    )
    if view.rules.reformation:
        seats = (f"{line}, {SIDES[side_of(table, seat)]}" for seat, line in enumerate(seats))
    reserve = say.RESERVE_IN_TERMINAL.format(coins=table.reserve) if view.rules.reformation else None
    body = lines(seats, reserve, belief_grid(view, moment.holdings), advice_text(moment.advice, markup))
    heading = (
        say.EVENT.format(number=moment.number, event=narrate(moment.event, view.rules))
        if moment.event
        else say.THE_START
    )
    return lines(heading, (f"    {line}" for line in body.splitlines() if line))
