"""convert, replay, advise and audit. Imports are inside the commands, so that each starts quickly."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bot.cli.console import checking_the_call, print_json
from bot.cli.game_files import Games
from bot.cli.options import (
    File,
    Json,
    Language,
    Model,
    NetworkFile,
    Prior,
    PriorName,
    Remember,
    Risk,
    RuleSet,
    Seat,
    Seed,
)
from core.machinery.errors import CoupError

if TYPE_CHECKING:
    from core.advice.advisor import Advisor
    from core.belief.memory.regulars import Regulars
    from core.game.game import Game

app = typer.Typer()


def load(model: str, network: Path | None) -> "Advisor":
    from core.advice.loading import load_advisor

    with checking_the_call():
        return load_advisor(model, network)


def _regulars(advisor: "Advisor", remember: bool) -> "Regulars | None":
    if not remember:
        return None
    from core.belief.filter.bayes import Bayes
    from core.belief.memory.regulars import Regulars

    with checking_the_call():
        if not isinstance(advisor.beliefs, Bayes):
            raise CoupError("The paper's model has no memory of earlier games. Leave out --remember or --model.")
        return Regulars(advisor.beliefs)


def _set_background(game: "Game", regulars: "Regulars | None", seats: Sequence[int], opponents: PriorName) -> None:
    game.background = game.background._replace(opponents=opponents)
    if regulars:
        game.background = regulars.meet(game, seats)


def _name(game: "Game", seat: int) -> str | None:
    return game.players[seat] if seat >= 0 else None


@app.command()
def convert(
    file: File,
    seat: Seat = None,
    notation: Annotated[bool, typer.Option("--notation", help="Print the notation instead.")] = False,
    rules: RuleSet = None,
    lang: Language = "en",
    as_json: Json = False,
) -> None:
    """Print each game as a JSON record. With --seat, only what that seat knows."""
    from core.records.writer import write_game

    def handle(game: "Game", viewer: int) -> None:
        record = game.record().view(_name(game, viewer)) if seat else game.record()
        print(write_game(record) if notation else record.to_json(), flush=True)

    Games(file, seat, not notation, rules, lang).each(handle)


@app.command()
def replay(
    file: File,
    seat: Seat = None,
    model: Model = "bayes",
    network: NetworkFile = None,
    rules: RuleSet = None,
    remember: Remember = False,
    opponents: Prior = "regular",
    lang: Language = "en",
    as_json: Json = False,
) -> None:
    """Step through each game, with the table, the beliefs and the advice at each event."""
    from bot.render.advice import PLAIN
    from bot.render.table import moment_text
    from core.review.summary import summarise
    from core.review.timeline import moments

    advisor = load(model, network)
    regulars, games = _regulars(advisor, remember), Games(file, seat, as_json, rules, lang)

    def handle(game: "Game", viewer: int) -> None:
        _set_background(game, regulars, [viewer], opponents)
        if as_json:
            return print_json(summarise(game, viewer, advisor.beliefs))
        print(f"== {game.header.id or ', '.join(game.players)} ==")
        for moment in moments(game.record(), _name(game, viewer), advisor, background=game.background):
            print(moment_text(games.say, moment, PLAIN), end="\n\n", flush=True)

    games.each(handle)


@app.command()
def advise(
    file: File,
    seat: Seat = None,
    model: Model = "bayes",
    risk: Risk = "balanced",
    seed: Seed = 0,
    network: NetworkFile = None,
    rules: RuleSet = None,
    remember: Remember = False,
    opponents: Prior = "regular",
    lang: Language = "en",
    as_json: Json = False,
) -> None:
    """Advice for the end of each game."""
    from bot.render.advice import advice_text
    from bot.render.json_lines import advice_json

    advisor = load(model, network)
    regulars, games = _regulars(advisor, remember), Games(file, seat, as_json, rules, lang)

    def handle(game: "Game", viewer: int) -> None:
        _set_background(game, regulars, [viewer], opponents)
        advice = advisor.advise(game.view(viewer), risk, seed)
        if as_json:
            print_json(advice_json(games.say, game.header.id, advice))
        else:
            print(advice_text(games.say, advice), end="\n\n", flush=True)

    games.each(handle)


@app.command()
def audit(
    file: File,
    seat: Seat = None,
    model: Model = "bayes",
    html: Annotated[
        Path | None, typer.Option(help="Also write a report here; later games go to NAME-2.html and so on.")
    ] = None,
    worst: Annotated[int | None, typer.Option(min=1, help="Only so many decisions, the costliest first.")] = None,
    risk: Risk = "balanced",
    network: NetworkFile = None,
    rules: RuleSet = None,
    remember: Remember = False,
    opponents: Prior = "regular",
    lang: Language = "en",
    as_json: Json = False,
) -> None:
    """Grade every player's decisions, each by what that player could know."""
    from bot.render.json_lines import audit_json
    from bot.render.review.verdicts import audit_text
    from core.review.audit import audit as review

    advisor, count = load(model, network), 0
    regulars, games = _regulars(advisor, remember), Games(file, seat, as_json, rules, lang)

    def handle(game: "Game", viewer: int) -> None:
        nonlocal count
        _set_background(game, regulars, range(len(game.players)), opponents)
        result, count = review(game.record(), advisor, risk, game.background), count + 1
        if html:
            from bot.render.review.report import html_report

            page = html_report(games.say, result, advisor, risk, _name(game, viewer), game.background)
            (html if count == 1 else html.with_stem(f"{html.stem}-{count}")).write_text(page, encoding="utf-8")
        if as_json:
            print_json(audit_json(games.say, result, worst))
        else:
            print(audit_text(games.say, result, advisor, game.background, worst), end="\n\n", flush=True)

    games.each(handle)
