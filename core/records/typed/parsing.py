"""Splits a statement into clauses, by the grammar alone. Only its tightest readings are kept."""

import math
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from core.game.events import MAX_EVENTS
from core.game.rule_set import Rules
from core.game.rules import ROLE_INDEX, START_CARDS
from core.machinery.errors import Unreadable
from core.records.typed.machine import NUMBER, PLAYER, ROLE, Clause, Lexeme, machine
from core.records.typed.names import names_of, only_one
from core.records.typed.vocabulary import KEYWORD, is_keyword, readings_of, tokens_of
from core.records.typed.word_lists import FILLERS, ME, SLIGHT
from core.text.message import Message, listed

MYSELF = ""  # In place of a name, for "I" and "me".
CONJUNCTIONS = ("and", "but", "then", "so")
_STARTS = ("he", "she", "they", "who", "no", "nobody", "noone", "everyone", "lose", "loses", "lost")
OPENERS = (*CONJUNCTIONS, "ok", "okay", "first", "next", "well")
STOPS = (",", ".", "!", "|", "/", "(", "-", "\u2013", "\u2014")
# Marks that mean something. Any other is decoration.
_MEANINGFUL = {*"?+/&$.", "\N{CROSS MARK}", "\N{NO ENTRY SIGN}", "\N{NO ENTRY}"}
CLAUSE_COST = 1.5  # So that one clause outranks two.
COMMA_COST = 2.0
LAST_RESORT = 5.0  # For a clause that begins with no pause, as in dictation, and for skipping a slight word.
MOST_CLAUSES = 3 * MAX_EVENTS  # Places where one might start, in one statement.
EPSILON = 1e-6
_DONE_TO = re.compile(r"<actor> (?:is|are|am|gets?|got) (?:assassinated|killed|couped|examined|converted|robbed)$")
MOST_MARKS, MOST_SLIGHT = 60, 2  # In a row, so that a run of them takes no time.


class Link(NamedTuple):
    clause: Clause
    next: int  # Where the next clause starts.
    conjoined: bool  # To that one, by a word such as "and".
    is_last: bool


class Parse(NamedTuple):
    size: int
    links: dict[int, list[Link]]  # By the token that they start at. Empty if the statement has no reading.
    understood: int  # Tokens read, if it has none.


@lru_cache(maxsize=4096)
def parse(text: str, players: tuple[str, ...], inquisitor: bool) -> Parse:
    tokens = tokens_of(text)
    words, size = Words(tokens, players, inquisitor), len(tokens)
    links: dict[int, list[Link]] = {0: []}
    for start in range(size):
        if len(links) > MOST_CLAUSES:
            raise Unreadable(Message("illegal-too-many-events", most=MAX_EVENTS))
        if start in links:
            for clause in dict.fromkeys(_clauses_at(words, tokens, start)):
                for after, conjoined, cost in _gaps(words, tokens, clause.end):
                    links[start].append(Link(clause._replace(cost=clause.cost + cost), after, conjoined, after == size))
                    links.setdefault(after, [])
    if size not in links or not size:
        return Parse(size, {}, max(links))
    costs = {size: 0.0}
    for start in sorted(links, reverse=True)[1:]:
        totals = [link.clause.cost + CLAUSE_COST + costs[link.next] for link in links[start]]
        costs[start] = min(totals, default=math.inf)
        links[start] = [
            link for link, total in zip(links[start], totals, strict=True) if total < costs[start] + EPSILON
        ]
    return Parse(size, links, size)


class Words(dict[int, list[Lexeme]]):
    """For each token, the readings that begin there or past any decoration. They are found as they are needed."""

    def __init__(self, tokens: list[str], players: tuple[str, ...], inquisitor: bool) -> None:
        self._tokens, self._names, self._inquisitor = tokens, names_of(players), inquisitor

    def __missing__(self, start: int) -> list[Lexeme]:
        found = self[start] = []
        cost = 0.0
        for at in range(start, min(start + MOST_MARKS, len(self._tokens))):
            # A name after a comma is likelier to begin a clause than to go on with one.
            past_a_comma = COMMA_COST if at > start and self._tokens[at - 1] == "," else 0
            for word in self.at(at):
                found.append(word._replace(cost=word.cost + cost + past_a_comma * (word.symbol == PLAYER)))
            if not self.may_skip(at) and (self._tokens[at] not in SLIGHT or cost >= MOST_SLIGHT * LAST_RESORT):
                break
            cost += 0 if self.may_skip(at) else LAST_RESORT
            # Skipping a word must not make a tighter reading than using it.
            cost += KEYWORD if self._tokens[at] in FILLERS and is_keyword(self._tokens[at]) else 0
        return found

    def may_skip(self, at: int) -> bool:
        token = self._tokens[at]
        return is_decoration(token) or (token in FILLERS and not self._names.begins_one(token))

    def at(self, at: int) -> list[Lexeme]:
        token = self._tokens[at]
        found = self._names.at(self._tokens, at)
        if token in ROLE_INDEX or (is_keyword(token) and token not in ME):
            # A player named Duke or Will is no likelier than the word. The rules choose, or else the writer.
            found = [name._replace(cost=max(name.cost, KEYWORD)) if name.end == at + 1 else name for name in found]
        readings = readings_of(token, self._inquisitor)
        found += [Lexeme(symbol, value, at + 1, cost, token) for symbol, value, cost in readings]
        if token in OPENERS and all(word.symbol != token for word in found):
            found.append(Lexeme(token, None, at + 1, KEYWORD, token))
        if token in ME:
            found.append(Lexeme(PLAYER, MYSELF, at + 1, KEYWORD))
        return found


def is_decoration(token: str) -> bool:
    if len(token) > 1:
        return token.startswith("[")
    return token not in _MEANINGFUL and (not token.isalnum() or unicodedata.category(token) == "So")


def _clauses_at(words: Words, tokens: list[str], start: int) -> Iterator[Clause]:
    yield from (each for each in machine().clauses(words, start) if not _is_a_passive_read_as_active(each))
    # The number of a numbered line, and a word that only opens one, say nothing.
    for word in words[start]:
        if (
            word.symbol == NUMBER and word.word.isdigit() and _may_number_a_move(tokens, word.end)
        ) or word.word in OPENERS:
            after = word.end + 1 if tokens[word.end : word.end + 1] == ["."] else word.end
            yield from (each._replace(cost=each.cost + word.cost) for each in machine().clauses(words, after))


def _is_a_passive_read_as_active(clause: Clause) -> bool:
    """In "Max is assassinated", Max is not the assassin."""
    return clause.one("subject") is None and bool(_DONE_TO.match(" ".join(clause.words))) and clause.has("<actor>")


def _may_number_a_move(tokens: list[str], end: int) -> bool:
    return tokens[end : end + 1] != ["left"]


def _gaps(words: Words, tokens: list[str], end: int) -> Iterator[tuple[int, bool, float]]:
    """Where a further clause could start or the statement end, whether a word joins them, and the cost."""
    conjoined, cost, has_paused = False, 0.0, False
    for at in range(end, min(end + MOST_MARKS, len(tokens))):
        token = tokens[at]
        if token in STOPS or token in CONJUNCTIONS or (token == ":" and tokens[at - 1] in ("turn", "go", "move")):
            conjoined, has_paused = conjoined or token in CONJUNCTIONS, True
            if at + 1 < len(tokens) and tokens[at + 1] not in STOPS:
                yield at + 1, conjoined, cost
        elif not words.may_skip(at):
            is_a_name = token != "a" and any(each.symbol == PLAYER for each in words.at(at))
            if not has_paused and (token in _STARTS or is_a_name):
                yield at, False, cost + LAST_RESORT
            if token not in SLIGHT or has_paused or cost >= MOST_SLIGHT * LAST_RESORT:
                return
            cost += LAST_RESORT
    if not conjoined:
        yield len(tokens), False, cost


def read_roles(text: str, rules: Rules) -> tuple[str, ...]:
    """A list of cards, and nothing else."""
    roles: list[str] = []
    tokens = [token for token in tokens_of(text) if token.isalnum() and token not in ("and", "the")]
    for token, following in zip(tokens, [*tokens[1:], ""], strict=False):
        if token in ("a", "an") and following in ROLE_INDEX:
            continue
        found = [value for symbol, value, _ in readings_of(token, rules.inquisitor) if symbol == ROLE]
        if not found:
            raise Unreadable(Message("typed-not-a-role", text=token[:40], roles=listed(rules.role_names, "or")))
        roles.append(only_one(found[0], token))
    if len(roles) > START_CARDS:
        raise Unreadable(Message("typed-too-many-cards", count=len(roles)))
    return tuple(roles)
