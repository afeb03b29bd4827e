"""One sentence on why one move beats another, read off the numbers of the two."""

from core.advice.explain.headline import NOTABLE
from core.advice.results import Advice, Claim, Option
from core.game.narration import mention
from core.sentences import advice as say
from core.sentences.grammar import percent


def compare_moves(advice: Advice, better: Option, worse: Option) -> str:
    names = {"move": mention(better.move), "other": mention(worse.move)}
    if better.win is None or worse.win is None:
        return advice.why[0]
    if better.win == 1:
        return say.FORCED_WIN.format(**names)
    if worse.win == 0:
        return say.FORCED_LOSS.format(**names)
    claim = advice.claim if "challenge" in (better.move.type, worse.move.type) else None
    if claim and (odds := _of_the_claim(claim, better.move.type == "challenge")):
        return odds
    sentence, chance, own = _of_what_follows(better, worse) or (say.WINS_MORE, worse.win, better.win)
    return sentence.format(chance=percent(chance), own=percent(own), **names)


def _of_the_claim(claim: Claim, is_challenge_better: bool) -> str | None:
    if is_challenge_better != (claim.recommendation == "challenge"):
        return None
    if claim.p_truth == 0:
        return say.RULED_OUT
    if not 0 < claim.threshold < 1:
        return say.WORTH_ANY_ODDS if is_challenge_better else say.WORTH_NO_ODDS
    sentence = say.ODDS_WERE_SHORT if is_challenge_better else say.ODDS_WERE_LONG
    return sentence.format(name=claim.claimant, truth=percent(claim.p_truth), threshold=percent(claim.threshold))


def _of_what_follows(better: Option, worse: Option) -> tuple[str, float, float] | None:
    """The sentence, with its chance for the worse move and for the better."""
    good, bad = better.forecast, worse.forecast
    if not good or not bad or better.move.type == "challenge" or worse.move.type == "challenge":
        return None
    if worse.bluff and bad.challenged - (good.challenged if better.bluff else 0) >= NOTABLE:
        return say.BLUFF_IS_CALLED, bad.challenged, good.challenged
    if bad.blocked - good.blocked >= NOTABLE:
        return say.GETS_BLOCKED, bad.blocked, good.blocked
    if better.bluff and not worse.bluff and good.challenged < 0.5:
        return say.BLUFF_PASSES, 1 - bad.challenged, 1 - good.challenged
    if better.move.type == "block" and better.bluff is False:
        return say.SAFE_BLOCK, 0, 0
    if better.move.action == "coup" and worse.move.action != "coup":
        return say.SURE_COUP, 0, 0
    if bad.attacked - good.attacked >= NOTABLE:
        return say.DRAWS_FIRE, bad.attacked, good.attacked
    if better.bluff is False and good.challenged - bad.challenged >= NOTABLE:
        return say.BAITS, bad.challenged, good.challenged
    return None
