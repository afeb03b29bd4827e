"""The events that a clause may mean at this point, as said of one player. The rules then choose among them."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from core.game.checks import check_roles
from core.game.events import Event
from core.game.game import Game
from core.game.next_events import EVERYONE_PASSES
from core.game.rules import ACTION_RULES, ACTIONS, BLOCKS, MAX_COINS, ROLE_INDEX, ActionRule, Role
from core.game.table import Phase, claim_is_open, claimant, claimed_role, in_window, may_block
from core.machinery.errors import Unreadable
from core.records.typed.machine import Clause
from core.records.typed.names import only_one
from core.records.typed.parsing import MYSELF
from core.records.typed.remarks import has_coins, not_so, proof_of
from core.records.typed.subjects import Voice, is_bare
from core.records.typed.turn import Events, Turn
from core.text.message import Message, term

# Each inner list is tried only if the rules allow nothing in those before it.
Candidates = list[list[Events]]
NOTHING: Candidates = [[()]]
_TAKEN = {1: "income", 2: "foreign_aid", 3: "tax"}


class Meanings:
    """Each `read_` method reads one of the grammar's MOVES. Those about cards are in `card_meanings.py`."""

    def __init__(self, clause: Clause, game: Game, turn: Turn, voice: Voice, actor: str | None) -> None:
        self.clause, self.game, self.table, self.turn, self.voice = clause, game, game.table, turn, voice
        self.actor, self.seat = actor, game.seat_of(actor)
        self.target = voice.player(clause.one("target")) or voice.player(clause.one("subject"))
        if clause.one("target") == MYSELF and self.target == actor and clause.meaning != "convert":
            self.target = voice.me or self.target
        if not self.target and clause.meaning in ACTIONS and clause.has("him", "her") and voice.subject != actor:
            self.target = voice.subject if clause.words[-1] in ("him", "her") else None
        if not self.target and clause.has("back") and turn.action and turn.action.target == actor:
            self.target = turn.action.actor  # "Bob steals it back".
        self.roles = tuple(map(only_one, clause.all("role") + 2 * clause.all("pair")))

    def read_action(self) -> Candidates:
        return [self._actions(self.clause.meaning)]

    def read_change_side(self) -> Candidates:
        last = self.turn.action
        is_the_result = last is not None and (last.action, last.target) == ("convert", self.actor)
        own = self._own("action", action="convert", target=self.actor)
        return [[own, (last,)] if last and is_the_result else [own]]

    def read_take(self) -> Candidates:
        number, last = self.clause.one("number"), self.turn.action
        is_the_loot = last is not None and (last.action == "embezzle" or (last.action == "steal" and number <= 2))
        if last and last.actor == self.actor and is_the_loot and not self.roles:
            return [[(last,)]]
        if self._is_a_count():
            return NOTHING
        if number not in _TAKEN:
            raise Unreadable(Message("typed-no-such-amount"))
        return [self._actions(_TAKEN[number])]

    def read_claim(self) -> Candidates:
        role, allows = ROLE_INDEX[self.roles[0]], self.game.rules.allows
        actions = [rule for rule in filter(allows, ACTION_RULES) if rule.claims == role and not rule.denies]
        named = [rule.name for rule in actions if rule.targeted or not self.target]
        is_a_reply = self.target is None or self.target == (self.turn.action and self.turn.action.actor)
        blocks = [self._own("block", role=self.roles[0])] if is_a_reply else []
        moves = [events for action in named for events in self._actions(action)]
        if not blocks and not moves:
            raise Unreadable(Message("typed-no-such-move", role=term(self.roles[0])))
        # As an action, it would have named a target, and not "it".
        is_likelier_a_block = not self.target and (self.clause.has("it") or all(rule.targeted for rule in actions))
        if in_window(self.table) and is_likelier_a_block:
            return [blocks, moves]
        return [blocks + moves if in_window(self.table) else moves + blocks]

    def read_call_role(self) -> Candidates:
        is_claimed = claim_is_open(self.table) and claimed_role(self.table) == ROLE_INDEX[self.roles[0]]
        first, *others = self.read_claim()
        return [([self._own("challenge")] if is_claimed else []) + first, *others]

    def read_same(self) -> Candidates:
        if self.voice.last and self.voice.last.meaning in ("pass", "no_challenge", "no_block"):
            return [[self._own("pass")]]
        last = self.turn.action
        if not last or last.target or self.turn.last("block", "challenge"):
            raise Unreadable(Message("typed-same-as-what"))
        return [[self._own("action", action=last.action, target=None)]]

    def read_block(self) -> Candidates:
        self._require_other(self.turn.action)
        usual = [self.game.rules.roles[role] for role in ACTION_RULES[self.table.action].blocked_by or (Role.DUKE,)]
        return [[self._own("block", role=role) for role in self.roles or usual]]

    def read_challenge(self) -> Candidates:
        self._require_other(self.turn.last("action", "block"))
        about = self.clause.one("about")
        if about and claim_is_open(self.table) and ROLE_INDEX[only_one(about)] != claimed_role(self.table):
            raise Unreadable(Message("typed-other-claim", role=term(only_one(about)), situation=self.game.situation()))
        return [[self._own("challenge")]]

    def read_wrong_challenge(self) -> Candidates:
        ((challenge,),) = self.read_challenge()[0]
        return [[(challenge, proof_of(self.game))]] if claim_is_open(self.table) else [[(challenge,)]]

    def read_pass(self) -> Candidates:
        about = self.clause.one("about")
        if about and not (may_block(self.table, self.seat) and BLOCKS[self.table.action, ROLE_INDEX[only_one(about)]]):
            raise not_so(self.game)
        if about or (self._has_stood and self.turn.action):  # With no blocker, they may yet challenge.
            return NOTHING
        return [[tuple(event_of("pass", name) for name in self._actors())]]

    def read_everyone_passes(self) -> Candidates:
        is_of_the_action = self.clause.has("through", "succeeds", "succeeded") and not self.clause.has("block", "let")
        if is_of_the_action and self.turn.has_failed:
            raise not_so(self.game)
        return NOTHING if self._has_stood else [[(EVERYONE_PASSES,)]]

    @property
    def _has_stood(self) -> bool:
        """In prose a pass may be told of a move that cannot be answered, or can be no longer."""
        return not in_window(self.table) and self.table.phase != Phase.PROVING and not is_bare(self.clause)

    def read_no_challenge(self) -> Candidates:
        """Whoever may still block has not passed."""
        self._require_not_done(self.turn.last("action", "block", "challenge"), "challenge")
        return self._passes(lambda seat: not may_block(self.table, seat))

    def read_no_block(self) -> Candidates:
        self._require_not_done(None if self.turn.was_caught else self.turn.last("block"), "block")
        return self._passes(lambda seat: may_block(self.table, seat))

    def read_plainly(self) -> Candidates:
        """The event that it is named for."""
        return [[self._own(self.clause.meaning, role=next(iter(self.roles), None))]]

    def read_coins(self) -> Candidates:
        """A player's, or the reserve's."""
        if self.clause.one("number") > MAX_COINS:
            raise Unreadable(Message("typed-coin-range", most=MAX_COINS))
        return [[self._own(self.clause.meaning, coins=self.clause.one("number"))]]

    def _actions(self, action: str) -> list[Events]:
        rule, coins, fee = ACTION_RULES[ACTIONS.index(action)], self.clause.one("number"), self.clause.one("fee")
        if any(ROLE_INDEX[role] != rule.claims for role in self.roles):
            raise Unreadable(Message("typed-wrong-role", action=term(action), role=term(self.roles[0])))
        check_roles(self.game.rules, self.roles)
        if action not in ("convert", "embezzle") and (fee not in (None, rule.cost) or not _fits_amount(rule, coins)):
            raise Unreadable(Message("typed-wrong-amount", action=term(action), coins=fee if coins is None else coins))
        if not rule.targeted:
            return [tuple(event_of("action", name, action=action, target=None) for name in self._actors())]
        targets = [self.target] if self.target else sorted(self.game.players, key=lambda name: name == self.actor)
        if action == "convert" and fee is not None:
            targets = [name for name in targets if fee == (1 if name == self.actor else 2)]
            if not targets:
                raise Unreadable(Message("typed-wrong-amount", action=term(action), coins=fee))
        return [self._own("action", action=action, target=name) + self._card_taken(name) for name in targets]

    def _is_a_count(self) -> bool:
        """With no verb, "Ann 3 coins" is a move only if she does not have so many."""
        first = next(word for word in self.clause.words if word != "<actor>")
        return first.isdigit() and bool(self.actor) and has_coins(self.game, self.seat, self.clause.one("number"))

    def _card_taken(self, target: str) -> Events:
        """As in "Ann kills Bob's Duke"."""
        about = self.clause.one("about")
        return (event_of("lose", target, role=only_one(about)),) if about else ()

    def _actors(self) -> list[str | None]:
        if self.clause.meaning in ACTIONS and self.clause.has("everyone", "everybody"):
            first, seats = self.game.settled().table.actor, range(self.table.seats)
            return [self.game.players[seat] for seat in (*seats[first:], *seats[:first]) if self.table.influence[seat]]
        return [self.voice.player(name) for name in self.clause.all("actor")] or [self.actor]

    def _own(self, kind: str, **fields: Any) -> Events:
        """With no actor, it is the move of whoever's turn it is."""
        return (event_of(kind, self.actor or self.game.players[self.table.actor], **fields),)

    def _passes(self, is_meant: Callable[[int], bool]) -> Candidates:
        table, names = self.table, self.game.players
        waiting = [seat for seat in range(table.seats) if in_window(table) and table.waiting >> seat & 1]
        # Somebody who could both block and challenge has passed only once the turn moves on.
        is_torn = claim_is_open(table) and self.clause.meaning == "no_block" and self.actor is not None
        meant = [seat for seat in waiting if is_meant(seat) and self.actor in (None, names[seat]) and not is_torn]
        if meant and meant == waiting:
            return [[(EVERYONE_PASSES,)]]
        return [[tuple(event_of("pass", names[seat]) for seat in meant)]]

    def _require_not_done(self, event: Event | None, kind: str) -> None:
        if event and event.type == kind and self.actor in (None, event.actor):
            raise not_so(self.game)

    def _require_other(self, move: Event | None) -> None:
        """Whoever is named as the other party must have made this move."""
        maker = move.actor if move else self.game.players[claimant(self.table)]
        if self.target and self.target != maker:
            raise Unreadable(Message("typed-no-such-claim", situation=self.game.situation()))


def _fits_amount(rule: ActionRule, coins: int | None) -> bool:
    return coins is None or coins in (rule.gain, rule.cost or None) or (rule.name == "steal" and coins < rule.gain)


@lru_cache(maxsize=4096)
def event_of(kind: str, actor: str | None, **fields: Any) -> Event:
    return Event.model_validate({"type": kind, "actor": actor, **fields})
