"""Where a site's rules are known to part from our rulings. A game read from its log follows the site."""

from core.game.events import Site
from core.game.moves import BLOCK, CHALLENGE, split
from core.game.rules import EXAMINE, FOREIGN_AID, MAX_SEATS, STEAL
from core.game.table import ACTING, LATE_BLOCK, OVER, RESPONDING, Table, are_rivals, next_alive
from core.game.view import View


def lets_a_teammate_block(site: Site | None, table: Table, seat: int) -> bool:
    is_open = table.phase == RESPONDING and table.action == FOREIGN_AID and seat != table.actor
    return bool(site == "8tp" and is_open and not are_rivals(table, table.actor, seat))


def may_skip_a_turn(site: Site | None, table: Table, seat: int) -> bool:
    """After an Examine, coupgame.com sometimes moves on twice."""
    return bool(
        site == "coupgame"
        and table.phase == ACTING
        and table.action == EXAMINE
        and seat == next_alive(table, table.actor)
    )


def judges_a_lost_card(site: Site | None, table: Table) -> bool:
    """8tp plays an Examine out even when its challenge put the target out."""
    return bool(site == "8tp" and table.phase in (ACTING, OVER) and table.action == EXAMINE)


def is_refused(view: View, move: int) -> bool:
    """8tp allows no Steal from a player with no coins, and no block after one's own failed challenge."""
    kind, detail = split(move)
    if view.site != "8tp":
        return False
    if kind == STEAL:
        return bool(view.table.coins[detail] == 0)
    challengers = [seat for seat, earlier in view.steps[-MAX_SEATS:].tolist() if split(earlier)[0] == CHALLENGE]
    return bool(kind == BLOCK and view.table.phase == LATE_BLOCK and challengers[-1:] == [view.seat])
