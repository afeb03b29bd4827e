"""Writes events and games in the notation."""

import json
from functools import lru_cache

from core.game.events import Event, Record, fold
from core.records.rule_names import write_rules
from core.records.typed.vocabulary import is_reserved, quote


@lru_cache(maxsize=1024)
def _quote(name: str) -> str:
    words = fold(name).split()
    is_plain = all(word.isalnum() and not is_reserved(word) for word in words) and not words[0][0].isdigit()
    return name if is_plain and not {"v", "vs", "versus"} & set(words) else quote(name)


def write_event(event: Event) -> str:
    verb = (event.action or event.type).replace("_", " ")
    words = [_quote(event.actor)] if event.actor else []
    words.append({"hand": "has", "draw": "draws", "offer": "offers"}.get(verb, verb))
    if event.target:
        words.append(_quote(event.target))
    elif event.type == "coins":
        words.append(str(event.coins))
    elif event.roles is not None:
        words += event.roles or ["nothing"]
    elif event.role or event.type == "lose":
        words.append(event.role or "unknown")
    return " ".join(words)


def write_game(record: Record) -> str:
    headers = {
        "players": ", ".join(map(_quote, record.players)),
        "id": "" if record.id is None else json.dumps(record.id),
        "seat": _quote(record.seat) if record.seat else "",
        "rules": write_rules(record.rules),
        "site": record.site or "",
        "turn": _quote(record.start.turn) if record.start.turn else "",
        "sides": ", ".join(f"{_quote(name)} {side}" for name, side in record.start.sides.items()),
        "reserve": str(record.start.reserve or ""),
        "coins": ", ".join(f"{_quote(name)} {coins}" for name, coins in record.start.coins.items()),
        "lost": ", ".join(" ".join((_quote(name), *roles)) for name, roles in record.start.lost.items()),
        "meta": json.dumps(record.meta) if record.meta else "",
    }
    lines = [f"{name}: {text}" for name, text in headers.items() if text]
    return "\n".join([*lines, *map(write_event, record.events), ""])
