"""Tells the last few turns in whole sentences, with how each came out. It reads only what is public."""

from typing import Any, cast

import numpy as np

from core.game.encoding import event_of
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
    SHOW,
    SHOW_HAND,
    SKIP,
    join,
    split,
)
from core.game.narration import narrate
from core.game.rules import ACTIONS, ASSASSINATE, EXCHANGE, INCOME, N_ACTIONS, NOBODY
from core.game.step import step_first, step_through
from core.game.table import KEEPING, PROVING, Table, claimed_role, is_denial
from core.game.view import View
from core.machinery.structs import clone
from core.sentences import game as say
from core.sentences.grammar import counted


def story(game: Game | View, turns: int) -> list[str]:
    """A line for each turn, oldest first."""
    steps, teller = game.steps, _Teller(game)
    starts = np.flatnonzero(steps[:, 1] < join(N_ACTIONS))
    first, tables = starts[-turns] if len(starts) >= turns else 0, cast(Any, teller.table).base
    step_through(tables, steps[:first])
    for seat, move in steps[first:].tolist():
        if split(move)[0] in (HOLD, DRAW):
            continue
        before = clone(teller.table)
        step_first(tables, seat, move)
        teller.tell(before, seat, move)
    return [" ".join(line) for line in teller.lines if line]


class _Teller:
    def __init__(self, game: Game | View) -> None:
        self.game, self.table, self.lines = game, clone(game.opening), [list[str]()]
        self.is_blocked = False

    def tell(self, before: Table, seat: int, move: int) -> None:
        kind, table, names = split(move)[0], self.table, self.game.players
        if kind < N_ACTIONS:
            self.lines.append([])
        if kind not in (PASS, KEEP, OFFER, SKIP):
            self._tell_move(before, seat, move)
        if kind == BLOCK or kind < N_ACTIONS or (seat == before.blocker and kind in (LOSE, LEAVE)):
            self.is_blocked = kind == BLOCK
        actor, action = int(before.actor), int(table.action)
        if kind != COINS and action != INCOME and (gain := int(table.coins[actor] - before.coins[actor])) > 0:
            sentence = say.OUTCOMES["refund" if action == ASSASSINATE else ACTIONS[action]]
            self._add(sentence.format(name=names[actor], coins=counted(gain, "coin"), target=names[before.target]))
        elif action == EXCHANGE and table.phase == KEEPING != before.phase:
            self._add(say.OUTCOMES["exchange"].format(name=names[actor]))
        elif self.is_blocked and table.turn > before.turn and before.blocker != NOBODY:
            self._add(say.BLOCK_STANDS)

    def _tell_move(self, before: Table, seat: int, move: int) -> None:
        kind, names, rules = split(move)[0], self.game.players, self.game.rules
        told = narrate(event_of(names, rules, seat, move), rules)
        if kind == INCOME:
            told = say.OUTCOMES["income"].format(name=names[seat])
        elif kind == LOSE and not self.table.influence[seat]:
            told = say.AND_IS_OUT.format(event=told)
        if before.phase == PROVING and kind in (SHOW, SHOW_HAND, LOSE) and self.lines[-1]:
            sentence = say.PROVED if kind != LOSE else say.NOT_DISPROVED if is_denial(before) else say.NOT_PROVED
            role, challenge = (
                rules.role_names[claimed_role(before)],
                event_of(names, rules, int(before.challenger), join(CHALLENGE)),
            )
            self.lines[-1] = [each for each in self.lines[-1] if each != narrate(challenge) + "."]
            told = sentence.format(challenge=narrate(challenge), event=told, name=names[seat], role=role)
        self._add(told)

    def _add(self, sentence: str) -> None:
        self.lines[-1].append(sentence + ".")
