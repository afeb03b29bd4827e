"""One sentence on why one move beats another, read off the numbers of the two."""

from core.advice.explain.headline import NOTABLE
from core.advice.results import Advice, Claim, Option
from core.game.narration import mention
from core.text.message import Message, Percent


def compare_moves(advice: Advice, better: Option, worse: Option) -> Message:
    names = {"move": mention(better.move), "other": mention(worse.move)}
    if better.win is None or worse.win is None:
        return advice.why[0]
    if better.win == 1:
        return Message("compare-forced-win", **names)
    if worse.win == 0:
        return Message("compare-forced-loss", **names)
    claim = advice.claim if "challenge" in (better.move.type, worse.move.type) else None
    if claim and (odds := _of_the_claim(claim, better.move.type == "challenge")):
        return odds
    key, chance, own = _of_what_follows(better, worse) or ("compare-wins-more", worse.win, better.win)
    return Message(key, chance=Percent(chance), own=Percent(own), **names)


def _of_the_claim(claim: Claim, is_challenge_better: bool) -> Message | None:
    if is_challenge_better != (claim.recommendation == "challenge"):
        return None
    if claim.p_truth == 0:
        return Message("compare-ruled-out")
    if not 0 < claim.threshold < 1:
        return Message("compare-worth-any-odds") if is_challenge_better else Message("compare-worth-no-odds")
    key = "compare-odds-were-short" if is_challenge_better else "compare-odds-were-long"
    return Message(key, name=claim.claimant, truth=Percent(claim.p_truth), threshold=Percent(claim.threshold))


def _of_what_follows(better: Option, worse: Option) -> tuple[str, float, float] | None:
    """The message's key, with its chance for the worse move and for the better."""
    good, bad = better.forecast, worse.forecast
    if not good or not bad or better.move.type == "challenge" or worse.move.type == "challenge":
        return None
    if worse.bluff and bad.challenged - (good.challenged if better.bluff else 0) >= NOTABLE:
        return ("compare-bluff-is-called", bad.challenged, good.challenged)
    if bad.blocked - good.blocked >= NOTABLE:
        return ("compare-gets-blocked", bad.blocked, good.blocked)
    if better.bluff and not worse.bluff and good.challenged < 0.5:
        return ("compare-bluff-passes", 1 - bad.challenged, 1 - good.challenged)
    if better.move.type == "block" and better.bluff is False:
        return "compare-safe-block", 0, 0
    if better.move.action == "coup" and worse.move.action != "coup":
        return "compare-sure-coup", 0, 0
    if bad.attacked - good.attacked >= NOTABLE:
        return ("compare-draws-fire", bad.attacked, good.attacked)
    if better.bluff is False and good.challenged - bad.challenged >= NOTABLE:
        return ("compare-baits", bad.challenged, good.challenged)
    return None
