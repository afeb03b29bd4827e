"""Updates ratings and habits when a moderated game finishes."""

from collections.abc import Collection

from openskill.models import PlackettLuce

from bot.services.referee import Referee
from bot.store.people import CAUTION, Standing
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
    """Change the standings, which are by player name, in place. Only the win counts, and only the winner can gain.

    Those who are `gone` lose to everyone. The others have still lost, if a bot has won in such a seat.
    """
    state, game, model = referee.state, referee.game, PlackettLuce()
    if state.options.reveal:
        _count_habits(Game(game.record()), standings)
    seats = range(len(game.players))
    skills = {name: (BOT_SKILL[state.bots.get(name, "medium")], BOT_DOUBT) for name in game.players}
    skills |= {name: (own.mu, own.sigma) for name, own in standings.items()}
    teams = [[model.rating(*skills[name])] for name in game.players]
    for name, own in standings.items():
        seat = game.players.index(name)
        is_behind = [each == seat if name in gone else each != state.winner for each in seats]
        (rating,) = model.rate(teams, ranks=list(map(float, is_behind)))[seat]
        own.name, own.games = name, own.games + 1
        if seat == state.winner and name not in gone:
            own.mu, own.sigma, own.wins = rating.mu, rating.sigma, own.wins + 1
        else:
            # A smaller sigma raises the rating too, and that must not outweigh a loss.
            own.mu, own.sigma = min(rating.mu, own.mu - CAUTION * max(own.sigma - rating.sigma, 0)), rating.sigma


def _is_choice_of(event: Event, name: str) -> bool:
    """A lost card is left out, since a last one is played for its owner."""
    is_choice = event.type in ("action", "block", "challenge", "pass") and event.chosen_by != "standing_order"
    return is_choice and event.actor == name


def _count_habits(game: Game, standings: dict[str, Standing]) -> None:
    for _, event in game.walk():
        table, own = game.table, None if event.chosen_by else standings.get(event.actor or "")
        if own and (event.type == "challenge" or (event.type in ("action", "block") and claim_is_open(table))):
            is_bluff = not is_true_of(table, game.known.hands[claimant(table)])
            if event.type == "challenge":
                own.challenges, own.catches = own.challenges + 1, own.catches + is_bluff
            else:
                own.claims, own.bluffs = own.claims + 1, own.bluffs + is_bluff
