"""The buttons that enter a tracked game's next event, in groups by whom they belong to."""

from collections.abc import Sequence
from itertools import groupby

from bot.render.labels import action_label, marked, move_label, short_name
from bot.render.screen import Button, Style, button
from bot.render.tracked.layout import Entry, Priority
from bot.services.move_ids import move_id
from bot.store.stored_game import StoredGame
from core.game.encoding import roles_of
from core.game.events import Event
from core.game.game import Game
from core.game.narration import order
from core.game.next_events import EVERYONE_PASSES, next_events
from core.game.rules import NOBODY
from core.game.table import Phase
from core.review.claims import role_claimed_in
from core.text.locale import Locale
from core.text.message import term

REPLIES = ("challenge", "block")
MOST_NAMED = 4  # With more players who could have made a reply, saying which is a second step.
MOST_TARGETS = 2  # That get a button each, when there is nothing to answer.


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
        self.events, seat = next_events(game), game.seat_of(me)
        self.mover = next((event.actor for event in self.events if event.type not in REPLIES), None)
        held = roles_of(game.known.hands[seat], game.rules) if me else ()
        self._held = held if len(held) == game.table.influence[seat] else ()

    def second_step(self, choice: str) -> list[list[Button]]:
        """The players who could be the target of an action, or could have made a reply."""
        chosen = [event for event in self.events if choice in (event.action, event.type)]
        named = [
            self._tap(short_name(event.target, self.game), event) if event.target else self._reply(event)
            for event in chosen
            if event.action or event.actor != self.me
        ]
        return [named, [self._aim(self.say("table-back"), "back", "secondary")]]

    def mine(self, own_pass: Event | None) -> list[Entry]:
        """My answers to what is on the table."""
        answers = [self._tap(self.say("table-let-it-go"), own_pass, "secondary")] if own_pass else []
        answers += [
            self._tap(self._marked(self.say.text(order(event)), event), event, _style(event))
            for event in self.events
            if event.type in REPLIES and event.actor == self.me
        ]
        return [Entry(answer, Priority.ALWAYS) for answer in answers]

    def theirs(self, may_close: bool = False) -> list[Entry]:
        """The others' answers. A party to the quarrel is the likeliest to give one."""
        table, found = self.game.table, []
        party = table.target if table.blocker == NOBODY else table.actor
        for kind in REPLIES:
            replies = [event for event in self.events if event.type == kind and event.actor != self.me]
            onlookers = [self._reply(event) for event in replies if self.game.seat_of(event.actor) != party]
            found += [
                Entry(self._reply(event), Priority.LIKELY)
                for event in replies
                if self.game.seat_of(event.actor) == party
            ]
            if len(onlookers) > MOST_NAMED:
                step = self._aim(self.say(f"tracked-fold-{kind}"), kind, _style(replies[0]))
                found.append(Entry(step, Priority.UNLIKELY, onlookers))
            else:
                found += [Entry(each, Priority.UNLIKELY) for each in onlookers]
        if may_close:
            found.append(
                Entry(
                    self._tap(self.say("table-all-let-it-go"), EVERYONE_PASSES, "secondary"), Priority.IF_THERE_IS_ROOM
                )
            )
        return found

    def onward(self) -> list[Entry]:
        """What would come next, if nobody answers."""
        found: list[Entry] = []
        for action, group in groupby(
            (each for each in self.events if each.type not in REPLIES), lambda each: each.action
        ):
            events = list(group)
            found += self._of_action(action, events) if action else self._of_cards(events)
        return found

    def _of_action(self, action: str, events: list[Event]) -> list[Entry]:
        """Unless each target has a button, it takes two taps, whether through its first step or through the menu."""
        taps = [self._tap(self._marked(move_label(self.say, event, self.game), event), event) for event in events]
        named = [
            tap._replace(
                label=self.say("advice-line-step", name=short_name(self.mover or "", self.game), move=tap.label)[:80]
            )
            for tap in taps
        ]
        advised = [Entry(tap, Priority.ALWAYS) for tap in taps if tap.style == "success"]
        if len(events) == 1:
            return advised or [Entry(taps[0], Priority.USUAL, named)]
        is_forced = all(each.action in (action, None) for each in self.events)
        if is_forced or (len(events) <= MOST_TARGETS and self.game.table.phase == Phase.ACTING):
            return [
                Entry(tap, Priority.ALWAYS if tap.style == "success" else Priority.USUAL, [name])
                for tap, name in zip(taps, named, strict=True)
            ]
        label = self._marked(action_label(self.say, action, self.game), events[0])
        return [Entry(self._aim(f"{label}\u2026", action), Priority.IF_THERE_IS_ROOM, named), *advised]

    def _of_cards(self, events: list[Event]) -> list[Entry]:
        # Which cards an Embezzler showed matters little, since they all go back into the deck.
        events = [each.model_copy(update={"roles": ()}) if each.roles else each for each in events]
        is_later = any(event.type in REPLIES for event in self.events)
        return [
            Entry(self._tap(self._label(event), event), Priority.USUAL if is_later else Priority.ALWAYS)
            for event in dict.fromkeys(events)
        ]

    def _label(self, event: Event) -> str:
        if event.roles is not None:
            return self.say("tracked-shows-no-duke")
        if event.actor == self.me or event.type not in ("show", "lose"):
            return move_label(self.say, event, self.game)
        key = "tracked-shows" if event.type == "show" else "tracked-loses" if event.role else "tracked-loses-unseen"
        return self.say(key, role=term(event.role))

    def _marked(self, label: str, event: Event) -> str:
        role = role_claimed_in(event, self.game.rules) if event.actor == self.me and self._held else None
        return marked(self.say, label, bool(role) and (role in self._held) == (event.action == "embezzle"))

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
