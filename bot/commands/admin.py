"""/admin: status, background jobs and models, for the application's owner and COUPVISOR_ADMINS alone."""

import asyncio
from contextlib import suppress
from typing import Literal

from discord import app_commands

from bot.commands.base import Feature, answering, on_press, suggest_rules
from bot.delivery.budget import Need
from bot.delivery.call import Call
from bot.delivery.faults import FAULTS, recent_errors
from bot.delivery.languages import described
from bot.delivery.messages import as_edit
from bot.render.jobs import job_screen, jobs_screen, models_screen, status_screen
from bot.services import job_plans
from bot.store.jobs import Job
from bot.store.practice import DAY
from core.machinery.errors import CoupError
from core.text.message import Message

Number = app_commands.Range[int, 0, 2**40]
FASTEST, SLOWEST = 3.0, 60.0  # Seconds between looks at a running job: slower as it gets older.


class Admin(Feature):
    admin = app_commands.Group(name="admin", description="Status, background jobs and models, for this bot's operators")

    @admin.command(description="Games running, players this week and recent errors")
    @answering()
    async def status(self, call: Call) -> None:
        await self._require_operator(call)
        activity = await self.shared.games.activity(self.shared.now() - 7 * DAY)
        await call.send(status_screen(*activity, len(self.bot.guilds), list(recent_errors)))

    @admin.command(description="Play many bot games")
    @app_commands.autocomplete(rules=suggest_rules)
    @app_commands.describe(
        players="Agents, bots such as Vera, or easy, medium and hard, separated by commas",
        games="How many games",
        seed="Repeats a run",
        rules=described("command-rules"),
    )
    @answering(public=True)
    async def simulate(
        self,
        call: Call,
        players: str = "honest,bluffer,aggressive,cautious",
        games: int | None = None,
        seed: Number = 0,
        rules: str | None = None,
    ) -> None:
        await self._require_operator(call)
        await self._submit(call, "simulate", job_plans.simulation(players, games, seed, rules, self.services.models))

    @admin.command(description="Train a model")
    @app_commands.describe(
        kind="What to train",
        size="Games for bc and fit, episodes for dqn, decisions for selfplay",
        seed="Repeats a run",
        full="For reproduce: the full run rather than the quick one",
        server_games="For fit: use the games of servers that opted in, not simulated ones",
    )
    @answering(public=True)
    async def train(
        self,
        call: Call,
        kind: Literal["bc", "dqn", "selfplay", "fit", "reproduce"] = "bc",
        size: int | None = None,
        seed: Number = 1,
        full: bool = False,
        server_games: bool = False,
    ) -> None:
        await self._require_operator(call)
        await self._submit(call, kind, job_plans.training(kind, size, seed, full, server_games, self.services.models))

    @admin.command(description="List the jobs")
    @answering()
    async def jobs(self, call: Call) -> None:
        await self._require_operator(call)
        changed = await self.services.jobs.tick()
        call.afterwards.append(lambda: self.watch(changed))
        newest = await self.services.jobs.store.newest(10)
        await call.send(jobs_screen([self.services.jobs.report(job) for job in newest]))

    @admin.command(description="Cancel a job")
    @app_commands.describe(job="Its number; the running one by default")
    @answering()
    async def cancel(self, call: Call, job: Number | None = None) -> None:
        await self.cancel_pressed(call, job)

    @admin.command(description="Manage trained models")
    @answering()
    async def models(self, call: Call) -> None:
        await self._require_operator(call)
        await self._show_models(call)

    @on_press("cancel")
    async def cancel_pressed(self, call: Call, job_id: int | None) -> None:
        await self._require_operator(call)
        job = await self.services.jobs.cancel(job_id)
        call.afterwards.append(lambda: self.watch([job]))
        await call.replace(job_screen(self.services.jobs.report(job), private=not call.on_public_message))

    @on_press("job")
    async def show_job(self, call: Call, job_id: int) -> None:
        await self._require_operator(call)
        if not (job := await self.services.jobs.store.by_id(job_id)):
            raise CoupError("That job is no longer kept.")
        await call.send(await asyncio.to_thread(lambda: job_screen(self.services.jobs.report(job), private=True)))

    @on_press("compare", once=True)
    async def compare(self, call: Call, model_id: int) -> None:
        await self._require_operator(call)
        models = self.services.models
        await self._submit(call, "compare", job_plans.comparison(model_id, (await models.find(model_id)).kind, models))

    @on_press("model")
    async def model_pressed(self, call: Call, model_id: int, action: str) -> None:
        await self._require_operator(call)
        models = self.services.models
        await (models.promote if action == "promote" else models.roll_back)(model_id)
        await self._show_models(call, f"Model {model_id} was {'promoted' if action == 'promote' else 'rolled back'}.")

    async def watch(self, changed: list[Job] | None = None) -> None:
        """Move the queue on and redraw its messages, through the channel, since an interaction's token expires."""
        jobs = self.services.jobs
        touched = {job.id for job in (*(changed or []), *await jobs.tick(), jobs.running) if job}
        if jobs.running:
            age = self.shared.now() - (jobs.running.started_at or 0)
            self.alarms.set("jobs", min(max(age / 5, FASTEST), SLOWEST), self.watch)
        async with self.shared.lock("job messages"):
            for job_id in sorted(touched):
                job = await jobs.store.by_id(job_id)
                if job and job.channel_id and job.message_id:
                    screen = await asyncio.to_thread(job_screen, await asyncio.to_thread(jobs.report, job), False)
                    message = self.bot.get_partial_messageable(job.channel_id).get_partial_message(job.message_id)
                    await self.boards.budget.spend(Need.TIDYING)
                    # The message may be gone or out of reach; /admin jobs still has the result.
                    with suppress(*FAULTS):
                        await message.edit(**as_edit(screen))

    async def _require_operator(self, call: Call) -> None:
        user = call.interaction.user
        if user.id not in self.services.settings.coupvisor_admins and not await self.bot.is_owner(user):
            raise CoupError(Message("refusal-operators-only"))

    async def _submit(self, call: Call, kind: str, arguments: list[str]) -> None:
        jobs = self.services.jobs
        job = await jobs.submit(kind, arguments, call.caller.channel_id, call.caller.guild_id)
        call.afterwards.append(self.watch)
        if message_id := (await call.send(job_screen(jobs.report(job), private=False))).message_id:
            await jobs.store.set_message(job.id, message_id)

    async def _show_models(self, call: Call, note: str | None = None) -> None:
        await call.replace(models_screen(await self.services.models.reload(), self.services.models.active, note))
