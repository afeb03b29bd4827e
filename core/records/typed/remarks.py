"""Clauses that say what has already happened. Each is checked against the table, and refused if it is not so."""

from core.game.events import Event
from core.game.game import Game
from core.game.legal import proof
from core.game.rules import NO_CARDS, SIDES
from core.game.table import Phase, claimant, is_denial, side_of
from core.machinery.errors import IllegalEvent
from core.records.typed.machine import Clause
from core.records.typed.turn import Events, Turn
from core.text.message import Message

_NOT = ("no", "not", "doesn't", "didn't")
_SIDE_WORDS = {f"{side}{ending}": place for place, side in enumerate(SIDES) for ending in ("", "s")}


def read_remark(clause: Clause, game: Game, turn: Turn, actor: str | None) -> Events:
    """No events, unless it tells that a challenge failed, which means that the card was shown."""
    claim, challenge, meaning = turn.challenged, turn.last("challenge"), clause.meaning
    is_claimant, is_challenger = bool(claim and claim.actor == actor), bool(challenge and challenge.actor == actor)
    if meaning in ("wins_challenge", "loses_challenge") and (is_claimant or is_challenger):
        is_proved = is_claimant == (meaning == "wins_challenge")
        meaning = "challenge_fails" if is_proved else "challenge_succeeds"
    elif meaning == "caught" and is_claimant and not (is_denial(game.table) and clause.has(*_NOT)):
        meaning = "challenge_succeeds"
    if meaning == "challenge_fails" and game.table.phase == Phase.PROVING:
        return (proof_of(game),)
    if not _is_so(meaning, clause, game, turn, actor):
        raise not_so(game)
    return ()


def _is_so(meaning: str, clause: Clause, game: Game, turn: Turn, actor: str | None) -> bool:
    table, seat, number = game.table, game.seat_of(actor), clause.one("number")
    action = None if turn.has_failed else turn.action
    own = action.action if action and action.actor == actor else None
    match meaning:
        case "challenge_fails":
            return turn.was_caught is False
        case "challenge_succeeds":
            return bool(table.phase == Phase.PROVING or turn.was_caught)
        case "thinks_again":
            return (last := turn.last("action", "block", "challenge")) is not None and last.actor != actor
        case "pays" if own:
            return bool(number == {"coup": 7, "assassinate": 3}.get(own, -1))
        case "pays":
            return bool(action and (action.action, action.target) == ("steal", actor) and (number or 0) <= 2)
        case "gets_it":
            return own is not None
        case "gets_nothing":
            return bool(turn.action and actor in (None, turn.action.actor) and turn.has_failed)
        case "exchanging":
            return bool(own == "exchange" and clause.one("count") == table.draws)
        case "cards_left":  # It may count a card that is owed, and not yet named.
            owes = table.phase == Phase.LOSING and table.loser == seat
            return bool(actor in turn.named and number in (table.influence[seat], table.influence[seat] - owes))
        case "coins_left":
            return has_coins(game, seat, number)
        case "on_side":
            return clause.has(*_SIDE_WORDS) and is_on_named_side(clause, game, seat, seat)
        case "whose_turn":
            return seat in (table.actor, game.settled().table.actor)
        case "wins":
            return game.winner == actor
    return meaning == "chatter"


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
