"""Advice in words: the verdict, the probability beside the threshold, then the reasons."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from bot.render.screen import AMBER, GREEN, GREY, RED, escape, lines
from core.advice.results import Advice, Claim, Option
from core.game.events import Event
from core.game.narration import order
from core.sentences.grammar import percent, title

SHOWN = 3


class Markup(NamedTuple):
    text: Callable[[str], str]
    bold: Callable[[str], str]


PLAIN = Markup(str, str)
DISCORD = Markup(escape, lambda text: f"**{escape(text)}**")


def advice_text(advice: Advice, markup: Markup = PLAIN) -> str:
    text = markup.text
    return lines(
        verdict(advice, markup),
        claim_lines(advice.claim, advice.options, markup, advice.move) if advice.claim else None,
        _option_lines(advice, markup),
        (f"{markup.bold('Rule:')} {text(rule)}" for rule in advice.rules[:3]),
        (f"Watch: {text(warning)}" for warning in advice.warnings[: 1 if advice.claim else 2]),
        _missing(advice),
    )


def colour_of(advice: Advice) -> int:
    if advice.move is None:
        return GREY
    return AMBER if advice.close else RED if advice.move.type == "challenge" else GREEN


def verdict(advice: Advice, markup: Markup) -> str:
    chosen = next((option for option in advice.options if option.move == advice.move), None)
    if chosen is None:
        return markup.text(advice.situation)
    words = "Don't challenge" if advice.claim and chosen.move.type == "pass" else order(chosen.move)
    return markup.bold(words + ".") + " A bluff." * bool(chosen.bluff) + " Close call." * advice.close


def claim_lines(claim: Claim, options: Sequence[Option], markup: Markup, move: Event | None = None) -> list[str]:
    text, bold = markup.text, markup.bold
    band = ""
    if claim.band and claim.band[1] - claim.band[0] >= 0.02:
        band = f" ({claim.band[0] * 100:.0f}\u2013{claim.band[1]:.0%})"
    pays = "at any odds" if claim.threshold == 1 else f"below {bold(percent(claim.threshold))}"
    found = [
        f"{text(claim.claimant)}'s {title(claim.role)} is {bold(percent(claim.p_truth))} likely{band}; a "
        f"challenge pays {pays}."
    ]
    if move and (move.type == "challenge") != (claim.recommendation == "challenge"):
        favoured = "a challenge" if claim.recommendation == "challenge" else "not challenging"
        found.append(f"The odds favour {favoured}, but a strong player mixes here, so as not to be read.")
    if (outcomes := claim.outcomes) and options:
        best = next(option for option in options if option.move.type != "challenge")
        instead = "block" if best.move.type == "block" else "let it go"
        chances = f"{percent(outcomes.let_go)} if you {instead}, {percent(outcomes.caught)} if you catch a bluff"
        found.append(text(f"You win {chances}, {percent(outcomes.wrong)} if you are wrong."))
    for reason in claim.reasons:
        arrow = "\u25b2" if reason.effect > 0 else "\u25bc" if reason.effect < 0 else "\u2022"
        found.append(f"{arrow} {text(reason.text)}")
    return found


def _option_lines(advice: Advice, markup: Markup) -> list[str]:
    """The mix, advised move first. Beside a claim it is left out when there is nothing to mix."""
    ranked = sorted(advice.options, key=lambda option: (option.move != advice.move, -option.share))[:SHOWN]
    # The paper's model has a ranking and no mix. Otherwise a move outside the mix is shown only as a lone runner-up.
    least = 1 if advice.claim else SHOWN if ranked and ranked[0].win is None else 2
    shown = [option for place, option in enumerate(ranked) if option.share > 0 or place < least]
    if len(advice.options) < 2 or (advice.claim and len(shown) == 1 and not shown[0].replies):
        return []
    found = [""]
    for place, option in enumerate(shown):
        share = "" if option.win is None else f"{markup.bold(percent(option.share))} "
        found.append(share + markup.text(option_line(option)))
        if place < (1 if advice.claim else 2) and (option.share > 0 or option.win is None):
            found += [f"\u2003{reply.kind} {reply.chance:.0%}: then {reply.then}" for reply in option.replies]
    if shown[0].win is not None:
        found.insert(1, "How often to play each:")
    return [*found, ""]


def option_line(option: Option) -> str:
    name = order(option.move) + " (bluff)" * bool(option.bluff)
    if option.win is not None:
        return f"{name}, wins {percent(option.win)}"
    return name if option.score is None else f"{name}, {option.score:+.1f} coins"


def _missing(advice: Advice) -> str | None:
    if advice.missing is None or advice.decision == "over":
        return None
    cards = "your hand" if advice.missing == "hand" else "the cards you drew"
    points = round(100 * (advice.missing_worth or 0))
    gain = (
        f"adds about {points} point{'s' * (points > 1)} to your chance to win"
        if points
        else "sharpens the odds and shows which moves are bluffs"
    )
    return f"Entering {cards} {gain}."
