"""The claims of a game, and how each came out."""

from typing import NamedTuple

from core.game.events import Event, Record
from core.game.game import Game
from core.game.rule_set import Rules
from core.game.rules import ACTION_RULES, ACTIONS, HANDS, NO_ROLE
from core.game.table import Phase, claimant, is_true_of


class MadeClaim(NamedTuple):
    place: int  # Among the game's public events.
    event: Event
    role: str
    challenger: str | None = None
    is_true: bool | None = None  # By the claimant's cards if the record has them, or else by a challenge.


def role_claimed_in(event: Event, rules: Rules) -> str | None:
    """The role that the event's claim is about, which an Embezzle claims not to hold."""
    if event.action and (role := ACTION_RULES[ACTIONS.index(event.action)].claims) != NO_ROLE:
        return rules.roles[role]
    return event.role if event.type == "block" else None


def claims_in(record: Record) -> list[MadeClaim]:
    game, claims, place, was_proving = Game(record), list[MadeClaim](), 0, False
    for _, event in game.walk():
        table = game.table
        if role := role_claimed_in(event, game.rules):
            hand = game.known.hands[speaker := claimant(table)]
            is_known = len(HANDS[hand]) == table.influence[speaker]
            claims.append(MadeClaim(place, event, role, None, bool(is_true_of(table, hand)) if is_known else None))
        elif event.type == "challenge":
            claims[-1] = claims[-1]._replace(challenger=event.actor)
        elif was_proving and event.type in ("show", "lose") and claims[-1].is_true is None:
            claims[-1] = claims[-1]._replace(is_true=event.type == "show")
        place, was_proving = place + (not event.private), table.phase == Phase.PROVING
    return claims
