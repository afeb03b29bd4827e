"""Turns a site's log into events. Where the site's rules differ from ours, the log wins by a correction."""

from collections.abc import Sequence
from typing import NamedTuple

from core.game.events import Event, Record, fold
from core.game.game import Game
from core.game.narration import narrate
from core.game.next_events import EVERYONE_PASSES
from core.game.rules import ACTION_RULES, ACTIONS, COUP, FORCED_COUP, GAIN, STEAL
from core.game.table import WINDOWS
from core.machinery.errors import CoupError, IllegalEvent
from core.records.site_log import Fact, SiteLog
from core.sentences import records as say


class CatchUp(NamedTuple):
    header: Record
    kept: int  # How many of the tracked events stay: all but the passes at the end, which new events imply.
    events: list[Event]


def game_of(log: SiteLog) -> Game:
    if not log.from_start and log.facts:
        log.notes.append(say.NO_START)
    game = Game(log.header())
    _Follower(game, log.notes).follow(log.facts)
    return game


def catch_up(tracked: Record, log: SiteLog) -> CatchUp:
    """What a pasted log adds to a tracked game's public record.

    The header changes only when the log shows players, or an order, that the first round had not yet settled.
    """
    told = [fact for fact in log.facts if fact.is_event]
    if log.from_start:
        tracked = _without_gaps(tracked, told)
    known = [event for event in tracked.events if event.type not in ("pass", "coins")]
    # A log leaves a player's last card unnamed, so losses are matched by the replay and not here.
    known_moves = [event for event in known if event.type not in ("lose", "leave")]
    told_moves = [fact for fact in told if fact.kind not in ("lose", "leave")]
    overlap = _overlap(known_moves, told_moves, log.from_start)
    header = _reseat(tracked, log) if log.from_start or overlap == len(known_moves) else tracked
    nothing_new = CatchUp(header, len(tracked.events), [])
    if log.from_start:
        _compare_losses(known, told)
        if overlap < len(known_moves):
            return nothing_new
    kept = max((at + 1 for at, event in enumerate(tracked.events) if event.type != "pass"), default=0)
    game = Game.replay(header.model_copy(update={"events": tracked.events[:kept]}))
    # Carry on after the last move that both have, skipping the losses that the tracked game has since.
    start = log.facts.index(told_moves[overlap - 1]) + 1 if overlap else 0
    since = known[max((at for at, event in enumerate(known) if event.type not in ("lose", "leave")), default=-1) + 1 :]
    facts = []
    for fact in log.facts[start:]:
        if since and fact.kind == since[0].type and fold(fact.actor or "") == fold(since[0].actor or ""):
            since.pop(0)
        else:
            facts.append(fact)
    _Follower(game, log.notes).follow(facts)
    new = game.events[kept:]
    return CatchUp(header, kept, new) if new not in ([], tracked.events[kept:]) else nothing_new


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
    return (event.action or event.type) == fact.kind and names[:2] == names[2:] and roles_agree


def _contradiction(event: Event, fact: Fact) -> IllegalEvent:
    return IllegalEvent(say.CONTRADICTION.format(line=fact.line.quoted(), event=narrate(event)))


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


def _reseat(tracked: Record, log: SiteLog) -> Record:
    movers = [fold(fact.actor or "") for fact in log.facts if fact.kind in (*ACTIONS, "turn")]
    tracked_movers = [event.actor for event in tracked.events if event.type == "action"]
    if not movers or len(tracked_movers) > len(set(tracked_movers)):
        return tracked
    pasted = log.header()
    ours, theirs = ([fold(name) for name in record.players] for record in (tracked, pasted))
    moved = list(dict.fromkeys(movers))
    if set(theirs) <= set(ours) and ours[: len(moved)] == moved:
        starts_alike = len(ours) > 2 or tracked.start.coins or tracked.start.lost
        return tracked if starts_alike else tracked.model_copy(update={"start": _start(pasted, tracked.players)})
    strangers = [name for name in tracked.players if fold(name) not in theirs]
    if not set(theirs) <= set(ours) and strangers:
        newcomer = next(name for name in pasted.players if fold(name) not in ours)
        raise IllegalEvent(say.OTHER_PLAYERS.format(theirs=newcomer, ours=strangers[0]))
    spelling = {fold(name): name for name in (*pasted.players, *tracked.players)}
    players = [spelling[name] for name in dict.fromkeys([*theirs, *ours])]
    return tracked.model_copy(update={"players": players, "start": _start(pasted, players)})


def _start(pasted: Record, players: list[str]) -> object:
    return pasted.start if len(players) == len(pasted.players) else type(pasted.start)()


class _Follower:
    def __init__(self, game: Game, notes: Sequence[str]) -> None:
        self.game, self.notes = game, notes
        self.before_steal = game.table.coins.tolist() if game.table.phase in WINDOWS else None

    def follow(self, facts: Sequence[Fact]) -> None:
        """What the site shows as settled is closed by a pass, but only at the very end."""
        stands = False
        for fact in facts:
            try:
                self._follow(fact)
            except CoupError as error:
                raise type(error)(" ".join([f"{fact.line.quoted()}: {error}", *self.notes[:2]])) from None
            stands = fact.kind in ("turn", "stands", "stole") or (stands and fact.kind == "out")
        if stands and self.game.table.phase in WINDOWS:
            self.game.apply(EVERYONE_PASSES)

    def _follow(self, fact: Fact) -> None:
        game = self.game
        if fact.kind in ("turn", "stands") or (fact.kind == "leave" and fact.actor not in game.players):
            return
        seat = game.seat_of(fact.actor)
        name = game.players[seat]
        if fact.kind == "stole":
            self._correct_theft(fact)
        elif fact.kind == "out":
            while game.table.influence[seat] > 0 and not game.winner:
                unnamed = Event(type="lose", actor=name)
                game.apply(unnamed if game.accepts(unnamed) else Event(type="leave", actor=name))
        elif fact.kind != "leave" or (game.table.influence[seat] > 0 and not game.winner):
            if fact.kind in ACTIONS:
                self._correct_purse(seat, ACTIONS.index(fact.kind))
            game.apply(
                fact._replace(actor=name, target=fact.target and game.players[game.seat_of(fact.target)]).event()
            )
            if fact.kind == "steal":
                self.before_steal = game.table.coins.tolist()

    def _correct(self, seat: int, coins: int) -> None:
        table = self.game.settled().table
        if table.coins[seat] != coins and table.influence[seat] > 0 and not self.game.winner:
            self.game.apply(Event(type="coins", actor=self.game.players[seat], coins=coins))

    def _correct_purse(self, seat: int, action: int) -> None:
        table = self.game.settled().table
        if table.actor == seat:
            coins = max(int(table.coins[seat]), ACTION_RULES[action].cost)
            self._correct(seat, coins if action == COUP else min(coins, FORCED_COUP - 1))

    def _correct_theft(self, fact: Fact) -> None:
        if self.before_steal and fact.coins is not None:
            thief, victim = self.game.seat_of(fact.actor), self.game.seat_of(fact.target)
            self._correct(thief, self.before_steal[thief] + fact.coins)
            self._correct(victim, max(0, self.before_steal[victim] - fact.coins) if fact.coins == GAIN[STEAL] else 0)
