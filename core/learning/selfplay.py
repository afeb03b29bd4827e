"""Trains the advisor's network against the population, whose strong players are itself and its exploiters."""

import copy
import json
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from safetensors import SafetensorError, safe_open
from safetensors.torch import save

from core.advice.evaluate.evaluation import Evaluation
from core.advice.evaluate.solver import new_transposition_table
from core.agents.styles import named_styles
from core.belief.filter.bayes import Bayes
from core.game.dealer import MAX_STEPS, Deal
from core.game.rules import MAX_SEATS, NOBODY
from core.learning.experience import Batch, new_batch
from core.learning.ppo import Learner, Lesson
from core.learning.refitting import Refitting
from core.learning.rollout import MAIN, SCRIPTED, Practice, Seating, play_seatings
from core.learning.seatings import EXPLOITER, RETIRED, TEACHER, draw_seatings
from core.machinery.errors import CoupError
from core.machinery.model_files import save_model, write_atomically
from core.machinery.structs import Array
from core.network.network import Network
from core.network.network_v1 import NetworkV1
from core.simulation.observers import Observers

TABLES = 20_000  # Drawn once a season, since drawing one takes longer than playing it.


@dataclass(frozen=True)
class SelfPlaySettings:
    """Every setting of a run. A pair is the value at the start and at the end."""

    seed: int = 1
    decisions: int = 75_000_000  # The length of the run.
    batch: int = 32_768  # Decisions played between updates.
    minibatch: int = 1_536
    rate: tuple[float, float] = (6e-4, 1e-5)
    duel_entropy: tuple[float, float] = (0.07, 0.035)  # With two players left, where being readable costs most.
    crowd_entropy: tuple[float, float] = (0.04, 0.02)
    haste: float = 0.012  # The chance to win that a crowd's policy will give for a turn that gets on with the game,
    haste_in_company: float = 0.35  # and what it will give among copies of itself.
    trace: float = 0.7  # The lambda of the returns.
    exploration: float = 0.04  # Share of moves made at random, all in every other game, to value bad moves truly too.
    taught_for: float = 0.5  # Share of the run over which a teacher's pull fades.
    advises_from: float = 0.15  # Share of the run after which it plays its own advice, and not its bare policy.
    averaging: float = 0.02  # The saved network is a moving average over this share of the run.
    refit_rate: float = 0.0  # Above 0, the opponent model follows the networks' play, and is saved beside the network.
    season: int = 250  # Updates before the exploiter retires to the league, and a new one starts from nothing.
    exploiter_minibatch: int = 768  # Small, because it must learn faster than its victim to find anything.
    exploiter_rate: float = 7e-4
    exploiter_entropy: tuple[float, float] = (0.08, 0.02)  # Over its season.
    threads: int = 1
    past: int = 16  # Places in the league.
    bfloat16: bool | None = None  # By default, whether the CPU has it.


class SelfPlay:
    def __init__(
        self,
        settings: SelfPlaySettings,
        out: Path,
        beliefs: Bayes,
        start: Network | None = None,
        teacher: NetworkV1 | None = None,
    ) -> None:
        """With a `teacher`, the network first imitates it in the base game, and then meets it as an opponent."""
        torch.set_num_threads(settings.threads)
        torch.manual_seed(settings.seed)
        self.settings, self.out, self.teacher = settings, out, teacher
        self.refitting = Refitting(beliefs, settings.refit_rate, settings.seed)
        self.learners = [
            Learner(size, settings.bfloat16) for size in (settings.minibatch, settings.exploiter_minibatch)
        ]
        if start is not None:
            self.learners[MAIN].network.copy_from(start)
        self.average = copy.deepcopy(self.learners[MAIN].network)
        self.networks = Network.many(RETIRED + settings.past)
        for network in self.networks:
            self.average.copy_to(network)
        self.batch, self.curve = (
            new_batch(settings.batch + (settings.threads - 1) * MAX_STEPS),
            list[dict[str, float]](),
        )
        self.updates = max(1, settings.decisions // settings.batch)
        self._tables = Seating.many(0)
        self._solved = [new_transposition_table() for _ in range(settings.threads)]
        if (out / "checkpoint.safetensors").exists():
            self._resume()

    def run(self, progress: Callable[[int, int], None], stop_at: int | None = None) -> None:
        """With `stop_at`, pause after that many updates."""
        while len(self.curve) < min(self.updates, stop_at or self.updates):
            self.update()
            if len(self.curve) % 50 == 0:
                self.save()
            progress(len(self.curve), self.updates)
        self.save()

    def update(self) -> None:
        settings, number = self.settings, len(self.curve)
        random, done = np.random.default_rng([settings.seed, number]), number / self.updates
        if number % settings.season == 0:
            self._renew_league(number // settings.season)
        if number % settings.season == 0 or not len(self._tables):
            self._draw_tables(number // settings.season)
        imitation = (
            max(0.0, 1 - done / settings.taught_for) if self.teacher is not None and settings.taught_for else 0.0
        )
        seatings, rows = self._play(random, done >= settings.advises_from, imitation > 0)
        self.refitting.learn(seatings)
        order = random.permutation(rows[~self.batch.decisions["spoiled"][rows]])
        by_main = self.batch.decisions["network"][order] == MAIN
        rate, duel, crowd = (
            float(np.interp(done, (0, 1), pair))
            for pair in (settings.rate, settings.duel_entropy, settings.crowd_entropy)
        )
        report = self.learners[MAIN].update(
            self.batch, order[by_main], Lesson(rate, duel, crowd, settings.haste, settings.haste_in_company, imitation)
        )
        if not by_main.all():
            entropy = float(np.interp(number % settings.season, (0, settings.season), settings.exploiter_entropy))
            lesson = Lesson(settings.exploiter_rate, entropy, entropy)
            self.learners[EXPLOITER].update(self.batch, order[~by_main], lesson)
        pull = min(1.0, max(1 / (settings.averaging * self.updates), 5 / (number + 1)))
        with torch.no_grad():
            for kept, new in zip(self.average.parameters(), self.learners[MAIN].network.parameters(), strict=True):
                kept.lerp_(new, pull)
        self.curve.append({"decisions": (number + 1) * settings.batch, **report, **_results(seatings[1::2])})

    def _play(self, random: np.random.Generator, advises: bool, is_taught: bool) -> tuple[Array, Array]:
        """Fill the batch. Returns the first thread's games, and the rows filled."""
        settings, teacher = self.settings, NetworkV1.new() if self.teacher is None else self.teacher
        beliefs = Bayes(self.refitting.model)
        for learner, network in zip(self.learners, self.networks, strict=False):
            learner.network.copy_to(network)

        def play_part(thread: int, random: np.random.Generator) -> tuple[Array, Array]:
            practice, size = Practice.new(), len(self.batch.decisions) // settings.threads
            practice.seed, practice.learners, practice.teacher_seat = (
                int(random.integers(2**31)),
                len(self.learners),
                TEACHER,
            )
            practice.trace = settings.trace
            practice.advises, practice.has_teacher = advises, is_taught
            seatings = self._tables[
                random.integers(len(self._tables), size=settings.batch // (12 * settings.threads) + 1)
            ]
            seatings["exploration"][::2] = 2 * settings.exploration
            part = Batch(*(column[thread * size :][:size] for column in self.batch))
            models = self.networks, teacher, beliefs.opponents, self._solved[thread], named_styles()
            space = Deal.new(), beliefs.posteriors(MAX_SEATS), Observers.new(), Evaluation.new()
            kept = self.refitting.steps if thread == 0 else self.refitting.steps[:0]
            games, rows = play_seatings(seatings, practice, *models, *space, part, kept)
            return seatings[:games], thread * size + np.arange(rows)

        with ThreadPoolExecutor(settings.threads) as pool:
            seatings, rows = zip(
                *pool.map(play_part, range(settings.threads), random.spawn(settings.threads)), strict=True
            )
        return seatings[0], np.concatenate(rows)

    def _draw_tables(self, season: int) -> None:
        settings = self.settings
        self.refitting.review()
        count, random = min(TABLES, settings.decisions // 10 + 10), np.random.default_rng([settings.seed, season, 1])
        retired = min(season, settings.past)
        self._tables = draw_seatings(random, count, self.refitting.model, retired, self.teacher is not None)

    def _renew_league(self, season: int) -> None:
        """An exploiter that began with its victim's policy would stay too like it to find anything."""
        exploiter = self.learners[EXPLOITER].network
        if season:
            exploiter.copy_to(self.networks[RETIRED + (season - 1) % self.settings.past])
        exploiter.load_state_dict(self.learners[MAIN].network.state_dict())
        exploiter.forget_policy()

    def save(self) -> None:
        tensors = {"league": torch.from_numpy(self.networks.view(np.float32))}
        tensors["opponents"] = torch.from_numpy(self._opponent_weights)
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
        if self.settings.refit_rate:
            save_model(self.refitting.model, "opponents", self.out / "opponents.safetensors", asdict(self.settings))

    @property
    def _opponent_weights(self) -> Array:
        return np.asarray(self.refitting.model).reshape(1).view(np.float32)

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
        if "network0" not in parts or "encoder.weight" not in parts["network0"]:
            raise CoupError(
                f"{self.out} holds a run of release 1's network. Pass its model as --teacher, in another folder."
            )
        # The threads may change, and so may the length: the schedules then follow the new one.
        free = {"decisions": self.settings.decisions, "threads": self.settings.threads}
        if json.dumps(json.loads(about["settings"]) | free) != json.dumps(asdict(self.settings)):
            raise CoupError(f"{self.out} holds a run with other settings. Repeat them, or choose another folder.")
        self.curve = json.loads(about["curve"])
        self.networks.view(np.float32)[:] = parts["league"][""].numpy()
        self._opponent_weights[:] = parts["opponents"][""].numpy()
        self.average.load_state_dict(parts["average"])
        for index, learner in enumerate(self.learners):
            learner.network.load_state_dict(parts[f"network{index}"])
            state = {int(key.split(".")[1]): part for key, part in parts.items() if key.startswith(f"optimiser{index}")}
            learner.optimiser.load_state_dict({**learner.optimiser.state_dict(), "state": state})


def _results(seatings: Array) -> dict[str, float]:
    """The network's win rate at some kinds of table, and the length of the games among copies of itself."""
    seats, networks = seatings["opening"]["seats"], seatings["networks"]
    won = (seatings["winner"] != NOBODY) & (networks[np.arange(len(seatings)), seatings["winner"]] == MAIN)
    is_scripted = (networks != SCRIPTED).sum(axis=1) == 1
    has_teacher = (networks == TEACHER).sum(axis=1) == seats - 1
    is_alone = (networks == MAIN).sum(axis=1) == seats
    samples = {
        "styles_2": won[is_scripted & (seats == 2)],
        "styles_4": won[is_scripted & (seats == 4)],
        "teacher_2": won[has_teacher & (seats == 2)],
        "teacher_4": won[has_teacher & (seats == 4)],
        "exploiter": won[(networks == EXPLOITER).any(axis=1)],
        "league": won[(networks >= RETIRED).any(axis=1)],
        "turns_per_seat": (seatings["turns"] / seats)[is_alone & (seats >= 4)],
    }
    return {name: float(values.mean()) if len(values) else float("nan") for name, values in samples.items()}
