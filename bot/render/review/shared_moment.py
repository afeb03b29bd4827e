"""A moment of a player's own review, for the whole channel."""

import zlib

from bot.render.advice import DISCORD, name_of
from bot.render.review.verdicts import verdict_on
from bot.render.screen import AMBER, GREEN, Screen, button, escape, lines
from bot.render.symbols import with_symbols
from bot.render.table import recent
from bot.services.reviewing import Reviewed
from core.game.encoding import roles_of
from core.review.grades import Graded
from core.text.locale import Locale


def shared_moment(say: Locale, reviewed: Reviewed, decision: Graded) -> Screen:
    """It has no odds and no reasons, which may rest on another player's card that this one has seen."""
    view, name = reviewed.position(decision.place).view, escape(decision.seat)
    held = roles_of(view.hand, view.rules)
    text = lines(
        say("share-heading", name=name, turn=decision.turn + 1),
        recent(say, view, 1),
        say("verdict-holds", name=name, cards=with_symbols(say, held)) if held else None,
        say("verdict-they-chose", name=name, move=DISCORD.bold(name_of(say, decision.made))),
        escape(verdict_on(say, decision)),
        say("share-better", move=escape(name_of(say, decision.best))) if decision.is_slip else None,
    )
    return Screen(text, private=False, colour=AMBER if decision.is_slip else GREEN)


def preview_of(say: Locale, moment: Screen, game_id: int, place: int) -> Screen:
    row = [
        button(say("share-post-it"), "post", game_id, place, digest_of(moment), style="danger"),
        button(say("share-keep-it-private"), "dismiss"),
    ]
    return Screen(lines(say("share-preview"), "", moment.text), [row], colour=moment.colour)


def digest_of(moment: Screen) -> int:
    """So that nothing is posted but what was shown, even if the game has changed since."""
    return zlib.crc32(moment.text.encode())
