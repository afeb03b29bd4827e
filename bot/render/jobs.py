"""The bot's status, its jobs and its models, for operators."""

import io
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from bot.render.screen import BLUE, GREEN, GREY, RED, UPLOAD_BYTES, Screen, button, code_block, escape, in_rows, lines
from bot.services.jobs import Report
from bot.store.jobs import Model
from core.text.locale import ENGLISH

LOOSE_FILES = 4


def status_screen(
    running: Mapping[str, int], games: int, people: int, servers: int, errors: Sequence[tuple[float, str]]
) -> Screen:
    text = lines(
        ENGLISH("operator-running", moderated=running["moderated"], tracked=running["tracked"], servers=servers),
        ENGLISH("operator-this-week", people=people, games=games),
        ENGLISH("operator-recent-errors" if errors else "operator-no-errors"),
        (f"<t:{int(when)}:R> `{what}`" for when, what in reversed(errors)),
    )
    return Screen(text, colour=RED if errors else GREEN)


def job_screen(report: Report, private: bool) -> Screen:
    """It reads the result files, so call it off the event loop."""
    job, files = report.job, _attachments(report.files)
    is_too_large = sum(path.stat().st_size for path in report.files) > UPLOAD_BYTES / 2
    left_out = ENGLISH("operator-files-too-large") if is_too_large else None
    output = report.output.strip()
    text = lines(_summary(report), code_block(output[-2500:]) if output else None, left_out)
    cancel = button(ENGLISH("operator-cancel"), "cancel", job.id, style="danger")
    rows = [[cancel]] if job.state in ("queued", "running") else []
    colour = {"done": GREEN, "failed": RED, "running": BLUE}.get(job.state, GREY)
    return Screen(text, rows, private, colour, files)


def jobs_screen(reports: Sequence[Report]) -> Screen:
    if not reports:
        return Screen(ENGLISH("operator-no-jobs"))
    buttons = [button(ENGLISH("operator-job", job=each.job.id), "job", each.job.id) for each in reports]
    return Screen("\n\n".join(map(_summary, reports)), in_rows(buttons), colour=BLUE)


def models_screen(models: Sequence[Model], active: Mapping[str, int], note: str | None = None) -> Screen:
    shown = sorted(models, key=lambda model: (active.get(model.kind) != model.id, -model.id))[:8]
    in_use = [
        ENGLISH("operator-active" if kind in active else "operator-active-shipped", kind=kind, model=active.get(kind))
        for kind in ("advisor", "opponents", "bc", "dqn")
    ]
    idle = [model for model in shown if model.id not in active.values()]
    candidates = [ENGLISH("operator-candidate", model=model.id, kind=model.kind) for model in idle]
    text = lines(note, in_use, candidates or ENGLISH("operator-no-candidates"), ENGLISH("operator-models-are-pinned"))
    groups = [
        [button(ENGLISH("operator-roll-back", model=model.id), "model", model.id, "rollback", style="danger")]
        if model.id in active.values()
        else [
            button(ENGLISH("operator-compare", model=model.id), "compare", model.id),
            button(ENGLISH("operator-promote", model=model.id), "model", model.id, "promote", style="success"),
        ]
        for model in shown
    ]
    return Screen(text, in_rows(*groups), colour=BLUE)


def _summary(report: Report) -> str:
    job, bar = report.job, None
    if report.progress is not None:
        filled, left = round(10 * report.progress), report.seconds_left
        time_left = (
            "" if left is None else f", about {left / 60:.0f} min left" if left > 90 else f", about {left:.0f} s left"
        )
        bar = "\u2588" * filled + "\u2591" * (10 - filled) + f" {report.progress:.0%}{time_left}"
    heading = ENGLISH("operator-job-state", job=job.id, kind=job.kind, state=job.state)
    return lines(heading, f"`{' '.join(job.arguments)[:200]}`", bar, escape(job.detail[:200]) or None)


def _attachments(paths: Sequence[Path]) -> dict[str, bytes]:
    files, size = {}, 0
    for path in sorted(paths, key=lambda path: (path.suffix != ".png", "benchmark" not in path.name)):
        if size + path.stat().st_size <= UPLOAD_BYTES / 2:
            files[path.name] = path.read_bytes()
            size += len(files[path.name])
    if len(files) <= LOOSE_FILES:
        return files
    bundle = io.BytesIO()
    with zipfile.ZipFile(bundle, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return dict([next(iter(files.items())), ("results.zip", bundle.getvalue())])
