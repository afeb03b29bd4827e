"""The games in a FILE argument."""

import sys
from collections.abc import Callable, Iterator
from typing import IO, TYPE_CHECKING

import typer

from bot.cli.console import checking_the_call, print_json, warn
from core.machinery.errors import CoupError
from core.text.message import Message

if TYPE_CHECKING:
    from core.game.game import Game


class Games:
    """The games of a file. A broken one is reported, the rest go on, and `finish` then exits 1."""

    def __init__(
        self, file: str, seat: str | None = None, as_json: bool = False, rules: str | None = None, lang: str = "en"
    ) -> None:
        from core.records.language_names import read_language
        from core.records.rule_names import read_rules
        from core.records.typed.glossary import glossary_of

        self._seat, self._as_json, self._failed = seat, as_json, False
        with checking_the_call():
            self.say = read_language(lang)
            self._glossary = glossary_of(self.say)
            self._rules = read_rules(self._glossary.words(rules)) if rules else None
            self._stream: IO[bytes] = sys.stdin.buffer if file == "-" else open(file, "rb")  # noqa: SIM115

    def __iter__(self) -> Iterator["Game"]:
        from core.records.reader import Broken, read_games

        notes: list[Message] = []
        told = 0
        for game in read_games(self._stream, self._seat, notes, self._rules, self._glossary):
            told = self._tell(notes, told)
            if isinstance(game, Broken):
                self._fail(*game)
            else:
                yield game
        self._tell(notes, told)

    def each(self, handle: Callable[["Game", int], None]) -> None:
        """Hand each game over with the seat whose view is wanted."""
        from bot.kernels import start_kernels
        from core.records.typed.names import find_player

        start_kernels()
        for game in self:
            try:
                handle(game, game.seat_of(find_player(self._seat, game.players) if self._seat else game.header.seat))
            except CoupError as error:
                self._fail(game.header.id, error)
        self.finish()

    def finish(self) -> None:
        if self._failed:
            raise typer.Exit(1)

    def _tell(self, notes: list[Message], told: int) -> int:
        for note in notes[told:]:
            warn(self.say.text(note))
        return len(notes)

    def _fail(self, name: str | None, error: CoupError) -> None:
        self._failed, cause = True, self.say.text(error.message)
        warn(f"{name[:100]}: {cause}" if name else cause)
        if self._as_json:
            print_json({"id": name, "error": cause})
