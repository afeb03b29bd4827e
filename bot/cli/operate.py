"""run, prepare, backup and health."""

import time
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.console import checking_the_call, warn
from core.machinery.errors import CoupError

app = typer.Typer()
STALE_HEARTBEAT = 90.0


@app.command()
def run() -> None:
    """Start the bot. With no DISCORD_TOKEN, serve it in a local browser preview."""
    import asyncio

    from bot.settings import load_settings

    with checking_the_call():
        settings = load_settings()
        token = settings.discord_token.get_secret_value().strip() if settings.discord_token else ""
        if token and not (token.isascii() and token.count(".") == 2 and " " not in token):
            raise CoupError("DISCORD_TOKEN is not a bot token, which has three parts joined by dots and no spaces.")
    if token:
        from bot.app import Bot
        from bot.serve import run_event_loop, serve
        from bot.services.warm_up import warm_up

        bot = Bot(settings)
        warn("Loading the engine. The first time, compiling it takes up to two minutes.")
        warm_up()
        run_event_loop(serve(bot, settings, token))
    else:
        from bot.preview import serve_preview

        asyncio.run(serve_preview(settings))


@app.command()
def prepare() -> None:
    """Compile the kernels now, which takes a few minutes once, rather than at first use."""
    from bot.services.warm_up import warm_up
    from core.belief.examples import Played, examples_of
    from core.belief.fitting import judge
    from core.belief.models import load_bayes
    from core.belief.summary import summarise
    from core.game.game import Game
    from core.simulation.lineup import Lineup
    from core.simulation.match import Match

    warm_up()
    Match(Lineup(("random", "varied"))).wins(range(1))
    match = Match(Lineup(("advisor", "bc")))
    match.play(0)
    game = Game.replay(match.record(0))
    summarise(game, 0, load_bayes())
    examples_of([Played.of(game)])
    judge(load_bayes(), [Played.of(game)])


@app.command()
def backup(copy: Annotated[Path, typer.Argument(help="The new file to write.")]) -> None:
    """Copy the database, safely, while the bot runs."""
    from bot.settings import load_settings
    from bot.store.database import back_up

    back_up(load_settings().database, copy)
    warn(f"Wrote {copy}.")


@app.command()
def health() -> None:
    """Exit 0 if the bot is running and connected."""
    from bot.settings import load_settings

    heartbeat = load_settings().heartbeat
    if not heartbeat.exists() or time.time() - heartbeat.stat().st_mtime > STALE_HEARTBEAT:
        raise CoupError("The bot is not running, or is not connected to Discord.")
    print("Healthy.")
