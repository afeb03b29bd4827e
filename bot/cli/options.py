"""The arguments and options that several commands take."""

from pathlib import Path
from typing import Annotated, Literal

import typer

RiskMode = Literal["conservative", "balanced", "aggressive"]
PriorName = Literal["casual", "regular", "expert"]

File = Annotated[str, typer.Argument(metavar="FILE", help="Games in any supported format, or - for standard input.")]
Seat = Annotated[str | None, typer.Option(help='Whose view to take; in a site\'s log, who "you" is.')]
RuleSet = Annotated[
    str | None, typer.Option("--rules", help="inquisitor, reformation or both, for games that do not give their own.")
]
Model = Annotated[str, typer.Option(help="bayes, paper, paper-strict, or a file written by fit.")]
NetworkFile = Annotated[
    Path | None, typer.Option(help="A file written by train selfplay, in place of the shipped one.")
]
Risk = Annotated[RiskMode, typer.Option(help="Shifts the challenge threshold.", case_sensitive=False)]
Prior = Annotated[
    PriorName, typer.Option("--opponents", help="How strong the others are taken to be.", case_sensitive=False)
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON lines.")]
Seed = Annotated[int, typer.Option(min=0, max=2**62, help="The same seed gives the same result.")]
Workers = Annotated[int, typer.Option(min=1, max=256, help="Processes to use.")]
Scheduler = Annotated[str | None, typer.Option(help="The address of a Dask scheduler to run on instead.")]
Remember = Annotated[
    bool, typer.Option("--remember", help="Carry what each seat learned of the named players into the later games.")
]
Language = Annotated[
    str,
    typer.Option("--lang", help="Of the text, and of typed roles and moves beside English: en, pt-BR, es, fr or de."),
]
