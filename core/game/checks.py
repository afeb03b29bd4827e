"""Whether the public table allows a move, and why not. Nothing here looks at a hidden card."""

from collections.abc import Iterable, Sequence

from core.game.events import Event
from core.game.narration import situation
from core.game.rule_set import Rules
from core.game.rules import ACTION_RULES, ACTIONS, FORCED_COUP, NO_ROLE, NOBODY, SIDES, Action
from core.game.table import (
    WINDOWS,
    Phase,
    Table,
    are_rivals,
    claimant,
    claimed_role,
    cost_of,
    is_denial,
    is_true_of,
    next_to_move,
    side_of,
)
from core.machinery.errors import IllegalEvent, OutOfTurn
from core.text.message import Message, Value, joined, listed, term


class Checks:
    """Each method raises IllegalEvent if the seat may not make that move now."""

    def __init__(self, players: Sequence[str], rules: Rules, table: Table, seat: int) -> None:
        self.players, self.rules, self.table, self.seat, self.name = players, rules, table, seat, players[seat]

    def is_playing(self) -> None:
        require(self.table.phase != Phase.OVER, "situation-game-over", name=self.players[self.table.actor])
        require(self.table.influence[self.seat] > 0, "illegal-is-out", name=self.name)

    def action(self, action: int, target: int) -> None:
        table, rule = self.table, ACTION_RULES[action]
        self.expect(table.phase == Phase.ACTING and table.actor == self.seat, "illegal-cannot-act")
        coins = table.coins[self.seat]
        require(coins < FORCED_COUP or action == Action.COUP, "illegal-must-coup", name=self.name, coins=coins)
        cost = cost_of(table, action, target) if action == Action.CONVERT else rule.cost
        if coins < cost:
            refusal = Message("illegal-cannot-pay", name=self.name, coins=coins, cost=cost, action=term(rule.name))
            raise IllegalEvent(refusal)
        if target != NOBODY:
            require(target != self.seat or not rule.hostile, "illegal-own-target", name=self.name)
            require(table.influence[target] > 0, "illegal-is-out", name=self.players[target])
        if rule.hostile:
            self._is_rival(target, rule.name)

    def block(self, role: int) -> None:
        table, rule = self.table, ACTION_RULES[self.table.action]
        self.expect(table.phase in (Phase.RESPONDING, Phase.LATE_BLOCK), "illegal-nothing-to-block")
        require(rule.blocked_by, "illegal-unblockable", action=term(rule.name))
        require(self.seat != table.actor, "illegal-own-action", name=self.name)
        require(table.target in (self.seat, NOBODY), "illegal-only-the-target", name=self.players[table.target])
        if table.target == NOBODY:
            self._is_rival(table.actor, rule.name)
        if role not in rule.blocked_by:
            roles = listed((self.rules.role_names[each] for each in rule.blocked_by), "or")
            claimed = self.rules.role_names[role]
            raise IllegalEvent(Message("illegal-wrong-block", action=term(rule.name), roles=roles, role=claimed))
        self._has_not_passed()

    def challenge(self) -> None:
        self.expect(self.table.phase in (Phase.RESPONDING, Phase.BLOCKED), "illegal-nothing-to-challenge")
        require(claimed_role(self.table) != NO_ROLE, "illegal-claims-no-role")
        require(self.seat != claimant(self.table), "illegal-own-claim", name=self.name)
        self._has_not_passed()

    def passing(self) -> None:
        self.expect(self.table.phase in WINDOWS and self.seat != claimant(self.table), "illegal-nothing-to-pass")

    def show(self, role: int) -> None:
        self.expect(self.table.phase == Phase.PROVING and self.seat == claimant(self.table), "illegal-unchallenged")
        claimed = claimed_role(self.table)
        require(not is_denial(self.table), "illegal-show-whole-hand", name=self.name)
        require(role == claimed, "illegal-wrong-proof", name=self.name, role=self.rules.role_names[claimed])

    def show_hand(self, hand: int) -> None:
        if not is_denial(self.table):
            return self.show(NO_ROLE)
        self.expect(self.table.phase == Phase.PROVING and self.seat == claimant(self.table), "illegal-unchallenged")
        require(is_true_of(self.table, hand), "illegal-has-a-duke", name=self.name)

    def offer(self) -> None:
        self.expect(is_examining(self.table) and self.seat == self.table.target, "illegal-not-examined")

    def judge(self) -> None:
        self.expect(is_examining(self.table) and self.seat == self.table.actor, "illegal-not-examining")

    def lose(self) -> None:
        is_owed = self.table.phase in (Phase.PROVING, Phase.LOSING)
        self.expect(is_owed and self.seat == next_to_move(self.table), "illegal-owes-no-card")

    def seen(self, target: int) -> None:
        require(target != self.seat, "illegal-sees-own-card", name=self.name)
        require(self.table.influence[target] > 0, "illegal-is-out", name=self.players[target])

    def between_turns(self) -> None:
        self.expect(self.table.phase == Phase.ACTING, "illegal-cannot-act")

    def missed_loss(self) -> None:
        self.expect(self.table.phase == Phase.ACTING, "illegal-owes-no-card")
        is_last = self.seat == self.table.actor and self.table.influence[self.seat] == 1
        require(not is_last, "illegal-out-on-own-turn", name=self.name)
        require(self.table.alive > 2 or self.table.influence[self.seat] > 1, "illegal-missed-the-end")

    def expect(self, holds: object, otherwise: str) -> None:
        """The refusal also says what the table is waiting for."""
        if not holds:
            waiting_for = situation(self.players, self.rules, self.table)
            raise OutOfTurn(joined([Message(otherwise, name=self.name), waiting_for]))

    def _is_rival(self, other: int, action: str) -> None:
        if self.rules.reformation and not are_rivals(self.table, self.seat, other):
            side = term(SIDES[side_of(self.table, self.seat)])
            ally = self.players[other]
            raise IllegalEvent(Message(f"illegal-own-side-{action}", name=self.name, other=ally, side=side))

    def _has_not_passed(self) -> None:
        require(self.table.waiting >> self.seat & 1, "illegal-has-passed", name=self.name)


def check_names(rules: Rules, event: Event) -> None:
    """The event must speak only of roles and moves that the rule set has."""
    check_roles(rules, event.cards)
    if event.action:
        rule = ACTION_RULES[ACTIONS.index(event.action)]
        require(rules.allows(rule), "illegal-needs-rule", what=term(rule.name), rule=rule.needs)
    elif event.type in ("missed_convert", "missed_reserve"):
        require(rules.reformation, "illegal-needs-rule", what=term("convert"), rule="reformation")
    elif event.type in ("offer", "return", "force"):
        require(rules.inquisitor, "illegal-needs-rule", what=term("examine"), rule="inquisitor")


def check_roles(rules: Rules, roles: Iterable[str]) -> None:
    for role in roles:
        if role not in rules.roles:
            require(not rules.inquisitor, "illegal-no-ambassador")
            raise IllegalEvent(Message("illegal-needs-rule", what=term(role), rule="inquisitor"))


def is_examining(table: Table) -> bool:
    return bool(table.action == Action.EXAMINE and table.phase in (Phase.RESPONDING, Phase.OFFERING, Phase.JUDGING))


def require(holds: object, otherwise: str, **values: Value) -> None:
    """`otherwise` is the key of the refusal."""
    if not holds:
        raise IllegalEvent(Message(otherwise, **values))
