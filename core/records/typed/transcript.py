"""Enters typed statements into a game, one after another. A correction replaces the end of the last entry."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from core.game.events import Event, fold
from core.game.game import Game, Mark
from core.machinery.errors import CoupError, OutOfTurn, Unreadable
from core.records.typed.corrections import Part, parts_of
from core.records.typed.glossary import ONLY_ENGLISH, Glossary
from core.records.typed.machine import Clause
from core.records.typed.marks import doubtful_mark
from core.records.typed.names import find_player
from core.records.typed.parsing import is_decoration, parse, read_roles
from core.records.typed.resolving import Unsure, read_statement, told_as
from core.records.typed.steps import Way
from core.records.typed.subjects import Voice, is_bare
from core.records.typed.turn import LONGEST, Events, Turn
from core.records.typed.vocabulary import is_keyword, tokens_of
from core.records.typed.word_lists import FILLERS
from core.text.message import Message, Text, listed

# An event may be corrected to another of its own group.
_ALIKE = {"block": "pass", "challenge": "pass", "show": "lose", "force": "return"}


class Change(NamedTuple):
    replaces: int  # So many of the last events.
    events: Events
    notes: tuple[Message, ...] = ()
    last: Clause | None = None


class UnsureChange(Unreadable):
    """`changes` has the readings that the writer might confirm."""

    def __init__(self, message: Text, changes: Sequence[Change], is_a_guess: bool = True) -> None:
        super().__init__(message)
        self.changes, self.is_a_guess = changes, is_a_guess


class Transcript:
    def __init__(self, game: Game, me: str | None, notes: list[Message], glossary: Glossary = ONLY_ENGLISH) -> None:
        self.game, self.me, self.notes, self.glossary = game, me, notes, glossary
        self.kept = len(game.events)  # No event before this has been replaced.
        self._marks: list[Mark] = []  # Of the game before each event that a correction may replace.
        self._last: Clause | None = None

    def add(self, events: Sequence[Event], joins_the_last: bool = False) -> None:
        """One entry. Only its last turn can be corrected, and passes alone do not hide the entry before them."""
        if not joins_the_last and any(event.type != "pass" for event in events):
            self._marks = []
        for event in events:
            mark = self.game.mark()
            self.game.apply(event)
            self._marks = [mark] if event.type == "action" else [*self._marks[-LONGEST:], mark]

    def enter(self, text: str, speaker: str | None) -> None:
        """Raises UnsureChange rather than guess."""
        parts, length = list(parts_of(text, self.game.players)), len(self.game.events)
        kept = length
        for number, part in enumerate(parts, 1):
            try:
                change = self._change(part, Voice(self.me, speaker, last=self._last))
            except UnsureChange as unsure:
                if len(parts) == 1:
                    raise
                changes = unsure.changes if number == len(parts) else []
                raise UnsureChange(unsure.message, [self._since(kept, length, each) for each in changes]) from None
            if change.replaces:
                self._take_back(change, is_told=part.corrects is not None)
                kept = min(kept, len(self.game.events))
            self.add(change.events, joins_the_last=change.replaces > 0)
            self.notes += change.notes
            self._last = change.last or self._last

    def trial(self) -> "Transcript":
        """A copy to try further statements on. It remembers only the latest turn."""
        game = self.game.fork(history=False)
        game.events = self.game.events[-LONGEST:]
        return Transcript(game, self.me, [], self.glossary)

    def _since(self, kept: int, length: int, change: Change) -> Change:
        """The change of one part of a statement, as a change to the game that had `length` events before it."""
        end = len(self.game.events) - change.replaces
        kept = min(kept, end)
        return Change(length - kept, (*self.game.events[kept:end], *change.events))

    def _take_back(self, change: Change, is_told: bool) -> None:
        old, rules = tuple(self.game.events[-change.replaces :]), self.game.rules
        if is_told:
            key = "typed-corrected" if change.events else "typed-withdrawn"
            self.notes.append(Message(key, old=told_as(old, rules), new=told_as(change.events, rules)))
        self.game.rewind(self._marks[-change.replaces])
        del self._marks[-change.replaces :]
        self.kept = min(self.kept, len(self.game.events))

    def _change(self, part: Part, voice: Voice) -> Change:
        entry = self.game.events[len(self.game.events) - len(self._marks) :]
        if part.corrects == "wholly":
            if sum(event.type != "pass" for event in entry) != 1:
                raise Unreadable(Message("typed-withdraw-what"))
            return Change(len(entry), ())
        if part.corrects and not part.text.strip():
            raise Unreadable(Message("typed-correct-to-what"))
        if part.corrects and entry:
            return self._correction(part, voice, entry)
        if entry and (entry[-1].type, entry[-1].role) == ("lose", None):
            return self._after_an_unnamed_loss(part.text, voice, entry[-1])
        return self._read(part.text, voice, 0)

    def _correction(self, part: Part, voice: Voice, entry: list[Event]) -> Change:
        if changes := list(self._one_word_changes(part.text, entry)):
            return self._only(changes)
        refusal: CoupError | None = None
        replacements = []
        for count, old in enumerate(reversed(entry), 1):
            try:
                change = self._read(part.text, _going_on_from(old, voice), count)
            except CoupError as error:
                refusal = refusal if isinstance(refusal, UnsureChange) or isinstance(error, OutOfTurn) else error
                continue
            new = change.events[0].type if change.events else None
            if _ALIKE.get(new or "", new) == _ALIKE.get(old.type, old.type):
                replacements.append((new != old.type, change))
        if not replacements and isinstance(refusal, UnsureChange):
            raise refusal
        voice = _going_on_from(entry[0], voice)
        if not replacements:
            try:
                return self._read(part.text, voice, 0)
            except OutOfTurn as error:  # So it was meant in place of the last entry, and that refusal has the cause.
                raise refusal or error from None
        changes = [min(replacements, key=lambda each: each[0])[1]]
        if part.corrects == "hesitantly":
            changes += self._readings(part.text, voice, 0)
        return self._only(changes)

    def _after_an_unnamed_loss(self, text: str, voice: Voice, loss: Event) -> Change:
        """The statement may only be naming that card."""
        links = parse(text, self.game.players, self.game.rules.inquisitor).links.get(0, [])
        clauses = [link.clause for link in links if link.clause.one("role")]
        meanings = {clause.meaning for clause in clauses if clause.meaning != "lose" or not is_bare(clause)}
        namings = []
        if meanings & {"reveal", "card_was", "lose"}:
            readings = self._readings(text, _going_on_from(loss, voice), 1)
            namings = [each for each in readings if (each.events[0].type, each.events[0].actor) == ("lose", loss.actor)]
        if not namings:
            return self._read(text, voice, 0)
        further = [] if "card_was" in meanings else self._readings(text, voice, 0)
        return self._only(further if further and "lose" in meanings else namings + further)

    def _one_word_changes(self, text: str, entry: list[Event]) -> Iterator[Change]:
        """A role or a name alone takes the place of the last one."""
        fields: list[dict[str, object]] = []
        words = text.removeprefix("with ").removeprefix("as ").removeprefix("from ")
        with suppress(CoupError):
            name = find_player(words, self.game.players)
            fields += [{"target": name}, {"actor": name}]
        with suppress(CoupError):
            roles = () if is_keyword(fold(words)) else read_roles(words, self.game.rules)
            fields += [{"roles": roles}] if roles else []
            fields += [{"role": roles[0]}] if len(roles) == 1 else []
        for count, old in enumerate(reversed(entry), 1):
            new = [old.model_copy(update=each) for each in fields if all(getattr(old, name) for name in each)]
            before = self._before(count)
            if fitting := [event for event in new if event != old and old.type != "pass" and before.accepts(event)]:
                yield from (Change(count, (event, *entry[len(entry) - count + 1 :])) for event in fitting)
                return

    def _read(self, text: str, voice: Voice, replaces: int) -> Change:
        says_nothing = all(is_decoration(token) or token in FILLERS for token in tokens_of(text))
        if says_nothing and not any(name in text for name in self.game.players):
            if mark := doubtful_mark(text, (), self.game.players):
                raise Unreadable(Message("typed-guess-word", text=mark))
            return Change(0, ())
        events = self.game.events
        turn = Turn().after(events[max(0, len(events) - LONGEST) : len(events) - replaces])
        try:
            way = read_statement(text, Way(self._before(replaces), turn, voice))
        except Unsure as unsure:
            changes = [Change(replaces, (*unsure.agreed, *each)) for each in unsure.readings]
            raise UnsureChange(unsure.message, changes, unsure.is_a_guess or replaces > 0) from None
        return Change(replaces, way.events, way.notes, way.voice.last)

    def _readings(self, text: str, voice: Voice, replaces: int) -> list[Change]:
        try:
            return [change for change in [self._read(text, voice, replaces)] if change.events]
        except CoupError:
            return []

    def _only(self, changes: list[Change]) -> Change:
        if len(changes) > 1:
            told = (Message("typed-reading", events=label_of(each, self.game)) for each in changes)
            raise UnsureChange(Message("file-several-readings", readings=listed(told, "or")), changes)
        return changes[0]

    def _before(self, count: int) -> Game:
        if not count:
            return self.game
        game = self.game.fork(history=False)
        game.rewind(self._marks[-count])
        return game


def label_of(change: Change, game: Game) -> Message:
    key = "typed-in-place" if change.replaces else "typed-as-it-is"
    return Message(key, events=told_as(change.events, game.rules))


def _going_on_from(event: Event, voice: Voice) -> Voice:
    """A clause that names nobody is then about the same player."""
    return voice._replace(subject=voice.speaker or event.actor, conjoined=True, last=None)
