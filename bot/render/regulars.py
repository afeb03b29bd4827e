"""What a user has learned of their regulars."""

import math

from bot.render.names import short_names
from bot.render.screen import BLUE, Screen, aside, button, escape, in_rows, lines
from bot.services.advising import Counsel
from bot.services.remembering import BY_USER, Acquaintance
from core.text.locale import Locale
from core.text.message import Message, listed

TENDENCIES = ("bluffs_tax", "bluffs_steal", "doubts_tax", "bluffs_captain", "bluffs_contessa")
PAGE, MOST_TOLD, FEWEST_TESTED = 8, 2, 3
MARKED = 1.5  # A habit is named if it is this many times as common as among strangers, or as rare.


def regulars_screen(say: Locale, known: list[Acquaintance], page: int, remembers: bool, channel_id: int) -> Screen:
    if not known:
        return Screen(say("regulars-no-regulars") if remembers else say("regulars-memory-is-off"), colour=BLUE)
    page = page if page * PAGE < len(known) else 0
    shown = known[page * PAGE :][:PAGE]
    names = short_names([each.regular.name for each in shown], 20)
    clear = [
        button(say("regulars-clear-one", name=name), "clear", each.regular.id, page)
        for name, each in zip(names, shown, strict=True)
    ]
    tools = [button(say("regulars-more"), "regulars", page + 1, style="primary")] if len(known) > PAGE else []
    tools.append(button(say("regulars-clear-all"), "clear", 0, 0, style="danger"))
    is_off = None if remembers else say("regulars-memory-is-off")
    text = lines(say("regulars-heading"), is_off, "", (_line(say, each, channel_id) for each in shown))
    return Screen(text, in_rows(clear, tools), colour=BLUE)


def who_is_new(say: Locale, counsel: Counsel) -> Screen:
    game_id, names = counsel.stored.id, short_names(counsel.stored.players, 20)
    people = [
        button(say("regulars-is-new", name=names[seat]), "new", game_id, regular)
        for seat, regular in counsel.regulars.items()
    ]
    back = button(say("table-back"), "mine", game_id)
    return Screen(say("regulars-who-is-new"), in_rows(people, [back]), colour=BLUE)


def _line(say: Locale, known: Acquaintance, channel_id: int) -> str:
    regular, reputation, habits = known
    if not reputation:
        return say("regulars-damaged-regular", name=escape(regular.name))
    marked = [name for name in TENDENCIES if not 1 / MARKED < habits[name] < MARKED]
    marked.sort(key=lambda name: -abs(math.log(habits[name])))
    impression = reputation.impression()
    caught, tested = sum(impression.caught), sum(impression.tested)
    place = {BY_USER: "in-play", channel_id: "here"}.get(regular.channel_id, "elsewhere")
    told = listed(Message(f"regulars-tendency-{name}", often=habits[name] > 1) for name in marked[:MOST_TOLD])
    tips = [say(f"regulars-tip-{name}", often=habits[name] > 1) for name in marked[:MOST_TOLD]]
    if not tips and tested >= FEWEST_TESTED and not 0 < caught <= tested / 2:
        tips = [say("regulars-tip-by-the-count", often=caught > 0)]
    key = "regulars-tested" if tested else "regulars-untested"
    heading = say(key, name=escape(regular.name), caught=caught, tested=tested)
    summary = told if marked else say("regulars-like-most")
    small = say("regulars-line", place=say(f"regulars-{place}"), games=reputation.games, habits=summary)
    return lines(heading, "\u2192 " + (" ".join(tips) or say("regulars-no-tip")), aside(small)) + "\n"
