"""Advice in words: the verdict, the probability beside the threshold, then the reasons."""

from collections.abc import Callable, Sequence
from dataclasses import asdict
from typing import NamedTuple

from bot.render.screen import AMBER, GREEN, GREY, RED, escape, lines
from bot.sentences import render as say
from core.advice.results import Advice, Claim, Option
from core.game.narration import order
from core.sentences.grammar import counted, percent, title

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
        claim_lines(advice.claim, advice.options, markup) if advice.claim else None,
        None if advice.claim else map(text, advice.why),
        _option_lines(advice, markup),
        (f"{markup.bold(say.RULE)} {text(rule)}" for rule in advice.rules[:3]),
        (say.WATCH.format(warning=text(warning)) for warning in advice.warnings[: 1 if advice.claim else 2]),
        _missing(advice),
    )


def colour_of(advice: Advice) -> int:
    if advice.headline is None:
        return GREY
    return AMBER if advice.close else RED if advice.headline.type == "challenge" else GREEN


def verdict(advice: Advice, markup: Markup) -> str:
    chosen = next((option for option in advice.options if option.move == advice.headline), None)
    if chosen is None:
        return markup.text(advice.situation)
    words = say.DO_NOT_CHALLENGE if advice.claim and chosen.move.type == "pass" else order(chosen.move)
    sentences = [markup.bold(words + ".")]
    if chosen.bluff:
        sentences.append(say.A_BLUFF)
    if advice.close:
        sentences.append(say.CLOSE_CALL)
    return " ".join(sentences)


def claim_lines(claim: Claim, options: Sequence[Option], markup: Markup) -> list[str]:
    text, bold = markup.text, markup.bold
    band = ""
    if claim.band and claim.band[1] - claim.band[0] >= 0.02:
        band = f" ({claim.band[0] * 100:.0f}\u2013{claim.band[1]:.0%})"
    found = [
        (say.DENIAL_ODDS if claim.denies else say.ANY_ODDS if claim.threshold == 1 else say.ODDS).format(
            name=text(claim.claimant),
            role=title(claim.role),
            chance=bold(percent(claim.p_truth)),
            band=band,
            threshold=bold(percent(claim.threshold)),
        )
    ]
    if claim.outcomes and options:
        best = next(option for option in options if option.move.type != "challenge")
        chances = {name: percent(chance) for name, chance in asdict(claim.outcomes).items()}
        found.append(text(say.STAKES[best.move.type].format(**chances)))
    for reason in claim.reasons:
        arrow = "\u25b2" if reason.effect > 0 else "\u25bc" if reason.effect < 0 else "\u2022"
        found.append(f"{arrow} {text(reason.text)}")
    return found


def _option_lines(advice: Advice, markup: Markup) -> list[str]:
    """The mix, advised move first. Beside a claim it is left out when there is nothing to mix."""
    ranked = sorted(advice.options, key=lambda option: (option.move != advice.headline, -option.share))[:SHOWN]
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
            found += ["\u2003" + say.REPLY.format(**asdict(reply)) for reply in option.replies]
    if shown[0].win is not None:
        found.insert(1, say.HOW_OFTEN)
    return [*found, ""]


def option_line(option: Option) -> str:
    name = say.BLUFF.format(move=order(option.move)) if option.bluff else order(option.move)
    if option.win is not None:
        return say.OPTION_WINS.format(move=name, chance=percent(option.win))
    return name if option.score is None else say.OPTION_SCORES.format(move=name, coins=option.score)


def _missing(advice: Advice) -> str | None:
    if advice.missing is None or advice.decision == "over":
        return None
    if points := round(100 * (advice.missing_worth or 0)):
        return say.ENTERING_ADDS[advice.missing].format(points=counted(points, "point"))
    return say.ENTERING_SHARPENS[advice.missing]
