"""Reads a statement as the one run of events that the grammar and the rules both allow."""

from itertools import product
from typing import NamedTuple

from core.game.events import Event
from core.game.game import Game
from core.game.narration import narrate
from core.game.rule_set import Rules
from core.game.rules import FOREIGN_AID
from core.game.table import BLOCKED, are_rivals
from core.machinery.errors import CoupError, IllegalEvent, Unreadable
from core.records.typed.meanings import Events, Meanings, Voice
from core.records.typed.parsing import Link, parse
from core.records.typed.refusals import why_unread
from core.records.typed.vocabulary import tokens_of
from core.text.message import Message, joined, listed

MOST_NAMED = 9  # Readings, in a refusal.
MOST_WAYS = 12  # Followed at once through a statement of several clauses.


class TwoReadings(Unreadable):
    def __init__(self, agreed: list[Event], readings: list[Events], rules: Rules) -> None:
        histories = (joined((narrate(event, rules) for event in events), "; ") for events in readings[:MOST_NAMED])
        told = [Message("typed-reading", events=each) for each in histories]
        super().__init__(Message("file-several-readings", readings=listed(told, "or")))
        self.agreed, self.readings = agreed, readings


class Way(NamedTuple):
    """One reading of a statement so far."""

    game: Game
    events: Events
    voice: Voice
    notes: tuple[Message, ...] = ()


def read_events(text: str, game: Game, voice: Voice, notes: list[Message]) -> Events:
    """They may yet be illegal, if there is no other reading: applying them then says why."""
    size, links, understood = parse(text, game.players, game.rules.inquisitor)
    if not links:
        raise Unreadable(why_unread(tokens_of(text), understood, game))
    ways: dict[int, dict[Events, Way]] = {0: {(): Way(game, (), voice)}}
    problems: dict[int, CoupError] = {}
    agreed: list[Event] = []  # What every way begins with, kept apart so that a long statement takes no longer a word.
    for start in sorted(links)[:-1]:
        here = list(ways.pop(start, {}).values())[:MOST_WAYS]
        if len(here) == 1 and not ways:
            agreed += here[0].events
            here = [here[0]._replace(events=())]
        for way, link in product(here, links[start]):
            try:
                for further in _follow(way, link, is_only=len(links[0]) == 1 and (start, link.next) == (0, size)):
                    ways.setdefault(link.next, {})[further.events] = further
            except CoupError as problem:
                problems.setdefault(start, problem)
    if size not in ways:
        raise problems[max(problems)]
    if len(ways[size]) > 1:
        raise TwoReadings(agreed, list(ways[size]), game.rules)
    (way,) = ways[size].values()
    notes += way.notes
    return (*agreed, *way.events)


def _follow(way: Way, link: Link, is_only: bool) -> list[Way]:
    """Raises the likeliest candidate's refusal, if the rules allow none."""
    meanings, refusals = Meanings(link.clause, way.game, way.voice), []
    voice, tiers = way.voice._replace(subject=meanings.actor, conjoined=link.conjoined), meanings.candidates()
    if meanings.actor and tiers[0] and _is_second_block(way.game, tiers[0][0]) and link.clause.meaning == "block":
        note = Message(
            "typed-first-block-stands", first=way.game.players[way.game.table.blocker], second=meanings.actor
        )
        return [way._replace(voice=voice, notes=(*way.notes, note))]
    if is_only and len(tiers) == len(tiers[0]) == 1 and len(tiers[0][0]) == 1:
        return [way._replace(events=tiers[0][0])]
    for tier in tiers:
        found = []
        for events in tier:
            game = way.game.fork(history=False)
            try:
                for event in events:
                    game.apply(event)
            except IllegalEvent as refusal:
                refusals.append(refusal)
            else:
                found.append(Way(game, way.events + events, voice, way.notes))
        if found:
            return found
    raise refusals[0]


def _is_second_block(game: Game, events: Events) -> bool:
    table = game.table
    if table.phase != BLOCKED or table.action != FOREIGN_AID or not events or events[0].role != "duke":
        return False
    seat = game.seat_of(events[0].actor)
    return bool(seat != table.blocker and are_rivals(table, table.actor, seat))
