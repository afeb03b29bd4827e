"""The buttons that enter a tracked game's next event, in groups by whom they belong to."""

from collections import Counter
from collections.abc import Sequence

from bot.render.labels import action_label, move_label, short_name
from bot.render.screen import MOST_CHOICES, Button, Style, button
from bot.services.move_ids import move_id
from bot.store.stored_game import StoredGame
from core.game.events import Event
from core.game.game import Game
from core.game.narration import order
from core.game.next_events import EVERYONE_PASSES, next_events
from core.game.rules import BASE_SEATS, NOBODY
from core.text.locale import Locale
from core.text.message import term

REPLIES = ("challenge", "block")


def tap_button(stored: StoredGame, panel: int, label: str, event: Event, style: Style) -> Button:
    seat = stored.players.index(event.actor) if event.actor else NOBODY
    return button(label, "tap", stored.id, stored.revision, panel, seat, move_id(stored.players, event), style=style)


class EventButtons:
    def __init__(
        self,
        say: Locale,
        stored: StoredGame,
        game: Game,
        panel: int,
        me: str | None = None,
        advised: Sequence[Event | None] = (),
    ) -> None:
        self.say, self.stored, self.game, self.panel, self.me, self.advised = say, stored, game, panel, me, advised
        self.events = next_events(game)

    def second_step(self, choice: str) -> list[list[Button]]:
        """The players who could be the target of an action, or could have made a reply."""
        chosen = [event for event in self.events if choice in (event.action, event.type)]
        named = [
            self._tap(short_name(event.target, self.game), event) if event.target else self._reply(event)
            for event in chosen
            if event.action or event.actor != self.me
        ]
        return [named, [self._aim(self.say("table-back"), "back", "secondary")]]

    def groups(self, room: int, own_pass: Event | None = None, may_close: bool = False) -> list[list[Button]]:
        """My answer, the others' answers, then whatever would come next. Each but mine is under a heading."""
        replies = [event for event in self.events if event.type in REPLIES]
        mine = [
            self._tap(self.say.text(order(event)), event, _style(event)) for event in replies if event.actor == self.me
        ]
        if own_pass:
            mine.insert(0, self._tap(self.say("table-let-it-go"), own_pass, "secondary"))
        theirs, onward = [event for event in replies if event.actor != self.me], self._onward()
        mover = next((event.actor for event in self.events if event.type not in REPLIES), None)
        if onward and (replies or mover != self.me):
            key = "tracked-then-you" if mover == self.me else "tracked-then-who" if replies else "tracked-who"
            onward.insert(0, _heading(self.say(key, name=short_name(mover or "", self.game)), "next"))
        others = self._others(theirs, room - len(mine) - len(onward) - 1 - may_close)
        if may_close:
            others.append(self._tap(self.say("table-all-let-it-go"), EVERYONE_PASSES, "secondary"))
        return [
            mine,
            [_heading(self.say("tracked-others") if self.me else self.say("tracked-answers"), "answers"), *others]
            if others
            else [],
            onward,
        ]

    def _others(self, replies: list[Event], room: int) -> list[Button]:
        """Where they would not fit, or would crowd a large table's screen, saying who made one is a second step."""
        counts = Counter[str](event.type for event in replies)
        if len(replies) <= min(room, MOST_CHOICES) and max(counts.values(), default=0) < BASE_SEATS:
            return [self._reply(event) for event in replies]
        folded = [kind for kind in REPLIES if counts[kind] > 2]
        steps = [
            self._aim(self.say(f"tracked-fold-{kind}"), kind, "danger" if kind == "challenge" else "secondary")
            for kind in folded
        ]
        return steps + [self._reply(event) for event in replies if event.type not in folded]

    def _onward(self) -> list[Button]:
        events = [event for event in self.events if event.type not in REPLIES]
        counts, found = Counter(event.action for event in events), list[Button]()
        for event in events:
            if event.action and counts[event.action] > 1:
                if (
                    step := self._aim(action_label(self.say, event.action, self.game) + "\u2026", event.action)
                ) not in found:
                    found.append(step)
                if event in self.advised and len(counts) < MOST_CHOICES:
                    found.append(self._tap(move_label(self.say, event, self.game), event))
            elif event.type == "show" and event.roles is not None:
                # Which cards they were matters little, since they all go back into the deck.
                if (
                    proof := self._tap(self.say("tracked-shows-no-duke"), event.model_copy(update={"roles": ()}))
                ) not in found:
                    found.append(proof)
            else:
                found.append(self._tap(self._label(event), event))
        return found

    def _label(self, event: Event) -> str:
        if event.actor == self.me or event.type not in ("show", "lose"):
            return move_label(self.say, event, self.game)
        key = "tracked-shows" if event.type == "show" else "tracked-loses" if event.role else "tracked-loses-unseen"
        return self.say(key, role=term(event.role))

    def _reply(self, event: Event) -> Button:
        key = "tracked-challenges" if event.type == "challenge" else "tracked-blocks"
        label = self.say(key, name=short_name(event.actor or "", self.game), role=term(event.role))
        return self._tap(label, event, _style(event))

    def _tap(self, label: str, event: Event, style: Style = "primary") -> Button:
        is_advised = any(each and _is_same(each, event) for each in self.advised)
        return tap_button(self.stored, self.panel, label, event, "success" if is_advised else style)

    def _aim(self, label: str, choice: str, style: Style = "primary") -> Button:
        return button(label, "aim", self.stored.id, self.stored.revision, self.panel, choice, style=style)


def _is_same(advised: Event, event: Event) -> bool:
    """One button stands for any hand shown."""
    return advised == event or (advised.type == event.type and event.roles == ())


def _style(reply: Event) -> Style:
    return "danger" if reply.type == "challenge" else "secondary"


def _heading(label: str, group: str) -> Button:
    """Discord allows no text between rows."""
    return button(label, "heading", group, disabled=True)
