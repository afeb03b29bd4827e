"""Advice in words: the verdict, the probability beside the threshold and two reasons; then the rest."""

from collections.abc import Callable, Sequence
from dataclasses import asdict, astuple
from typing import NamedTuple, SupportsIndex

from bot.render.labels import marked
from bot.render.screen import AMBER, GREEN, GREY, RED, aside, escape, lines
from core.advice.results import NOISE, Advice, Claim, Option, Reply
from core.game.narration import mention, order
from core.game.rules import MAX_COINS, MAX_COPIES
from core.text.locale import Locale
from core.text.message import Message, Percent, Signed, joined, term

SHOWN = 4  # Options.
MOST_REASONS, MOST_FIGURES = 2, 4  # Before "Why?" is pressed.
BAR = 10
# Keys of messages that the brief advice leaves out: the small print says the first, and the table the second.
ABOUT_AS_GOOD = {"why-as-good", "why-as-good-alone"}
ABOUT_COINS = {"fact-can-coup", "fact-must-coup", "fact-you-must-coup"}
TOO_VAGUE_ALONE = {
    "evidence-others-before",
    "evidence-cards-seen",
    "evidence-who-passed",
    "evidence-other-cards",
    "evidence-other-play",
    "evidence-claims-it",
    "evidence-played-on",
}
AT_A_GLANCE = {"coins": MAX_COINS, "copies": MAX_COPIES, "times": 2}  # Up to so many, these do not count as figures.


class Markup(NamedTuple):
    text: Callable[[str], str]
    bold: Callable[[str], str]
    aside: Callable[[str], str] = str
    heading: str = ""
    bar: tuple[str, str] = "", ""


PLAIN = Markup(str, str)
DISCORD = Markup(escape, lambda text: f"**{escape(text)}**", aside, "### ", ("\N{LARGE BLUE SQUARE}", "\u2b1c"))


def advice_text(say: Locale, advice: Advice, markup: Markup = PLAIN) -> str:
    """All of it, beginning as `brief_advice` does."""
    facts = [reason.sentence for reason in advice.claim.reasons] if advice.claim else []
    told = [*_brief_reasons(advice), _as_good(advice), *facts]
    return lines(
        brief_advice(say, advice, markup),
        "",
        (markup.text(say.text(each)) for each in (*advice.why, *advice.rules[:3]) if each not in told),
        _evidence(say, advice.claim, advice.options, markup) if advice.claim else [],
        _option_lines(say, advice, markup),
        (markup.text(say("advice-watch", warning=warning)) for warning in advice.warnings[:2]),
        _missing(say, advice),
    )


def brief_advice(say: Locale, advice: Advice, markup: Markup = PLAIN) -> str:
    claim, text, reasons = advice.claim, markup.text, _brief_reasons(advice)
    has_room_for_stakes = claim and not any(map(_figures_in, reasons))
    small = [
        _as_good(advice),
        _stakes(claim) if claim and has_room_for_stakes else None,
        _from_memory(claim),
        advice.note,
    ]
    return lines(
        markup.heading + text(verdict(say, advice)) if advice.headline else text(say.text(advice.situation)),
        _bar(claim, markup) or None if claim else None,
        _odds(say, claim, markup) if claim else None,
        text(say.text(joined(reasons))) or None,
        (markup.aside(text(say.text(each))) for each in small if each),
    )


def bare_odds(say: Locale, advice: Advice, markup: Markup) -> str:
    """For someone who has yet to say which player they are."""
    return _odds(say, advice.claim, markup) if advice.claim else markup.text(say.text(advice.situation))


def colour_of(advice: Advice) -> int:
    if advice.headline is None:
        return GREY
    return AMBER if advice.close else RED if advice.headline.type == "challenge" else GREEN


def verdict(say: Locale, advice: Advice) -> str:
    return name_of(say, next(option for option in advice.options if option.move == advice.headline))


def name_of(say: Locale, option: Option) -> str:
    return marked(say, say.text(order(option.move)), option.bluff)


def _odds(say: Locale, claim: Claim, markup: Markup) -> str:
    chance, threshold = (markup.bold(say.text(Percent(each))) for each in (claim.p_truth, claim.threshold))
    odds = say(
        "advice-denial-odds" if claim.denies else "advice-odds",
        name=markup.text(claim.claimant),
        role=term(claim.role),
        chance=chance,
    )
    key = (
        "advice-pays-always"
        if claim.threshold == 1
        else "advice-pays-never"
        if claim.threshold == 0
        else "advice-pays-below"
    )
    return f"{odds} {say(key, threshold=threshold)}"


def _bar(claim: Claim, markup: Markup) -> str:
    filled = round(BAR * claim.p_truth)
    return markup.bar[0] * filled + markup.bar[1] * (BAR - filled)


def _brief_reasons(advice: Advice) -> list[Message]:
    """The best that fit, without more figures than a player can take in. A claim's odds are two of those."""
    room, chosen = MOST_FIGURES - (2 if advice.claim else 0), list[Message]()
    for reason in _reasons(advice):
        if len(chosen) < MOST_REASONS and _figures_in(reason) <= room:
            room -= _figures_in(reason)
            chosen.append(reason)
    return chosen


def _reasons(advice: Advice) -> list[Message]:
    """Best first. On a claim, the evidence is given only where it points the way of the verdict."""
    why = [each for each in advice.why if each.key not in ABOUT_AS_GOOD]
    if not advice.claim:
        return [*why, *advice.rules[:1]]
    side = -1 if advice.claim.recommendation == "challenge" else 1
    telling = (
        each for each in advice.claim.reasons if each.effect * side >= 0 and each.text.key not in TOO_VAGUE_ALONE
    )
    return [*(rule for rule in advice.rules if rule.key not in ABOUT_COINS), *why, *(each.sentence for each in telling)]


def _figures_in(message: Message) -> int:
    count = 0
    for name, value in message.values.items():
        if isinstance(value, Message):
            count += _figures_in(value)
        elif isinstance(value, SupportsIndex):
            count += int(value) > AT_A_GLANCE.get(name, -1)
        else:
            count += isinstance(value, Percent | Signed)
    return count


def _as_good(advice: Advice) -> Message | None:
    wins = {option.move: option.win for option in advice.options if option.share and option.win}
    own = wins.pop(advice.headline, None) if advice.headline else None
    near = [move for move, win in wins.items() if own and own - win < NOISE / 3]
    return (
        Message("why-as-good", other=mention(near[0]))
        if near
        else Message("advice-close-call")
        if advice.close
        else None
    )


def _from_memory(claim: Claim | None) -> Message | None:
    effect = sum(reason.effect for reason in claim.reasons if reason.remembered) if claim else 0
    return Message("advice-memory-raises" if effect > 0 else "advice-memory-lowers") if abs(effect) >= NOISE else None


def _stakes(claim: Claim) -> Message | None:
    if not claim.outcomes:
        return None
    now, caught, wrong = astuple(claim.outcomes)
    return Message(
        "advice-points-at-stake", right=Signed(round(100 * (caught - now))), wrong=Signed(round(100 * (wrong - now)))
    )


def _evidence(say: Locale, claim: Claim, options: Sequence[Option], markup: Markup) -> list[str]:
    found = []
    if claim.outcomes and options:
        best = next(option for option in options if option.move.type != "challenge")
        chances = {name: Percent(chance) for name, chance in asdict(claim.outcomes).items()}
        found.append(say(f"advice-stakes-{best.move.type}", **chances))
    for reason in claim.reasons:
        arrow = "\u25b2" if reason.effect > 0 else "\u25bc" if reason.effect < 0 else "\u2022"
        found.append(f"{arrow} {say.text(reason.text)}")
    if claim.band and claim.band[1] - claim.band[0] >= 0.02:
        found.append(say("advice-band", name=claim.claimant, low=Percent(claim.band[0]), high=Percent(claim.band[1])))
    return list(map(markup.text, found))


def _option_lines(say: Locale, advice: Advice, markup: Markup) -> list[str]:
    """The verdict first, then the rest of the mix, then the others by their chance to win."""
    ranked = sorted(advice.options, key=lambda option: (option.move != advice.headline, -option.share))
    if len(ranked) < 2:
        return []
    found = [""]
    for place, option in enumerate(ranked[:SHOWN]):
        line = _option_line(say, option)
        if option.share and option.win is not None:
            line = say(
                "advice-play-it", move=name_of(say, option), chance=Percent(option.win), share=Percent(option.share)
            )
        found.append(f"\u2022 {markup.text(line)}")
        if place < 2 and (option.share > 0 or option.win is None):
            found += [f"\u2003{_reply_line(say, reply)}" for reply in option.replies]
    others = "; ".join(_option_line(say, option) for option in ranked[SHOWN:])
    return [*found, *([markup.aside(markup.text(others))] if others else []), ""]


def _reply_line(say: Locale, reply: Reply) -> str:
    return say(f"advice-reply-{reply.kind}", chance=Percent(round(reply.chance, 2)), then=reply.then)


def _option_line(say: Locale, option: Option) -> str:
    name = name_of(say, option)
    if option.win is not None:
        return say("advice-option-wins", move=name, chance=Percent(option.win))
    return name if option.score is None else say("advice-option-scores", move=name, coins=Signed(option.score, 1))


def _missing(say: Locale, advice: Advice) -> str | None:
    if advice.missing is None or advice.decision == "over":
        return None
    if points := round(100 * (advice.missing_worth or 0)):
        return say(f"advice-entering-adds-{advice.missing}", points=points)
    return say(f"advice-entering-sharpens-{advice.missing}")
