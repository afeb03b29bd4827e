"""What is said of a typed entry: what it did, or what has to be asked first."""

from collections.abc import Sequence

from bot.render.screen import Screen, button, escape, in_rows
from bot.services.entries import Misread
from bot.services.history import Outcome
from bot.store.stored_game import StoredGame
from core.game.events import Event
from core.game.narration import narrate
from core.game.rule_set import Rules
from core.text.locale import Locale
from core.text.message import Message, Text, joined

MOST_TOLD = 3  # Events. More are summed up.


def entered(rules: Rules, outcome: Outcome, warnings: Sequence[Message] = (), is_tapped: bool = False) -> Text:
    """What a change did. The panel itself shows what a tap logged."""
    parts = [
        (() if is_tapped else outcome.logged, "tracked-logged", "tracked-logged-many"),
        (outcome.taken_back, "tracked-took-back", "tracked-took-back-many"),
        (outcome.put_back, "tracked-put-back", "tracked-put-back-many"),
    ]
    told = [_summary(rules, events, one_by_one, many) for events, one_by_one, many in parts if events]
    news = [Message("tracked-nothing-new")] if outcome.is_nothing_new else told
    return joined([*news, *warnings, *outcome.notes], "\n")


def _summary(rules: Rules, events: Sequence[Event], one_by_one: str, many: str) -> Message:
    if len(events) <= MOST_TOLD:
        return Message(one_by_one, events=joined((narrate(event, rules) for event in events), "; "))
    last = next((event for event in reversed(events) if event.type != "pass"), events[-1])
    return Message(many, count=len(events), last=narrate(last, rules))


def replace_question(say: Locale, stored: StoredGame) -> Screen:
    text = say("tracked-replace-question")
    confirm = button(say("tracked-replace"), "confirm", stored.id, style="danger")
    return Screen(text, [[confirm, button(say("tracked-keep-it"), "dismiss")]])


def readings_question(say: Locale, misread: Misread) -> Screen:
    action = "fix" if misread.game_id else "refix"  # A what-if board is not saved until its text has been read.
    choices = [
        button(say.text(label), action, misread.token, at, style="primary") for at, label in enumerate(misread.labels)
    ]
    return Screen(escape(say.text(misread.message)), in_rows(*([choice] for choice in choices)))
