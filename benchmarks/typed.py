"""Scores the reader on each batch of typed inputs: python -m benchmarks.typed [BATCH_FILE...]"""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument

from tests.batches import BATCHES, cases_in, verdict


def main(batches: Annotated[list[Path] | None, Argument()] = None) -> None:
    for path in batches or BATCHES:
        verdicts = [(case, verdict(case)) for case in cases_in(path)]
        for case, said in verdicts:
            if said == "misread" or (said == "refused" and case.is_everyday):
                print(f"  {said}: {case.typed}")
        everyday = [said for case, said in verdicts if case.is_everyday]
        misread = sum(said == "misread" for _, said in verdicts)
        understood = f"{everyday.count('understood')} of {len(everyday)} everyday inputs understood"
        print(f"{path.name}: {understood}; {misread} of {len(verdicts)} misread")


if __name__ == "__main__":
    typer.run(main)
