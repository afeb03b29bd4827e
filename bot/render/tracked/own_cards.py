"""The part of a tracked game's private panel that asks for the player's seat and cards."""

from collections.abc import Sequence

from bot.render.labels import short_name
from bot.render.screen import PRIVATE, Button, Style, button
from bot.render.tracked.event_buttons import tap_button
from bot.services.advising import Counsel
from bot.services.move_ids import move_id
from bot.services.seats import hand_version
from core.game.checks import is_examining
from core.game.encoding import hand_of, roles_of
from core.game.events import Event, make_event
from core.game.known_cards import is_exchanging
from core.game.moves import Kind, join
from core.game.narration import order
from core.game.rules import HELD, N_ROLES, NO_CARDS, NO_ROLE, NOBODY, SIZE, WITH
from core.game.table import Phase
from core.text.locale import Locale
from core.text.message import cards, term


def ask_for_cards(say: Locale, counsel: Counsel, picked: Sequence[str] | None) -> tuple[str | None, list[Button]]:
    """Asks for whatever the player has yet to tell us: their seat, or cards held, drawn, kept or offered.

    `picked` is the cards tapped so far. With any, or with an empty list, even a known hand is asked for again.
    """
    stored, game, seat, advice = counsel.stored, counsel.game, counsel.seat, counsel.advice
    if game.winner:
        return None, []
    if seat == NOBODY:
        free = {at: short_name(name, game) for at, name in enumerate(game.players) if name not in stored.seats.values()}
        seats = [button(say("tracked-i-am", name=name), "sit", stored.id, at) for at, name in free.items()]
        return say("tracked-which-player"), seats
    view, table, version = game.view(seat), game.table, hand_version(stored, counsel.user_id)
    if advice.decision == "keep" and not advice.missing:
        hands = []
        for move in (option.move for option in advice.options):
            label, spelled = say.text(order(move)), move_id(game.players, move)
            hands.append(button(label, "cards", stored.id, version, spelled, style=_style(move, counsel)))
        return say("tracked-which-kept"), hands
    is_party = seat == table.actor or (seat == table.target and table.phase == Phase.OFFERING)
    if is_examining(table) and is_party and game.known.offered == NO_ROLE and view.knows_hand:
        return (say("tracked-which-offered"), _offers(say, counsel))
    if not view.knows_hand:
        kind, so_far, size = "hand", view.hand, table.influence[seat]
        question = say("tracked-tap-new-card" if view.hand else "tracked-tap-hand")
    elif is_exchanging(table, seat) and game.known.draw == NO_CARDS and not game.known.has_told:
        kind, so_far, size, question = "draw", NO_CARDS, table.draws, say("tracked-tap-draw", count=table.draws)
    elif picked is not None:
        kind, so_far, size, question = "hand", NO_CARDS, table.influence[seat], say("tracked-tap-hand")
    else:
        return None, []
    if picked and len(picked) < size:
        so_far, question = (hand_of(picked), say("tracked-tap-second", cards=cards(picked)))

    def tap(label: str, role: int) -> Button:
        if SIZE[so_far] + 1 < size:
            return button(label, "pick", stored.id, game.rules.roles[role])
        event = make_event(kind, game.players[seat], roles=roles_of(WITH[so_far, role], game.rules))
        return button(label, "cards", stored.id, version, move_id(game.players, event))

    left = [role for role in range(N_ROLES) if table.face_up[role] + HELD[so_far, role] < table.copies]
    buttons = [tap(say.text(game.rules.role_names[role]), role) for role in left]
    return f"**{question}**", buttons


def _offers(say: Locale, counsel: Counsel) -> list[Button]:
    game = counsel.game
    offers = [game.event(game.table.target, join(Kind.OFFER, role)) for role in range(N_ROLES)]
    labels = {offer: say.text(term(offer.role)) for offer in offers if game.accepts(offer)}
    return [tap_button(counsel.stored, PRIVATE, label, each, _style(each, counsel)) for each, label in labels.items()]


def _style(move: Event, counsel: Counsel) -> Style:
    return "success" if move == counsel.advice.headline else "secondary"
