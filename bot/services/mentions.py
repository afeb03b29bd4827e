"""Discord's mentions in typed text, which arrive as ids."""

import re
from collections.abc import Mapping

from core.game.rules import MAX_SEATS
from core.records.typed.vocabulary import quote

MENTION = re.compile(r"<@!?([0-9]{1,20})>")
Members = Mapping[int, str]  # Display names, by user id.
NO_MEMBERS: Members = {}


def ids_in(text: str) -> list[int]:
    return list(dict.fromkeys(map(int, MENTION.findall(text))))[: MAX_SEATS + 1]


def with_names(text: str, members: Members) -> str:
    """Each name is in quotes, so that it is taken exactly. The reader refuses a mention that is left."""

    def name(found: re.Match[str]) -> str:
        known = members.get(int(found[1]))
        return f" {quote(known)}" if known else found[0]

    return MENTION.sub(name, text)
