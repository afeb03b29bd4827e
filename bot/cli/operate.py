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
        from bot.kernels import start_kernels
        from bot.serve import run_event_loop, serve
        from bot.services.warm_up import warm_up

        bot = Bot(settings)
        start_kernels(warm_up)
        run_event_loop(serve(bot, settings, token))
    else:
        from bot.preview import serve_preview

        asyncio.run(serve_preview(settings))


@app.command()
def prepare() -> None:
    """Compile the engine now. Otherwise it is compiled in the background at first use."""
    from bot.kernels import prepare_kernels

    prepare_kernels()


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
