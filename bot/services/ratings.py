"""Updates ratings and habits when a moderated game finishes."""

from openskill.models import PlackettLuce

from bot.services.referee import Referee
from bot.store.people import Standing
from core.game.game import Game
from core.game.table import claim_is_open, claimant, is_true_of

# Bots are fixed marks, so that beating easy ones over and over soon stops paying.
BOT_SKILL = {"easy": 12.0, "medium": 22.0, "hard": 32.0}
BOT_DOUBT = 2.0


def rate(referee: Referee, standings: dict[str, Standing]) -> None:
    """Change the standings, which are by player name, in place."""
    state, final = referee.state, referee.game.table
    game, went_out = Game(referee.game.record()), {}
    for number, event in game.walk():
        table, own = game.table, standings.get(event.actor or "") if state.options.reveal else None
        if event.type in ("lose", "leave"):
            went_out[event.actor] = number
        if own and (event.type == "challenge" or (event.type in ("action", "block") and claim_is_open(table))):
            is_bluff = not is_true_of(table, game.known.hands[claimant(table)])
            if event.type == "challenge":
                own.challenges, own.catches = own.challenges + 1, own.catches + is_bluff
            else:
                own.claims, own.bluffs = own.claims + 1, own.bluffs + is_bluff
    places = [
        (final.influence[seat], final.coins[seat]) if final.influence[seat] else (0, went_out[name])
        for seat, name in enumerate(game.players)
    ]
    model = PlackettLuce()
    teams = [
        [model.rating(standings[name].mu, standings[name].sigma)]
        if name in standings
        else [model.rating(BOT_SKILL[state.bots.get(name, "medium")], BOT_DOUBT)]
        for name in game.players
    ]
    rated = model.rate(teams, ranks=[sum(1.0 for other in places if other > place) for place in places])
    for seat, (name, (rating,)) in enumerate(zip(game.players, rated, strict=True)):
        if own := standings.get(name):
            own.mu, own.sigma, own.name = rating.mu, rating.sigma, name
            own.games, own.wins = own.games + 1, own.wins + (seat == state.winner)
