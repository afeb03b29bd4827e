"""What a clause about cards may mean. The same words show, lose, draw or offer a card, as the moment has it."""

from collections import Counter
from collections.abc import Callable, Iterable

from core.game.checks import is_examining
from core.game.encoding import roles_of
from core.game.known_cards import is_exchanging
from core.game.rules import ACTIONS, BLOCKS, NO_CARDS, ROLE_INDEX, START_CARDS
from core.game.table import Phase, claimant, claimed_role, in_window, is_denial, may_block, next_to_move
from core.machinery.errors import Unreadable
from core.records.typed.meanings import NOTHING, Candidates, Meanings, event_of
from core.records.typed.remarks import not_so, proof_of
from core.records.typed.subjects import is_bare
from core.records.typed.turn import Events
from core.text.message import Message

_SAYS_CAUGHT = ("caught", "challenge_succeeds", "wins_challenge", "loses_challenge")


class CardMeanings(Meanings):
    def read_show(self) -> Candidates:
        if is_denial(self.table) and self.table.phase == Phase.PROVING:
            return [[self._own("show", roles=self.roles or self._whole_hand())]]
        if len(self.roles) > 1 or self.clause.has("no"):
            raise Unreadable(Message("typed-one-role"))
        if self._is_examined and self.roles:
            return self.read_offer()
        owes_a_card = self.table.phase == Phase.LOSING and self.seat == self.table.loser
        if owes_a_card and self.roles and not is_bare(self.clause):
            return self.read_lose()
        return [[self._own("show", role=role) for role in self.roles or self.game.rules.roles]]

    def read_no_cards(self) -> Candidates:
        return [[self._own(self.clause.meaning.removesuffix("_unnamed"), roles=())]]

    def read_reveal(self) -> Candidates:
        shows = self.read_show()[0] if len(self.roles) == 1 or is_denial(self.table) else []
        return [shows, *self.read_lose()]

    def read_lose(self) -> Candidates:
        known = self._whole_hand()
        losses = self._losses(self.roles or [known[0] if len(set(known)) == 1 else None])
        return [[losses], *(self.read_put_back() if self.game.known.draw != NO_CARDS and self.roles else [])]

    def read_lose_unnamed(self) -> Candidates:
        return [[self._losses([None])]]

    def read_lose_both(self) -> Candidates:
        return [[self._losses(self._whole_hand() or [None] * START_CARDS)]]

    def read_is_out(self) -> Candidates:
        return [[self._losses(self._whole_hand() or [None] * self.table.influence[self.seat])]]

    def read_had(self) -> Candidates:
        """Of a card that is not the one claimed."""
        is_the_proof = self.table.phase == Phase.PROVING and ROLE_INDEX[self.roles[0]] == claimed_role(self.table)
        if is_the_proof and not is_denial(self.table):
            return self.read_show()
        return [[self._own("lose", role=self.roles[0])]] if not in_window(self.table) else []

    def read_card_was(self) -> Candidates:
        if is_examining(self.table):
            return [[self._offered()]]
        return [[(event_of("lose", self.actor or self.game.players[next_to_move(self.table)], role=self.roles[0]),)]]

    def read_leave(self) -> Candidates:
        is_out = not self.table.influence[self.seat] and self.actor in self.turn.named
        return NOTHING if is_out and not is_bare(self.clause) else [[self._own("leave", roles=self.roles or None)]]

    def read_claim(self) -> Candidates:
        is_the_card_owed = self.table.phase == Phase.LOSING and len(self.clause.words) == 1 and not self.voice.speaker
        return self.read_lose() if is_the_card_owed else super().read_claim()

    def read_hand(self) -> Candidates:
        hand = self._own("hand", roles=self.roles)
        is_drawing = is_exchanging(self.table, self.seat) and self.game.known.draw == NO_CARDS
        if self.clause.has("take", "takes", "took", "taking") and self.game.known.draw == NO_CARDS:
            return [[hand, self._own("draw", roles=self.roles)]] if is_drawing else []
        if is_drawing and self.clause.words[0] == "cards":
            return [[self._own("draw", roles=self.roles), hand]]
        if is_drawing and self.clause.has("got") and not self.clause.has("has", "have", "'ve", "'s"):
            return [[self._own("draw", roles=self.roles)], [hand]]
        has_one = len(self.roles) == 1 and self.clause.has("has", "have", "'ve", "got")
        if not (move := self._said_with_the_card() if has_one else ()):
            # With no name, just after a challenge, it is likelier to be the claimant's proof.
            return [[], [hand]] if self.table.phase == Phase.PROVING and not self.clause.has("<actor>") else [[hand]]
        # Nobody else's hand is known, unless this record has been telling it.
        is_told = self.actor == self.voice.me or self.game.known.hands[self.seat] != NO_CARDS
        if self.voice.speaker or (self.voice.me and not is_told):
            return [[move]]
        return [[hand], [move]] if is_told else [[hand, move]]

    def read_keep_own(self) -> Candidates:
        if not self._whole_hand() or not is_exchanging(self.table, self.seat):
            raise Unreadable(Message("typed-name-the-kept"))
        return [[self._own("hand", roles=self._whole_hand())]]

    def read_put_back(self) -> Candidates:
        known, rules = self.game.known, self.game.rules
        if is_examining(self.table):
            return [[self._own("return")]]
        held = Counter(roles_of(known.hands[self.seat], rules) + roles_of(known.draw, rules))
        kept = sorted((held - Counter(self.roles)).elements(), key=ROLE_INDEX.__getitem__)
        is_choosing = known.draw != NO_CARDS and not known.has_told and self.seat == self.table.actor
        if not is_choosing or not Counter(self.roles) <= held or len(kept) != self.table.influence[self.seat]:
            raise Unreadable(Message("typed-name-the-kept"))
        return [[self._own("hand", roles=tuple(kept))]]

    def read_draw(self) -> Candidates:
        if is_examining(self.table) and self.seat == self.table.actor and self.clause.has("see", "sees", "saw"):
            return [[self._offered()]]
        if not self.turn.has_redrawn(self.actor):
            return [[self._own("draw", roles=self.roles)]]
        hand = roles_of(self.game.known.hands[self.seat], self.game.rules) + self.roles
        is_whole = len(hand) == self.table.influence[self.seat]
        if not is_whole and not is_exchanging(self.table, self.seat):
            raise Unreadable(Message("typed-name-the-hand"))
        return [[self._own("hand" if is_whole else "draw", roles=hand if is_whole else self.roles)]]

    def read_seen(self) -> Candidates:
        is_examined = is_examining(self.table) and self.game.seat_of(self.target) == self.table.target
        offers = [self._offered()] if is_examined and self.seat == self.table.actor and len(self.roles) == 1 else []
        if len(set(self.roles)) < len(self.roles):
            return [[self._own("seen", target=self.target, roles=self.roles)]]
        return [offers, [tuple(event_of("seen", self.actor, target=self.target, role=role) for role in self.roles)]]

    def read_offer(self) -> Candidates:
        return [[self._own("offer", role=role) for role in self.roles or self.game.rules.roles]]

    def read_keeps_it(self) -> Candidates:
        return [[self._by_the_examiner("return")]]

    def read_force(self) -> Candidates:
        if self.target and self.target != (self.turn.action and self.turn.action.target):
            raise Unreadable(Message("typed-no-such-claim", situation=self.game.situation()))
        return [[self._own("force")]]

    def read_redraws(self) -> Candidates:
        if self.turn.has_redrawn(self.actor) and not self.clause.words[-1].startswith("exchange"):
            return NOTHING
        if self.table.phase == Phase.PROVING and len(self.clause.words) > 2 and self.seat == claimant(self.table):
            return [[(proof_of(self.game),)]]
        if is_bare(self.clause):
            raise not_so(self.game)
        return [[self._by_the_examiner("force")]]

    @property
    def _is_examined(self) -> bool:
        return is_examining(self.table) and self.seat == self.table.target

    def _offered(self) -> Events:
        return (event_of("offer", self.game.players[self.table.target], role=self.roles[0]),)

    def _by_the_examiner(self, kind: str) -> Events:
        """Told as what the examined player then does."""
        action = self.turn.action
        if not action or (action.action, action.target) != ("examine", self.actor):
            raise not_so(self.game)
        return (event_of(kind, action.actor),)

    def _said_with_the_card(self) -> Events:
        """The move that having this card would be, just now."""
        table, role = self.table, ROLE_INDEX[self.roles[0]]
        if table.phase == Phase.PROVING and self.seat == claimant(table) and role == claimed_role(table):
            return () if is_denial(table) else self._own("show", role=self.roles[0])
        if self._is_examined and self.voice.me == self.game.players[table.actor]:
            return self._offered()
        block = self._own("block", role=self.roles[0])
        is_explained = self.turn.events[-1:] == block
        return block if is_explained or (may_block(table, self.seat) and BLOCKS[table.action, role]) else ()

    def _whole_hand(self) -> tuple[str, ...]:
        """Empty unless all of it is known."""
        known = roles_of(self.game.known.hands[self.seat], self.game.rules)
        return known if len(known) == self.table.influence[self.seat] else ()

    def _losses(self, roles: Iterable[str | None]) -> Events:
        losses = tuple(event_of("lose", self.actor, role=role) for role in roles)
        last = self.voice.last
        was_right = last is not None and (last.meaning in _SAYS_CAUGHT or last.has("catches", "caught", "successfully"))
        is_plain = is_bare(self.clause) and not (self.clause.has("<actor>") or self.voice.speaker or self.voice.subject)
        if self.table.phase == Phase.PROVING and self.seat == self.table.challenger and not was_right and not is_plain:
            return (proof_of(self.game), *losses)  # A challenger loses a card only if the claim was proved.
        return losses


_M = CardMeanings
READERS: dict[str, Callable[[CardMeanings], Candidates]] = {
    **dict.fromkeys(ACTIONS, _M.read_action),
    **dict.fromkeys(("resume", "return", "missed_loss", "missed_convert"), _M.read_plainly),
    "change_side": _M.read_change_side, "take": _M.read_take, "claim": _M.read_claim, "call_role": _M.read_call_role,
    "block": _M.read_block, "challenge": _M.read_challenge, "wrong_challenge": _M.read_wrong_challenge,
    "show": _M.read_show, "show_unnamed": _M.read_no_cards, "reveal": _M.read_reveal, "lose": _M.read_lose,
    "lose_unnamed": _M.read_lose_unnamed, "lose_both": _M.read_lose_both, "is_out": _M.read_is_out, "had": _M.read_had,
    "card_was": _M.read_card_was, "pass": _M.read_pass, "everyone_passes": _M.read_everyone_passes,
    "no_challenge": _M.read_no_challenge, "no_block": _M.read_no_block, "leave": _M.read_leave, "same": _M.read_same,
    "leave_unnamed": _M.read_no_cards, "coins": _M.read_coins, "hand": _M.read_hand, "keep_own": _M.read_keep_own,
    "put_back": _M.read_put_back, "draw": _M.read_draw, "seen": _M.read_seen, "missed_reserve": _M.read_coins,
    "offer": _M.read_offer, "keeps_it": _M.read_keeps_it, "force": _M.read_force, "redraws": _M.read_redraws,
}  # fmt: skip
