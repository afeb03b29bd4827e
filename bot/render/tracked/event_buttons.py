"""The buttons that enter a tracked game's next event, in groups by whom they belong to."""

from collections.abc import Mapping, Sequence

from bot.render.labels import action_label, marked, move_label, short_name
from bot.render.screen import Button, Style, button
from bot.render.tracked.layout import Entry, Priority, fixture, spread
from bot.services.move_ids import move_id
from bot.store.stored_game import StoredGame
from core.game.encoding import roles_of
from core.game.events import Event
from core.game.game import Game
from core.game.narration import order
from core.game.next_events import EVERYONE_PASSES, next_events
from core.game.rules import ACTION_RULES, ACTIONS, NOBODY
from core.review.claims import role_claimed_in
from core.text.locale import Locale
from core.text.message import term

REPLIES = ("challenge", "block")
MOST_NAMED = 4  # With more players who could have made a reply, saying which is a second step.
OWN_ACTIONS = {**dict.fromkeys(("income", "foreign_aid", "tax"), Priority.ALWAYS), "exchange": Priority.USUAL}
ATTACKS = {
    "steal": Priority.ALWAYS,
    **dict.fromkeys(("assassinate", "coup", "examine", "convert", "embezzle"), Priority.IF_THERE_IS_ROOM),
}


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
            of_the_party = [event for event in replies if self.game.seat_of(event.actor) == party]
            found += [Entry(self._reply(event), Priority.LIKELY) for event in of_the_party]
            if len(onlookers) > MOST_NAMED:
                step = self._aim(self.say(f"tracked-fold-{kind}"), kind, _style(replies[0]))
                found.append(Entry(step, Priority.UNLIKELY, onlookers))
            else:
                found += [Entry(each, Priority.UNLIKELY) for each in onlookers]
        if may_close:
            let_go = self._tap(self.say("table-all-let-it-go"), EVERYONE_PASSES, "secondary")
            found.append(Entry(let_go, Priority.IF_THERE_IS_ROOM))
        return found

    def rows(self, answers: list[Entry]) -> list[Sequence[Entry]]:
        """The answers, and then what would come next if nobody gives one, after the name of whoever does it."""
        onward = [each for each in self.events if each.type not in REPLIES]
        if not onward:
            return spread(answers)
        whose = self.say("table-you") if self.mover == self.me else short_name(self.mover or "", self.game)
        label = fixture(self.say("tracked-whose-row", name=whose), "whose")
        if not onward[0].action:
            cards = [label, *self._of_cards(onward)]
            half = -(-len(cards) // 2)
            return [answers, cards[:half], cards[half:]] if answers else spread(cards)
        is_forced = all(each.action == "coup" for each in onward)
        own, attacks = (self._of_actions(row, onward, is_forced) for row in (OWN_ACTIONS, ATTACKS))
        # An advised attack takes one tap, and so does a Coup that must be made.
        aimed = [self._move(each) for each in onward if each.target and (is_forced or each in self.advised)]
        others = [each for each in aimed if each not in (entry.button for entry in attacks)]
        direct = [Entry(each, Priority.ALWAYS if each.style == "success" else Priority.LIKELY) for each in others]
        if answers:
            return [answers, [label, *own], attacks + direct]
        return [direct or [fixture(self.say("tracked-nothing-to-answer"), "answers")], [label, *own], attacks]

    def _of_actions(self, priorities: Mapping[str, Priority], onward: list[Event], is_forced: bool) -> list[Entry]:
        """Where one is not open, its place is kept for the sake of those after it."""
        open_ones = {action: [each for each in onward if each.action == action] for action in priorities}
        allowed = [name for name in priorities if self.game.rules.allows(ACTION_RULES[ACTIONS.index(name)])]
        last = max((at for at, action in enumerate(allowed) if open_ones[action]), default=0)
        return [
            self._of_action(open_ones[action], Priority.ALWAYS if is_forced else priorities[action])
            if open_ones[action]
            else fixture(action_label(self.say, action, self.game), action)
            for action in allowed[: last + 1]
        ]

    def _of_action(self, events: list[Event], priority: Priority) -> Entry:
        """With several targets it takes two taps, whether through its first step or through the menu."""
        taps = [self._move(event) for event in events]
        action, name = events[0].action or "", short_name(self.mover or "", self.game)
        named = [tap._replace(label=self.say("advice-line-step", name=name, move=tap.label)[:80]) for tap in taps]
        if len(events) == 1:
            return Entry(taps[0], Priority.ALWAYS if taps[0].style == "success" else priority, named)
        label = self._marked(action_label(self.say, action, self.game), events[0])
        return Entry(self._aim(f"{label}\u2026", action), priority, named)

    def _move(self, event: Event) -> Button:
        return self._tap(self._marked(move_label(self.say, event, self.game), event), event)

    def _of_cards(self, events: list[Event]) -> list[Entry]:
        # Which cards an Embezzler showed matters little, since they all go back into the deck.
        events = [each.model_copy(update={"roles": ()}) if each.roles else each for each in events]
        is_later = any(event.type in REPLIES for event in self.events)
        priority = Priority.USUAL if is_later else Priority.ALWAYS
        return [Entry(self._tap(self._label(event), event), priority) for event in dict.fromkeys(events)]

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
