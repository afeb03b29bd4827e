"""Updates ratings and habits when a moderated game finishes."""

from collections.abc import Collection

from openskill.models import PlackettLuce

from bot.services.referee import Referee
from bot.store.people import Standing
from core.game.events import Event
from core.game.game import Game
from core.game.table import claim_is_open, claimant, is_true_of

# Bots are fixed marks, so that beating easy ones over and over soon stops paying.
BOT_SKILL = {"easy": 12.0, "medium": 22.0, "hard": 32.0}
BOT_DOUBT = 2.0


def walked_away(referee: Referee) -> set[str]:
    """The people who are not there at the end, or who made fewer of their moves than were made for them."""
    return {
        name
        for seat, name in enumerate(referee.game.players)
        if referee.state.is_away(seat)
        or sum(1 if each.is_absent else -1 for each in referee.game.events if _is_choice_of(each, name)) > 0
    }


def rate(referee: Referee, standings: dict[str, Standing], gone: Collection[str]) -> None:
    """Change the standings, which are by player name, in place. Those who are `gone` can only lose."""
    state, game, model = referee.state, referee.game, PlackettLuce()
    if state.options.reveal:
        _count_habits(Game(game.record()), standings)
    places = [_place(game, seat, name in gone) for seat, name in enumerate(game.players)]
    teams = [
        [model.rating(standings[name].mu, standings[name].sigma)]
        if name in standings
        else [model.rating(BOT_SKILL[state.bots.get(name, "medium")], BOT_DOUBT)]
        for name in game.players
    ]
    rated = model.rate(teams, ranks=[sum(1.0 for other in places if other > place) for place in places])
    for seat, (name, (rating,)) in enumerate(zip(game.players, rated, strict=True)):
        if not (own := standings.get(name)):
            continue
        own.name, own.games = name, own.games + 1
        if name in gone:
            own.mu = min(own.mu, rating.mu)  # Its sigma stays, since a smaller one would raise the rating.
        else:
            own.mu, own.sigma, own.wins = rating.mu, rating.sigma, own.wins + (seat == state.winner)


def _place(game: Game, seat: int, is_gone: bool) -> tuple[int, int]:
    """The higher the better. Someone who walked away counts as having left before the first move made for them."""
    name, table = game.players[seat], game.table
    if table.influence[seat] and not is_gone:
        return int(table.influence[seat]), int(table.coins[seat])
    absent = next((at for at, each in enumerate(game.events) if each.actor == name and each.is_absent), None)
    own = [
        at
        for at, each in enumerate(game.events[: absent if is_gone else None])
        if each.actor == name and not each.private
    ]
    return 0, max(own, default=-1)


def _is_choice_of(event: Event, name: str) -> bool:
    """A lost card is left out, since a last one is played for its owner."""
    return (
        event.actor == name
        and event.type in ("action", "block", "challenge", "pass")
        and event.chosen_by != "standing_order"
    )


def _count_habits(game: Game, standings: dict[str, Standing]) -> None:
    for _, event in game.walk():
        table, own = game.table, None if event.chosen_by else standings.get(event.actor or "")
        if own and (event.type == "challenge" or (event.type in ("action", "block") and claim_is_open(table))):
            is_bluff = not is_true_of(table, game.known.hands[claimant(table)])
            if event.type == "challenge":
                own.challenges, own.catches = own.challenges + 1, own.catches + is_bluff
            else:
                own.claims, own.bluffs = own.claims + 1, own.bluffs + is_bluff
