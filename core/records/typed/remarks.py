"""Clauses that say what has already happened. Each is checked against the table, and refused if it is not so."""

from collections.abc import Callable

from core.game.events import Event
from core.game.game import Game
from core.game.legal import proof
from core.game.rules import NO_CARDS, SIDES
from core.game.table import Phase, claimant, is_denial, side_of
from core.machinery.errors import IllegalEvent
from core.records.typed.machine import Clause
from core.records.typed.turn import Events, Turn
from core.text.message import Message


class Remarks:
    """Each `is_` method checks one of the grammar's REMARKS, as said of `actor`."""

    def __init__(self, clause: Clause, game: Game, turn: Turn, actor: str | None) -> None:
        self.clause, self.game, self.table, self.turn, self.actor = clause, game, game.table, turn, actor
        self.seat, self.number = game.seat_of(actor), clause.one("number")

    def events(self) -> Events:
        """None, unless it tells that a challenge failed, which means that the card was shown."""
        if self.table.phase == Phase.PROVING and self._says_it_failed():
            return (proof_of(self.game),)
        if not CHECKS[self.clause.meaning](self):
            raise not_so(self.game)
        return ()

    def is_caught(self) -> bool:
        is_of_an_embezzle = is_denial(self.table) and self.clause.has("no", "not", "doesn't", "didn't")
        return self._is_claimant and self.is_challenge_succeeds() and not is_of_an_embezzle

    def is_challenge_fails(self) -> bool:
        return self.turn.was_caught is False

    def is_challenge_succeeds(self) -> bool:
        return bool(self.table.phase == Phase.PROVING or self.turn.was_caught)

    def is_wins_challenge(self) -> bool:
        return self.is_challenge_succeeds() if self._is_challenger else self._is_claimant and self.is_challenge_fails()

    def is_loses_challenge(self) -> bool:
        return self.is_challenge_fails() if self._is_challenger else self.is_caught()

    def is_thinks_again(self) -> bool:
        last = self.turn.last("action", "block", "challenge")
        return last is not None and last.actor != self.actor

    def is_pays(self) -> bool:
        action = self._standing_action()
        if action and action.actor == self.actor:
            return self.number == {"coup": 7, "assassinate": 3}.get(action.action or "", -1)
        return bool(action and (action.action, action.target) == ("steal", self.actor) and (self.number or 0) <= 2)

    def is_gets_it(self) -> bool:
        action = self._standing_action()
        return bool(action and action.actor == self.actor)

    def is_gets_nothing(self) -> bool:
        return bool(self.turn.action and self.actor in (None, self.turn.action.actor) and self.turn.has_failed)

    def is_exchanging(self) -> bool:
        action = self._standing_action()
        is_theirs = action is not None and (action.action, action.actor) == ("exchange", self.actor)
        return bool(is_theirs and self.clause.one("count") == self.table.draws)

    def is_cards_left(self) -> bool:
        """It may count a card that is owed, and not yet named."""
        cards, owes = (
            self.table.influence[self.seat],
            self.table.phase == Phase.LOSING and self.table.loser == self.seat,
        )
        return bool(self.actor in self.turn.named and self.number in (cards, cards - owes))

    def is_coins_left(self) -> bool:
        return has_coins(self.game, self.seat, self.number)

    def is_on_side(self) -> bool:
        return self.clause.has(*_SIDE_WORDS) and is_on_named_side(self.clause, self.game, self.seat, self.seat)

    def is_whose_turn(self) -> bool:
        return self.seat in (self.table.actor, self.game.settled().table.actor)

    def is_wins(self) -> bool:
        return self.game.winner == self.actor

    def _says_it_failed(self) -> bool:
        meaning = self.clause.meaning
        if meaning in ("wins_challenge", "loses_challenge"):
            return self._is_claimant if meaning == "wins_challenge" else self._is_challenger
        return meaning == "challenge_fails"

    def _standing_action(self) -> Event | None:
        return None if self.turn.has_failed else self.turn.action

    @property
    def _is_claimant(self) -> bool:
        return self.turn.challenged is not None and self.turn.challenged.actor == self.actor

    @property
    def _is_challenger(self) -> bool:
        challenge = self.turn.last("challenge")
        return challenge is not None and challenge.actor == self.actor


CHECKS: dict[str, Callable[[Remarks], bool]] = {
    "caught": Remarks.is_caught, "challenge_fails": Remarks.is_challenge_fails,
    "challenge_succeeds": Remarks.is_challenge_succeeds, "wins_challenge": Remarks.is_wins_challenge,
    "loses_challenge": Remarks.is_loses_challenge, "thinks_again": Remarks.is_thinks_again, "pays": Remarks.is_pays,
    "gets_it": Remarks.is_gets_it, "gets_nothing": Remarks.is_gets_nothing, "exchanging": Remarks.is_exchanging,
    "cards_left": Remarks.is_cards_left, "coins_left": Remarks.is_coins_left, "on_side": Remarks.is_on_side,
    "whose_turn": Remarks.is_whose_turn, "wins": Remarks.is_wins,
    "chatter": lambda _: True,
}  # fmt: skip
_SIDE_WORDS = {f"{side}{ending}": place for place, side in enumerate(SIDES) for ending in ("", "s")}


def is_on_named_side(clause: Clause, game: Game, seat: int, speaker: int) -> bool:
    """True also if the clause names no side. "Her side" is the speaker's."""
    side = side_of(game.table, seat)
    if named := [_SIDE_WORDS[word] for word in clause.words if word in _SIDE_WORDS]:
        return bool(game.rules.reformation and side == named[0])
    is_to_own = clause.words[-2:-1] in (("his",), ("her",), ("my",), ("their",)) and clause.has("side", "team")
    return bool(not is_to_own or side == side_of(game.table, speaker))


def has_coins(game: Game, seat: int, coins: int) -> bool:
    """Now, or once whatever is on the table has stood."""
    return coins in (game.table.coins[seat], game.settled().table.coins[seat])


def proof_of(game: Game) -> Event:
    return game.event(claimant(game.table), proof(game.table, NO_CARDS))


def not_so(game: Game) -> IllegalEvent:
    return IllegalEvent(Message("typed-not-so", situation=game.situation()))
