"""The headers that open a typed game: who plays, by what rules, and from what table."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from pydantic_core import from_json

from core.game.events import Record, fold, make_record
from core.game.rule_set import BASE
from core.game.rules import MAX_COINS, SIDES
from core.machinery.errors import Unreadable
from core.records.rule_names import read_rules
from core.records.text import Line
from core.records.typed.glossary import ONLY_ENGLISH, Glossary
from core.records.typed.names import find_player, names_of, only_one
from core.records.typed.parsing import read_roles
from core.records.typed.statements import header_of
from core.records.typed.vocabulary import QUOTED, quote, tokens_of, unquote
from core.text.message import Message

MAX_HEADER = 2000
BESIDE_A_LOG = ("rules", "coins", "lost", "sides", "reserve", "site")
_ME = re.compile(r"^(?:me|i|mine)\b", re.IGNORECASE)
_IN_WORDS = {
    "coins": r"(.+?)(?:'s| is)? (?:has|on|at|starts (?:with|on)) (\d\d?)(?: coins?)?(?: btw)?\.?",
    "lost": r"(.+?)(?:'s| is| has)? already (?:lost|down|has(?=.* face up)) (?:an? )?(\w+)(?: face up| earlier)?\.?",
}
_ITEM = re.compile(rf"(?:{QUOTED}|[^,\uff0c])+")


def read_start(
    players: list[str], headers: Mapping[str, str | None], glossary: Glossary = ONLY_ENGLISH, me: str | None = None
) -> Record:
    """A game with no events yet, from the text of its other headers."""
    fields: dict[str, Any] = {"players": players, "seat": me, "start": {}}
    for name, text in headers.items():
        if text:
            read_header(name, text, fields, glossary)
    return make_record(fields)


def read_header(name: str, text: str, fields: dict[str, Any], glossary: Glossary) -> None:
    """Any but `players:`, into the fields of a record."""
    if name == "rules":
        text = glossary.words(text[:MAX_HEADER])
    elif name in ("lost", "sides", "coins", "turn"):
        text = _with_my_name(glossary.words(text[:MAX_HEADER], fields["players"]), fields)
    if name in ("seat", "me"):
        fields["seat"] = find_player(text, fields["players"])
    elif name == "rules":
        fields["rules"] = read_rules(text)
    elif name == "site":
        fields["site"] = fold(text)
    elif name == "turn":
        fields["start"]["turn"] = find_player(text, fields["players"])
    elif name == "reserve":
        fields["start"]["reserve"] = _read_coins(text)
    elif name in ("id", "meta"):
        try:
            fields[name] = from_json(text) if name == "meta" or text.startswith('"') else text
        except ValueError as error:
            raise Unreadable(Message("typed-bad-json-header", header=name, cause=str(error))) from None
    else:
        entries = fields["start"].setdefault(name, {})
        for player, rest in _entries(text, fields["players"], name == "lost"):
            if name == "lost":
                entries[player] = (*entries.get(player, ()), *read_roles(rest, fields.get("rules", BASE)))
            else:
                entries[player] = _read_side(rest) if name == "sides" else _read_coins(rest)


def told_in_words(text: str, players: Sequence[str]) -> tuple[str, str] | None:
    """The header that "Ann is on 7, Bob on 5" or "Cy already lost a Duke" amounts to, before any move."""
    for name, pattern in _IN_WORDS.items():
        found = [re.fullmatch(pattern, item, re.IGNORECASE) for item in re.split(r", (?:and )?| and ", text[:400])]
        told = [(each[1], each[2]) for each in found if each]
        with suppress(Unreadable):
            if len(told) == len(found):
                named = ((players if fold(who) == "everyone" else [find_player(who, players)], of) for who, of in told)
                return name, ", ".join(f"{quote(player)} {of}" for some, of in named for player in some)
    return None


def _with_my_name(text: str, fields: dict[str, Any]) -> str:
    """In place of "me", unless a player's name begins so."""
    if not fields.get("seat") or any(_ME.match(name) for name in fields["players"]):
        return text
    return ", ".join(_ME.sub(lambda _: quote(fields["seat"]), item) for item in items_of(text))


def _entries(text: str, players: list[str], may_go_on: bool) -> Iterator[tuple[str, str]]:
    """Each player, and what is said of them. With `may_go_on`, an item with no name is about the last."""
    last, names = "", names_of(tuple(players))
    for item in items_of(text):
        tokens = tokens_of(item)
        start = next((at for at, token in enumerate(tokens) if names.at(tokens, at) or token.isalnum()), 0)
        whole = None if may_go_on else len(tokens)  # A name that left nothing said of it would be the least likely.
        named = min(names.at(tokens, start), key=lambda name: (name.end == whole, name.cost, -name.end), default=None)
        if named is None and not (may_go_on and last):
            text = item.rsplit(maxsplit=1)[0][:40]
            raise Unreadable(Message("typed-not-a-player", text=text, players=", ".join(players)))
        last, rest = (only_one(named.value), tokens[named.end :]) if named else (last, tokens)
        yield last, " ".join(token for token in rest if token not in ("=", ":", "has"))


def _read_coins(text: str) -> int:
    if not (found := re.fullmatch(r"(?:\( )?([0-9]{1,2})(?: coins?)?(?: \))?", text)):
        raise Unreadable(Message("typed-bad-coins", most=MAX_COINS))
    return int(found[1])


def _read_side(text: str) -> str:
    for side in SIDES:
        if text and f"{side}s".startswith(text):
            return side
    raise Unreadable(Message("site-bad-sides"))


def items_of(text: str) -> list[str]:
    return [item.strip() for item in _ITEM.findall(text[:MAX_HEADER]) if item.strip()]


def names_in(coins: str) -> list[str]:
    """The players in the text of a `coins:` header."""
    return [unquote(re.sub(r"[\s=:]*[0-9]+( coins?)?$", "", item)) for item in items_of(coins)]


def table_now(lines: Sequence[Line]) -> tuple[dict[str, str], list[Line]]:
    """The headers that were typed beside a site's log, and the log."""
    headers = {line: header for line in lines if (header := header_of(line)) and header[0] in BESIDE_A_LOG}
    return dict(headers.values()), [line for line in lines if line not in headers]
