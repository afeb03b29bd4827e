"""Reads one typed event, as loosely as people type it, without ever guessing between two readings."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any, NamedTuple

from core.game.encoding import roles_of
from core.game.events import Event, fold
from core.game.game import Game
from core.game.narration import narrate
from core.game.rule_set import BASE, Rules
from core.game.rules import ACTION_RULES, ACTIONS, HANDS, MAX_COINS, ROLE_INDEX, SIZE
from core.game.table import claimant, is_denial, next_to_move
from core.machinery.errors import Unreadable
from core.sentences import records as say
from core.sentences.grammar import listed, title

MAX_WORDS = 50
MOST_READINGS = 9  # Named in a refusal.
_SPELLINGS = {
    "income": "income, incomes, inc",
    "foreign_aid": "foreign aid, foreign_aid, foreign-aid, foreignaid, fa, aid, foreign",
    "tax": "tax, taxes, taxed",
    "exchange": "exchange, exchanges, exchanged, ex, exch, swap, swaps",
    "coup": "coup, coups, couped",
    "assassinate": "assassinate, assassinates, assassinated, kill, kills",
    "steal": "steal, steals, stole",
    "examine": "examine, examines, examined, interrogate, interrogates, interrogated",
    "convert": "convert, converts, converted",
    "embezzle": "embezzle, embezzles, embezzled",
    "offer": "offer, offers, offered",
    "return": "return, returns, returned",
    "force": "force, forces, forced",
    "block": "block, blocks, blocked",
    "challenge": "challenge, challenges, challenged, chal, call, calls",
    "show": "show, shows, showed, prove, proves, proved",
    "lose": "lose, loses, lost, discard, discards",
    "pass": "pass, passes, passed, allow, allows",
    "leave": "leave, leaves, left, quit, quits",
    "coins": "coins, coin",
    "hand": "has, have, hand, hold, holds, keep, keeps, kept",
    "draw": "draw, draws, drew",
}
VERBS = {spelling: verb for verb, spellings in _SPELLINGS.items() for spelling in spellings.split(", ")}
ME = ("me", "i", "myself")
EVERYONE = ("all", "everyone", "everybody")
UNNAMED = ("?", "unknown", "card", "a card", "influence", "an influence")
_BEFORE_VERB = ("take", "takes", "took")
_AFTER_VERB = ("from", "with", "as", "on", "against")
_OBJECTS = {"return": ("it", "card", "the card"), "force": ("swap", "a swap"), "embezzle": ("the reserve",)}
_SELF = ("self", "himself", "herself", "themselves", "themself")
_BETWEEN_ROLES = ("and", "the")
_WORD = re.compile(r'"((?:[^"]|"")*)"|([^\s,]+)')


class Word(NamedTuple):
    text: str  # Folded.
    quoted: bool  # Then it is a whole name and nothing else.


def words_of(text: str) -> list[Word]:
    return [
        Word(fold(match[2]), False) if match[2] else Word(fold(match[1].replace('""', '"')), True)
        for match in _WORD.finditer(text)
    ]


def find_player(text: str, players: Sequence[str], me: str | None = None) -> str:
    names, _ = _players_called([Word(word, False) for word in fold(text).split()], players, me)
    if len(names) > 1:
        raise Unreadable(say.AMBIGUOUS.format(text=text, readings=listed(names, "or")))
    if not names:
        raise Unreadable(say.NOT_A_PLAYER.format(text=text[:40], players=", ".join(players)))
    return names[0]


def read_roles(words: Sequence[Word], rules: Rules | None = None) -> tuple[str, ...]:
    """A short form is taken for a role that the rule set has, if there is one."""
    roles, usual = [], (rules or BASE).roles
    texts = [text for word in words for text in re.findall("[^/+&.!]+", word.text) if text not in _BETWEEN_ROLES]
    for place, text in enumerate(texts):
        if text in ("a", "an") and place + 1 < len(texts) and texts[place + 1] in ROLE_INDEX:
            continue
        found = [role for role in usual if role.startswith(text)] or [
            role for role in ROLE_INDEX if role.startswith(text)
        ]
        if len(found) > 1:
            raise Unreadable(say.AMBIGUOUS.format(text=text, readings=listed(map(title, found), "or")))
        if not found:
            raise Unreadable(say.NOT_A_ROLE.format(text=text[:40], roles=listed(map(title, usual), "or")))
        roles.append(found[0])
    if len(roles) > 2:
        raise Unreadable(say.TOO_MANY_CARDS.format(count=len(roles)))
    return tuple(roles)


def read_event(text: str, game: Game, me: str | None) -> Event:
    """The one event that `text` can mean at this point of the game."""
    words = words_of(text)
    if len(words) > MAX_WORDS:
        raise Unreadable(say.TOO_LONG)
    readings: dict[tuple[int, int], list[Event]] = {}
    problems = []
    for start, verb, rest in _verbs_in(words):
        try:
            actors, looseness = _actors(words[:start], verb, game, me)
            details, more = _details(verb, rest, game, me)
        except Unreadable as problem:
            problems.append(problem)
            continue
        events = [_event(verb, actor, detail, game) for actor, detail in product(actors, details)]
        readings.setdefault((looseness + more, start), []).append(_only_possible(events, game))
    if not readings:
        if len({start for start, _, _ in _verbs_in(words)}) > 2 or len(problems) > 2:
            raise Unreadable(say.SEVERAL_EVENTS)
        raise problems[0] if problems else Unreadable(say.NO_MOVE)
    tightest = min(looseness for looseness, _ in readings)
    best = [event for (looseness, _), events in readings.items() if looseness == tightest for event in events]
    return _only_possible(list(dict.fromkeys(best)), game)


def _verbs_in(words: list[Word]) -> Iterator[tuple[int, str, list[Word]]]:
    for start in range(len(words)):
        at = start + (words[start].text in _BEFORE_VERB)
        for length in (2, 1):
            phrase = words[at : at + length]
            text = " ".join(word.text for word in phrase).rstrip(".!:")
            if len(phrase) < length or any(word.quoted for word in phrase):
                continue
            verbs = {VERBS[text]} if text in VERBS else {verb for verb in _SPELLINGS if verb.startswith(text)}
            if text == "for":  # It meant Foreign Aid before there was a Force.
                verbs = {"foreign_aid"}
            if len(verbs) == 1 and (text in VERBS or len(text) >= 3):
                yield start, verbs.pop(), words[at + length :]
                break


def _bare(text: str) -> str:
    return "".join(char for char in unicodedata.normalize("NFD", text) if not unicodedata.combining(char))


def _players_called(words: Sequence[Word], players: Sequence[str], me: str | None) -> tuple[list[str], int]:
    """The players that the words can name, and how loosely: 0 for the whole name."""
    text = " ".join(word.text for word in words)
    for spelling in (text, text.rstrip(".!:")):
        if exact := [name for name in players if fold(name) == spelling]:
            return exact, 0
    text = _bare(text.rstrip(".!:"))
    if text in ME:
        if me is None:
            raise Unreadable(say.WHO_IS_ME.format(text=text))
        return [me], 0
    if not text or any(word.quoted for word in words):
        return [], 0
    bare = {name: _bare(fold(name)) for name in players}
    whole = [name for name in players if bare[name] == text]
    return whole or [name for name in players if bare[name].startswith(text)], 1


def _one_player(words: Sequence[Word], game: Game, me: str | None) -> tuple[str, int]:
    names, looseness = _players_called(words, game.players, me)
    return names[0] if len(names) == 1 else find_player(" ".join(word.text for word in words), game.players), looseness


def _actors(words: list[Word], verb: str, game: Game, me: str | None) -> tuple[Sequence[str | None], int]:
    if verb == "pass" and (not words or (words[0].text in EVERYONE and not words[0].quoted and not words[1:])):
        return [None], 0
    if words:
        name, looseness = _one_player(words, game, me)
        return [name], looseness
    if verb == "hand" and me:
        return [me], 1
    # Whoever the table is waiting for comes first, so that a refusal speaks of them.
    settled = game.settled()
    likely = game.players[next_to_move((settled if verb in ACTIONS else game).table)]
    return sorted(game.players, key=lambda name: name != likely), 1


def _details(verb: str, words: list[Word], game: Game, me: str | None) -> tuple[list[dict[str, Any]], int]:
    if words[1:] and words[0].text in _AFTER_VERB and not _players_called(words, game.players, me)[0]:
        words = words[1:]
    text = " ".join(word.text for word in words).rstrip(".!")
    if verb in ACTIONS and ACTION_RULES[ACTIONS.index(verb)].targeted:
        if verb == "convert" and text in _SELF and not _players_called(words, game.players, me)[0]:
            return [{"target": game.players[game.settled().table.actor]}], 0
        if not words:
            return [{"target": name} for name in game.players], 0
        target, looseness = _one_player(words, game, me)
        return [{"target": target}], looseness
    if verb == "coins":
        if not re.fullmatch("[0-9]{1,2}", text):
            raise Unreadable(say.COIN_RANGE.format(most=MAX_COINS))
        return [{"coins": int(text)}], 0
    if verb == "challenge" and words:
        if _one_player(words, game, me)[0] != game.players[claimant(game.table)]:
            raise Unreadable(say.NO_SUCH_CLAIM.format(situation=game.situation()))
        return [{}], 0
    if verb in (*ACTIONS, "challenge", "pass", "return", "force"):
        if words and text not in _OBJECTS.get(verb, ()):
            raise Unreadable(say.STRAY_WORDS.format(text=text[:40], move=title(verb)))
        return [{}], 0
    if verb == "lose" and text in UNNAMED:
        return [{"role": None}], 0
    roles = () if text == "nothing" else read_roles(words, game.rules)
    if verb in ("hand", "draw", "leave"):
        return [{"roles": roles if words or verb != "leave" else None}], 0
    if verb == "show" and is_denial(game.table):
        return [{"roles": roles or _whole_hand(game)}], 0
    if len(roles) > 1:
        raise Unreadable(say.ONE_ROLE.format(verb=verb))
    return [{"role": role} for role in roles or game.rules.roles] if roles or verb != "lose" else [{}], 0


def _whole_hand(game: Game) -> tuple[str, ...]:
    hand = game.known.hands[game.table.actor]
    if SIZE[hand] != game.table.influence[game.table.actor]:
        raise Unreadable(say.NAME_THE_HAND)
    return roles_of(hand, game.rules)


def _event(verb: str, actor: str | None, detail: dict[str, Any], game: Game) -> Event:
    if verb == "lose" and not detail:
        seat = game.seat_of(actor)
        known = HANDS[game.known.hands[seat]]
        if len(known) == game.table.influence[seat] and len(set(known)) == 1:
            detail = {"role": game.rules.roles[known[0]]}
    kind = {"type": "action", "action": verb} if verb in ACTIONS else {"type": verb}
    return Event.model_validate({**kind, "actor": actor, **detail})


def _only_possible(events: list[Event], game: Game) -> Event:
    possible = [event for event in events if game.accepts(event)] if events[1:] else events
    if len(possible) > 1:
        raise Unreadable(
            say.SEVERAL_READINGS.format(
                readings=listed((f'"{narrate(event, game.rules)}"' for event in possible[:MOST_READINGS]), "or")
            )
        )
    # With none possible, applying the likeliest says why.
    return possible[0] if possible else min(events, key=lambda event: event.target == event.actor)
