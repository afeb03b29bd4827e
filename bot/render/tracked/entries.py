"""What is said of a typed entry: what it did, or what has to be asked first."""

from collections.abc import Sequence

from bot.render.screen import Screen, button, escape, in_rows
from bot.services.entries import Misread
from bot.store.stored_game import StoredGame
from core.game.events import Event
from core.game.narration import narrate
from core.game.rule_set import Rules
from core.text.locale import Locale
from core.text.message import Message, Text, joined


def entered(rules: Rules, events: Sequence[Event], notes: Sequence[Message], is_undone: bool = False) -> Text:
    """What an entry, or taking one back, did."""
    if len(events) > 3:
        last = next((event for event in reversed(events) if event.type != "pass"), events[-1])
        key = "tracked-took-back-many" if is_undone else "tracked-logged-many"
        summary = Message(key, count=len(events), last=narrate(last, rules))
    elif events:
        told = joined((narrate(event, rules) for event in events), "; ")
        summary = Message("tracked-took-back" if is_undone else "tracked-logged", events=told)
    elif any(note.key == "mend-removed" for note in notes):
        return joined(notes, "\n")
    else:
        summary = Message("tracked-nothing-new")
    return joined([summary, *notes], "\n")


def replace_question(say: Locale, stored: StoredGame) -> Screen:
    text = say("tracked-replace-question")
    return Screen(
        text,
        [
            [
                button(say("tracked-replace"), "confirm", stored.id, style="danger"),
                button(say("tracked-keep-it"), "dismiss"),
            ]
        ],
    )


def readings_question(say: Locale, misread: Misread) -> Screen:
    choices = [
        button(say.text(label), "fix", misread.token, at, style="primary") for at, label in enumerate(misread.labels)
    ]
    return Screen(escape(say.text(misread.message)), in_rows(*([choice] for choice in choices)))
