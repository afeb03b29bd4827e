"""Reads a statement as the one run of events that the grammar and the rules both allow, unless that takes a guess."""

from itertools import chain, groupby, product

from core.game.events import Event, fold
from core.game.narration import narrate
from core.game.rule_set import Rules
from core.machinery.errors import CoupError, Unreadable
from core.records.typed.glossary import plainer
from core.records.typed.machine import Clause
from core.records.typed.marks import doubtful_mark
from core.records.typed.parsing import Link, parse
from core.records.typed.refusals import why_unread
from core.records.typed.steps import Step, Stepper, Way
from core.records.typed.subjects import is_bare
from core.records.typed.turn import Events
from core.text.message import Message, Text, joined, listed

MOST_NAMED = 9  # Readings, in a refusal.
LONGEST_PROSE = 4000  # Characters. A longer statement is read only as it was typed.
MOST_WAYS = 12  # Followed at once through a statement of several clauses.


class Unsure(Unreadable):
    """The statement has several readings, or one that rests on a guess. Each follows the events in `agreed`."""

    def __init__(self, agreed: list[Event], readings: list[Events], rules: Rules, doubt: Message | None = None) -> None:
        told = listed([Message("typed-reading", events=told_as(each, rules)) for each in readings[:MOST_NAMED]], "or")
        guess = doubt and len(readings) == 1 and joined([doubt, Message("typed-nearest", readings=told)])
        super().__init__(guess or Message("file-several-readings", readings=told))
        self.agreed, self.readings, self.is_a_guess = agreed, readings, doubt is not None


def told_as(events: Events, rules: Rules) -> Text:
    return joined((narrate(event, rules) for event in events), "; ") if events else Message("typed-nothing-new")


def read_statement(text: str, start: Way) -> Way:
    """As it was typed, or failing that, in plainer words."""
    game, refusals = start.game, list[CoupError]()
    for wording, _ in groupby(chain([text], plainer(text, game.players) if len(text) <= LONGEST_PROSE else ())):
        try:
            if (parsed := parse(wording, game.players, game.rules.inquisitor)).links:
                return _read(wording, parsed.size, parsed.links, start)
        except Unsure:
            raise
        except CoupError as refusal:
            refusals.append(refusal)
    raise refusals[0] if refusals else Unreadable(why_unread(next(plainer(text, game.players)), game))


def _read(text: str, size: int, links: dict[int, list[Link]], start: Way) -> Way:
    ways: dict[int, dict[object, Way]] = {0: {(): start}}
    problems: dict[int, CoupError] = {}
    agreed: list[Event] = []  # What every way begins with, kept apart so that a long statement takes no longer a word.
    for place in sorted(links)[:-1]:
        here = list(ways.pop(place, {}).values())[:MOST_WAYS]
        if len(here) == 1 and not ways and not here[0].doubt:
            agreed += here[0].events
            here = [here[0]._replace(events=())]
        steps: list[tuple[Link, Step]] = []
        for way, link in product(here, links[place]):
            try:
                steps += [(link, step) for step in Stepper(way, link, place == 0, text.startswith(">")).steps()]
            except CoupError as problem:
                problems.setdefault(place, problem)
        for link, step in _likeliest(_by_name(steps, links[place], start.game.players), is_first=place == 0):
            key = step.way.events, step.way.voice.subject if link.next < size else None
            if (other := ways.setdefault(link.next, {}).get(key)) is None or (other.doubt and not step.way.doubt):
                ways[link.next][key] = step.way
    if size not in ways:
        raise problems[max(problems)]
    return _the_one(text, agreed, list(ways[size].values()))


def _the_one(text: str, agreed: list[Event], ways: list[Way]) -> Way:
    way, game = ways[0], ways[0].game
    if len(ways) > 1 and all(event.type == "pass" for each in ways for event in each.events):
        way, ways = way._replace(events=()), [way]  # Whoever it was, the next event implies it.
    events, doubt = (*agreed, *way.events), next((each.doubt for each in ways if each.doubt), None)
    if mark := doubtful_mark(text, events, game.players):
        doubt = Message("typed-guess-word", text=mark)
    if len(ways) > 1:
        raise Unsure(agreed, [each.events for each in ways], game.rules, doubt)
    if doubt:
        raise Unsure([], [events], game.rules, doubt)
    return way._replace(events=events)


def _likeliest(steps: list[tuple[Link, Step]], is_first: bool) -> list[tuple[Link, Step]]:
    """Within a statement, a clause that names nobody explains its player's last move if it can."""
    restated = set() if is_first else {step.actor for _, step in steps if step.restates}
    return [(link, step) for link, step in steps if not (step.is_assumed and step.actor in restated)]


def _is_plain_with_a_role(clause: Clause) -> bool:
    return clause.words[0] == "<actor>" and is_bare(clause) and clause.one("role") is not None


def _doubted(step: Step, first_word: str, names: set[str]) -> Step:
    if first_word not in names:
        return step
    return step._replace(way=step.way._replace(doubt=Message("typed-guess-name", text=first_word)))


def _by_name(steps: list[tuple[Link, Step]], links: list[Link], players: tuple[str, ...]) -> list[tuple[Link, Step]]:
    """Settles a word that is also a player's name, as far as that can be done without a guess."""
    names = {fold(name) for name in players}
    as_word = [link for link in links if names & set(link.clause.words)]
    if not as_word or len(as_word) == len(links):
        return steps
    named = [(link, step) for link, step in steps if link not in as_word]
    worded = [(link, step) for link, step in steps if link in as_word]
    if not named:
        return [(link, _doubted(step, link.clause.words[0], names)) for link, step in worded]
    if plain := [(link, step) for link, step in worded if _is_plain_with_a_role(link.clause)]:
        return plain  # The plain notation has such a name in quotes.
    # As a word it may only leave open who it was, as in "Will challenges".
    meanings = {link.clause.meaning for link, _ in named}
    worded = [
        (link, step)
        for link, step in worded
        if link.clause.words[0] not in names or link.clause.meaning not in meanings
    ]
    is_vaguer = {step.way.events for _, step in named} <= {step.way.events for _, step in worded}
    return named if is_vaguer or all(step.way.doubt or step.restates for _, step in worded) else named + worded
