"""Tells the last few turns in whole sentences, with how each came out. It reads only what is public."""

from typing import Any, cast

import numpy as np

from core.game.encoding import event_of
from core.game.events import Event
from core.game.game import Game
from core.game.moves import (
    BLOCK,
    CHALLENGE,
    COINS,
    DRAW,
    HOLD,
    KEEP,
    LEAVE,
    LOSE,
    OFFER,
    PASS,
    RESUME,
    SEEN,
    SHOW,
    SHOW_HAND,
    SKIP,
    join,
    split,
)
from core.game.narration import event_kind, narrate
from core.game.rules import ACTIONS, EXCHANGE, INCOME, N_ACTIONS, NOBODY
from core.game.step import step_first, step_through
from core.game.table import KEEPING, PROVING, Table, claimed_role, is_denial
from core.game.view import View
from core.machinery.structs import clone
from core.text.message import Joined, Message, cards, joined, term


def story(game: Game | View, turns: int) -> list[Joined]:
    """A line for each turn, oldest first."""
    steps, teller = game.steps, _Teller(game)
    starts = np.flatnonzero(steps[:, 1] < join(N_ACTIONS))
    first, tables = starts[-turns] if len(starts) >= turns else 0, cast(Any, teller.table).base
    step_through(tables, steps[:first])
    for seat, move in steps[first:].tolist():
        if split(move)[0] in (HOLD, DRAW, SEEN):
            continue
        before = clone(teller.table)
        step_first(tables, seat, move)
        teller.tell(before, seat, move)
    return [joined(line) for line in teller.lines if line]


class _Teller:
    def __init__(self, game: Game | View) -> None:
        self.game, self.table, self.lines = game, clone(game.opening), [list[Message]()]
        self.is_blocked = False

    def tell(self, before: Table, seat: int, move: int) -> None:
        kind, table, names = split(move)[0], self.table, self.game.players
        if kind < N_ACTIONS or kind == RESUME:
            self.lines.append([])
        if kind not in (PASS, KEEP, OFFER, SKIP):
            self._tell_move(before, seat, move)
        if kind in (BLOCK, RESUME) or kind < N_ACTIONS or (seat == before.blocker and kind in (LOSE, LEAVE)):
            self.is_blocked = kind == BLOCK
        actor, action, line = int(before.actor), int(table.action), self.lines[-1]
        if kind != COINS and action != INCOME and (gain := int(table.coins[actor] - before.coins[actor])) > 0:
            key = f"story-gain-{ACTIONS[action]}"
            line.append(Message(key, name=names[actor], coins=gain, target=names[before.target]))
        elif action == EXCHANGE and table.phase == KEEPING != before.phase:
            line.append(Message("story-draws", name=names[actor]))
        elif self.is_blocked and table.turn > before.turn and before.blocker != NOBODY:
            line.append(Message("story-block-stands"))

    def _tell_move(self, before: Table, seat: int, move: int) -> None:
        kind, name, line = split(move)[0], self.game.players[seat], self.lines[-1]
        event = event_of(self.game.players, self.game.rules, seat, move)
        if before.phase == PROVING and kind in (SHOW, SHOW_HAND, LOSE) and line:
            # The challenge and how it came out are told in one sentence.
            challenge = event_of(self.game.players, self.game.rules, int(before.challenger), join(CHALLENGE))
            line[:] = [each for each in line if each != self._plainly(challenge)]
            outcome = event_kind(event) if kind != LOSE else "not_disproved" if is_denial(before) else "not_proved"
            role, shown = self.game.rules.role_names[claimed_role(before)], cards(event.roles)
            line.append(
                Message(f"story-challenge-{outcome}", challenger=challenge.actor, name=name, role=role, cards=shown)
            )
            if kind != LOSE:
                return
        if kind == INCOME:
            line.append(Message("story-income", name=name))
        elif kind == LOSE and not self.table.influence[seat]:
            line.append(Message(f"story-out-{event_kind(event)}", name=name, role=term(event.role)))
        else:
            line.append(self._plainly(event))

    def _plainly(self, event: Event) -> Message:
        return Message("story-event", event=narrate(event, self.game.rules))
