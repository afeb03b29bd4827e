"""Advice in words: the verdict, the probability beside the threshold and two reasons; then the rest."""

import re
from collections.abc import Callable, Sequence
from dataclasses import asdict, astuple
from typing import NamedTuple

from bot.render.screen import AMBER, GREEN, GREY, RED, aside, escape, lines
from bot.sentences import render as say
from core.advice.results import NOISE, Advice, Claim, Option
from core.game.narration import mention, order
from core.sentences.advice import AS_GOOD, AS_GOOD_ALONE, CAN_COUP, MUST_COUP, TOO_VAGUE_ALONE, YOU_MUST_COUP
from core.sentences.grammar import counted, percent, title

SHOWN = 4  # Options.
MOST_REASONS, MOST_NUMBERS = 2, 4  # Before "Why?" is pressed. Coins are not counted.
BAR = 10
_ABOUT_AS_GOOD = AS_GOOD.format(other=""), AS_GOOD_ALONE.format(other="")
_ABOUT_COINS = tuple(each.partition("{coins}")[2] for each in (CAN_COUP, MUST_COUP, YOU_MUST_COUP))


class Markup(NamedTuple):
    text: Callable[[str], str]
    bold: Callable[[str], str]
    aside: Callable[[str], str] = str
    heading: str = ""
    bar: tuple[str, str] = "", ""


PLAIN = Markup(str, str)
DISCORD = Markup(escape, lambda text: f"**{escape(text)}**", aside, "### ", ("\N{LARGE BLUE SQUARE}", "\u2b1c"))


def advice_text(advice: Advice, markup: Markup = PLAIN) -> str:
    """All of it, beginning as `brief_advice` does."""
    text, brief = markup.text, brief_advice(advice, markup)
    watch = [say.WATCH.format(warning=warning) for warning in advice.warnings[:2]]
    evidence = _evidence(advice.claim, advice.options, markup) if advice.claim else []
    told = lines(brief, evidence)
    rest = [text(each) for each in (*advice.why, *advice.rules[:3]) if text(each).removesuffix(".") not in told]
    return lines(
        brief,
        "",
        rest,
        evidence,
        _option_lines(advice, markup),
        map(text, watch),
        _missing(advice),
    )


def brief_advice(advice: Advice, markup: Markup = PLAIN) -> str:
    claim, text = advice.claim, markup.text
    room, reasons = MOST_NUMBERS - (2 if claim else 0), list[str]()
    for reason in _reasons(advice):
        if len(reasons) < MOST_REASONS and _numbers_in(reason) <= room:
            room -= _numbers_in(reason)
            reasons.append(reason)
    small = [_as_good(advice), _stakes(claim) if claim and room >= 2 else None, _from_memory(claim), advice.note]
    return lines(
        markup.heading + text(verdict(advice)) if advice.headline else text(advice.situation),
        _bar(claim, markup) or None if claim else None,
        _odds(claim, markup) if claim else None,
        text(" ".join(reasons)) or None,
        (markup.aside(text(each)) for each in small if each),
    )


def bare_odds(advice: Advice, markup: Markup) -> str:
    """For someone who has yet to say which player they are."""
    return _odds(advice.claim, markup) if advice.claim else markup.text(advice.situation)


def colour_of(advice: Advice) -> int:
    if advice.headline is None:
        return GREY
    return AMBER if advice.close else RED if advice.headline.type == "challenge" else GREEN


def verdict(advice: Advice) -> str:
    return name_of(next(option for option in advice.options if option.move == advice.headline))


def name_of(option: Option) -> str:
    return say.BLUFF.format(move=order(option.move)) if option.bluff else order(option.move)


def _odds(claim: Claim, markup: Markup) -> str:
    chance = say.DENIAL_ODDS if claim.denies else say.ODDS
    pays = say.PAYS_ALWAYS if claim.threshold == 1 else say.PAYS_NEVER if claim.threshold == 0 else say.PAYS_BELOW
    return f"{chance} {pays}".format(
        name=markup.text(claim.claimant),
        role=title(claim.role),
        chance=markup.bold(percent(claim.p_truth)),
        threshold=markup.bold(percent(claim.threshold)),
    )


def _bar(claim: Claim, markup: Markup) -> str:
    filled = round(BAR * claim.p_truth)
    return markup.bar[0] * filled + markup.bar[1] * (BAR - filled)


def _reasons(advice: Advice) -> list[str]:
    """Best first. On a claim, the evidence is given only where it points the way of the verdict."""
    why = [sentence for sentence in advice.why if not sentence.endswith(_ABOUT_AS_GOOD)]
    if not advice.claim:
        return [*why, *advice.rules[:1]]
    side = -1 if advice.claim.recommendation == "challenge" else 1
    vague = [each.format(name=advice.claim.claimant) for each in TOO_VAGUE_ALONE]
    evidence = [f"{each.text}." for each in advice.claim.reasons if each.effect * side >= 0 and each.text not in vague]
    return [*(rule for rule in advice.rules if not rule.endswith(_ABOUT_COINS)), *why, *evidence]


def _numbers_in(text: str) -> int:
    return len(re.findall(r"(?<!\w)\d+(?:\.\d+)?(?![\d.]* coin)", text))


def _as_good(advice: Advice) -> str | None:
    wins = {option.move: option.win for option in advice.options if option.share and option.win}
    own = wins.pop(advice.headline, None) if advice.headline else None
    near = [move for move, win in wins.items() if own and own - win < NOISE / 3]
    return AS_GOOD.format(other=mention(near[0])) if near else say.CLOSE_CALL if advice.close else None


def _from_memory(claim: Claim | None) -> str | None:
    effect = sum(reason.effect for reason in claim.reasons if reason.remembered) if claim else 0
    return (say.MEMORY_RAISES if effect > 0 else say.MEMORY_LOWERS) if abs(effect) >= NOISE else None


def _stakes(claim: Claim) -> str | None:
    if not claim.outcomes:
        return None
    now, caught, wrong = astuple(claim.outcomes)
    return say.POINTS_AT_STAKE.format(right=round(100 * (caught - now)), wrong=round(100 * (wrong - now)))


def _evidence(claim: Claim, options: Sequence[Option], markup: Markup) -> list[str]:
    found = []
    if claim.outcomes and options:
        best = next(option for option in options if option.move.type != "challenge")
        chances = {name: percent(chance) for name, chance in asdict(claim.outcomes).items()}
        found.append(say.STAKES[best.move.type].format(**chances))
    for reason in claim.reasons:
        arrow = "\u25b2" if reason.effect > 0 else "\u25bc" if reason.effect < 0 else "\u2022"
        found.append(f"{arrow} {reason.text}")
    if claim.band and claim.band[1] - claim.band[0] >= 0.02:
        found.append(say.BAND.format(name=claim.claimant, low=percent(claim.band[0]), high=percent(claim.band[1])))
    return list(map(markup.text, found))


def _option_lines(advice: Advice, markup: Markup) -> list[str]:
    """The verdict first, then the rest of the mix, then the others by their chance to win."""
    ranked = sorted(advice.options, key=lambda option: (option.move != advice.headline, -option.share))
    if len(ranked) < 2:
        return []
    found = [""]
    for place, option in enumerate(ranked[:SHOWN]):
        share = say.PLAY_IT.format(share=percent(option.share)) if option.share and option.win is not None else ""
        found.append("\u2022 " + markup.text(_option_line(option) + share))
        if place < 2 and (option.share > 0 or option.win is None):
            found += ["\u2003" + say.REPLY.format(**asdict(reply)) for reply in option.replies]
    others = "; ".join(_option_line(option) for option in ranked[SHOWN:])
    return [*found, *([markup.aside(markup.text(others))] if others else []), ""]


def _option_line(option: Option) -> str:
    name = name_of(option)
    if option.win is not None:
        return say.OPTION_WINS.format(move=name, chance=percent(option.win))
    return name if option.score is None else say.OPTION_SCORES.format(move=name, coins=option.score)


def _missing(advice: Advice) -> str | None:
    if advice.missing is None or advice.decision == "over":
        return None
    if points := round(100 * (advice.missing_worth or 0)):
        return say.ENTERING_ADDS[advice.missing].format(points=counted(points, "point"))
    return say.ENTERING_SHARPENS[advice.missing]
