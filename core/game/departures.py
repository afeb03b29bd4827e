"""The moves that a site's own rules allow or forbid, against our rulings."""

from core.game.moves import Kind, split
from core.game.rules import MAX_SEATS, NOBODY, Action
from core.game.sites import SITES, Site
from core.game.table import Phase, Table, are_rivals, next_alive
from core.game.view import View


def lets_a_teammate_block(site: Site | None, table: Table, seat: int) -> bool:
    is_open = table.phase == Phase.RESPONDING and table.action == Action.FOREIGN_AID and seat != table.actor
    return bool(SITES[site].lets_a_teammate_block and is_open and not are_rivals(table, table.actor, seat))


def lets_contessa_block(site: Site | None, table: Table, seat: int) -> bool:
    is_open = table.action == Action.EXAMINE and table.phase in (Phase.RESPONDING, Phase.OFFERING)
    is_examined = is_open and seat == table.target
    return bool(SITES[site].lets_contessa_block_examine and is_examined and table.blocker == NOBODY)


def may_skip_a_turn(site: Site | None, table: Table, seat: int) -> bool:
    has_examined = table.phase == Phase.ACTING and table.action == Action.EXAMINE
    return bool(SITES[site].skips_after_examine and has_examined and seat == next_alive(table, table.actor))


def judges_a_lost_card(site: Site | None, table: Table) -> bool:
    has_examined = table.phase in (Phase.ACTING, Phase.OVER) and table.action == Action.EXAMINE
    return bool(SITES[site].judges_a_lost_card and has_examined)


def is_refused(view: View, move: int) -> bool:
    (kind, detail), site = split(move), SITES[view.site]
    if kind == Action.STEAL:
        return bool(site.forbids_empty_steal and view.table.coins[detail] == 0)
    if kind == Action.EMBEZZLE:
        return bool(site.forbids_empty_embezzle and view.table.reserve == 0)
    if kind != Kind.BLOCK or view.table.phase != Phase.LATE_BLOCK or not site.forbids_challengers_block:
        return False
    challengers = [seat for seat, earlier in view.steps[-MAX_SEATS:].tolist() if split(earlier)[0] == Kind.CHALLENGE]
    return challengers[-1:] == [view.seat]
