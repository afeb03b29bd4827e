"""Runs queued jobs one at a time, each as the command line in a process group of its own."""

import asyncio
import os
import shutil
import signal
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from bot.services.job_plans import SHARED_GAMES
from bot.services.models import Models
from bot.services.privacy import Privacy
from bot.store.jobs import Job, JobStore, State
from core.machinery.errors import CoupError
from core.study.compare import check_model
from core.text.locale import ENGLISH

MOST_WAITING = 8
JOBS_KEPT = 50
PROGRESS, OUTPUT, ERRORS, CHECKPOINT = "progress.txt", "output.txt", "errors.txt", "checkpoint.safetensors"


class Report(NamedTuple):
    job: Job
    progress: float | None = None
    seconds_left: float | None = None
    output: str = ""
    files: tuple[Path, ...] = ()


class Jobs:
    def __init__(
        self, store: JobStore, folder: Path, models: Models, privacy: Privacy, now: Callable[[], float]
    ) -> None:
        self.store, self._folder, self._models, self._privacy, self._now = store, folder, models, privacy, now
        self._lock = asyncio.Lock()
        self._running: tuple[Job, subprocess.Popen[bytes]] | None = None

    @property
    def running(self) -> Job | None:
        return self._running[0] if self._running else None

    async def submit(self, kind: str, arguments: list[str], channel_id: int, guild_id: int | None) -> Job:
        async with self._lock:
            if len(await self.store.unfinished()) >= MOST_WAITING:
                raise CoupError(ENGLISH("operator-queue-full", most=MOST_WAITING))
            for old in await self.store.newest(JOBS_KEPT, skip=JOBS_KEPT):
                if old.state not in ("queued", "running"):
                    await asyncio.to_thread(shutil.rmtree, self._home(old), ignore_errors=True)
                    await self.store.delete(old.id)
            return await self.store.add(kind, arguments, channel_id, guild_id)

    async def recover(self) -> list[Job]:
        """After a restart, self-play goes on from its checkpoint. Other jobs that were running are given up."""
        cut_off = [job for job in await self.store.unfinished() if job.state == "running"]
        for job in cut_off:
            await self._close(job, "queued" if job.kind == "selfplay" else "interrupted", ENGLISH("operator-restarted"))
        return cut_off

    async def tick(self) -> list[Job]:
        """Collect the running job if it has ended, and start the next. Returns the jobs whose state changed."""
        async with self._lock:
            changed = []
            if self._running and (status := self._running[1].poll()) is not None:
                changed.append(self._running[0])
                await self._collect(self._running[0], status)
                self.stop()
            while not self._running and (waiting := await self.store.unfinished()):
                changed.append(waiting[0])
                await self._start(waiting[0])
            return changed

    async def cancel(self, job_id: int | None) -> Job:
        async with self._lock:
            job = next((each for each in await self.store.unfinished() if job_id in (None, each.id)), None)
            if job is None:
                raise CoupError(ENGLISH("operator-no-such-job", job=job_id) if job_id else ENGLISH("operator-no-job"))
            if self.running and self.running.id == job.id:
                self.stop()
            await self._close(job, "cancelled")
            return job

    def stop(self) -> None:
        """End the running job's whole process tree."""
        if self._running:
            process, self._running = self._running[1], None
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
            process.communicate()

    def report(self, job: Job) -> Report:
        home = self._home(job)
        if job.state == "done":
            working = (PROGRESS, OUTPUT, ERRORS, CHECKPOINT)
            files = sorted(path for path in home.rglob("*") if path.is_file() and path.name not in working)
            return Report(job, output=_text(home / OUTPUT), files=tuple(files))
        try:
            share, pace = map(float, _text(home / PROGRESS).split())
        except ValueError:
            return Report(job)
        return Report(job, share, (1 - share) / pace if pace else None) if job.state == "running" else Report(job)

    def _home(self, job: Job) -> Path:
        return self._folder / str(job.id)

    async def _start(self, job: Job) -> None:
        home = self._home(job)
        job.state, job.detail, job.started_at = "running", "", self._now()
        await self.store.save(job)
        environment = {name: value for name, value in os.environ.items() if name.upper() != "DISCORD_TOKEN"}
        environment |= {"COUPVISOR_PROGRESS": PROGRESS, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
        environment["PYTHONPATH"] = os.pathsep.join(map(os.path.abspath, sys.path))
        try:
            home.mkdir(parents=True, exist_ok=True)
            if SHARED_GAMES in job.arguments and not await self._privacy.export_for_fitting(home / SHARED_GAMES):
                raise CoupError(ENGLISH("operator-no-shared-games"))
            with (home / OUTPUT).open("wb") as output, (home / ERRORS).open("wb") as errors:
                # The job ends itself when this pipe closes, so even a killed bot leaves no orphan.
                process = subprocess.Popen(  # noqa: ASYNC220
                    [sys.executable, "-m", "bot.cli.job", *job.arguments],
                    stdin=subprocess.PIPE,
                    stdout=output,
                    stderr=errors,
                    cwd=home,
                    env=environment,
                    process_group=0,  # Not a new session, which Linux would give its own fair share of the CPU.
                )
            self._running = job, process
        except (OSError, CoupError) as error:
            await self._close(job, "failed", str(error))

    async def _collect(self, job: Job, status: int) -> None:
        if status:
            lines = _text(self._home(job) / ERRORS).strip().splitlines()
            cause = lines[-1] if lines else ENGLISH("operator-job-failed", status=status)
            cause = ENGLISH("operator-job-killed", signal=-status) if status < 0 else cause
            return await self._close(job, "failed", cause)
        trained = next((path for path in self._home(job).glob("*.safetensors") if path.name != CHECKPOINT), None)
        try:
            kind = await asyncio.to_thread(check_model, trained) if trained else None
            if trained:
                self._models.folder.mkdir(exist_ok=True)
                await asyncio.to_thread(shutil.copyfile, trained, self._models.path(job.id))
        except (OSError, CoupError) as error:
            return await self._close(job, "failed", str(error))
        await self._close(job, "done", ENGLISH("operator-new-candidate", model=job.id) if kind else "", kind)

    async def _close(self, job: Job, state: State, detail: str = "", model_kind: str | None = None) -> None:
        (self._home(job) / SHARED_GAMES).unlink(missing_ok=True)
        job.state, job.detail = state, detail[:300]
        await self.store.save(job, model_kind)


def _text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""
