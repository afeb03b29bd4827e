"""Two moves of one position, and what a motif may ask about it."""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from core.advice.evaluate.mix import Judged
from core.advice.evaluate.values import Values
from core.advice.explain.alterations import Alteration, with_own_card
from core.belief.filter.posterior import Posterior, marginalise
from core.game.legal import is_bluff, role_claimed_by
from core.game.moves import split
from core.game.narration import mention
from core.game.rules import GAIN, HELD, N_ACTIONS, Action, Role
from core.game.table import rivals, unseen
from core.game.view import View
from core.network.action_space import CHALLENGED, IS_BLOCKED
from core.text.message import Message, Text

LIKELY, UNLIKELY = 0.5, 0.35


class Fact(NamedTuple):
    text: Message
    without: Alteration | None = None  # None if it cannot be changed alone.


class Move(NamedTuple):
    move: int
    kind: int
    detail: int
    role: int  # That it claims.
    is_bluff: bool
    name: Message
    challenged: float
    blocked: float


class Contrast:
    def __init__(self, view: View, posterior: Posterior, judged: Judged, better: int, worse: int) -> None:
        """`better` and `worse` are places among the values."""
        values, mix, _ = judged
        self.view, self.table, self.seat, self.posterior = view, view.table, view.seat, posterior
        self.better, self.worse = (self._move(values, place) for place in (better, worse))
        self.coins: list[int] = view.table.coins.tolist()
        self.cards: list[int] = view.table.influence.tolist()
        self.truth, self.break_even = float(values.decision.p_truth), float(mix.break_even)

    @cached_property
    def rivals(self) -> list[int]:
        """The richest first."""
        bits = rivals(self.table, self.seat)
        return sorted(
            (seat for seat in range(self.table.seats) if bits >> seat & 1), key=lambda seat: -self.coins[seat]
        )

    def holds(self, role: int) -> bool:
        return bool(HELD[self.view.hand, role])

    def chance(self, seat: int, role: int) -> float:
        return self._role_chances[seat][role]

    def claims(self, seat: int, role: int) -> bool:
        return bool(self.table.said[seat, role])

    def gain(self, move: Move) -> int:
        """The coins that an action brings if it stands."""
        if move.kind >= N_ACTIONS:
            return 0
        most = self.coins[move.detail] if move.kind == Action.STEAL else GAIN[move.kind]
        return int(self.table.reserve if move.kind == Action.EMBEZZLE else min(most, GAIN[move.kind]))

    def without_own(self, role: int, *avoiding: int) -> Alteration | None:
        """With some other card in its place, that has no bearing on either move."""
        taken = (role, self.better.role, self.worse.role, *avoiding)
        for other in (Role.CONTESSA, Role.AMBASSADOR, Role.ASSASSIN, Role.CAPTAIN, Role.DUKE):
            if other not in taken and unseen(self.table, self.view.hand, other) >= HELD[self.view.hand, role]:
                return with_own_card(role, other)
        return None

    def with_own(self, role: int) -> Alteration | None:
        """In place of a card that the better move does not need."""
        spare = [
            each
            for each in (Role.CONTESSA, Role.AMBASSADOR, Role.ASSASSIN, Role.CAPTAIN, Role.DUKE)
            if self.holds(each) and each != self.better.role
        ]
        has_room = spare and unseen(self.table, self.view.hand, role) >= HELD[self.view.hand, spare[0]]
        return with_own_card(spare[0], role) if has_room else None

    def name(self, seat: int) -> str:
        return self.view.players[seat]

    def card(self, role: int) -> Text:
        return self.view.rules.role_names[role]

    @cached_property
    def _role_chances(self) -> list[list[float]]:
        marginalise(self.posterior)
        return list(self.posterior.role_chances.tolist())

    def _move(self, values: Values, place: int) -> Move:
        move, chances = int(values.moves[place]), values.reply_chances[place].tolist()
        bluffs = self.view.knows_hand and bool(is_bluff(self.view.hand, move))
        name = mention(self.view.event(move))
        return Move(
            move, *split(move), int(role_claimed_by(move)), bluffs, name, chances[CHALLENGED], chances[IS_BLOCKED]
        )


Motif = Callable[[Contrast], Fact | None]
