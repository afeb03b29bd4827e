"""The notation that people type: headers, then one event a line."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pydantic_core import from_json

from core.game.events import Event, Record, fold, make_record
from core.game.game import Game
from core.game.rule_set import BASE, Rules
from core.game.rules import MAX_COINS, ROLE_INDEX, SIDES
from core.machinery.errors import CoupError, Unreadable
from core.records.phrases import EVERYONE, ME, VERBS, Word, find_player, read_event, read_roles
from core.records.rule_names import read_rules, write_rules
from core.records.text import Line
from core.sentences import records as say

HEADER = re.compile(r"(players|rules|coins|lost|sides|reserve|turn|seat|id|meta)\s*[:\uff1a](.*)", re.IGNORECASE)
MAX_HEADER = 2000
_QUOTED = r'(?<![^\s,;:])"(?:[^"]|"")*"'
_STATEMENT = re.compile(rf"((?:{_QUOTED}|[^;#]|(?<=[^\s;])#(?=\S))+)|(#)")
_ITEM = re.compile(rf"(?:{_QUOTED}|[^,])+")
_BULLET = re.compile(r"^(?:[-*\u2022]|\d{1,4}[.)])\s+")
_CURLY = re.compile('"(?:[^"]|"")*"|[\u201c\u201d]')
_RESERVED = {*" ".join(VERBS).split(), *ME, *EVERYONE, "take", "takes", "took", "from", "with", "as", "on", "against"}


def statements(lines: Iterable[Line]) -> Iterator[Line]:
    for number, text in lines:
        if re.match(r'(meta:\s*\{|id:\s*")', text):
            yield Line(number, text)
            continue
        text = _CURLY.sub(lambda match: match[0] if match[0][0] == '"' else '"', _BULLET.sub("", text))
        for match in _STATEMENT.finditer(text):
            if match[2]:
                break
            if match[1].strip():
                yield Line(number, match[1].strip())


def starts_game(statement: Line) -> bool:
    return bool((header := HEADER.match(statement.text)) and header[1].lower() == "players")


def read_players(text: str) -> list[str]:
    return [_unquote(item) for item in _items(text[:MAX_HEADER])]


def read_start(players: list[str], headers: Mapping[str, str | None]) -> Record:
    """A game with no events yet, from the text of its other headers."""
    fields: dict[str, Any] = {"players": players, "start": {}}
    for name, text in headers.items():
        if text:
            _read_header(name, text, fields)
    return make_record(fields)


def read_game(typed: list[Line], seat: str | None = None, rules: Rules = BASE) -> Game:
    """A whole game from its statements, the first of which is `players:`. A `rules:` header outranks `rules`."""
    fields: dict[str, Any] = {"start": {}, "rules": rules}
    count = 0
    for statement in typed:
        if not (header := HEADER.match(statement.text)):
            break
        try:
            _read_header(header[1].lower(), header[2].strip(), fields)
            record = make_record(fields)
        except CoupError as error:
            raise type(error)(say.AT_LINE.format(number=statement.number, cause=error)) from None
        count += 1
    game = Game(record)
    apply_statements(typed[count:], game, find_player(seat, game.players) if seat else record.seat)
    return game


def apply_statements(typed: Iterable[Line], game: Game, me: str | None) -> None:
    for statement in typed:
        try:
            if HEADER.match(statement.text):
                raise Unreadable(say.LATE_HEADER)
            game.apply(read_event(statement.text, game, me))
        except CoupError as error:
            raise type(error)(f"{statement.quoted()}: {error}") from None


def _read_header(name: str, text: str, fields: dict[str, Any]) -> None:
    if name == "players":
        fields["players"] = read_players(text)
    elif name == "seat":
        fields["seat"] = find_player(_unquote(text), fields["players"])
    elif name == "rules":
        fields["rules"] = read_rules(text)
    elif name == "turn":
        fields["start"]["turn"] = find_player(_unquote(text), fields["players"])
    elif name == "reserve":
        if not re.fullmatch(r"[0-9]{1,2}( coins?)?", text):
            raise Unreadable(say.COIN_RANGE.format(most=MAX_COINS))
        fields["start"]["reserve"] = int(text.split()[0])
    elif name in ("id", "meta"):
        try:
            fields[name] = from_json(text) if name == "meta" or text.startswith('"') else text
        except ValueError as error:
            raise Unreadable(say.BAD_JSON_HEADER.format(header=name, cause=error)) from None
    else:
        entries = fields["start"].setdefault(name, {})
        for item in _items(text[:MAX_HEADER]):
            player, rest = _name_and_rest(item, fields["players"], name)
            if name == "lost":
                entries[player] = (*entries.get(player, ()), *read_roles([Word(fold(word), False) for word in rest]))
            elif name == "sides":
                entries[player] = _read_side(" ".join(rest))
            elif re.fullmatch("[0-9]{1,2}", " ".join(rest)):
                entries[player] = int(rest[0])
            else:
                raise Unreadable(say.BAD_COINS.format(most=MAX_COINS))


def _read_side(text: str) -> str:
    for side in SIDES:
        if text and f"{side}s".startswith(fold(text)):
            return side
    raise Unreadable(say.BAD_SIDES)


def _name_and_rest(item: str, players: list[str], header: str) -> tuple[str, list[str]]:
    if quoted := re.match(_QUOTED, item):
        return find_player(_unquote(quoted[0]), players), item[quoted.end() :].split()
    if header == "lost" and fold(item) in map(fold, players):
        return find_player(item, players), []
    words = item.split()
    is_name = fold(" ".join(words[:-1])) in map(fold, players)
    two_roles = header == "lost" and len(words) > 2 and any(role.startswith(fold(words[-2])) for role in ROLE_INDEX)
    cut = -2 if two_roles and not is_name else -1
    return find_player(" ".join(words[:cut]) or item, players), words[cut:]


def _items(text: str) -> list[str]:
    return [item.strip() for item in _ITEM.findall(text) if item.strip()]


def _unquote(text: str) -> str:
    return text[1:-1].replace('""', '"') if re.fullmatch(_QUOTED, text) else text


def _quote(name: str) -> str:
    words = fold(name).split()
    plain = all(re.fullmatch(r"[^\W\d]\w*", word) for word in words[:1]) and all(word.isalnum() for word in words)
    clashes = any(word in _RESERVED or any(verb.startswith(word) for verb in VERBS if word[2:]) for word in words)
    return name if plain and not clashes else '"' + name.replace('"', '""') + '"'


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
        "turn": _quote(record.start.turn) if record.start.turn else "",
        "sides": ", ".join(f"{_quote(name)} {side}" for name, side in record.start.sides.items()),
        "reserve": str(record.start.reserve or ""),
        "coins": ", ".join(f"{_quote(name)} {coins}" for name, coins in record.start.coins.items()),
        "lost": ", ".join(" ".join((_quote(name), *roles)) for name, roles in record.start.lost.items()),
        "meta": json.dumps(record.meta) if record.meta else "",
    }
    lines = [f"{name}: {text}" for name, text in headers.items() if text]
    return "\n".join([*lines, *map(write_event, record.events), ""])
