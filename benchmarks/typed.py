"""Scores the reader on each batch of typed inputs: python -m benchmarks.typed [BATCH_FILE...]"""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument

from tests.batches import BLIND_BATCHES, cases_in, verdict


def main(batches: Annotated[list[Path] | None, Argument()] = None) -> None:
    for path in batches or BLIND_BATCHES:
        verdicts = [(case, verdict(case)) for case in cases_in(path)]
        for case, said in verdicts:
            if said == "misread" or (said == "refused" and case.kind != "trap"):
                print(f"  {said}: {case.typed!r}")
        cases = Counter(case.kind for case, _ in verdicts)
        understood = Counter(case.kind for case, said in verdicts if said == "understood")
        scores = ", ".join(f"{understood[kind]} of {count} {kind}" for kind, count in cases.items())
        print(f"{path.name}: understood {scores}; {sum(said == 'misread' for _, said in verdicts)} misread")


if __name__ == "__main__":
    typer.run(main)
