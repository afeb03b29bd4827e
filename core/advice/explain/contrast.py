"""Two moves of one position, and what a motif may ask about it."""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from core.advice.evaluate.mix import Judged
from core.advice.evaluate.values import Values, wins_by_move
from core.advice.explain.alterations import Alteration, with_own_card
from core.advice.explain.natural import by_appeal
from core.belief.filter.posterior import Posterior, marginalise
from core.game.legal import is_bluff, role_claimed_by
from core.game.moves import Kind, join, split
from core.game.narration import mention
from core.game.rules import GAIN, HELD, N_ACTIONS, NO_ROLE, Action, Role
from core.game.step import step
from core.game.table import Phase, Table, in_window, next_to_move, rivals, unseen
from core.game.view import View
from core.machinery.structs import clone
from core.network.action_space import CHALLENGED, IS_BLOCKED, STANDS
from core.text.message import Message, Text

LIKELY, UNLIKELY, LONG_SHOT = 0.5, 0.35, 0.15
SURE = 0.85  # A move that stands less often is spoken of with an "if".
LEAST_NEEDED_FIRST = Role.CONTESSA, Role.AMBASSADOR, Role.ASSASSIN, Role.CAPTAIN, Role.DUKE


class Fact(NamedTuple):
    text: Message
    # What the sentence claims, checked apart from how it was found: by playing the move, or on the advice's numbers.
    is_so: bool
    without: Alteration | None = None  # None if it cannot be changed alone.


class Move(NamedTuple):
    move: int
    kind: int
    detail: int
    role: int  # That it claims.
    is_bluff: bool
    name: Message
    win: float
    challenged: float
    blocked: float
    attacked: float  # Before the seat's next turn.

    @property
    def stands(self) -> float:
        return 1 - self.blocked - self.challenged * self.is_bluff

    @property
    def takes_a_card(self) -> bool:
        return self.kind in (Action.COUP, Action.ASSASSINATE)


class Contrast:
    def __init__(self, view: View, posterior: Posterior, judged: Judged, better: int, worse: int) -> None:
        """`better` and `worse` are places among the values."""
        values, natural = judged.values, by_appeal(view, judged.values)
        self.view, self.table, self.seat, self.posterior = view, view.table, view.seat, posterior
        self.better, self.worse = (self._move(values, place) for place in (better, worse))
        self.is_surprise = natural.index(worse) < natural.index(better)  # Most players would choose the worse.
        self.coins: list[int] = view.table.coins.tolist()
        self.cards: list[int] = view.table.influence.tolist()
        self.wins, self.truth = wins_by_move(values), float(values.decision.p_truth)
        self.caught, self.wrong = values.reply_wins[values.challenge, [CHALLENGED, STANDS]].tolist()

    @cached_property
    def then(self) -> Table:
        """The table if the better move stands. A challenge stands if it catches a bluff."""
        return self._after(self.better)

    @cached_property
    def otherwise(self) -> Table:
        return self._after(self.worse)

    @cached_property
    def others(self) -> list[int]:
        """Who are still in."""
        return [seat for seat, cards in enumerate(self.cards) if cards and seat != self.seat]

    @cached_property
    def rivals(self) -> list[int]:
        """The richest first."""
        bits = rivals(self.table, self.seat)
        seats = [seat for seat in range(self.table.seats) if bits >> seat & 1]
        return sorted(seats, key=lambda seat: -self.coins[seat])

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
        for other in LEAST_NEEDED_FIRST:
            if other not in taken and unseen(self.table, self.view.hand, other) >= HELD[self.view.hand, role]:
                return with_own_card(role, other)
        return None

    def with_own(self, role: int) -> Alteration | None:
        """In place of a card that the better move does not need."""
        spare = [each for each in LEAST_NEEDED_FIRST if self.holds(each) and each != self.better.role]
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

    def lacks(self, *roles: int) -> bool:
        return self.view.knows_hand and not any(map(self.holds, roles))

    def _after(self, move: Move) -> Table:
        step(table := clone(self.table), self.seat, move.move)
        while in_window(table) or table.phase in (Phase.PROVING, Phase.LOSING):
            step(table, next_to_move(table), join(Kind.PASS) if in_window(table) else join(Kind.LOSE, NO_ROLE))
        return table

    def _move(self, values: Values, place: int) -> Move:
        move, chances = int(values.moves[place]), values.reply_chances[place].tolist()
        bluffs = self.view.knows_hand and bool(is_bluff(self.view.hand, move))
        numbers = float(values.wins[place]), chances[CHALLENGED], chances[IS_BLOCKED], float(values.attacked[place])
        return Move(move, *split(move), int(role_claimed_by(move)), bluffs, mention(self.view.event(move)), *numbers)


Motif = Callable[[Contrast], Fact | None]
