"""The buttons that enter a tracked game's next event, in groups by whom they belong to."""

from collections import Counter
from collections.abc import Sequence

from bot.render.labels import action_label, move_label, short_name
from bot.render.screen import MOST_CHOICES, Button, Style, button
from bot.sentences import render as say
from bot.services.move_ids import move_id
from bot.store.stored_game import StoredGame
from core.game.events import Event
from core.game.game import Game
from core.game.narration import order
from core.game.next_events import EVERYONE_PASSES, next_events
from core.game.rules import BASE_SEATS, NOBODY
from core.sentences.grammar import title

# The last is a player's own panel, once they have chosen not to say their cards.
PUBLIC, PRIVATE, WITHOUT_CARDS = range(3)
REPLIES = ("challenge", "block")


def tap_button(stored: StoredGame, panel: int, label: str, event: Event, style: Style) -> Button:
    seat = stored.players.index(event.actor) if event.actor else NOBODY
    return button(label, "tap", stored.id, stored.revision, panel, seat, move_id(stored.players, event), style=style)


class EventButtons:
    def __init__(
        self, stored: StoredGame, game: Game, panel: int, me: str | None = None, advised: Sequence[Event | None] = ()
    ) -> None:
        self.stored, self.game, self.panel, self.me, self.advised = stored, game, panel, me, advised
        self.events = next_events(game)

    def second_step(self, choice: str) -> list[list[Button]]:
        """The players who could be the target of an action, or could have made a reply."""
        chosen = [event for event in self.events if choice in (event.action, event.type)]
        named = [
            self._tap(short_name(event.target, self.game), event) if event.target else self._reply(event)
            for event in chosen
            if event.action or event.actor != self.me
        ]
        return [named, [self._aim(say.BACK, "back", "secondary")]]

    def groups(self, room: int, own_pass: Event | None = None, may_close: bool = False) -> list[list[Button]]:
        """My answer, the others' answers, then whatever would come next. Each but mine is under a heading."""
        replies = [event for event in self.events if event.type in REPLIES]
        mine = [self._tap(order(event), event, _style(event)) for event in replies if event.actor == self.me]
        if own_pass:
            mine.insert(0, self._tap(say.LET_IT_GO, own_pass, "secondary"))
        theirs, onward = [event for event in replies if event.actor != self.me], self._onward()
        mover = next((event.actor for event in self.events if event.type not in REPLIES), None)
        if onward and (replies or mover != self.me):
            heading = say.THEN_YOU if mover == self.me else say.THEN_WHO if replies else say.WHO
            onward.insert(0, _heading(heading.format(name=short_name(mover or "", self.game)), "next"))
        others = self._others(theirs, room - len(mine) - len(onward) - 1 - may_close)
        if may_close:
            others.append(self._tap(say.ALL_LET_IT_GO, EVERYONE_PASSES, "secondary"))
        return [mine, [_heading(say.OTHERS if self.me else say.ANSWERS, "answers"), *others] if others else [], onward]

    def _others(self, replies: list[Event], room: int) -> list[Button]:
        """Where they would not fit, or would crowd a large table's screen, saying who made one is a second step."""
        counts = Counter[str](event.type for event in replies)
        if len(replies) <= min(room, MOST_CHOICES) and max(counts.values(), default=0) < BASE_SEATS:
            return [self._reply(event) for event in replies]
        folded = [kind for kind in REPLIES if counts[kind] > 2]
        steps = [
            self._aim(f"{title(kind)}\u2026", kind, "danger" if kind == "challenge" else "secondary") for kind in folded
        ]
        return steps + [self._reply(event) for event in replies if event.type not in folded]

    def _onward(self) -> list[Button]:
        events = [event for event in self.events if event.type not in REPLIES]
        counts, found = Counter(event.action for event in events), list[Button]()
        for event in events:
            if event.action and counts[event.action] > 1:
                if (step := self._aim(action_label(event.action, self.game) + "\u2026", event.action)) not in found:
                    found.append(step)
                if event in self.advised and len(counts) < MOST_CHOICES:
                    found.append(self._tap(move_label(event, self.game), event))
            elif event.type == "show" and event.roles is not None:
                # Which cards they were matters little, since they all go back into the deck.
                if (proof := self._tap(say.SHOWS_NO_DUKE, event.model_copy(update={"roles": ()}))) not in found:
                    found.append(proof)
            else:
                found.append(self._tap(self._label(event), event))
        return found

    def _label(self, event: Event) -> str:
        if event.actor == self.me or event.type not in ("show", "lose"):
            return move_label(event, self.game)
        sentence = say.SHOWS if event.type == "show" else say.LOSES if event.role else say.LOSES_UNSEEN
        return sentence.format(role=title(event.role))

    def _reply(self, event: Event) -> Button:
        sentence = say.CHALLENGES if event.type == "challenge" else say.BLOCKS
        label = sentence.format(name=short_name(event.actor or "", self.game), role=title(event.role))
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
