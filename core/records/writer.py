"""Writes events and games in the notation."""

import json
from functools import lru_cache

from core.game.events import Event, Record, fold
from core.game.game import Game
from core.game.rules import SIDES
from core.game.table import side_of
from core.records.rule_names import write_rules
from core.records.typed.vocabulary import is_reserved, quote


@lru_cache(maxsize=1024)
def write_name(name: str) -> str:
    words = fold(name).split()
    is_plain = all(word.isalnum() and not is_reserved(word) for word in words) and not words[0][0].isdigit()
    return name if is_plain and not {"v", "vs", "versus"} & set(words) else quote(name)


def write_event(event: Event) -> str:
    verb = (event.action or event.type).replace("_", " ")
    words = [write_name(event.actor)] if event.actor else []
    verbs = {"hand": "has", "draw": "draws", "offer": "offers", "seen": "saw", "resume": "resumes"}
    words.append(verbs.get(verb, verb))
    if event.target:
        words += [write_name(event.target), *event.cards]
    elif event.coins is not None:
        words.append(str(event.coins))
    elif event.roles is not None:
        words += event.roles or ["nothing"]
    elif event.role or event.type == "lose":
        words.append(event.role or "unknown")
    return " ".join(words)


def write_coins(game: Game) -> str:
    """Of those who are still in, as a `coins:` header has them."""
    seats = zip(game.players, game.table.coins.tolist(), game.table.influence.tolist(), strict=False)
    return ", ".join(f"{write_name(name)} {coins}" for name, coins, cards in seats if cards)


def write_sides(game: Game) -> str:
    """As `write_coins`, for a `sides:` header."""
    seats = [seat for seat in range(len(game.players)) if game.table.influence[seat]]
    return ", ".join(f"{write_name(game.players[seat])} {SIDES[side_of(game.table, seat)]}" for seat in seats)


def write_game(record: Record) -> str:
    headers = {
        "players": ", ".join(map(write_name, record.players)),
        "id": "" if record.id is None else json.dumps(record.id),
        "seat": write_name(record.seat) if record.seat else "",
        "rules": write_rules(record.rules),
        "site": record.site or "",
        "turn": write_name(record.start.turn) if record.start.turn else "",
        "sides": ", ".join(f"{write_name(name)} {side}" for name, side in record.start.sides.items()),
        "reserve": str(record.start.reserve or ""),
        "coins": ", ".join(f"{write_name(name)} {coins}" for name, coins in record.start.coins.items()),
        "lost": ", ".join(" ".join((write_name(name), *roles)) for name, roles in record.start.lost.items()),
        "meta": json.dumps(record.meta) if record.meta else "",
    }
    lines = [f"{name}: {text}" for name, text in headers.items() if text]
    return "\n".join([*lines, *map(write_event, record.events), ""])
