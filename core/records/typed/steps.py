"""Takes one reading of a statement past one more clause, in every way that the rules allow."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from core.game.game import Game
from core.game.next_events import EVERYONE_PASSES
from core.game.rules import Action
from core.game.table import Phase, are_rivals
from core.machinery.errors import CoupError, IllegalEvent
from core.records.typed.card_meanings import READERS, CardMeanings
from core.records.typed.grammar import REMARKS
from core.records.typed.guesses import HAND_OR_BLOCK, Reading, is_an_aside
from core.records.typed.machine import Clause
from core.records.typed.meanings import Candidates
from core.records.typed.parsing import Link
from core.records.typed.remarks import has_coins, is_on_named_side, not_so, proof_of, read_remark
from core.records.typed.subjects import Voice, is_bare, is_passive, meant_by, subjects_of
from core.records.typed.turn import Events, Turn
from core.text.message import Message

_OWN_CARDS = ("hand", "draw", "keep_own", "seen")


class Way(NamedTuple):
    """One reading of a statement so far."""

    game: Game
    turn: Turn
    voice: Voice
    events: Events = ()
    notes: tuple[Message, ...] = ()
    doubt: Message | None = None  # The first guess that it rests on.


class Step(NamedTuple):
    way: Way
    actor: str | None
    restates: bool = False  # The clause only confirmed what had happened.
    is_assumed: bool = False  # It added an action or a loss for a player whom it did not name.


class Stepper:
    def __init__(self, way: Way, link: Link, is_first: bool, is_quoted: bool) -> None:
        """`is_first` is of the clause in its statement. A quoted line may be an old one, pasted in a reply."""
        self.way, self.link, self.clause, self.is_first = way, link, link.clause, is_first
        self.subjects = subjects_of(link.clause, way.game, way.voice)
        self.is_quoted, self.is_plain = is_quoted, is_first and not is_quoted and is_bare(link.clause)
        self._refusals: list[CoupError] = []

    def steps(self) -> list[Step]:
        """Raises the likeliest candidate's refusal, if the rules allow none."""
        tiers = filter(None, self._tiers())
        # These words explain the last move, and seldom announce the next.
        explains = self.clause.meaning == "take" or self.clause.words[0] in ("claiming", "using", "as")
        if explains and self.subjects.kind not in ("named", "pronoun"):
            every = list(tiers)
            tiers = filter(None, [[step for steps in every for step in steps if step.restates], *every])
        elif self.clause.meaning == "claim" and self.subjects.kind in ("missing", "pronoun"):
            # A role with no name may explain the last move as well as answer it.
            first, *later = [*tiers] or [[]]
            tiers = filter(None, [first + [step for steps in later for step in steps if step.restates]])
        if not (steps := next(tiers, None)):
            raise self._refusals[0] if self._refusals else not_so(self.way.game)
        if self.subjects.kind != "pronoun":
            return steps
        meant = meant_by(self.clause, list(dict.fromkeys(step.actor for step in steps)), self.way.voice)
        return [step for step in steps if step.actor in meant]

    def _tiers(self) -> Iterator[list[Step]]:
        """What the rules allow, likeliest first."""
        me = self.way.voice.me
        is_of_my_cards = me and self.subjects.kind == "missing" and self.clause.meaning in _OWN_CARDS
        for names in self.subjects.tiers:
            for tier in zip_longest(*map(self._candidates, names), fillvalue=[]):
                yield [
                    step
                    for name, candidates in zip(names, tier, strict=True)
                    for events in candidates
                    if not is_of_my_cards or name == me or not all(event.private for event in events)
                    for step in self._taking(name, events)
                ]

    def _candidates(self, actor: str | None) -> Candidates:
        game, turn, voice = self.way[:3]
        try:
            if self._may_be_the_challenge_that_is_lost():
                return [[(proof_of(game),)]]
            if self.clause.meaning in REMARKS:
                return [[read_remark(self.clause, game, turn, actor)]]
            return READERS[self.clause.meaning](CardMeanings(self.clause, game, turn, voice, actor))
        except CoupError as refusal:
            self._refusals.append(refusal)
            return []

    def _may_be_the_challenge_that_is_lost(self) -> bool:
        """As in "Max challenges and loses, turns over Duke", where one card goes."""
        last, is_of_no_card = self.way.voice.last, self.clause.meaning == "lose" and len(self.clause.words) == 1
        follows = last is not None and last.meaning == "challenge" and self.way.voice.conjoined
        return is_of_no_card and follows and not self.link.is_last and self.way.game.table.phase == Phase.PROVING

    def _taking(self, actor: str | None, events: Events) -> list[Step]:
        """The events as new ones, as a restatement, both, or neither."""
        way = self.way
        if self._is_second_block(events):
            note = Message("typed-first-block-stands", first=way.game.players[way.game.table.blocker], second=actor)
            return [self._step(way._replace(notes=(*way.notes, note)), actor, restates=True)]
        if not events or self._confirms_coins(events):
            return [self._step(way, actor, restates=self.clause.meaning not in ("chatter", "whose_turn"))]
        new = self._applied(way, events)
        reading = Reading(self.clause, events[0], self.subjects, way.turn, way.voice, self.is_first, self.is_quoted)
        steps = [self._step(new._replace(doubt=way.doubt or reading.doubt()), actor)] if new else []
        if self._may_restate(events, is_also_new=bool(new)) and self._is_on_its_side(way.game, events):
            way = way._replace(doubt=None) if way.doubt == HAND_OR_BLOCK else way
            # "Ann takes 3", on a line of its own, says that her Tax stood.
            has_stood = self.is_first and self.clause.meaning == "take" and way.game.table.phase == Phase.RESPONDING
            passed = self._applied(way, (EVERYONE_PASSES,)) if has_stood else None
            steps.append(self._step(passed or way, actor, restates=True))
        return steps

    def _applied(self, way: Way, events: Events) -> Way | None:
        game = way.game.fork(history=False)
        try:
            for event in events:
                game.apply(event)
            if not self._is_on_its_side(game, events):
                raise IllegalEvent(Message("typed-other-side", name=events[0].target))
        except IllegalEvent as refusal:
            self._refusals.append(refusal)
            return None
        return way._replace(game=game, turn=way.turn.after(events), events=way.events + events)

    def _step(self, way: Way, actor: str | None, restates: bool = False) -> Step:
        voice, kind = way.voice, self.subjects.kind
        if is_passive(self.clause) or kind == "passive":
            subject = voice.player(self.clause.one("subject")) or self._patient() or voice.subject
        else:
            subject = voice.subject if kind == "missing" else actor
        # In "I block, I'm the Ambassador" the name adds nothing.
        gives_the_role = self.clause.meaning == "claim" and voice.last is not None and not voice.last.one("role")
        is_unnamed = not self.clause.has("<actor>") or (gives_the_role and actor == voice.subject)
        added = {event.type for event in way.events[len(self.way.events) :]}
        is_assumed = is_unnamed and bool(added & {"action", "lose"})
        voice = voice._replace(subject=subject, conjoined=self.link.conjoined, last=self.clause)
        return Step(way._replace(voice=voice), actor, restates, is_assumed)

    def _patient(self) -> str | None:
        """The player behind the pronoun in "she is challenged by Bob"."""
        claim = self.way.turn.last("action", "block")
        is_of_a_claim = self.clause.meaning in ("challenge", "block") and self.clause.words[0] in ("he", "she", "they")
        return claim.actor if claim and is_of_a_claim else None

    def _may_restate(self, events: Events, is_also_new: bool) -> bool:
        last, clause = self.way.voice.last, self.clause
        if self.is_plain or not self.way.turn.is_repeated_by(events):
            return False
        if last and (last.slots, last.words) == (clause.slots, clause.words):
            return False  # The same words twice are two events, or a slip.
        if events[0].type == "block" and clause.meaning == "claim" and last and last.one("role") and self.is_first:
            return False  # The block has named its role already.
        return not is_also_new or (events[0].type == "lose" and last is not None and _is_told_twice(last, clause))

    def _confirms_coins(self, events: Events) -> bool:
        game, (event, *_) = self.way.game, events
        is_a_check = event.type == "coins" and is_an_aside(self.clause, self.way.voice, self.is_first)
        return is_a_check and has_coins(game, game.seat_of(event.actor), event.coins or 0)

    def _is_on_its_side(self, game: Game, events: Events) -> bool:
        event = events[0]
        seats = (game.seat_of(event.target), game.seat_of(event.actor))
        return event.action != "convert" or is_on_named_side(self.clause, game, *seats)

    def _is_second_block(self, events: Events) -> bool:
        game = self.way.game
        table, is_named = game.table, self.clause.meaning == "block" and self.subjects.kind == "named"
        if not is_named or (table.phase, table.action) != (Phase.BLOCKED, Action.FOREIGN_AID):
            return False
        seat = game.seat_of(events[0].actor)
        return bool(events[0].role == "duke" and seat != table.blocker and are_rivals(table, table.actor, seat))


def _is_told_twice(first: Clause, second: Clause) -> bool:
    """One loss is often told as a card revealed and a card lost. Two losses are told alike."""
    is_of_one_player = second.one("actor") in (None, first.one("actor"))
    return is_of_one_player and first.meaning != second.meaning and "reveal" in (first.meaning, second.meaning)
