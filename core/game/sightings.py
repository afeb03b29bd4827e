"""Checks a card that a player says they have seen against all the others that they know of."""

from collections import Counter, defaultdict

from core.game.checks import require
from core.game.encoding import roles_of
from core.game.events import Event
from core.game.game import Game
from core.game.rules import NOBODY, ROLE_INDEX
from core.text.message import cards, term


def check_sighting(game: Game, seen: Event) -> None:
    """For a `seen` event that has just been applied to its actor's view.

    A record is not held to this, since the advice gets over a wrong sighting. It is for catching a slip in typing.
    """
    table, witness, holder = game.table, game.seat_of(seen.actor), game.seat_of(seen.target)
    known = _known_to(game, witness)
    names = cards(known[holder].elements())
    require(known[holder].total() <= table.influence[holder], "cards-too-many-seen", name=seen.target, cards=names)
    own = roles_of(game.known.hands[witness], game.rules)
    for role in seen.cards:
        copies = table.face_up[ROLE_INDEX[role]] + own.count(role) + sum(hand[role] for hand in known.values())
        require(copies <= table.copies, "cards-one-too-many", copies=table.copies, role=term(role))


def _known_to(game: Game, witness: int) -> dict[int, Counter[str]]:
    """By seat, the cards that the witness has seen and that must still be there."""
    known, examined = defaultdict[int, Counter[str]](Counter), NOBODY
    for event in game.events:
        seat, named = game.seat_of(event.actor), Counter[str](event.cards)
        if event.action == "examine":
            examined = game.seat_of(event.target)
        elif event.type == "seen" and seat == witness:
            known[game.seat_of(event.target)] |= named
        elif event.type == "offer" and seat != witness:
            known[seat] |= named
        elif event.type in ("show", "lose", "missed_loss") and event.role:
            may_be_another = known[seat].total() == 1 or event.role in known[seat]
            known[seat] = known[seat] - named if may_be_another else Counter()
        elif event.type in ("show", "lose", "leave") or event.action == "exchange":
            known.pop(seat, None)
        elif event.type == "force":
            known.pop(examined, None)
        elif event.type == "resume":
            known.clear()
    return known
