"""The events of the latest turn, which a clause may refer back to."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, Self

from core.game.events import Event

LONGEST = 40  # Events that are looked back over.
Events = tuple[Event, ...]


class Turn(NamedTuple):
    events: Events = ()  # From its action on, without passes.

    def after(self, events: Sequence[Event]) -> Self:
        told = [event for event in (*self.events, *events[-LONGEST:]) if event.type != "pass"][-LONGEST:]
        first = max((at for at, event in enumerate(told) if event.type == "action"), default=0)
        return type(self)(tuple(told[first:]))

    def last(self, *kinds: str) -> Event | None:
        return next((event for event in reversed(self.events) if event.type in kinds), None)

    @property
    def action(self) -> Event | None:
        return self.last("action")

    @property
    def named(self) -> list[str]:
        return list(dict.fromkeys(name for event in self.events for name in (event.actor, event.target) if name))

    @property
    def challenged(self) -> Event | None:
        """The action or block that the last challenge was of."""
        places = [at for at, event in enumerate(self.events) if event.type == "challenge"]
        return Turn(self.events[: places[-1]]).last("action", "block") if places else None

    @property
    def was_caught(self) -> bool | None:
        """How the last challenge came out, or None if it has not."""
        kinds = [event.type for event in self.events if event.type in ("challenge", "show", "lose")]
        answers = [answer for kind, answer in pairwise(kinds) if kind == "challenge"]
        return None if not answers or kinds[-1] == "challenge" else answers[-1] == "lose"

    @property
    def has_failed(self) -> bool:
        """The action was caught as a bluff, or has a block against it that was not."""
        block = self.last("block")
        return not (self.challenged is block and self.was_caught) if block else bool(self.was_caught)

    def has_redrawn(self, name: str | None) -> bool:
        shown = any(event.type == "show" and event.actor == name for event in self.events)
        return shown or bool(self.last("force") and self.action and self.action.target == name)

    def is_repeated_by(self, events: Events) -> bool:
        """An action that failed cannot be told again as if it had not."""
        if len(events) != 1 or (events[0].type == "action" and self.has_failed):
            return False
        (event,) = events
        if event.type == "lose" and event.role is None:
            return any((each.type, each.actor) == ("lose", event.actor) for each in self.events)
        is_a_move = event.type in ("action", "block", "challenge", "show", "lose", "return", "force")
        return is_a_move and event in self.events
