"""The table in words: coins, cards, claims and the belief table."""

from collections import Counter
from collections.abc import Mapping, Sequence

from bot.render.advice import DISCORD, Markup, advice_text, brief_advice
from bot.render.names import SHORT_NAME, short_names
from bot.render.picture import picture_of
from bot.render.rules_card import rules_lines
from bot.render.screen import BLUE, Screen, button, code_block, escape, lines
from bot.render.symbols import CARD, COIN, SIDE_MARKS, short_role, with_symbol, with_symbols
from core.game.encoding import roles_of
from core.game.events import fold
from core.game.game import Game
from core.game.narration import narrate
from core.game.rule_set import Rules
from core.game.rules import N_ROLES, SIDES
from core.game.story import story
from core.game.table import Phase, Table, side_of
from core.game.view import View
from core.machinery.structs import Array
from core.review.timeline import Moment
from core.text.locale import Locale
from core.text.message import Message, joined, term

TIMES = "\N{MULTIPLICATION SIGN}"
GLUE = "\N{WORD JOINER}"  # A line may otherwise break beside any emoji.


def lost_roles(rules: Rules, table: Table, seat: int) -> list[str]:
    """As a record names them, with "" for a card that was lost unseen."""
    counts = zip((*rules.roles, ""), table.lost[seat].tolist(), strict=True)
    return [role for role, count in counts for _ in range(count)]


def lost_cards(say: Locale, rules: Rules, table: Table, seat: int) -> list[str]:
    return [say.text(term(role)) or "?" for role in lost_roles(rules, table, seat)]


def claimed_roles(say: Locale, rules: Rules, table: Table, seat: int) -> list[str]:
    said = [say.text(name) for name, count in zip(rules.role_names, table.said[seat].tolist(), strict=True) if count]
    if table.embezzled[seat]:
        said.append(say("table-no-duke"))
    return said if table.influence[seat] else []


def seat_lines(
    say: Locale, players: Sequence[str], rules: Rules, table: Table, labels: Mapping[int, str] = {}, claims: bool = True
) -> list[str]:
    found = []
    actor, coins, cards = int(table.actor), table.coins.tolist(), table.influence.tolist()
    for seat, name in enumerate(players):
        marker = ("\N{CROWN}" if table.phase == Phase.OVER else "\u25b8") + " " if seat == actor else ""
        if rules.reformation and cards[seat]:
            marker += f"{SIDE_MARKS[side_of(table, seat)]} "
        parts = [f"{marker}**{escape(name)}**" if cards[seat] else escape(name), labels.get(seat, "")]
        parts.append(f"{COIN}{coins[seat]} {CARD * cards[seat]}" if cards[seat] else say("table-is-out"))
        parts += [f"~~{card}~~" for card in lost_cards(say, rules, table, seat)]
        if claims and (said := claimed_roles(say, rules, table, seat)):
            parts.append(say("table-claims", roles=", ".join(said)))
        found.append(" ".join(filter(None, parts)))
    return found


def names_for(say: Locale, view: View, width: int) -> list[str]:
    """The viewer's is "You", unless another player is called that."""
    names, you = short_names(view.players, width), say("table-you")
    return [you if seat == view.seat and fold(you) not in map(fold, names) else name for seat, name in enumerate(names)]


def purses(say: Locale, view: View) -> list[str]:
    """The table in as few lines as it will go: everyone who is still in, with their coins and cards."""
    table, marks = view.table, SIDE_MARKS if view.rules.reformation else ("", "")
    seats = (
        f"{marks[side_of(table, seat)]}{escape(name)}{GLUE}{COIN}{GLUE}{table.coins[seat]}{GLUE}"
        + GLUE.join(CARD * int(table.influence[seat]))
        for seat, name in enumerate(names_for(say, view, SHORT_NAME))
        if table.influence[seat]
    )
    reserve = [say("table-reserve-alone", coins=table.reserve)] if view.rules.reformation else []
    return ["\N{EM SPACE}".join(each.replace(" ", "\xa0") for each in (*seats, *reserve))]


def recent(say: Locale, game: Game | View, turns: int) -> list[str]:
    return [*(f"> {escape(say.text(line))}" for line in story(game, turns)), ""]


def latest(say: Locale, game: Game) -> list[str]:
    """The story from its last move on."""
    told = [part for line in story(game, 1)[-1:] for part in line.parts]
    # Coins that change hands, or a block that stands, are told with what led to them.
    is_a_result = told[1:] and isinstance(told[-1], Message) and ("coins" in told[-1].values or not told[-1].values)
    return [f"> {escape(say.text(joined(told[-2 if is_a_result else -1 :])))}", ""] if told else []


def hand_alone(say: Locale, view: View) -> str:
    return " ".join(with_symbol(say, role) for role in roles_of(view.hand, view.rules))


def own_cards(say: Locale, view: View, explained: bool = False) -> list[str]:
    """With any that the seat has drawn or been offered."""
    held, drawn = (roles_of(each, view.rules) for each in (view.hand, view.draw))
    key = "table-you-hold" if view.knows_hand else "table-you-hold-part"
    found = [say(key, cards=with_symbols(say, held))] if held else []
    if held and explained:
        found = [say("table-your-cards"), *_with_powers(say, held)]
    if view.table.phase == Phase.JUDGING and drawn:
        found.append(say("table-you-see", name=escape(view.players[view.table.target]), role=with_symbols(say, drawn)))
    elif drawn:
        in_full = [say("table-your-draw"), *_with_powers(say, drawn)]
        found += in_full if explained else [say("board-you-drew", cards=with_symbols(say, drawn))]
    return found


def _with_powers(say: Locale, roles: Sequence[str]) -> list[str]:
    """A pair is explained once."""
    return [
        f"{with_symbol(say, role)}{f' {TIMES}{count}' if count > 1 else ''} {say(f'table-powers-{role}')}"
        for role, count in Counter(roles).items()
    ]


def belief_grid(say: Locale, view: View, holdings: Array) -> str:
    """Narrow enough for a phone."""
    heading = say("table-grid-heading")
    rows = [f"{heading:7}" + "".join(f"{short_role(say, role):>4}" for role in view.rules.roles)]
    for seat, name in enumerate(short_names(view.players, 7)):
        if view.table.influence[seat]:
            chances = (
                min(max(round(100 * each), each > 0), 99 + (each == 1)) for each in holdings[seat, :N_ROLES].tolist()
            )
            rows.append(f"{name:7}" + "".join(f"{chance:4d}" for chance in chances))
    return "\n".join(rows)


def history_screen(say: Locale, game_id: int, moment: Moment, step: int, last: int, coached: bool) -> Screen:
    """Its seats are numbered as in the picture."""
    view = moment.view
    event = escape(say.text(narrate(moment.event, view.rules))) if moment.event else say("table-step-start")
    picture = picture_of(say, view, moment.holdings if coached else None)
    grid = code_block(belief_grid(say, view, moment.holdings)) if coached else None
    text = lines(
        say("table-step", step=step, last=last, event=event),
        (f"`{seat}` {line}" for seat, line in enumerate(seat_lines(say, view.players, view.rules, view.table), 1)),
        rules_lines(say, view.rules, view.table),
        own_cards(say, view),
        None if picture else grid,
        brief_advice(say, moment.advice, DISCORD) if coached and moment.advice.headline else None,
    )
    row = [
        button(say("table-first"), "table", game_id, 0, "first", disabled=step == 0),
        button(say("table-back"), "table", game_id, step - 1, "back", disabled=step == 0),
        button(say("table-next"), "table", game_id, step + 1, "next", disabled=step == last),
        button(say("table-now"), "table", game_id, -1, "now", style="primary"),
    ]
    return Screen(text, [row], colour=BLUE, files=picture, without_picture=grid)


def moment_text(say: Locale, moment: Moment, markup: Markup) -> str:
    """For the terminal."""
    view, table = moment.view, moment.view.table
    seats = [_seat_in_terminal(say, view, seat) for seat in range(table.seats)]
    reserve = say("table-reserve-in-terminal", coins=table.reserve) if view.rules.reformation else None
    body = lines(seats, reserve, belief_grid(say, view, moment.holdings), advice_text(say, moment.advice, markup))
    told = moment.event and narrate(moment.event, view.rules)
    heading = say("table-event", number=moment.number, event=told) if told else say("table-the-start")
    return lines(heading, (f"    {line}" for line in body.splitlines() if line))


def _seat_in_terminal(say: Locale, view: View, seat: int) -> str:
    table = view.table
    parts = [
        say("table-seat-in-terminal", name=view.players[seat], coins=table.coins[seat], cards=table.influence[seat])
    ]
    parts += [say("table-lost-card", card=card) for card in lost_cards(say, view.rules, table, seat)]
    if view.rules.reformation:
        parts.append(say("table-side", side=term(SIDES[side_of(table, seat)])))
    return ", ".join(parts)
