"""Whether the public table allows a move, and why not. Nothing here looks at a hidden card."""

from collections.abc import Sequence

from core.game.narration import ROLE_NAMES, situation
from core.game.rules import ACTION_RULES, COUP, FORCED_COUP, NO_ROLE, NOBODY
from core.game.table import (
    ACTING,
    BLOCKED,
    LATE_BLOCK,
    LOSING,
    OVER,
    PROVING,
    RESPONDING,
    WINDOWS,
    Table,
    claimant,
    claimed_role,
    next_to_move,
)
from core.machinery.errors import IllegalEvent
from core.sentences import game as say
from core.sentences.grammar import counted, listed, title


class Checks:
    """Each method raises IllegalEvent if the seat may not make that move now."""

    def __init__(self, players: Sequence[str], table: Table, seat: int) -> None:
        self.players, self.table, self.seat, self.name = players, table, seat, players[seat]

    def is_playing(self) -> None:
        require(self.table.phase != OVER, say.GAME_OVER, name=self.players[self.table.actor])
        require(self.table.influence[self.seat] > 0, say.IS_OUT, name=self.name)

    def action(self, action: int, target: int) -> None:
        table, rule = self.table, ACTION_RULES[action]
        self.expect(table.phase == ACTING and table.actor == self.seat, say.CANNOT_ACT)
        coins = table.coins[self.seat]
        require(coins < FORCED_COUP or action == COUP, say.MUST_COUP, name=self.name, coins=coins)
        if coins < rule.cost:
            purse = counted(coins, "coin")
            raise IllegalEvent(
                say.CANNOT_PAY.format(name=self.name, coins=purse, cost=rule.cost, action=title(rule.name))
            )
        if target != NOBODY:
            require(target != self.seat, say.OWN_TARGET, name=self.name)
            require(table.influence[target] > 0, say.IS_OUT, name=self.players[target])

    def block(self, role: int) -> None:
        table, rule = self.table, ACTION_RULES[self.table.action]
        self.expect(table.phase in (RESPONDING, LATE_BLOCK), say.NOTHING_TO_BLOCK)
        require(rule.blocked_by, say.UNBLOCKABLE, action=title(rule.name))
        require(self.seat != table.actor, say.OWN_ACTION, name=self.name)
        require(table.target in (self.seat, NOBODY), say.ONLY_THE_TARGET, name=self.players[table.target])
        if role not in rule.blocked_by:
            roles = listed((ROLE_NAMES[each] for each in rule.blocked_by), "or")
            raise IllegalEvent(say.WRONG_BLOCK.format(action=title(rule.name), roles=roles, role=ROLE_NAMES[role]))
        self._has_not_passed()

    def challenge(self) -> None:
        self.expect(self.table.phase in (RESPONDING, BLOCKED), say.NOTHING_TO_CHALLENGE)
        require(claimed_role(self.table) != NO_ROLE, say.CLAIMS_NO_ROLE)
        require(self.seat != claimant(self.table), say.OWN_CLAIM, name=self.name)
        self._has_not_passed()

    def passing(self) -> None:
        self.expect(self.table.phase in WINDOWS and self.seat != claimant(self.table), say.NOTHING_TO_PASS)

    def show(self, role: int) -> None:
        self.expect(self.table.phase == PROVING and self.seat == claimant(self.table), say.UNCHALLENGED)
        claimed = claimed_role(self.table)
        require(role == claimed, say.WRONG_PROOF, name=self.name, role=ROLE_NAMES[claimed])

    def lose(self) -> None:
        self.expect(self.table.phase in (PROVING, LOSING) and self.seat == next_to_move(self.table), say.OWES_NO_CARD)

    def expect(self, holds: object, otherwise: str) -> None:
        """The refusal also says what the table is waiting for."""
        if not holds:
            raise IllegalEvent(f"{otherwise.format(name=self.name)} {situation(self.players, self.table)}")

    def _has_not_passed(self) -> None:
        require(self.table.waiting >> self.seat & 1, say.HAS_PASSED, name=self.name)


def require(holds: object, otherwise: str, **fields: object) -> None:
    if not holds:
        raise IllegalEvent(otherwise.format(**fields))
