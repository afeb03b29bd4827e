"""All the services, wired to one database."""

from collections.abc import Callable

from bot.services.advising import Advising
from bot.services.guessing import Guessing
from bot.services.jobs import Jobs
from bot.services.league import League
from bot.services.mending import Mending
from bot.services.models import Models
from bot.services.moderating import Moderating
from bot.services.practising import Practising
from bot.services.privacy import Privacy
from bot.services.rate_limit import RateLimit
from bot.services.remembering import Remembering
from bot.services.reviewing import Reviewing
from bot.services.shared import Locks, Shared
from bot.services.tracking import Tracking
from bot.services.what_if import WhatIfs
from bot.settings import Settings
from bot.store.database import Database
from bot.store.games import GameStore
from bot.store.guesses import GuessStore
from bot.store.jobs import JobStore
from bot.store.league import LeagueStore
from bot.store.people import PeopleStore
from bot.store.practice import PracticeStore
from bot.store.regulars import RegularStore


class Services:
    def __init__(self, settings: Settings, now: Callable[[], float]) -> None:
        self.settings = settings
        self.database = Database(settings.database)
        queue, folder = JobStore(self.database), settings.coupvisor_data.resolve()
        self.models = Models(queue, folder / "models")
        self.shared = Shared(GameStore(self.database), PeopleStore(self.database), self.models, now, Locks())
        self.tracking = Tracking(self.shared)
        self.mending, self.what_ifs = Mending(self.shared), WhatIfs(self.shared)
        self.moderating = Moderating(self.shared)
        self.guessing = Guessing(self.shared, GuessStore(self.database))
        self.remembering = Remembering(self.shared, RegularStore(self.database))
        self.advising = Advising(self.shared, self.remembering)
        self.reviewing = Reviewing(self.shared, self.remembering)
        self.practising = Practising(self.shared, PracticeStore(self.database), self.remembering)
        self.league = League(LeagueStore(self.database))
        self.privacy = Privacy(self.shared, self.moderating, self.remembering, self.practising, self.league.store)
        self.jobs = Jobs(queue, folder / "jobs", self.models, self.privacy, now)
        self.rate_limit = RateLimit(settings.coupvisor_rate_limit, now)

    async def open(self) -> None:
        await self.database.open()
        await self.models.reload()

    async def close(self) -> None:
        self.jobs.stop()
        await self.database.close()
