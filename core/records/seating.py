"""Works out from a site's log who plays, in what order, by what rules and on which sides."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, groupby, pairwise, product
from typing import Any

from core.game.events import Record, fold, make_record
from core.game.rule_set import BASE, Rules
from core.game.rules import ACTIONS, MAX_SEATS, MIN_SEATS, SIDES, START_CARDS
from core.game.sites import SITES, Site
from core.machinery.errors import Unreadable
from core.records.site_log import Fact, SiteLog
from core.text.message import Message


def header_for(log: SiteLog) -> Record:
    """As far as the log shows."""
    players = players_of(log)
    rules, site = rules_of(log, len(players)), SITES[log.site]
    start: dict[str, Any] = {}
    if log.from_start or not site.has_a_first_line:
        start["coins"] = opening_coins(log.site, players)
    if rules.reformation:
        start["sides"] = sides_of(log, players)
    seat = next((name for name in players if fold(name) == fold(log.you or "")), None)
    return make_record({"players": players, "seat": seat, "site": log.site, "rules": rules, "start": start})


def opening_coins(site: Site | None, players: list[str]) -> dict[str, int]:
    """Those that differ from the usual two."""
    coins = zip(players, SITES[site].coins_for_two, strict=True) if len(players) == 2 else ()
    return {name: count for name, count in coins if count != 2}


def players_of(log: SiteLog) -> list[str]:
    order: list[str] = []
    movers = movers_in(log.facts)
    for before, name in zip([None, *movers], movers, strict=False):
        if name not in order:
            order.insert(order.index(before) + 1 if before else 0, name)
    # Once play has gone round, anyone who has done nothing is only watching.
    is_told = SITES[log.site].says_you or not log.facts
    silent = [*log.seated, log.you if is_told else None] if len(movers) == len(order) else []
    named = [name for fact in log.facts for name in (fact.actor, fact.target)]
    rest = [name for name in dict.fromkeys([*named, *silent]) if name and name not in order]
    if len(order) + len(rest) > MAX_SEATS:
        raise Unreadable(Message("site-log-too-many", count=len(order) + len(rest), most=MAX_SEATS))
    if len(order) + len(rest) < MIN_SEATS:
        raise Unreadable(Message("site-log-too-few"))
    seated = [name for name in log.seated if name in order or name in rest]
    for before, name in pairwise(seated):
        if before in order and name not in order:
            order.insert(order.index(before) + 1, name)
    order += [name for name in rest if name not in seated]
    for after, name in pairwise(["", *reversed(seated)]):
        if name not in order:
            order.insert((order.index(after) if after else 0) or len(order), name)
    return order


def movers_in(facts: Iterable[Fact]) -> list[str]:
    return [name for name, _ in groupby(fact.actor for fact in facts if fact.kind in (*ACTIONS, "turn")) if name]


def rules_of(log: SiteLog, seats: int) -> Rules:
    """What was said of the rules, widened by what the log shows."""
    kinds, said = {fact.kind for fact in log.facts}, log.rules or BASE
    roles = log.roles | {role for fact in log.facts for role in (fact.role, *(fact.roles or ()))}
    inquisitor = said.inquisitor or "examine" in kinds or "inquisitor" in roles
    reformation = said.reformation or bool(kinds & {"convert", "embezzle"})
    copies = log.copies or said.copies
    copies = None if log.copies == BASE.copies_at(seats) else copies
    return Rules(inquisitor=inquisitor, reformation=reformation, copies=copies)


def open_questions(log: SiteLog, header: Record) -> list[str]:
    """The variants that the game may have, for all that the log shows."""
    if log.rules:
        return []
    roles = log.roles | {role for fact in log.facts for role in (fact.role, *(fact.roles or ()))}
    questions = [] if header.rules.inquisitor or "ambassador" in roles else ["inquisitor"]
    usual = _usual_sides(log.site, len(header.players), 0)
    if not header.rules.reformation and any(_faults(log, header.players, sides) == 0 for sides in usual):
        questions.append("reformation")
    return questions


def sides_of(log: SiteLog, players: list[str], first: str | None = None) -> dict[str, str]:
    """The likeliest starting sides that fit who attacked whom, and any side that the log names."""
    usual = _usual_sides(log.site, len(players), SIDES.index(first or SITES[log.site].first_side))
    best, fewest = tuple[int, ...](), math.inf
    for sides in chain(usual, product((0, 1), repeat=len(players))):
        if (faults := _faults(log, players, sides, fewest)) < fewest:
            best, fewest = sides, faults
        if fewest < 1:
            break
    return {name: SIDES[side] for name, side in zip(players, best, strict=True)}


def _usual_sides(site: Site, seats: int, first: int) -> Iterator[tuple[int, ...]]:
    """On most sites they alternate by seat, but the first to move need not sit first."""
    if not SITES[site].has_random_sides:
        for shift, side in product(range(seats), (first, 1 - first)):
            yield tuple(((seat + shift) % seats + side) % 2 for seat in range(seats))
    elif seats > 2:
        yield from (sides for sides in product((0, 1), repeat=seats) if sum(sides) == seats // 2)


def _faults(log: SiteLog, players: list[str], starting: tuple[int, ...], most: float = 1) -> float:
    """How many facts these starting sides contradict, counted as far as `most`."""
    sides, cards = dict(zip(map(fold, players), starting, strict=True)), Counter(dict.fromkeys(map(fold, players), 2))
    faults, mover, action = 0.0, "", ""
    for fact in log.facts:
        actor, target = fold(fact.actor or ""), fold(fact.target or "")
        if fact.kind in ACTIONS:
            mover, action = actor, fact.kind
        is_split = len({sides[name] for name in +cards}) > 1
        if fact.kind == "convert":
            sides[target] ^= 1
        elif fact.kind in ACTIONS and target:
            faults += is_split and sides[actor] == sides[target]
        elif fact.kind == "block" and action == "foreign_aid" and not SITES[log.site].lets_a_teammate_block:
            faults += is_split and sides[actor] == sides[mover]
        elif fact.kind in ("lose", "leave", "out"):
            cards[actor] -= 1 if fact.kind == "lose" else START_CARDS
        if fact.side:
            faults += SIDES[sides[target or actor]] != fact.side
        if faults >= most:
            break
    return faults
