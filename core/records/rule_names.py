"""A rule set as people type it: "inquisitor, reformation"."""

import re
from typing import Any

from core.game.events import fold
from core.game.rule_set import VARIANTS, Rules
from core.machinery.errors import Unreadable
from core.text.message import Message

_PLAIN = ("base", "basic", "classic", "original", "standard", "normal", "none")
_FILLERS = ("and", "with", "the", "game", "rules", "variant", "expansion")
_COPIES = re.compile(r"copies\s*[:=]?\s*([0-9]{1,3})|([0-9]{1,3})\s*copies")


def read_rules(text: str) -> Rules:
    text, fields = fold(text[:200]), dict[str, Any]()
    if copies := _COPIES.search(text):
        text, fields["copies"] = text.replace(copies[0], ""), int(copies[1] or copies[2])
    for word in re.findall(r"[^\s,;+&/.]+", text):
        named = [name for name in VARIANTS if word == "both" or (len(word) >= 3 and f"{name}s".startswith(word))]
        if not named and word not in (*_PLAIN, *_FILLERS):
            raise Unreadable(Message("variant-unknown-rule", rule=word[:40]))
        fields |= dict.fromkeys(named, True)
    return Rules(**fields)


def write_rules(rules: Rules) -> str:
    return ", ".join([*rules.variants, f"copies {rules.copies}"] if rules.copies else rules.variants)
