"""What a user has learned of their regulars."""

from bot.render.names import short_names
from bot.render.screen import BLUE, Screen, button, escape, in_rows, lines
from bot.sentences import review as say
from bot.sentences.render import BACK
from bot.services.advising import Counsel
from bot.services.remembering import BY_USER, Acquaintance
from core.sentences.grammar import counted, listed

PAGE = 8
MARKED = 1.5  # A habit is named if it is this many times as common as among strangers, or as rare.


def regulars_screen(known: list[Acquaintance], page: int, remembers: bool, channel_id: int) -> Screen:
    if not known:
        return Screen(say.NO_REGULARS if remembers else say.MEMORY_IS_OFF, colour=BLUE)
    page = page if page * PAGE < len(known) else 0
    shown = known[page * PAGE :][:PAGE]
    names = short_names([each.regular.name for each in shown], 20)
    clear = [
        button(say.CLEAR_ONE.format(name=name), "clear", each.regular.id, page)
        for name, each in zip(names, shown, strict=True)
    ]
    tools = [button(say.MORE, "regulars", page + 1, style="primary")] if len(known) > PAGE else []
    tools.append(button(say.CLEAR_ALL, "clear", 0, 0, style="danger"))
    text = lines(
        say.REGULARS, None if remembers else say.MEMORY_IS_OFF, "", (_line(each, channel_id) for each in shown)
    )
    return Screen(text, in_rows(clear, tools), colour=BLUE)


def who_is_new(counsel: Counsel) -> Screen:
    game_id, names = counsel.stored.id, short_names(counsel.stored.players, 20)
    people = [
        button(say.IS_NEW.format(name=names[seat]), "new", game_id, regular)
        for seat, regular in counsel.regulars.items()
    ]
    return Screen(say.WHO_IS_NEW, in_rows(people, [button(BACK, "mine", game_id)]), colour=BLUE)


def _line(known: Acquaintance, channel_id: int) -> str:
    regular, reputation, habits = known
    if not reputation:
        return say.DAMAGED_REGULAR.format(name=escape(regular.name))
    marked = [name for name in say.TENDENCIES if not 1 / MARKED < habits[name] < MARKED]
    line = say.REGULAR.format(
        name=escape(regular.name),
        place={BY_USER: say.IN_PLAY, channel_id: say.HERE}.get(regular.channel_id, say.ELSEWHERE),
        games=counted(reputation.games, "game"),
        habits=listed(say.TENDENCIES[name][habits[name] < 1] for name in marked) or say.LIKE_MOST,
    )
    impression = reputation.impression()
    tested = say.TESTED.format(
        challenges=counted(reputation.counts[-1], "challenge"),
        caught=sum(impression.caught),
        tested=counted(sum(impression.tested), "claim"),
    )
    return f"{line} {tested}" if any(impression.tested) else line
