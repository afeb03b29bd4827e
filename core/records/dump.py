"""Rebuilds a game of the treason dump. It records no lost, shown or kept card: the snapshots tell those."""

from typing import Any

from core.game.events import make_event, make_record
from core.game.game import Game
from core.game.next_events import EVERYONE_PASSES
from core.game.rules import MAX_SEATS, ROLES, START_COINS
from core.game.table import Phase, claimant, claimed_role, next_to_move
from core.machinery.errors import CoupError, IllegalEvent, Unreadable
from core.records.dump_bytes import Entry, Player, decoded_entries, packed_entries
from core.text.message import Message

LARGE = "large table"


def is_dump(document: dict[str, Any]) -> bool:
    return "gameType" in document or "playerRank" in document


def dump_id(document: dict[str, Any]) -> str:
    return str(document.get("gameId", document.get("_id")))[:100]


def variant_of(document: dict[str, Any]) -> str | None:
    """Why the game is left out, if it is: its variant's name, or LARGE."""
    if document.get("gameType", "original") != "original":
        return str(document["gameType"])[:20]
    players = document.get("playerCount", document.get("players"))
    return LARGE if isinstance(players, int) and players > MAX_SEATS else None


def skipped_note(variant: str, count: int) -> Message:
    if variant == LARGE:
        return Message("file-skipped-large", games=count, most=MAX_SEATS)
    return Message("file-skipped-variant", games=count, variant=variant)


def read_dump_game(document: dict[str, Any]) -> Game:
    try:
        events, count = document["events"], document.get("playerCount") or document["players"]
        entries = list(packed_entries(events, count) if isinstance(events, str) else decoded_entries(events))
        return _Rebuilder(dump_id(document), entries).game
    except CoupError:
        raise
    except (LookupError, TypeError, ValueError, AttributeError):
        raise Unreadable(Message("dump-damaged-dump")) from None


class _Rebuilder:
    def __init__(self, name: str, entries: list[Entry]) -> None:
        first: Any = entries[0]
        count = len(first.snapshot)
        self.names = [f"P{(seat - first.seat) % count + 1}" for seat in range(count)]
        coins = {name: player.coins for name, player in zip(self.names, first.snapshot, strict=True)}
        start = {"coins": {name: coins for name, coins in coins.items() if coins != START_COINS}}
        self.game = Game(make_record({"id": name, "players": sorted(self.names), "start": start}))
        for name, player in sorted(zip(self.names, first.snapshot, strict=True)):
            self._add("hand", name, roles=player.hand)
        turn = [first]
        for entry in entries[1:]:
            if entry.snapshot and not self.game.winner:
                self._play_turn(turn, entry.snapshot)
                turn = []
            turn.append(entry)

    def _play_turn(self, turn: list[Entry], after: tuple[Player, ...]) -> None:
        moves = [entry for entry in turn[1:] if entry.type != "PLAYER_LEFT"]
        leavers = [entry for entry in turn[1:] if entry.type == "PLAYER_LEFT"]
        # Treason ends a turn on the spot when some players leave, which our rulings reach by another order.
        settle = Entry("SETTLE")
        orders = [turn[1:]] + ([[*moves, settle, *leavers], [*moves[:1], *leavers], leavers] if leavers else [])
        before = self.game
        for entries in orders:
            self.game = before.fork() if leavers else before
            try:
                return self._try_turn(turn[0], entries, after)
            except IllegalEvent:
                if entries is orders[-1]:
                    raise

    def _try_turn(self, start: Entry, entries: list[Entry], after: tuple[Player, ...]) -> None:
        self.after = dict(zip(self.names, after, strict=True))
        self.slots = {
            name: {slot: card.role for slot, card in enumerate(player.cards) if not card.face_up}
            for name, player in zip(self.names, start.snapshot, strict=True)
        }
        mover, target = self._name(start.seat), None
        for entry, following in zip(entries, [*entries[1:], None], strict=False):
            if self.game.winner:
                break
            if entry.type == "ACTION":
                target = None if entry.other is None else self._name(entry.other)
                self._add("action", mover, action=entry.name, target=target)
            elif entry.type == "BLOCK":
                self._add("block", target or self._aid_blocker(entry, following, mover), role=entry.name)
            elif entry.type == "PLAYER_LEFT" and self.slots[name := self._name(entry.seat)]:
                self._add("leave", name, roles=[self.after[name].cards[slot].role for slot in self.slots[name]])
                self.slots[name] = {}
            elif entry.type.startswith("CHALLENGE"):
                self._challenge(entry)
            elif entry.type == "SETTLE":
                self._settle()
        self._settle()
        self._check()

    def _aid_blocker(self, entry: Entry, following: Entry | None, mover: str) -> str:
        if following and following.type.startswith("CHALLENGE"):
            return self._name(following.other)
        others = [name for name in self.names if name != mover and self.slots[name]]
        # Older games record seat 0, or nobody, for every blocker. Then someone with a Duke is the best guess.
        if entry.seat is not None and entry.seat > 0 and self._name(entry.seat) in others:
            return self._name(entry.seat)
        return max(others, key=lambda name: "duke" in self.slots[name].values())

    def _challenge(self, entry: Entry) -> None:
        self._add("challenge", self._name(entry.seat))
        table = self.game.table
        if entry.type == "CHALLENGE_FAIL":
            name, role = self.game.players[claimant(table)], ROLES[claimed_role(table)]
            self._add("show", name, role=role)
            if role != "ambassador" or table.blocker >= 0:
                self.slots[name] = {slot: self.after[name].cards[slot].role for slot in self.slots[name]}
                self._add("hand", name, roles=list(self.slots[name].values()))
        self._pay_card(self.game)

    def _pay_card(self, game: Game) -> None:
        if game.table.phase in (Phase.PROVING, Phase.LOSING):
            name = game.players[next_to_move(game.table)]
            turned = [slot for slot in self.slots[name] if self.after[name].cards[slot].face_up]
            if not turned:
                raise IllegalEvent(Message("dump-no-card-lost", name=name))
            self._add("lose", name, role=self.after[name].cards[turned[0]].role)
            del self.slots[name][turned[0]]

    def _settle(self) -> None:
        ahead = self.game.fork(history=False)
        ahead.apply(EVERYONE_PASSES)
        if ahead.table.phase == Phase.KEEPING:
            name = self.game.players[ahead.table.actor]
            if kept := self.after[name].hand:
                self._add("hand", name, roles=kept)
        self._pay_card(ahead)

    def _check(self) -> None:
        ahead = self.game.settled()
        for seat, name in enumerate(ahead.players):
            player = self.after[name]
            if len(player.hand) != ahead.table.influence[seat] and not (ahead.winner and player.hand):
                raise IllegalEvent(Message("dump-other-snapshot", name=name))
            if player.hand and player.coins != ahead.table.coins[seat] and not ahead.winner:
                self._add("coins", name, coins=player.coins)

    def _name(self, seat: Any) -> str:
        return str(self.names[seat])

    def _add(self, kind: str, actor: str, **fields: Any) -> None:
        self.game.apply(make_event(kind, actor, **fields))
