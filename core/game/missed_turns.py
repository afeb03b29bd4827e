"""The events that take a game on to how its table stands after turns that were missed."""

from core.game.events import Event, Start, make_event
from core.game.game import Game
from core.game.legal import proof
from core.game.next_events import EVERYONE_PASSES
from core.game.rules import NO_CARDS, SIDES, Action
from core.game.table import Phase, claimant, in_window, side_of
from core.machinery.errors import IllegalEvent
from core.text.message import Message


def catching_up(game: Game, now: Start, tells_reserve: bool) -> list[Event]:
    """`now` has whose turn it is, the cards lost meanwhile, and whatever else has changed. `game` is moved on."""
    known = len(game.events)
    lost = {game.seat_of(name): list[str](roles) for name, roles in now.lost.items()}
    while event := _finishing_the_turn(game, lost):
        game.apply(event)
    if game.winner:
        return game.events[known:]
    game.apply(make_event("resume", now.turn or ""))
    for seat, roles in lost.items():
        for role in roles:
            game.apply(make_event("missed_loss", game.players[seat], role=role))
    for name, coins in now.coins.items():
        seat = game.seat_of(name)
        if game.table.influence[seat] and coins != game.table.coins[seat]:
            game.apply(make_event("coins", name, coins=coins))
    for name, side in now.sides.items():
        seat = game.seat_of(name)
        if game.table.influence[seat] and (side != SIDES[side_of(game.table, seat)] or not game.rules.reformation):
            game.apply(make_event("missed_convert", name))
    if tells_reserve and now.reserve != game.table.reserve:
        game.apply(make_event("missed_reserve", now.turn or "", coins=now.reserve))
    return game.events[known:]


def _finishing_the_turn(game: Game, lost: dict[int, list[str]]) -> Event | None:
    """The next step of the turn that was under way. A card that it costs is taken out of `lost`."""
    table = game.table
    if in_window(table):
        # An Assassination that has cost no card must have been stopped.
        was_stopped = table.action == Action.ASSASSINATE and table.phase != Phase.BLOCKED and not lost.get(table.target)
        return None if was_stopped else EVERYONE_PASSES
    if table.phase == Phase.PROVING and not lost.get(claimant(table)):
        if not lost.get(table.challenger):
            names = {"claimant": game.players[claimant(table)], "challenger": game.players[table.challenger]}
            raise IllegalEvent(Message("mend-who-lost-the-challenge", **names))
        return game.event(claimant(table), proof(table, NO_CARDS))
    if table.phase in (Phase.PROVING, Phase.LOSING):
        loser = int(claimant(table) if table.phase == Phase.PROVING else table.loser)
        return make_event("lose", game.players[loser], role=lost[loser].pop(0) if lost.get(loser) else None)
    return None
