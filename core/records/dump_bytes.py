"""Unpacks a game of the treason dump, in either of its shapes, into one list of entries."""

import base64
from collections.abc import Iterator
from typing import Any, NamedTuple

_ROLES = {1: "duke", 2: "captain", 3: "assassin", 4: "ambassador", 5: "contessa"}
_ACTIONS = {1: "tax", 2: "steal", 3: "assassinate", 4: "exchange", 5: "coup", 9: "foreign_aid", 13: "income"}
_TAGS = {1: "START_OF_TURN", 3: "CHALLENGE_SUCCESS", 4: "CHALLENGE_FAIL", 5: "BLOCK", 6: "PLAYER_LEFT", 7: "GAME_OVER"}
_TARGETED = ("steal", "assassinate", "coup")


class Card(NamedTuple):
    role: str
    face_up: bool


class Player(NamedTuple):
    coins: int
    cards: tuple[Card, ...]

    @property
    def hand(self) -> list[str]:
        return [card.role for card in self.cards if not card.face_up]


class Entry(NamedTuple):
    type: str
    seat: int | None = None  # Who moves, challenges, blocks or leaves.
    other: int | None = None  # The target, or who is challenged.
    name: str = ""  # The action, or the blocking role.
    snapshot: tuple[Player, ...] = ()


def decoded_entries(events: list[dict[str, Any]]) -> Iterator[Entry]:
    for event in events:
        snapshot = tuple(
            Player(state["cash"], tuple(Card(card["role"], card["revealed"]) for card in state["influence"]))
            for state in event.get("playerStates", ())
        )
        seats = (event[key] for key in ("whoseTurn", "challenger", "blockingPlayer", "player") if key in event)
        seat = next(seats, None)
        name = event.get("action", event.get("blockingRole", "")).replace("-", "_")
        yield Entry(event["type"], seat, event.get("target", event.get("challenged")), name, snapshot)


def packed_entries(events: str, players: int) -> Iterator[Entry]:
    data, at = base64.b64decode(events, validate=True), 0
    seats: dict[int, int] = {}  # The bytes count observers too.
    mover, alive, action_due = None, set(), False
    while at < len(data):
        high, low = divmod(data[at], 16)
        at += 1
        if action_due and high != 6:
            action_due = False
            yield Entry("ACTION", None, seats[low] if _ACTIONS[high] in _TARGETED else None, _ACTIONS[high])
        elif high in (1, 7):
            snapshot, seats, at = _snapshot(data, at, players)
            mover, action_due = seats[low] if high == 1 else None, high == 1
            alive = {seat for seat, player in enumerate(snapshot) if player.hand}
            yield Entry(_TAGS[high], mover, snapshot=snapshot)
        elif high == 6:
            if low in seats:
                alive.discard(seats[low])
                action_due = action_due and seats[low] != mover and len(alive) > 1
                yield Entry(_TAGS[high], seats[low])
        else:
            at += 1
            if high == 5:
                yield Entry(_TAGS[high], seats.get(low), name=_ROLES[data[at - 1]])
            else:
                yield Entry(_TAGS[high], seats[low], seats[data[at - 1]])


def _snapshot(data: bytes, at: int, count: int) -> tuple[tuple[Player, ...], dict[int, int], int]:
    players: list[Player] = []
    seats, start = {}, at
    while len(players) < count or data[at : at + 2] == b"\0\0":
        if data[at + 1]:
            seats[(at - start) // 2] = len(players)
            cards = tuple(Card(_ROLES[half & 7], half > 7) for half in divmod(data[at + 1], 16))
            players.append(Player(data[at], cards))
        at += 2
    return tuple(players), seats, at
