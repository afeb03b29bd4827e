"""Advice in words: the verdict, the probability beside the threshold and two reasons; then the rest."""

from collections.abc import Callable, Sequence
from dataclasses import asdict, astuple, replace
from typing import NamedTuple, SupportsIndex

from bot.render.labels import marked
from bot.render.screen import AMBER, GREEN, GREY, RED, aside, escape, lines
from core.advice.results import NOISE, Advice, Claim, Option, Reply
from core.game.events import Event
from core.game.narration import order
from core.game.rules import MAX_COINS, MAX_COPIES
from core.text.locale import Locale
from core.text.message import Message, Percent, Signed, joined, term

SHOWN = 4  # Options.
MOST_REASONS, MOST_FIGURES = 2, 4  # Before "Why?" is pressed.
BAR = 10
HALF_A_POINT = 0.005
OBVIOUS = 0.3  # A claim this far above its threshold needs only one line.
# Keys of messages that go in the small print.
TIES = {"why-either", "why-drawn"}
# Of each fact of the rules, the reasons that have said it already.
SAID_BY = {
    "fact-wins": {"why-wins-by-force"},
    "fact-pass-is-fatal": {"why-last-chance"},
    "fact-both-cards": {"why-both-cards"},
    "fact-claim-is-false": {"why-ruled-out"},
    "fact-denial-is-true": {"why-ruled-out"},
    "fact-all-face-up": {"why-no-duke-left"},
    "fact-can-coup": {"why-no-time", "why-target-can-coup", "why-stops-a-coup", "why-stay-poor"},
    "evidence-you-hold": {"why-own-copies", "why-despite-copies", "why-true-block-steal"},
    "evidence-face-up": {"why-copies-face-up", "why-ruled-out"},
    "evidence-was-caught": {"why-caught-before"},
    "evidence-also-claimed": {"why-claims-too-much"},
    "evidence-examined": {"why-known-to-hold"},
}
TOO_VAGUE_ALONE = {
    "evidence-others-before",
    "evidence-cards-seen",
    "evidence-who-passed",
    "evidence-challenged",
    "evidence-chose",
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
    told = [*_brief_reasons(advice), _as_good(advice)]
    has_a_line = not _is_forced(advice) and len(advice.steps) > 1
    has_chances = advice.against and advice.options and not _stakes(advice)
    return lines(
        brief_advice(say, advice, markup),
        "",
        (markup.text(say.text(each)) for each in (*advice.why, *_unsaid(advice, advice.rules)[:3]) if each not in told),
        _evidence(say, advice.claim, advice.options, told, markup) if advice.claim else [],
        markup.text(say("advice-likely-line", steps=line_text(say, advice))) if has_a_line else None,
        _option_lines(say, advice, markup),
        (markup.text(say("advice-watch", warning=warning)) for warning in advice.warnings[:2]),
        _missing(say, advice),
        markup.aside(say("advice-chances-are", against=advice.against)) if has_chances else None,
    )


def brief_advice(say: Locale, advice: Advice, markup: Markup = PLAIN) -> str:
    claim, text, reasons = advice.claim, markup.text, _brief_reasons(advice)
    small = [_as_good(advice), _stakes(advice), _from_memory(claim), advice.note]
    return lines(
        markup.heading + text(verdict(say, advice)) if advice.headline else text(say.text(advice.situation)),
        _bar(claim, markup) or None if claim else None,
        _odds(say, claim, markup, advice.headline) if claim else None,
        text(say.text(joined(reasons))) or None,
        text(line_text(say, advice)) if _is_forced(advice) and has_a_long_line(advice) else None,
        (markup.aside(text(say.text(each))) for each in small if each),
    )


def advice_at_a_glance(say: Locale, advice: Advice, is_seated: bool) -> str:
    """The verdict, the probability beside the threshold, and the first reason. With no seat, only the odds."""
    claim, reasons = advice.claim, _brief_reasons(advice)[:1]
    return lines(
        DISCORD.heading + escape(verdict(say, advice)) if advice.headline else None,
        _bar(claim, DISCORD) if claim and is_seated else None,
        _odds(say, claim, DISCORD, advice.headline, is_short=True) if claim else None,
        escape(say.text(joined(reasons))) or None,
        (aside(escape(say.text(each))) for each in (_from_memory(claim), advice.note) if each),
    )


def colour_of(advice: Advice) -> int:
    if advice.headline is None:
        return GREY
    return AMBER if advice.close else RED if advice.headline.type == "challenge" else GREEN


def verdict(say: Locale, advice: Advice) -> str:
    return name_of(say, advice.advised)


def name_of(say: Locale, option: Option) -> str:
    return marked(say, say.text(order(option.move)), option.bluff)


def line_text(say: Locale, advice: Advice) -> str:
    """Each action is followed by the coins that it leaves its player."""
    me, told = advice.steps[0].event.actor, list[Message]()
    for event, coins in advice.steps:
        if event.type != "hand" or not told:
            move = order(event)
            if event.target == me != event.actor:
                move = Message("advice-line-at-you", action=term(event.action))
            step = Message("advice-line-step", name=say("table-you") if event.actor == me else event.actor, move=move)
            told.append(step if coins is None else Message("advice-line-coins", step=step, coins=coins))
    return say.text(joined(told, " \u2192 "))


def has_a_long_line(advice: Advice) -> bool:
    """It goes on past the headline's own turn."""
    return any(step.event.action for step in advice.steps[1:])


def _is_forced(advice: Advice) -> bool:
    return bool(advice.options) and advice.options[0].win == 1


def odds_in_review(say: Locale, claim: Claim) -> str:
    """Without the draw that live advice may have made."""
    return _odds(say, replace(claim, threshold=claim.break_even, toss_up=False), PLAIN)


def _odds(say: Locale, claim: Claim, markup: Markup, move: Event | None = None, is_short: bool = False) -> str:
    limit = claim.break_even if claim.toss_up else claim.threshold
    chance, threshold = (markup.bold(say.text(Percent(each))) for each in (claim.p_truth, limit))
    key = "advice-denial-odds" if claim.denies else "advice-odds"
    odds = say(key, name=markup.text(claim.claimant), role=term(claim.role), chance=chance)
    if claim.toss_up:
        return f"{odds} {say('advice-break-even', threshold=threshold)} {say(f'advice-toss-up-{claim.recommendation}')}"
    if claim.threshold < HALF_A_POINT and claim.recommendation == "pass":
        return f"{odds} {say('advice-block-is-better' if move and move.type == 'block' else 'advice-pays-never')}"
    if claim.threshold >= 1 - HALF_A_POINT and claim.recommendation == "challenge":
        return f"{odds} {say('advice-pays-always')}"
    is_at_an_end = not HALF_A_POINT <= claim.threshold < 1 - HALF_A_POINT  # "Below >99%" would not read.
    key = "advice-break-even" if is_at_an_end else "advice-short-pays-below" if is_short else "advice-pays-below"
    return f"{odds} {say(key, threshold=threshold)}"


def _bar(claim: Claim, markup: Markup) -> str:
    filled = round(BAR * claim.p_truth)
    return markup.bar[0] * filled + markup.bar[1] * (BAR - filled)


def _brief_reasons(advice: Advice) -> list[Message]:
    """The first, and the next best that fits without more figures than a player can take in. A claim's odds are two."""
    room, chosen = MOST_FIGURES - (2 if advice.claim else 0), list[Message]()
    for reason in _reasons(advice):
        if not chosen or (len(chosen) < MOST_REASONS and _figures_in(reason) <= room):
            room -= _figures_in(reason)
            chosen.append(reason)
    return chosen


def _reasons(advice: Advice) -> list[Message]:
    """Best first. On a claim, the evidence is given only where it points the way of the verdict and the odds."""
    why = [each for each in advice.why if each.key not in TIES]
    if not advice.claim or advice.claim.p_truth in (0, 1) or _is_forced(advice) or _is_obvious(advice):
        return why
    side = -1 if advice.claim.recommendation == "challenge" else 1
    telling = [each for each in advice.claim.reasons if each.effect * side >= 0 and _is_particular(each.text)]
    fresh = [] if side > 0 and advice.claim.p_truth < 0.5 else _unsaid(advice, [each.text for each in telling])
    remembered = [each.sentence for each in telling if each.remembered]
    evidence = [each.sentence for each in telling if each.text in fresh and not each.remembered]
    return [*why[:1], *remembered, *why[1:], *evidence]


def _is_obvious(advice: Advice) -> bool:
    """A claim that is likely, and far above its threshold."""
    claim = advice.claim
    return bool(advice.headline and claim and claim.p_truth >= max(0.5, claim.threshold + OBVIOUS))


def _is_particular(fact: Message) -> bool:
    return fact.key not in TOO_VAGUE_ALONE and fact.values.get("copies") != 0


def _unsaid(advice: Advice, facts: Sequence[Message]) -> list[Message]:
    said = {each.key for each in advice.why}
    return [fact for fact in facts if not said & SAID_BY.get(fact.key, set())]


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
    if tie := next((each for each in advice.why if each.key in TIES), None):
        return tie
    return Message("advice-close-call") if advice.claim and advice.close and not advice.claim.toss_up else None


def _from_memory(claim: Claim | None) -> Message | None:
    effect = sum(reason.effect for reason in claim.reasons if reason.remembered) if claim else 0
    return Message("advice-memory-raises" if effect > 0 else "advice-memory-lowers") if abs(effect) >= NOISE else None


def _stakes(advice: Advice) -> Message | None:
    """Only where the reasons have left room for its figures, and it is a choice at all."""
    claim = advice.claim
    if not claim or not claim.outcomes or claim.p_truth in (0, 1):
        return None
    if _is_forced(advice) or _is_obvious(advice) or any(map(_figures_in, _brief_reasons(advice))):
        return None
    now, caught, wrong = astuple(claim.outcomes)
    right, loss = (Signed(round(100 * (each - now))) for each in (caught, wrong))
    if right.number <= 0 or loss.number >= 0:
        return None
    return Message("advice-points-at-stake", right=right, wrong=loss, against=advice.against)


def _evidence(
    say: Locale, claim: Claim, options: Sequence[Option], told: Sequence[Message | None], markup: Markup
) -> list[str]:
    found = []
    if claim.outcomes and options:
        best = next(each for each in options if each.move.type != "challenge" and each.win == claim.outcomes.let_go)
        chances = {name: Percent(chance) for name, chance in asdict(claim.outcomes).items()}
        found.append(say(f"advice-stakes-{best.move.type}", **chances))
    for reason in (each for each in claim.reasons if each.sentence not in told):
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
            figures = {"chance": Percent(option.win), "share": Percent(option.share)}
            line = say("advice-play-it", move=name_of(say, option), **figures)
        found.append(f"\u2022 {markup.text(line)}")
        if place < 2 and (option.share > 0 or option.win is None):
            found += [f"\u2003{_reply_line(say, reply)}" for reply in option.replies]
    others = "; ".join(_option_line(say, option) for option in ranked[SHOWN:])
    best = advice.options[0]
    is_outrated = round(100 * (best.win or 0)) > round(100 * (advice.advised.win or 0)) and not _as_good(advice)
    outrated = say("advice-rated-higher", move=name_of(say, best)) if is_outrated else None
    return [*found, *(markup.aside(markup.text(each)) for each in (others, outrated) if each), ""]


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
