"""The events that a clause may mean at this point of a game. The rules then choose among them."""

from collections import Counter
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from core.game.checks import check_roles, is_examining
from core.game.encoding import roles_of
from core.game.events import Event
from core.game.game import Game
from core.game.legal import proof
from core.game.next_events import EVERYONE_PASSES
from core.game.rules import ACTION_RULES, ACTIONS, DUKE, MAX_COINS, NO_CARDS, ROLE_INDEX, SIZE, ActionRule
from core.game.table import (
    BLOCKED,
    LOSING,
    PROVING,
    claim_is_open,
    claimant,
    claimed_role,
    in_window,
    is_denial,
    may_block,
    next_to_move,
)
from core.machinery.errors import IllegalEvent, Unreadable
from core.records.typed.machine import Clause
from core.records.typed.names import only_one
from core.records.typed.parsing import MYSELF
from core.text.message import Message, term

Events = tuple[Event, ...]
# Each inner list is tried only if the rules allow nothing in those before it.
Candidates = list[list[Events]]
NOTHING: Candidates = [[()]]
_TAKEN = {1: "income", 2: "foreign_aid", 3: "tax"}
_CAN_BE_ANYONE = (
    "challenge",
    "block",
    "lose",
    "lose_unnamed",
    "show",
    "reveal",
    "caught",
    "no_challenge",
    "no_block",
    "pass",
)


class Voice(NamedTuple):
    me: str | None  # The reader's own seat.
    speaker: str | None = None  # Of a copied message.
    subject: str | None = None  # Of the clause before, in the same statement.
    conjoined: bool = False


class Meanings:
    """Each public method reads one of the grammar's CLAUSES."""

    def __init__(self, clause: Clause, game: Game, voice: Voice) -> None:
        self.clause, self.game, self.table, self.voice = clause, game, game.table, voice
        self.actor = self._player(clause.one("actor"))
        if self.actor is None and not clause.one("subject"):
            inherits = voice.conjoined or clause.meaning not in _CAN_BE_ANYONE
            self.actor = (voice.subject if inherits else None) or voice.speaker
        self.target = self._player(clause.one("target"))
        if clause.one("target") == MYSELF and self.target == self.actor and clause.meaning != "convert":
            self.target = voice.me or self.target
        self.roles = tuple(map(only_one, clause.all("role") + 2 * clause.all("pair")))

    def candidates(self) -> Candidates:
        meaning = self.clause.meaning
        return [self._actions(meaning)] if meaning in ACTIONS else getattr(self, f"read_{meaning}")()

    def read_change_side(self) -> Candidates:
        return [[(_event("action", name, action="convert", target=name),) for name in self._movers()]]

    def read_take(self) -> Candidates:
        self._require_actor()
        if (action := _TAKEN.get(self.clause.one("number"))) is None:
            raise Unreadable(Message("typed-no-such-amount"))
        is_the_result = in_window(self.table) and self._name(self.table.actor) == self.actor
        if is_the_result and ACTIONS[self.table.action] == action and self.table.phase != BLOCKED:
            return [[(EVERYONE_PASSES,)]]
        return [self._actions(action)]

    def read_claim(self) -> Candidates:
        self._require_actor()
        role = ROLE_INDEX[self.roles[0]]
        actions = [
            rule for rule in ACTION_RULES if rule.claims == role and not rule.denies and self.game.rules.allows(rule)
        ]
        named = [rule.name for rule in actions if rule.targeted or not self.target]
        blocks = self._each("block", role=self.roles[0]) if self.target in (None, self._name(self.table.actor)) else []
        moves = [events for action in named for events in self._actions(action)]
        if not blocks and not moves:
            raise Unreadable(Message("typed-no-such-move", role=term(self.roles[0])))
        if in_window(self.table) and not self.target and all(rule.targeted for rule in actions):
            return [blocks, moves]  # As an action, it would have named a target.
        return [blocks + moves if in_window(self.table) else moves + blocks]

    def read_call_role(self) -> Candidates:
        is_claimed = claim_is_open(self.table) and claimed_role(self.table) == ROLE_INDEX[self.roles[0]]
        first, *others = self.read_claim()
        return [(self._each("challenge") if is_claimed else []) + first, *others]

    def read_block(self) -> Candidates:
        self._require_other(self.table.actor)
        return [[events for role in self.roles or self._blockers() for events in self._each("block", role=role)]]

    def read_challenge(self) -> Candidates:
        self._require_other(claimant(self.table))
        about = self.clause.one("about")
        if about and claim_is_open(self.table) and ROLE_INDEX[only_one(about)] != claimed_role(self.table):
            raise Unreadable(Message("typed-other-claim", role=term(only_one(about)), situation=self.game.situation()))
        return [self._each("challenge")]

    def read_show(self) -> Candidates:
        if is_denial(self.table) and self.table.phase == PROVING:
            known = self.game.known.hands[self.table.actor]
            is_whole = SIZE[known] == self.table.influence[self.table.actor]
            return [self._each("show", roles=self.roles or (roles_of(known, self.game.rules) if is_whole else ()))]
        if len(self.roles) > 1:
            raise Unreadable(Message("typed-one-role"))
        return [[events for role in self.roles or self.game.rules.roles for events in self._each("show", role=role)]]

    def read_show_unnamed(self) -> Candidates:
        return [self._each("show", roles=())]

    def read_reveal(self) -> Candidates:
        return [*(self.read_show() if len(self.roles) == 1 or is_denial(self.table) else []), *self.read_lose()]

    def read_lose(self) -> Candidates:
        losses = [self._losses(name) for name in self._actors()]
        if self.table.phase == PROVING and self.actor == self._name(self.table.challenger):
            # A challenger loses a card only if the claim was proved.
            return [[(self._proof(), *losses[0])]]
        return [losses, *(self.read_put_back() if self.game.known.draw != NO_CARDS and self.roles else [])]

    def read_lose_unnamed(self) -> Candidates:
        return self.read_lose()

    def read_put_back(self) -> Candidates:
        seat, known, rules = int(self.table.actor), self.game.known, self.game.rules
        if is_examining(self.table):
            return self.read_return()
        held = Counter(roles_of(known.hands[seat], rules) + roles_of(known.draw, rules))
        if (
            known.draw == NO_CARDS
            or known.has_told
            or self.actor not in (None, self._name(seat))
            or not Counter(self.roles) <= held
        ):
            raise Unreadable(Message("typed-name-the-kept"))
        kept = sorted((held - Counter(self.roles)).elements(), key=ROLE_INDEX.__getitem__)
        if len(kept) != self.table.influence[seat]:
            raise Unreadable(Message("typed-name-the-kept"))
        return [[(_event("hand", self._name(seat), roles=tuple(kept)),)]]

    def read_caught(self) -> Candidates:
        return self._if_so(self.table.phase == PROVING and self.actor in (None, self._name(claimant(self.table))))

    def read_challenge_fails(self) -> Candidates:
        if self.table.phase == PROVING:
            return [[(self._proof(),)]]
        return self._if_so(self.table.phase == LOSING and next_to_move(self.table) == self.table.challenger)

    def read_challenge_succeeds(self) -> Candidates:
        return self._if_so(self.table.phase == PROVING)

    def read_wins_challenge(self) -> Candidates:
        is_challenger = self.actor == self._name(self.table.challenger)
        return self.read_challenge_succeeds() if is_challenger else self._of_claimant(self.read_challenge_fails)

    def read_loses_challenge(self) -> Candidates:
        is_challenger = self.actor == self._name(self.table.challenger)
        return self.read_challenge_fails() if is_challenger else self._of_claimant(self.read_challenge_succeeds)

    def read_pass(self) -> Candidates:
        names = [self._player(name) for name in self.clause.all("actor")] or [self.voice.speaker]
        return [[tuple(_event("pass", name) for name in names)]]

    def read_everyone_passes(self) -> Candidates:
        return [[(EVERYONE_PASSES,)]]

    def read_no_challenge(self) -> Candidates:
        """Whoever may still block has not passed."""
        return self._passes(lambda seat: not may_block(self.table, seat))

    def read_no_block(self) -> Candidates:
        return self._passes(lambda seat: may_block(self.table, seat))

    def read_leave(self) -> Candidates:
        return [self._each("leave", roles=self.roles or None)]

    def read_leave_unnamed(self) -> Candidates:
        return [self._each("leave", roles=())]

    def read_coins(self) -> Candidates:
        if self.clause.one("number") > MAX_COINS:
            raise Unreadable(Message("typed-coin-range", most=MAX_COINS))
        return [self._each("coins", coins=self.clause.one("number"))]

    def read_hand(self) -> Candidates:
        self.actor = self.actor or self.voice.me
        hands = self._each("hand", roles=self.roles)
        return [hands, *self.read_show()] if self.table.phase == PROVING and len(self.roles) == 1 else [hands]

    def read_draw(self) -> Candidates:
        return [self._each("draw", roles=self.roles)]

    def read_offer(self) -> Candidates:
        return [[events for role in self.roles or self.game.rules.roles for events in self._each("offer", role=role)]]

    def read_return(self) -> Candidates:
        return [self._each("return")]

    def read_force(self) -> Candidates:
        self._require_other(self.table.target)
        return [self._each("force")]

    def read_whose_turn(self) -> Candidates:
        return self._if_so(self.actor in (self._name(self.table.actor), self._name(self.game.settled().table.actor)))

    def read_wins(self) -> Candidates:
        return self._if_so(self.game.winner == self.actor)

    def read_is_out(self) -> Candidates:
        cards = int(self.table.influence[self.game.seat_of(self.actor)])
        return [[self._losses(self.actor or "") * cards]]

    def read_heading(self) -> Candidates:
        return NOTHING

    def _actions(self, action: str) -> list[Events]:
        rule, coins, fee = ACTION_RULES[ACTIONS.index(action)], self.clause.one("number"), self.clause.one("fee")
        if any(ROLE_INDEX[role] != rule.claims for role in self.roles):
            raise Unreadable(Message("typed-wrong-role", action=term(action), role=term(self.roles[0])))
        check_roles(self.game.rules, self.roles)
        if action not in ("convert", "embezzle") and (fee not in (None, rule.cost) or not _fits_amount(rule, coins)):
            raise Unreadable(Message("typed-wrong-amount", action=term(action), coins=fee if coins is None else coins))
        targets = [self.target] if self.target or not rule.targeted else self.game.players
        events = [_event("action", name, action=action, target=target) for name in self._movers() for target in targets]
        return [(event,) for event in sorted(events, key=lambda event: event.target == event.actor)]

    def _proof(self) -> Event:
        return self.game.event(claimant(self.table), proof(self.table, NO_CARDS))

    def _of_claimant(self, read: Callable[[], Candidates]) -> Candidates:
        self._if_so(self.actor == self._name(claimant(self.table)))
        return read()

    def _movers(self) -> list[str]:
        return [self.actor or self._name(self.game.settled().table.actor)]

    def _actors(self) -> list[str]:
        """Whoever the table is waiting for comes first, so that a refusal speaks of them."""
        if self.actor:
            return [self.actor]
        likely = self._name(next_to_move(self.table))
        return sorted(self.game.players, key=lambda name: name != likely)

    def _each(self, kind: str, **fields: Any) -> list[Events]:
        return [(_event(kind, name, **fields),) for name in self._actors()]

    def _blockers(self) -> list[str]:
        return [self.game.rules.roles[role] for role in ACTION_RULES[self.table.action].blocked_by or (DUKE,)]

    def _losses(self, name: str) -> Events:
        seat = self.game.seat_of(name)
        known = roles_of(self.game.known.hands[seat], self.game.rules)
        is_plain = (
            len(known) == self.table.influence[seat] and len(set(known)) == 1 and self.clause.meaning != "lose_unnamed"
        )
        return tuple(_event("lose", name, role=role) for role in self.roles or [known[0] if is_plain else None])

    def _passes(self, is_meant: Callable[[int], bool]) -> Candidates:
        table, actor = self.table, self._player(self.clause.one("actor"))
        waiting = [seat for seat in range(table.seats) if in_window(table) and table.waiting >> seat & 1]
        # Somebody who could both block and challenge has passed only once the turn moves on.
        is_torn = claim_is_open(table) and self.clause.meaning == "no_block" and actor is not None
        meant = [seat for seat in waiting if is_meant(seat) and actor in (None, self._name(seat)) and not is_torn]
        if meant and meant == waiting:
            return [[(EVERYONE_PASSES,)]]
        return [[tuple(_event("pass", self._name(seat)) for seat in meant)]]

    def _if_so(self, holds: object) -> Candidates:
        if not holds:
            raise IllegalEvent(Message("typed-not-so", situation=self.game.situation()))
        return NOTHING

    def _require_actor(self) -> None:
        if self.actor is None:
            raise Unreadable(Message("typed-who-did"))

    def _require_other(self, seat: int) -> None:
        """Whoever is named as the other party must be this seat."""
        named = self.target or self._player(self.clause.one("subject"))
        if named and named != self._name(seat):
            raise Unreadable(Message("typed-no-such-claim", situation=self.game.situation()))

    def _player(self, value: str | tuple[str, ...] | None) -> str | None:
        if value != MYSELF:
            return None if value is None else only_one(value)
        if name := self.voice.speaker or self.voice.me:
            return name
        raise Unreadable(Message("typed-who-is-me"))

    def _name(self, seat: int) -> str:
        return self.game.players[seat]


def _fits_amount(rule: ActionRule, coins: int | None) -> bool:
    return coins is None or coins in (rule.gain, rule.cost or None) or (rule.name == "steal" and coins < rule.gain)


@lru_cache(maxsize=4096)
def _event(kind: str, actor: str | None, **fields: Any) -> Event:
    return Event.model_validate({"type": kind, "actor": actor, **fields})
