"""Advice with its messages turned into strings, for other programs."""

from dataclasses import replace
from typing import Any

from core.advice.results import Advice
from core.text.locale import Locale


def in_words(advice: Advice, say: Locale) -> Advice[str]:
    def changed(part: Any, **fields: Any) -> Any:
        return replace(part, **fields)

    reasons = tuple(changed(each, text=say.text(each.text)) for each in advice.claim.reasons) if advice.claim else ()
    options = tuple(
        changed(option, replies=tuple(changed(each, then=say.text(each.then)) for each in option.replies))
        for option in advice.options
    )
    return changed(
        advice,
        situation=say.text(advice.situation),
        why=tuple(map(say.text, advice.why)),
        options=options,
        claim=advice.claim and changed(advice.claim, reasons=reasons),
        rules=tuple(map(say.text, advice.rules)),
        warnings=tuple(map(say.text, advice.warnings)),
        against=advice.against and say.text(advice.against),
        note=advice.note and say.text(advice.note),
    )
