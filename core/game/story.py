"""Tells the last few turns in whole sentences, with how each came out. It reads only what is public."""

from collections.abc import Hashable
from threading import Lock
from typing import Any, cast

import numpy as np
from cachetools import LRUCache, cached

from core.game.encoding import event_of
from core.game.events import Event
from core.game.game import Game
from core.game.moves import Kind, join, split
from core.game.narration import event_kind, narrate
from core.game.rules import ACTIONS, N_ACTIONS, NOBODY, Action
from core.game.step import step_first, step_through
from core.game.table import Phase, Table, claimed_role, is_denial
from core.game.view import View
from core.machinery.structs import clone
from core.text.message import Joined, Message, cards, joined, term


def _moment(game: Game | View, turns: int) -> Hashable:
    return game.players, game.rules, cast(Any, game.opening).tobytes(), game.steps.tobytes(), turns


@cached(LRUCache(256), _moment, Lock())  # Everyone's panel tells the same story after a move.
def story(game: Game | View, turns: int) -> tuple[Joined, ...]:
    """A line for each turn, oldest first."""
    steps, teller = game.steps, _Teller(game)
    starts = np.flatnonzero(steps[:, 1] < join(N_ACTIONS))
    first, tables = starts[-turns] if len(starts) >= turns else 0, cast(Any, teller.table).base
    step_through(tables, steps[:first])
    for seat, move in steps[first:].tolist():
        if split(move)[0] in (Kind.HOLD, Kind.DRAW, Kind.SEEN):
            continue
        before = clone(teller.table)
        step_first(tables, seat, move)
        teller.tell(before, seat, move)
    return tuple(joined(line) for line in teller.lines if line)


class _Teller:
    def __init__(self, game: Game | View) -> None:
        self.game, self.table, self.lines = game, clone(game.opening), [list[Message]()]
        self.is_blocked = False

    def tell(self, before: Table, seat: int, move: int) -> None:
        kind, table, names = split(move)[0], self.table, self.game.players
        if kind < N_ACTIONS or kind == Kind.RESUME:
            self.lines.append([])
        if kind not in (Kind.PASS, Kind.KEEP, Kind.OFFER, Kind.SKIP):
            self._tell_move(before, seat, move)
        blocker_gives_way = seat == before.blocker and kind in (Kind.LOSE, Kind.LEAVE)
        if kind in (Kind.BLOCK, Kind.RESUME) or kind < N_ACTIONS or blocker_gives_way:
            self.is_blocked = kind == Kind.BLOCK
        actor, action, line = int(before.actor), int(table.action), self.lines[-1]
        gain = int(table.coins[actor] - before.coins[actor])
        if kind != Kind.COINS and action != Action.INCOME and gain > 0:
            key = f"story-gain-{ACTIONS[action]}"
            line.append(Message(key, name=names[actor], coins=gain, target=names[before.target]))
        elif action == Action.EXCHANGE and table.phase == Phase.KEEPING != before.phase:
            line.append(Message("story-draws", name=names[actor]))
        elif self.is_blocked and table.turn > before.turn and before.blocker != NOBODY:
            line.append(Message("story-block-stands"))

    def _tell_move(self, before: Table, seat: int, move: int) -> None:
        kind, name, line = split(move)[0], self.game.players[seat], self.lines[-1]
        event = event_of(self.game.players, self.game.rules, seat, move)
        if before.phase == Phase.PROVING and kind in (Kind.SHOW, Kind.SHOW_HAND, Kind.LOSE) and line:
            # The challenge and how it came out are told in one sentence.
            challenge = event_of(self.game.players, self.game.rules, int(before.challenger), join(Kind.CHALLENGE))
            line[:] = [each for each in line if each != self._plainly(challenge)]
            outcome = event_kind(event) if kind != Kind.LOSE else "not_disproved" if is_denial(before) else "not_proved"
            role, shown = self.game.rules.role_names[claimed_role(before)], cards(event.roles)
            key = f"story-challenge-{outcome}"
            line.append(Message(key, challenger=challenge.actor, name=name, role=role, cards=shown))
            if kind != Kind.LOSE:
                return
        if kind == Action.INCOME:
            line.append(Message("story-income", name=name))
        elif kind == Kind.LOSE and not self.table.influence[seat]:
            line.append(Message(f"story-out-{event_kind(event)}", name=name, role=term(event.role)))
        else:
            line.append(self._plainly(event))

    def _plainly(self, event: Event) -> Message:
        return Message("story-event", event=narrate(event, self.game.rules))
