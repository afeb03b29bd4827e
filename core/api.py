"""The public Python API. What docs/formats.md lists of it keeps working in every later release."""

import io
import warnings
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar, get_args

from core.advice.in_words import in_words
from core.advice.loading import load_advisor
from core.advice.results import Advice, Risk
from core.game.events import Event, Record
from core.game.game import Game
from core.game.view import DEFAULT_OPPONENTS, Background, Opponents
from core.machinery.errors import CoupError
from core.records.language_names import read_language
from core.records.reader import Broken, read_games
from core.records.typed.glossary import glossary_of
from core.review import audit as auditing
from core.review.audit import Audit
from core.review.grades import Graded
from core.text.locale import Locale
from core.text.message import Message

__all__ = ["Advice", "Audit", "CoupError", "Event", "Record", "advise", "audit", "read"]
T = TypeVar("T")


def read(source: str | bytes | Path, seat: str | None = None, *, lang: str = "en") -> Iterator[Record]:
    """The games in some text or in a file, in any supported format. `seat` is the "you" of a site's log.

    Raises CoupError at the first game that is unreadable or illegal, and warns of any line left out. Both are in
    `lang`, whose typed roles and moves are read as well as English.
    """
    say, notes = read_language(lang), list[Message]()
    content = source.encode() if isinstance(source, str) else source
    with content.open("rb") if isinstance(content, Path) else io.BytesIO(content) as stream:
        for game in read_games(stream, seat, notes, None, glossary_of(say)):
            if isinstance(game, Broken):
                game.error.message = say.text(game.error.message)
                raise game.error
            while notes:
                warnings.warn(say.text(notes.pop(0)), stacklevel=2)
            yield game.record()


def advise(
    record: Record,
    seat: str | None = None,
    *,
    model: str = "bayes",
    risk: Risk = "balanced",
    seed: int = 0,
    opponents: Opponents = DEFAULT_OPPONENTS,
    lang: str = "en",
) -> Advice[str]:
    """Advice at the end of the record, for `seat`, or else the record's own seat, or else a spectator."""
    game = Game.replay(record)
    game.background = _against(opponents)
    advice = load_advisor(model).advise(game.view(game.seat_of(seat or record.seat)), _one_of(Risk, "risk", risk), seed)
    return in_words(advice, read_language(lang))


def audit(
    record: Record,
    *,
    model: str = "bayes",
    risk: Risk = "balanced",
    opponents: Opponents = DEFAULT_OPPONENTS,
    lang: str = "en",
) -> Audit:
    """Every player's decisions, each graded on that player's view alone."""
    risk = _one_of(Risk, "risk", risk)
    say, result = read_language(lang), auditing.audit(record, load_advisor(model), risk, _against(opponents))
    return replace(result, decisions=tuple(_in_words(each, say) for each in result.decisions))


def _against(opponents: Opponents) -> Background:
    return Background(opponents=_one_of(Opponents, "opponents", opponents))


def _one_of(choices: Any, name: str, value: T) -> T:
    if value not in get_args(choices):
        raise CoupError(f"{name} is one of {', '.join(get_args(choices))}, not {value!r:.40}.")
    return value


def _in_words(decision: Graded, say: Locale) -> Graded:
    advice: Any = in_words(decision.advice, say)
    return replace(decision, advice=advice, made=advice.options[decision.advice.options.index(decision.made)])
