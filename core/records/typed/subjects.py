"""Whom a clause may be about, when it does not name them."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from core.game.game import Game
from core.game.table import Phase, next_to_move
from core.machinery.errors import Unreadable
from core.records.typed.machine import Clause
from core.records.typed.names import only_one
from core.records.typed.parsing import MYSELF
from core.records.typed.vocabulary import is_keyword
from core.records.typed.word_lists import BARE_VERBS, PRONOUNS
from core.text.message import Message

_IMPERSONAL = ("everyone_passes", "challenge_fails", "challenge_succeeds", "chatter")
_SAID_OF_ALL = ("no", "nobody", "noone", "none", "not", "unchallenged", "unblocked")
_OF_ANYONE = ("pass", "no_challenge", "no_block", "card_was", "return", "gets_nothing")
_PARTICIPLES = ("blocked", "countered", "stopped", "denied", "challenged", "called", "couped")


class Voice(NamedTuple):
    """Who is writing, and what they have just written."""

    me: str | None  # The reader's own seat.
    speaker: str | None = None  # Of a copied message.
    subject: str | None = None  # Of the clause before, in the same statement.
    conjoined: bool = False  # To that clause, by a word such as "and".
    last: Clause | None = None  # The clause before, in any statement.

    def player(self, value: str | tuple[str, ...] | None) -> str | None:
        if value != MYSELF:
            return None if value is None else only_one(value)
        if name := self.speaker or self.me:
            return name
        raise Unreadable(Message("typed-who-is-me"))


class Subjects(NamedTuple):
    """Each tier is tried only if the rules allow nobody in those before it."""

    kind: Literal["named", "carried", "pronoun", "passive", "missing"]
    tiers: Sequence[Sequence[str | None]]


def subjects_of(clause: Clause, game: Game, voice: Voice) -> Subjects:
    first = clause.words[0]
    if (actor := clause.one("actor")) is not None:
        return Subjects("named", [[voice.player(actor)]])
    if voice.speaker and first == "no" and clause.meaning in ("no_challenge", "no_block"):
        return Subjects("named", [[voice.speaker]])
    if clause.meaning in _IMPERSONAL or (clause.meaning in _OF_ANYONE and first in _SAID_OF_ALL):
        return Subjects("passive", [[None]])
    # Whoever the table is waiting for comes first, so that a refusal speaks of them.
    likely = game.players[next_to_move(game.table)]
    anyone = sorted(game.players, key=lambda name: name != likely)
    if is_passive(clause):
        return Subjects("passive", [anyone])
    if voice.last and voice.last.meaning == "whose_turn" and not voice.speaker and clause.meaning not in _OF_ANYONE:
        return Subjects("named", [[voice.player(voice.last.one("actor"))]])
    if first in PRONOUNS and voice.subject and voice.last is None and not voice.speaker:
        return Subjects("named", [[voice.subject]])  # A correction is about the same player.
    if first == "who" and voice.last and voice.last.one("target") is not None:
        return Subjects("named", [[voice.player(voice.last.one("target"))]])
    if first in PRONOUNS:
        return Subjects("pronoun", _pronoun_tiers(anyone, voice))
    if voice.subject and voice.conjoined:
        return Subjects("named", [[voice.subject]])
    if voice.speaker and not voice.subject:
        return Subjects("named", [[voice.speaker]])
    if clause.meaning in _OF_ANYONE:
        return Subjects("missing", [[None]])
    # After "Bob challenges," either side may be the one that "loses duke".
    is_torn = game.table.phase == Phase.PROVING and voice.subject == game.players[game.table.challenger]
    if voice.subject and not (is_torn and clause.meaning in ("lose", "lose_unnamed", "reveal")):
        return Subjects("carried", [[voice.subject], anyone])
    return Subjects("missing", [anyone])


def is_passive(clause: Clause) -> bool:
    words = clause.words
    has_an_agent = ("by", "<actor>") in pairwise(words)
    has_an_auxiliary = clause.has("is", "was", "gets", "got", "get", "'s", "been", "it") and clause.has(*_PARTICIPLES)
    return has_an_agent or clause.one("subject") is not None or (has_an_auxiliary and not clause.has("<actor>", "it"))


def is_bare(clause: Clause) -> bool:
    """Its verb is as the plain notation has it, or is a short form or a misspelling of that."""
    verb = next((word for word in clause.words if word != "<actor>"), "")
    return clause.meaning != "claim" and (verb in BARE_VERBS or (verb.isalpha() and not is_keyword(verb)))


def meant_by(clause: Clause, allowed: Sequence[str | None], voice: Voice) -> Sequence[str | None]:
    """Those of the players that the rules allow whom its pronoun may mean. More than one makes it a guess."""
    last = voice.last
    subject = voice.subject or (last and last.one("actor"))
    if last and voice.subject in allowed and last.meaning == clause.meaning and last.meaning in ("leave", "challenge"):
        return [voice.subject]  # "Ann has to go, she is leaving".
    others = [name for name in allowed if name != subject]
    # As in "Otto challenges her and she loses".
    follows_its_object = last and last.has({"she": "her", "he": "him"}.get(clause.words[0], "them"))
    return others if subject and len(others) == 1 and follows_its_object else allowed


def _pronoun_tiers(anyone: list[str], voice: Voice) -> list[list[str]]:
    """Nobody calls themselves "he". A name tells nothing of which pronoun it takes."""
    others = [name for name in anyone if name != voice.speaker]
    has_named_me = voice.last is not None and voice.last.one("actor") == voice.me
    likely = [name for name in others if name != voice.me or has_named_me]
    return [likely, others]
