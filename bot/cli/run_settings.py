"""A training run's settings: the options that change them, and the file that records them."""

import json
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from bot.cli.console import checking_the_call, warn
from core.machinery.errors import CoupError

S = TypeVar("S")

Out = Annotated[Path, typer.Option(help="The folder to write into.")]
Overrides = Annotated[list[str] | None, typer.Option("--set", metavar="NAME=JSON", help="Change any other setting.")]


def changed(settings: S, overrides: list[str] | None, former_names: Mapping[str, str | None] = {}) -> S:
    """The settings with each NAME=JSON applied."""
    from pydantic import TypeAdapter

    fields: dict[str, Any] = asdict(settings)  # type: ignore[call-overload]
    with checking_the_call():
        for given, _, value in (override.partition("=") for override in overrides or ()):
            name = former_names.get(given, given)
            if name is None:
                warn(f"The setting {given} no longer has any effect.")
                continue
            if name not in fields:
                raise CoupError(f"There is no setting {given}. Choose from: {', '.join(fields)}.")
            try:
                fields[name] = json.loads(value)
                settings = TypeAdapter(type(settings)).validate_python(fields)
            except ValueError:
                raise CoupError(f"{given} takes a value like {json.dumps(getattr(settings, name))}.") from None
    return settings


def write_settings(out: Path, settings: dict[str, Any]) -> None:
    out.mkdir(parents=True, exist_ok=True)
    (out / "settings.json").write_text(json.dumps(settings, indent=2))
