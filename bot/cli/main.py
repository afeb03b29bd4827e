"""The coupvisor program."""

import gc
import io
import os
import sys
from typing import Annotated

import typer

from bot.cli import bench, experiments, games, operate, train, train_advisor
from bot.cli.console import explained, report_compiling, warn
from core.machinery.errors import CoupError

app = typer.Typer(
    help="Advice, replays, audits and simulation for the card game Coup.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for module in (operate, games, experiments, bench):
    app.add_typer(module.app)
train.app.add_typer(train_advisor.app)
app.add_typer(train.app, name="train")
# A list of commands would cut each one's first sentence short.
for module in (operate, games, experiments, bench, train, train_advisor):
    for command in module.app.registered_commands:
        command.short_help = (command.callback.__doc__ or "").split("\n")[0].partition(". ")[0].rstrip(".") + "."


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        print(f"coupvisor {version('coupvisor')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", help="Print the release.", callback=_print_version, is_eager=True)
    ] = False,
) -> None:
    pass


def main() -> None:
    # The matrices here are small, and extra threads only fight with worker processes.
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"):
        os.environ.setdefault(name, "1")
    # Importing numba makes so many objects that the usual collections take a fifth of the start-up.
    gc.set_threshold(50_000)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    report_compiling()
    try:
        app(prog_name="coupvisor")
    except (CoupError, OSError) as error:
        warn(explained(error))
        sys.exit(1)
    finally:
        gc.freeze()
