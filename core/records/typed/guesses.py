"""The ways in which a legal reading of a clause can still be only a guess."""

from typing import NamedTuple

from core.game.events import Event
from core.records.typed.machine import Clause
from core.records.typed.subjects import Subjects, Voice, is_bare
from core.records.typed.turn import Turn
from core.text.message import Message

HAND_OR_BLOCK = Message("typed-guess-block")
_WISHES = ("want", "wants", "ask", "asks", "asked")


class Reading(NamedTuple):
    clause: Clause
    event: Event  # The first that it would add.
    subjects: Subjects
    turn: Turn
    voice: Voice
    is_first: bool  # In its statement.
    is_quoted: bool

    def doubt(self) -> Message | None:
        if self._opens_a_turn_unnamed():
            return Message("typed-guess-whose-turn")
        if self._may_be_the_redraw():
            return Message("typed-guess-redraw")
        if self.event.type == "leave" and self.subjects.kind != "named" and not self._is_a_bare_move():
            return Message("typed-guess-who")
        if self.event.type == "coins" and is_an_aside(self.clause, self.voice, self.is_first):
            return Message("typed-guess-coins")
        if self._may_be_my_hand():
            return HAND_OR_BLOCK
        word = self._urging() or self._hedge()
        return Message("typed-guess-word", text=word) if word else None

    def _is_a_bare_move(self) -> bool:
        return self.subjects.kind == "missing" and is_bare(self.clause) and not self.is_quoted

    def _opens_a_turn_unnamed(self) -> bool:
        """A bare move may, unless it could be naming the last one: "Ann claims Duke", and then "tax"."""
        if self.event.type != "action" or self.subjects.kind == "named" or self.voice.subject == self.event.actor:
            return False
        last, action = self.voice.last, self.turn.action
        names_the_claim = last and action and last.meaning == "claim" and self.event.action == action.action
        first = self.clause.words[0]  # "Stealing from Bob" leaves out "I am".
        is_mine = self.event.actor == self.voice.me and self.is_first and (first.endswith("ing") or first == "gonna")
        return bool(names_the_claim) or not (
            is_mine or self._is_a_bare_move() or self.clause.has("everyone", "everybody")
        )

    def _may_be_the_redraw(self) -> bool:
        """As in "Bob swaps his card", when he has just shown one."""
        clause = self.clause
        says_exchange = any(word.startswith("ex") for word in clause.words) and not clause.has("card")
        is_loose = self.event.action == "exchange" and not says_exchange and not clause.one("role")
        return is_loose and self.turn.has_redrawn(self.event.actor)

    def _may_be_my_hand(self) -> bool:
        is_about_me = self.event.actor == self.voice.me and not self.voice.speaker
        return self.event.type == "block" and self.clause.meaning == "hand" and is_about_me and self.is_first

    def _urging(self) -> str | None:
        """The verb of "Bob, challenge her", which only urges him to."""
        clause = self.clause
        is_an_order = is_bare(clause) and clause.has("him", "her", "them") and not clause.one("role")
        return clause.words[1] if is_an_order and clause.one("actor") else None

    def _hedge(self) -> str | None:
        """A word by which the move may have been only thought of."""
        hedges = ["wanted"]
        if self.voice.speaker:
            hedges.append("doubt")
        if self.clause.meaning == "claim" and not self.clause.has("to"):
            hedges += _WISHES
        return next((word for word in self.clause.words if word in hedges), None)


def is_an_aside(clause: Clause, voice: Voice, is_first: bool) -> bool:
    """Of coins: "Ann taxes and has 5 coins" only checks them, where "Ann has 5 coins" would correct them."""
    return not is_first and not is_bare(clause) and voice.last is not None and voice.last.meaning != "coins"
