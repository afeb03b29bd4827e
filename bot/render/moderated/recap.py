"""The board of a game that is over: who won, how, and what the table will want to talk about."""

from collections import Counter
from collections.abc import Iterator, Sequence

from bot.render.chart import chart_of
from bot.render.league import tonight_line
from bot.render.moderated.seats import seat_labels
from bot.render.screen import GREY, Button, Screen, button, escape, lines
from bot.render.table import recent, seat_lines
from bot.services.guessing import scores
from bot.services.ratings import walked_away
from bot.services.referee import Referee, stall_turns
from bot.store.guesses import Guess
from bot.store.league import Result
from bot.store.stored_game import StoredGame
from core.belief.filter.bayes import Bayes
from core.game.encoding import roles_of
from core.review.claims import MadeClaim, claims_in
from core.review.recap import Recap, recap_of
from core.text.locale import Locale
from core.text.message import Message, Percent, Text, cards, joined, listed, term

MOST_BLUFFERS, MOST_GUESSERS = 4, 5


def recap_screen(
    say: Locale, stored: StoredGame, beliefs: Bayes, guesses: Sequence[Guess] = (), tonight: Sequence[Result] = ()
) -> Screen:
    """It tells of no hidden card, unless the table chose to show hands."""
    referee = Referee(stored, 0)
    game, reveals = referee.game, referee.state.options.reveal
    recap, claims = recap_of(game, beliefs), claims_in(game.record() if reveals else game.record().view(None))
    labels = seat_labels(say, referee)
    for seat, hand in enumerate(game.known.hands if reveals else ()):
        if hand:
            labels[seat] = f"{labels.get(seat, '')} ({say.text(cards(roles_of(hand, game.rules)))})".strip()
    marks = [
        Message("recap-guesser", name=escape(each.name), right=each.right, marked=each.marked)
        for each in scores(guesses, claims)[:MOST_GUESSERS]
    ]
    text = lines(
        result(say, referee),
        tonight_line(say, tonight),
        recent(say, game, 1) if not recap.turning_point or recap.turning_point.turn < game.table.turn else None,
        _highlights(say, recap),
        _bluffs(say, claims) if reveals else None,
        say("recap-guesses", scores=joined(marks, " \u00b7 ")) if marks else None,
        "",
        seat_lines(say, game.players, game.rules, game.table, labels, claims=False),
    )
    chart = chart_of(say, game.players, recap.chances, recap.turning_point.turn if recap.turning_point else None)
    return Screen(text, [afterwards(say, stored)], False, GREY, chart)


def result(say: Locale, referee: Referee) -> str:
    stored, state = referee.stored, referee.state
    if stored.status == "ended":
        return say("board-ended-early")
    found = say("board-draw")
    if state.winner is not None:
        name = stored.players[state.winner]
        key = "board-stand-in-wins" if name in walked_away(referee) else "board-wins"
        found = say(key, name=escape(name), turns=referee.game.table.turn)
    return lines(found, say("board-house-rule", turns=stall_turns(len(stored.players))) if state.stalled else None)


def afterwards(say: Locale, stored: StoredGame) -> list[Button]:
    row = [
        button(say("board-rematch"), "rematch", stored.id, style="success"),
        button(say("recap-my-review"), "audit", stored.id, -1, -1, "open", style="primary"),
    ]
    return row if stored.is_private else [*row, button(say("share-button"), "share", stored.id, -1)]


def _highlights(say: Locale, recap: Recap) -> Iterator[str]:
    if point := recap.turning_point:
        key = "recap-rose" if point.after > point.before else "recap-fell"
        chances = {"before": Percent(point.before), "after": Percent(point.after)}
        yield say(key, turn=point.turn, told=escape(say.text(point.told)), name=escape(point.name), **chances)
    if recap.best_call:
        claim, truth = recap.best_call
        challenger, name = escape(claim.challenger or ""), escape(claim.event.actor or "")
        yield say("recap-best-call", challenger=challenger, name=name, claim=_name_of(claim), truth=Percent(truth))


def _bluffs(say: Locale, claims: Sequence[MadeClaim]) -> str:
    by_player: dict[str, Counter[Text]] = {}
    for claim in claims:
        if claim.is_true is False and not claim.challenger and not claim.event.chosen_by:
            by_player.setdefault(claim.event.actor or "", Counter())[_name_of(claim)] += 1
    told = []
    for name, counts in sorted(by_player.items(), key=lambda each: -each[1].total())[:MOST_BLUFFERS]:
        bluffs = listed(Message("recap-bluff", claim=claim, times=times) for claim, times in counts.most_common())
        told.append(Message("recap-bluffer", name=escape(name), bluffs=bluffs))
    return say("recap-got-away", bluffers=joined(told, " \u00b7 ")) if told else say("recap-nobody-got-away")


def _name_of(claim: MadeClaim) -> Text:
    return term("embezzle" if claim.event.action == "embezzle" else claim.role)
