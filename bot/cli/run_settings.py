"""A training run's settings: the options that change them, and the file that records them."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from bot.cli.console import checking_the_call
from core.machinery.errors import CoupError

S = TypeVar("S")

Out = Annotated[Path, typer.Option(help="The folder to write into.")]
Overrides = Annotated[list[str] | None, typer.Option("--set", metavar="NAME=JSON", help="Change any other setting.")]


def changed(settings: S, overrides: list[str] | None) -> S:
    """The settings with each NAME=JSON applied."""
    from pydantic import TypeAdapter, ValidationError

    fields: dict[str, Any] = asdict(settings)  # type: ignore[call-overload]
    with checking_the_call():
        for name, _, value in (override.partition("=") for override in overrides or ()):
            if name not in fields:
                raise CoupError(f"There is no setting {name}. Choose from: {', '.join(fields)}.")
            example = f"{name} takes a value like {json.dumps(fields[name])}."
            try:
                fields[name] = json.loads(value)
                settings = TypeAdapter(type(settings)).validate_python(fields)
            except ValidationError as error:
                raise CoupError(f"{example} {error.errors()[0]['msg']}.") from None
            except ValueError:
                raise CoupError(example) from None
    return settings


def write_settings(out: Path, settings: dict[str, Any]) -> None:
    out.mkdir(parents=True, exist_ok=True)
    (out / "settings.json").write_text(json.dumps(settings, indent=2))
