"""The private panel of someone who is out of a moderated game, or only watching it."""

from collections.abc import Sequence

from bot.render.advice import DISCORD, brief_advice
from bot.render.screen import BLUE, Screen, aside, button, escape, in_rows, lines
from bot.render.table import purses, recent
from bot.services.guessing import claim_to_guess, scores
from bot.services.views import public_game
from bot.store.guesses import Guess
from bot.store.stored_game import StoredGame
from core.advice.results import Advice
from core.game.narration import narrate
from core.game.rules import NOBODY
from core.review.claims import claims_in
from core.text.locale import Locale


def watching_screen(
    say: Locale, stored: StoredGame, user_id: int, guesses: Sequence[Guess], advice: Advice | None
) -> Screen:
    """It is drawn from public facts alone. `guesses` are the user's own."""
    game = public_game(stored)
    claim, question, row = claim_to_guess(game), say("guess-wait-for-a-claim"), []
    if claim is not None:
        question = say("guess-question", claim=escape(say.text(narrate(game.events[claim], game.rules))))
        made = {guess.is_true for guess in guesses if guess.claim == claim}
        row = [
            button(label, "call", stored.id, claim, int(is_true), style="success" if is_true in made else "primary")
            for label, is_true in ((say("guess-true"), True), (say("guess-bluff"), False))
        ]
    score = next(iter(scores(guesses, claims_in(game.record()))), None) if guesses else None
    text = lines(
        recent(say, game, 2),
        say("hand-you-are-out" if user_id in stored.seats else "hand-not-playing"),
        brief_advice(say, advice, DISCORD) if advice and advice.claim else None,
        question,
        "",
        purses(say, game.view(NOBODY)),
        aside(say("guess-score", right=score.right, marked=score.marked) if score else say("guess-how-it-works")),
    )
    return Screen(text, in_rows(row, [button(say("tracked-refresh"), "hand", stored.id)]), colour=BLUE)
