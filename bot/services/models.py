"""The models on this host: the shipped ones, candidates from training jobs, and which are active."""

import asyncio
from functools import lru_cache
from pathlib import Path

from bot.store.jobs import JobStore, Model
from bot.store.stored_game import StoredGame
from core.advice.advisor import Advisor
from core.advice.bayes_advisor import BayesAdvisor
from core.advice.loading import load_advisor, load_bayes_advisor
from core.machinery.errors import CoupError
from core.study.compare import check_model
from core.text.message import Message


class Models:
    def __init__(self, store: JobStore, folder: Path) -> None:
        self._store, self.folder = store, folder
        self.active: dict[str, int] = {}  # By kind. A kind that is missing uses the shipped model.

    async def reload(self) -> list[Model]:
        models = await self._store.models()
        promoted = sorted((model for model in models if model.promotion), key=lambda model: model.promotion or 0)
        self.active = {model.kind: model.id for model in promoted}
        return models

    def path(self, model_id: int) -> Path:
        return self.folder / f"{model_id}.safetensors"

    def advisor(self, stored: StoredGame, model: str) -> Advisor:
        """The one that a user chose, if it covers the game."""
        is_papers = model != "bayes" and stored.rules.is_base(len(stored.players))
        return load_advisor(model) if is_papers else self.player(stored.models)

    def player(self, pinned: dict[str, int]) -> BayesAdvisor:
        """What the hard bots think with: the models that a game began with."""
        opponents = str(self.path(pinned["opponents"])) if "opponents" in pinned else "bayes"
        return _advisor(opponents, self.path(pinned["advisor"]) if "advisor" in pinned else None)

    async def find(self, model_id: int) -> Model:
        """Refuses a model whose file is damaged."""
        model = next((each for each in await self._store.models() if each.id == model_id), None)
        if model is None:
            raise CoupError(Message("operator-no-such-model", model=model_id))
        await asyncio.to_thread(check_model, self.path(model_id))
        return model

    async def promote(self, model_id: int) -> None:
        await self.find(model_id)
        await self._store.set_promotion(model_id, True)
        await self.reload()

    async def roll_back(self, model_id: int) -> None:
        if model_id not in self.active.values():
            raise CoupError(Message("operator-not-active", model=model_id))
        await self._store.set_promotion(model_id, False)
        await self.reload()


@lru_cache(maxsize=12)
def _advisor(model: str, network: Path | None) -> BayesAdvisor:
    return load_bayes_advisor(model, network)
