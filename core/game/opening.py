"""The table that a record starts from."""

import numpy as np

from core.game.checks import check_roles, require
from core.game.events import Record, Start, fold
from core.game.rules import MIN_SEATS, ROLE_INDEX, SIDES
from core.game.step import turn_up
from core.game.table import Table, new_table
from core.text.message import term


def opening_of(record: Record) -> Table:
    start, rules = record.start, record.rules
    table = new_table(len(record.players), rules)
    if start == Start():
        return table
    seats = {fold(name): seat for seat, name in enumerate(record.players)}
    for name, coins in start.coins.items():
        table.coins[seats[fold(name)]] = coins
    for seat, roles in {seats[fold(name)]: roles for name, roles in start.lost.items()}.items():
        check_roles(rules, roles)
        for role in roles:
            turn_up(table, seat, ROLE_INDEX[role])
            fits = table.face_up[ROLE_INDEX[role]] <= table.copies
            require(fits, "illegal-too-many-lost", copies=table.copies, role=term(role))
    require(table.alive >= MIN_SEATS, "illegal-too-few-start")
    table.coins[table.influence == 0] = 0
    table.actor = seats[fold(start.turn)] if start.turn else int(np.argmax(table.influence > 0))
    require(table.influence[table.actor], "illegal-starter-is-out", name=start.turn)
    if start.sides or start.reserve:
        key = "illegal-sides-need-reformation" if start.sides else "illegal-reserve-needs-reformation"
        require(rules.reformation, key)
        named = {seats[fold(name)]: SIDES.index(side) for name, side in start.sides.items()}
        # Those who are not named alternate from the first player.
        sides = [named.get(seat, (named.get(0, 0) + seat) % 2) for seat in range(table.seats)]
        table.reformists, table.reserve = sum(side << seat for seat, side in enumerate(sides)), start.reserve
    return table
