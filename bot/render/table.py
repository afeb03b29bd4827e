"""The table in words: coins, cards, claims and the belief table."""

from collections.abc import Mapping, Sequence

from bot.render.advice import DISCORD, Markup, advice_text
from bot.render.screen import BLUE, Screen, button, code_block, escape, lines
from bot.sentences import render as say
from core.advice.timeline import Moment
from core.game.encoding import roles_of
from core.game.events import Event
from core.game.narration import ROLE_NAMES, narrate
from core.game.rules import N_ROLES
from core.game.table import OVER, Table
from core.game.view import View
from core.machinery.structs import Array
from core.sentences.grammar import cards

COIN, CARD = "\N{COIN}", "\N{FLOWER PLAYING CARDS}"


def lost_cards(table: Table, seat: int) -> list[str]:
    return [name for name, count in zip((*ROLE_NAMES, "?"), table.lost[seat], strict=True) for _ in range(count)]


def claimed_roles(table: Table, seat: int) -> list[str]:
    return [name for name, count in zip(ROLE_NAMES, table.said[seat], strict=True) if count and table.influence[seat]]


def seat_lines(players: Sequence[str], table: Table, labels: Mapping[int, str] = {}) -> list[str]:
    found = []
    for seat, name in enumerate(players):
        marker = ("\N{CROWN}" if table.phase == OVER else "\u25b8") + " " if seat == table.actor else ""
        parts = [f"{marker}**{escape(name)}**" if table.influence[seat] else escape(name), labels.get(seat, "")]
        parts.append(
            f"{COIN}{table.coins[seat]} {CARD * int(table.influence[seat])}" if table.influence[seat] else say.IS_OUT
        )
        parts += [f"~~{card}~~" for card in lost_cards(table, seat)]
        if said := claimed_roles(table, seat):
            parts.append(say.CLAIMS.format(roles=", ".join(said)))
        found.append(" ".join(filter(None, parts)))
    return found


def recent(events: Sequence[Event], count: int) -> list[str]:
    told = [event for event in events[-60:] if not event.private and event.type != "pass"]
    return [*(f"> {escape(narrate(event))}" for event in told[-count:]), ""]


def own_cards(view: View) -> str | None:
    if not view.hand:
        return None
    return (say.YOU_HOLD if view.knows_hand else say.YOU_HOLD_PART).format(cards=cards(roles_of(view.hand)))


def belief_grid(view: View, holdings: Array) -> str:
    """Narrow enough for a phone."""
    rows = [say.GRID_HEADING]
    for seat, name in enumerate(view.players):
        if view.table.influence[seat]:
            chances = (
                min(max(round(100 * each), each > 0), 99 + (each == 1)) for each in holdings[seat, :N_ROLES].tolist()
            )
            rows.append(f"{name[:7]:7}" + "".join(f"{chance:4d}" for chance in chances))
    return "\n".join(rows)


def history_screen(game_id: int, moment: Moment, step: int, last: int, coached: bool) -> Screen:
    view = moment.view
    text = lines(
        say.STEP.format(
            step=step, last=last, event=escape(narrate(moment.event)) if moment.event else say.THE_START.lower()
        ),
        seat_lines(view.players, view.table),
        own_cards(view),
        [code_block(belief_grid(view, moment.holdings)), advice_text(moment.advice, DISCORD)] if coached else None,
    )
    row = [
        button(say.FIRST, "table", game_id, 0, "first", disabled=step == 0),
        button(say.BACK, "table", game_id, step - 1, "back", disabled=step == 0),
        button(say.NEXT, "table", game_id, step + 1, "next", disabled=step == last),
        button(say.NOW, "table", game_id, -1, "now", style="primary"),
    ]
    return Screen(text, [row], colour=BLUE)


def moment_text(moment: Moment, markup: Markup) -> str:
    """For the terminal."""
    view, table = moment.view, moment.view.table
    seats = (
        say.SEAT_IN_TERMINAL.format(name=name, coins=table.coins[seat], cards=table.influence[seat])
        + "".join(say.LOST_CARD.format(card=card) for card in lost_cards(table, seat))
        for seat, name in enumerate(view.players)
    )
    body = lines(seats, belief_grid(view, moment.holdings), advice_text(moment.advice, markup))
    heading = say.EVENT.format(number=moment.number, event=narrate(moment.event)) if moment.event else say.THE_START
    return lines(heading, (f"    {line}" for line in body.splitlines() if line))
