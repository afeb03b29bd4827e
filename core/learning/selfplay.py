"""Trains the advisor's network against itself, its past, the varied styles and its own exploiters."""

import copy
import json
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from safetensors import SafetensorError, safe_open
from safetensors.torch import save

from core.advice.network import EXPLOITED, LEAGUE, SCRIPTED, SELF_PLAY, Network
from core.agents.styles import Style, named_styles
from core.game.dealer import Deal
from core.game.rules import MAX_SEATS
from core.learning.ppo import Learner
from core.learning.rollout import STYLED, Scratch, Seating, new_batch, openings, play_seatings
from core.machinery.errors import CoupError
from core.machinery.model_files import save_model, write_atomically
from core.machinery.structs import Array

MAIN, EXPLOITER, FIRST_PAST = range(3)


@dataclass(frozen=True)
class SelfPlaySettings:
    """Every setting of a run. A pair is the value at the start and at the end."""

    seed: int = 1
    decisions: int = 190_000_000  # The length of the run.
    batch: int = 32_768  # Decisions played between updates.
    minibatch: int = 1_536
    rate: tuple[float, float] = (7e-4, 1e-5)
    duel_entropy: tuple[float, float] = (0.18, 0.07)  # With two players left, where being readable costs most.
    crowd_entropy: tuple[float, float] = (0.08, 0.03)
    trace: float = 0.7  # The lambda of the returns.
    exploration: float = 0.03  # Share of self-play moves made at random, so that bad moves get true values too.
    averaging: float = 0.03  # The saved network is a moving average over this share of the run.
    # Shares of games: the opening with the starter on 1 coin, then 2 to 6 players.
    tables: tuple[float, ...] = (0.22, 0.45, 0.09, 0.15, 0.05, 0.04)
    scripted: float = 0.5  # Share of games against the varied styles.
    extreme: float = 0.6  # Share of those styles that challenge most claims, or bluff at every turn.
    league: float = 0.1  # Share against past versions and past exploiters, mixed with styles.
    exploited: float = 0.5  # Share of two-player games against the exploiter that is learning now.
    exploiter_life: int = 400  # Updates before it retires to the league and a copy of the main network takes over.
    exploiter_minibatch: int = 512  # Small, because it must learn faster than its victim to find anything.
    exploiter_rate: float = 4e-4
    exploiter_entropy: float = 0.05
    past: int = 12  # Places in the league.
    bfloat16: bool = True  # Three times as fast on a CPU that has it, and slower on one that has not.


class SelfPlay:
    def __init__(self, settings: SelfPlaySettings, out: Path) -> None:
        torch.set_num_threads(1)
        torch.manual_seed(settings.seed)
        self.settings, self.out = settings, out
        self.learners = [
            Learner(size, settings.bfloat16) for size in (settings.minibatch, settings.exploiter_minibatch)
        ]
        self.average = copy.deepcopy(self.learners[MAIN].network)
        self.networks = Network.many(FIRST_PAST + settings.past)
        for network in self.networks:
            self.average.copy_to(network)
        self.batch = new_batch(settings.batch)
        self.curve: list[dict[str, float]] = []
        self.updates = max(1, settings.decisions // settings.batch)
        if (out / "checkpoint.safetensors").exists():
            self._resume()

    def run(self, progress: Callable[[int, int], None], stop_at: int | None = None) -> None:
        """With `stop_at`, pause after that many updates."""
        while len(self.curve) < min(self.updates, stop_at or self.updates):
            self.update()
            if len(self.curve) % 100 == 0:
                self.save()
            progress(len(self.curve), self.updates)
        self.save()

    def update(self) -> None:
        settings, number = self.settings, len(self.curve)
        random = np.random.default_rng([settings.seed, number])
        if number % settings.exploiter_life == 0:
            self._renew_league(number // settings.exploiter_life)
        for learner, network in zip(self.learners, self.networks, strict=False):
            learner.network.copy_to(network)
        seatings = self._draw_seatings(random)
        games, rows = play_seatings(
            seatings, openings(), self.networks, len(self.learners), named_styles(), Style.many(MAX_SEATS), Deal.new(),
            Scratch.new(), self.batch, int(random.integers(2**31)), settings.exploration, settings.trace,
        )  # fmt: skip
        order = random.permutation(np.flatnonzero(~self.batch.decisions["spoiled"][:rows]))
        by_main = self.batch.decisions["network"][order] == MAIN
        rate, duel, crowd = (
            float(np.interp(number, (0, self.updates), pair))
            for pair in (settings.rate, settings.duel_entropy, settings.crowd_entropy)
        )
        report = self.learners[MAIN].update(self.batch, order[by_main], rate, (duel, crowd))
        if not by_main.all():
            bonus = (settings.exploiter_entropy,) * 2
            self.learners[EXPLOITER].update(self.batch, order[~by_main], settings.exploiter_rate, bonus)
        pull = min(1.0, 1 / (settings.averaging * self.updates))
        with torch.no_grad():
            for kept, new in zip(self.average.parameters(), self.learners[MAIN].network.parameters(), strict=True):
                kept.lerp_(new, pull)
        self.curve.append({"decisions": (number + 1) * settings.batch, **report, **_win_rates(seatings[:games])})

    def _renew_league(self, generation: int) -> None:
        for offset, learner in enumerate(self.learners):
            learner.network.copy_to(self.networks[FIRST_PAST + (2 * generation + offset) % self.settings.past])
        self.learners[EXPLOITER].network.load_state_dict(self.learners[MAIN].network.state_dict())

    def _draw_seatings(self, random: np.random.Generator) -> Array:
        settings = self.settings
        count = max(1, settings.batch // 6)
        seatings = Seating.many(count)
        seatings["opening"] = random.choice(len(settings.tables), count, p=settings.tables)
        seats = openings()["seats"][seatings["opening"]]
        shares = (1 - settings.scripted - settings.league, settings.scripted, settings.league)
        kind = random.choice((SELF_PLAY, SCRIPTED, LEAGUE), count, p=shares)
        kind[(seats == 2) & (random.random(count) < settings.exploited)] = EXPLOITED
        past = random.integers(FIRST_PAST, len(self.networks), (count, 1))
        league = np.where(random.random((count, MAX_SEATS)) < 0.8, past, STYLED)
        kinds = [kind[:, None] == each for each in (SELF_PLAY, SCRIPTED, LEAGUE, EXPLOITED)]
        seatings["players"] = np.select(kinds, [MAIN, STYLED, league, EXPLOITER])
        seatings["players"][np.arange(count), random.integers(seats)] = MAIN
        seatings["kind"], seatings["alike"] = kind, random.random(count) < 0.5
        seatings["extreme"] = settings.extreme
        return seatings

    def save(self) -> None:
        tensors = {"league": torch.from_numpy(self.networks.view(np.float32))}
        tensors |= {f"average/{name}": value for name, value in self.average.state_dict().items()}
        for index, learner in enumerate(self.learners):
            tensors |= {f"network{index}/{name}": value for name, value in learner.network.state_dict().items()}
            for place, state in learner.optimiser.state_dict()["state"].items():
                tensors |= {f"optimiser{index}.{place}/{name}": value for name, value in state.items()}
        about = {"settings": json.dumps(asdict(self.settings)), "curve": json.dumps(self.curve)}
        write_atomically(self.out / "checkpoint.safetensors", save(tensors, about))
        network = Network.new()
        self.average.copy_to(network)
        save_model(network, "advisor", self.out / "advisor.safetensors", asdict(self.settings))

    def _resume(self) -> None:
        parts: dict[str, dict[str, Any]] = {}
        try:
            with safe_open(self.out / "checkpoint.safetensors", "pt") as file:
                about = file.metadata()
                for key in list(file.keys()):
                    part, _, name = key.partition("/")
                    parts.setdefault(part, {})[name] = file.get_tensor(key)
        except SafetensorError:
            raise CoupError(f"The checkpoint in {self.out} is damaged. Delete it to start again.") from None
        # The length alone may change: the schedules then follow the new one.
        if json.dumps(json.loads(about["settings"]) | {"decisions": self.settings.decisions}) != json.dumps(
            asdict(self.settings)
        ):
            raise CoupError(f"{self.out} holds a run with other settings. Repeat them, or choose another folder.")
        self.curve = json.loads(about["curve"])
        self.networks.view(np.float32)[:] = parts["league"][""].numpy()
        self.average.load_state_dict(parts["average"])
        for index, learner in enumerate(self.learners):
            learner.network.load_state_dict(parts[f"network{index}"])
            state = {int(key.split(".")[1]): part for key, part in parts.items() if key.startswith(f"optimiser{index}")}
            learner.optimiser.load_state_dict({**learner.optimiser.state_dict(), "state": state})


def _win_rates(seatings: Array) -> dict[str, float]:
    seats = openings()["seats"][seatings["opening"]]
    won = (seatings["winner"] >= 0) & (seatings["players"][np.arange(len(seatings)), seatings["winner"]] == MAIN)
    cells = {"styles_2": (SCRIPTED, 2), "styles_4": (SCRIPTED, 4), "league_2": (LEAGUE, 2), "exploiter": (EXPLOITED, 2)}
    played = {name: won[(seatings["kind"] == kind) & (seats == size)] for name, (kind, size) in cells.items()}
    return {name: float(wins.mean()) if len(wins) else float("nan") for name, wins in played.items()}
