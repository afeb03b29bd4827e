"""Joins a pasted log to the game that is being tracked, by where the two overlap."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from core.game.events import Event, Record, fold, make_record
from core.game.game import Game
from core.game.narration import narrate
from core.game.rules import ACTIONS
from core.game.table import Phase
from core.machinery.errors import CoupError, IllegalEvent, Unreadable
from core.records.follow import Follower, game_part_way
from core.records.seating import movers_in, opening_coins, players_of, rules_of, sides_of
from core.records.site_log import MOVES, Fact, SiteLog
from core.text.message import Message


class CatchUp(NamedTuple):
    header: Record
    kept: int  # How many of the tracked events stay: all but the passes at the end, which new events imply.
    events: list[Event]


def catch_up(tracked: Record, log: SiteLog, now: Mapping[str, str] = {}) -> CatchUp:
    """What a pasted log adds to a tracked game's public record.

    The header changes when the log shows players, an order or rules that earlier pastes had not. If turns were missed,
    the game starts again from the paste, once `now` has the coins and the lost cards.
    """
    told = [fact for fact in log.facts if fact.is_event]
    if log.from_start:
        tracked = _without_gaps(tracked, told)
    known = [event for event in tracked.events if event.type not in ("pass", "coins")]
    # A log leaves a player's last card unnamed, so losses are matched by the replay and not here.
    known_moves = [event for event in known if (event.action or event.type) in MOVES]
    told_moves = [fact for fact in told if fact.kind in MOVES]
    overlap = _overlap(known_moves, told_moves, log.from_start)
    if log.from_start:
        _compare_losses(known, told)
        if overlap < len(known_moves):
            return CatchUp(tracked, len(tracked.events), [])
    facts = _news(log.facts[log.facts.index(told_moves[overlap - 1]) + 1 if overlap else 0 :], known)
    gap = _gap(tracked, facts) if known_moves and not overlap else None
    if gap and not now:
        raise CoupError(gap)
    if now and not log.from_start:
        game = game_part_way(log, now, tracked)
        return CatchUp(game.header, 0, game.events)
    whole = log.facts if log.from_start else [*map(Fact.of, known), *facts]
    header = _refitted(tracked, replace(log, facts=whole))
    if log.from_start and header.start.coins != tracked.start.coins and any(e.type == "coins" for e in tracked.events):
        # The first paste was taken for a game of two, and its corrections made up for that.
        Follower(game := Game(header), log.notes).follow(log.facts)
        return CatchUp(header, 0, game.events)
    kept = max((at + 1 for at, event in enumerate(tracked.events) if event.type != "pass"), default=0)
    try:
        game = Game.replay(header.model_copy(update={"events": tracked.events[:kept]}))
    except IllegalEvent as error:
        raise IllegalEvent(Message("site-other-table", cause=error.message)) from None
    Follower(game, log.notes).follow(facts)
    new = game.events[kept:]
    is_news = new not in ([], tracked.events[kept:])
    return CatchUp(header, kept, new) if is_news else CatchUp(header, len(tracked.events), [])


def _news(facts: list[Fact], known: list[Event]) -> list[Fact]:
    """The facts after the last move that both have, less the losses that the tracked game has had since."""
    last = max((at for at, event in enumerate(known) if event.type not in ("lose", "leave")), default=-1)
    since, news = known[last + 1 :], []
    for fact in facts:
        if since and fact.kind == since[0].type and fold(fact.actor or "") == fold(since[0].actor or ""):
            since.pop(0)
        else:
            news.append(fact)
    return news


def _gap(tracked: Record, facts: list[Fact]) -> Message | None:
    """Says so, if a paste that shares nothing with the game cannot be what comes next."""
    first = next((fact for fact in facts if fact.is_event), None)
    if first is None or first.kind not in ACTIONS:
        return None
    game, mover = Game.replay(tracked).settled(), fold(first.actor or "")
    movers = [fold(name) for name in movers_in(map(Fact.of, tracked.events))]
    is_next = game.table.phase == Phase.ACTING and fold(game.players[game.table.actor]) == mover
    # In the first round the next seat may not be known yet.
    may_be_next = tracked.site is not None and len(movers) == len(set(movers)) and mover not in movers
    missed = Message("site-missed-turns", situation=game.situation(), name=first.actor)
    return None if is_next or may_be_next else missed


def _refitted(tracked: Record, log: SiteLog) -> Record:
    """The tracked header, with what all the facts so far show of the table."""
    players, start = _reseated(tracked, log), tracked.start
    log = replace(log, rules=log.rules or tracked.rules)
    rules = rules_of(log, len(players))
    is_new_table = players != tracked.players or (log.from_start and not start.coins and not start.lost)
    if is_new_table and start.coins in ({}, opening_coins(log.site, tracked.players)):
        coins = opening_coins(log.site, players) if log.from_start or start.coins else {}
        start = start.model_copy(update={"coins": coins})
    if rules.reformation and (tracked.site or not start.sides):
        start = start.model_copy(update={"sides": sides_of(log, players, start.sides.get(players[0]))})
    return tracked.model_copy(update={"players": players, "start": start, "rules": rules, "site": log.site})


def _reseated(tracked: Record, log: SiteLog) -> list[str]:
    spelling = {fold(name): name for name in tracked.players}

    def respelled(name: str | None) -> str | None:
        return name and spelling.get(fold(name), name)

    facts = [fact._replace(actor=respelled(fact.actor), target=respelled(fact.target)) for fact in log.facts]
    moved = list(dict.fromkeys(movers_in(facts)))
    named = {name for fact in facts for name in (fact.actor, fact.target) if name}
    is_known = named <= set(tracked.players)
    if not moved or tracked.start.turn or (is_known and tracked.players[: len(moved)] == moved):
        return tracked.players
    try:
        pasted = [spelling.get(fold(name), name) for name in players_of(replace(log, facts=facts))]
    except Unreadable:
        pasted = moved
    strangers = [name for name in tracked.players if name not in pasted]
    if strangers and not is_known and tracked.site is None:
        newcomer = next(name for name in pasted if name not in tracked.players)
        raise IllegalEvent(Message("site-other-players", theirs=newcomer, ours=strangers[0]))
    if is_known and len(movers_in(facts)) > len(moved) and _is_in_order(tracked, facts):
        return tracked.players
    return make_record({"players": [*pasted, *strangers]}).players


def _is_in_order(tracked: Record, facts: list[Fact]) -> bool:
    """Do those who have moved sit in the tracked game as they do in the facts?"""
    order = players_of(SiteLog("treason", None, [fact._replace(target=None) for fact in facts if fact.kind in ACTIONS]))
    return order == [name for name in tracked.players if name in order]


def _without_gaps(tracked: Record, told: list[Fact]) -> Record:
    """Take the last turn back to its action, if the log has all that followed it and more in between."""
    ours = [at for at, event in enumerate(tracked.events) if event.type == "action"]
    theirs = [at for at, fact in enumerate(told) if fact.kind in ACTIONS] + [len(told)]
    if not 0 < len(ours) < len(theirs):
        return tracked
    known = [event for event in tracked.events[ours[-1] + 1 :] if event.type not in ("pass", "coins")]
    turn = told[theirs[len(ours) - 1] + 1 : theirs[len(ours)]]
    remaining = iter(turn)
    has_all = all(any(_same(event, fact) for fact in remaining) for event in known)
    if has_all and not all(map(_same, known, turn)):
        return tracked.model_copy(update={"events": tracked.events[: ours[-1] + 1]})
    return tracked


def _same(event: Event, fact: Fact) -> bool:
    names = [fold(name or "") for name in (event.actor, event.target, fact.actor, fact.target)]
    roles_agree = event.role == fact.role or event.role is None
    return (event.action or event.type) == fact.kind and (names[:2] == names[2:] or not fact.actor) and roles_agree


def _contradiction(event: Event, fact: Fact) -> IllegalEvent:
    return IllegalEvent(Message("site-contradiction", line=fact.line.quoted(), event=narrate(event)))


def _overlap(known: list[Event], told: list[Fact], from_start: bool) -> int:
    """How many of the log's first moves the tracked game already has."""
    if not from_start:
        for length in range(min(len(known), len(told)), 0, -1):
            if all(_same(known[at - length], told[at]) for at in range(length)):
                return length
        return 0
    for event, fact in zip(known, told, strict=False):
        if not _same(event, fact):
            raise _contradiction(event, fact)
    return min(len(known), len(told))


def _compare_losses(known: list[Event], told: list[Fact]) -> None:
    for name in {fold(event.actor or "") for event in known}:
        ours = [event for event in known if event.type == "lose" and fold(event.actor or "") == name]
        theirs = [fact for fact in told if fact.kind == "lose" and fold(fact.actor or "") == name]
        for event, fact in zip(ours, theirs, strict=False):
            if not _same(event, fact):
                raise _contradiction(event, fact)
