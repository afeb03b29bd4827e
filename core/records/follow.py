"""Turns a site's log into events. Where the site's rules differ from ours, the log wins by a correction."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from core.game.events import Event, Record, fold, make_record
from core.game.game import Game
from core.game.next_events import EVERYONE_PASSES
from core.game.rules import ACTIONS, FORCED_COUP, GAIN, Action
from core.game.sites import SITES
from core.game.table import WINDOWS, Phase, cost_of, next_to_move
from core.machinery.errors import CoupError
from core.records.rule_names import write_rules
from core.records.seating import header_for, movers_in, open_questions, players_of, rules_of, sides_of
from core.records.site_log import Fact, SiteLog
from core.records.typed.headers import names_in, read_start
from core.records.typed.names import find_player
from core.text.message import Message, joined, listed, term


def game_of(log: SiteLog, now: Mapping[str, str] = {}) -> Game:
    """`now` has the text of any `coins:` and `lost:` headers, which are as the table stands at the log's end."""
    if not log.from_start and (now or SITES[log.site].is_often_cut):
        if not now:
            log.notes.append(Message("site-ask-for-table"))
        game = game_part_way(log, now)
    else:
        if not log.from_start and log.facts:
            log.notes.append(Message("site-no-start"))
        game = Game(header_for(log))
        Follower(game, log.notes).follow(log.facts)
    if questions := open_questions(log, game.header):
        log.notes.append(Message("site-ask-for-rules", variants=listed(map(term, questions), "or")))
    return game


def game_part_way(log: SiteLog, now: Mapping[str, str], tracked: Record | None = None) -> Game:
    """From the log's first whole turn, at the table of `tracked` if there is one."""
    first = next((at for at, fact in enumerate(log.facts) if fact.kind in ACTIONS), len(log.facts))
    log = replace(log, facts=log.facts[first:], rules=tracked.rules if tracked else log.rules)
    players = list(tracked.players) if tracked else []
    # Anyone new sits after whoever moved before them, or else last, until a later paste shows their seat.
    named = [name for fact in log.facts for name in (fact.actor, fact.target) if name] if tracked else players_of(log)
    after = {name: before for before, name in pairwise(movers_in(log.facts))}
    for name in [*named, *names_in(now.get("coins", ""))]:
        is_known = fold(name) in map(fold, players) if name in named else _starts_any(name, players)
        if not is_known:
            players.insert(players.index(after[name]) + 1 if after.get(name) in players else len(players), name)
    mover = players.index(find_player(log.facts[0].actor or "", players)) if log.facts else 0
    players, rules = players[mover:] + players[:mover], rules_of(log, len(players))
    given = read_start(players, {"rules": write_rules(rules), **now}).start
    lost = {name: Counter[str](roles) for name, roles in given.lost.items()}
    for fact in log.facts:
        if fact.kind == "lose" and (name := find_player(fact.actor or "", players)) in lost:
            lost[name] -= Counter([fact.role or ""])
    start = {
        "lost": {name: list(roles.elements()) for name, roles in lost.items() if roles},
        "sides": given.sides or sides_of(log, players) if rules.reformation else {},
        "reserve": given.reserve,
    }
    seat = tracked.seat if tracked else next((name for name in players if fold(name) == fold(log.you or "")), None)
    header = make_record({"players": players, "seat": seat, "site": log.site, "rules": rules, "start": start})
    game = Game(header)
    Follower(game, log.notes).follow(log.facts)
    return _with_coins(game, given.coins)


def _starts_any(typed: str, players: list[str]) -> bool:
    return any(fold(name).startswith(fold(typed)) for name in players)


def _with_coins(game: Game, coins: Mapping[str, int]) -> Game:
    """Correct the coins, ahead of any turn that is still open, since a correction would let it stand."""
    events, is_open = game.events, game.table.phase in WINDOWS
    cut = max(at for at, event in enumerate(events) if event.type == "action") if is_open else len(events)
    corrected = Game.replay(game.header.model_copy(update={"events": events[:cut]}))
    follower = Follower(corrected, [])
    for name, count in coins.items():
        follower.correct(corrected.seat_of(name), count)
    follower.follow([Fact.of(event) for event in events[cut:]])
    return corrected


class Follower:
    def __init__(self, game: Game, notes: Sequence[Message]) -> None:
        self.game, self.notes = game, notes
        is_stealing = game.table.action == Action.STEAL and game.table.phase != Phase.ACTING
        self.before_steal = game.table.coins.tolist() if is_stealing else None
        self.steal = (int(game.table.actor), int(game.table.target)) if is_stealing else None  # Until it is paid.

    def follow(self, facts: Sequence[Fact]) -> None:
        """What the site shows as settled is closed by a pass, but only at the very end."""
        stands = False
        last_named = {fold(name): at for at, fact in enumerate(facts) for name in (fact.actor, fact.target) if name}
        for at, fact in enumerate(facts):
            try:
                if SITES[self.game.header.site].hides_leavers:
                    self._drop_leavers(fact, {name for name, last in last_named.items() if last >= at})
                self._follow(fact)
            except CoupError as error:
                raise type(error)(joined([fact.line.about(error.message), *self.notes[:2]])) from None
            stands = fact.kind in ("turn", "stands", "stole") or (stands and fact.kind == "out")
        if stands and self.game.table.phase in WINDOWS:
            self.game.apply(EVERYONE_PASSES)

    def correct(self, seat: int, coins: int) -> None:
        table = self.game.settled().table
        if table.coins[seat] != coins and table.influence[seat] > 0 and not self.game.winner:
            self.game.apply(Event(type="coins", actor=self.game.players[seat], coins=coins))

    def _drop_leavers(self, fact: Fact, still_named: set[str]) -> None:
        """Whoever play goes on without, and is never heard of again, has left."""
        while fact.kind in (*ACTIONS, "wins") and not self.game.winner:
            table, names = self.game.settled().table, self.game.players
            awaited = names[next_to_move(table)]
            if fact.kind == "wins" and table.alive > 1:
                awaited = next(name for at, name in enumerate(names) if table.influence[at] and name != fact.actor)
            elif fold(awaited) in still_named or table.alive <= 2:
                return
            if self.game.table.phase in WINDOWS:
                self.game.apply(EVERYONE_PASSES)
            self.game.apply(Event(type="leave", actor=awaited))

    def _follow(self, fact: Fact) -> None:
        game = self.game
        if fact.kind == "turn":
            self._take_back_loot()
        if fact.kind in ("turn", "stands", "side", "wins") or (fact.kind == "leave" and fact.actor not in game.players):
            return
        seat = game.seat_of(fact.actor) if fact.actor else int(game.table.actor)
        fact = fact._replace(actor=game.players[seat], target=fact.target and game.players[game.seat_of(fact.target)])
        if fact.kind == "stole":
            self._correct_theft(fact)
        elif fact.kind == "out":
            while game.table.influence[seat] > 0 and not game.winner:
                last_card = Event.model_validate({"type": "lose", "actor": fact.actor, "role": fact.role})
                game.apply(last_card if game.accepts(last_card) else Event(type="leave", actor=fact.actor))
        elif fact.kind in ("leave", "offer", "return", "force"):
            # Sites log these even of a player who is out.
            is_moot = game.winner or not game.table.influence[seat] or game.table.phase == Phase.ACTING
            if not is_moot or game.accepts(fact.event()):
                game.apply(fact.event())
        else:
            if fact.kind in ACTIONS:
                self._correct_purse(seat, fact)
            game.apply(fact.event())
            if fact.kind in ACTIONS:
                self.before_steal = game.table.coins.tolist()
                self.steal = (seat, game.seat_of(fact.target)) if fact.kind == "steal" else None

    def _correct_purse(self, seat: int, fact: Fact) -> None:
        table, action = self.game.settled().table, ACTIONS.index(fact.kind)
        if table.actor == seat:
            coins = max(int(table.coins[seat]), int(cost_of(table, action, self.game.seat_of(fact.target))))
            self.correct(seat, coins if action == Action.COUP else min(coins, FORCED_COUP - 1))

    def _correct_theft(self, fact: Fact) -> None:
        if self.before_steal and self.steal and fact.coins is not None:
            (thief, victim), self.steal = self.steal, None
            self.correct(thief, self.before_steal[thief] + fact.coins)
            left = max(0, self.before_steal[victim] - fact.coins) if fact.coins == GAIN[Action.STEAL] else 0
            self.correct(victim, left)

    def _take_back_loot(self) -> None:
        """On 8tp a thief is not paid by a target whom the challenge put out."""
        if self.before_steal and self.steal and not self.game.table.influence[self.steal[1]]:
            self.correct(self.steal[0], self.before_steal[self.steal[0]])
        self.steal = None
