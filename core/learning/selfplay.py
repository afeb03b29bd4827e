"""Trains the advisor's network against each prior's population, and in duels against a rival who learns to beat it.

That makes it a restricted Nash response (Johanson, Zinkevich and Bowling, 2007): as profitable against ordinary
players as it can be without opening itself to a strong one.
"""

import copy
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import torch

from core.advice.evaluate.solver import new_transposition_table
from core.advice.evaluate.valuation import Valuation
from core.advice.loading import load_trainable
from core.agents.styles import named_styles
from core.belief.filter.bayes import Bayes
from core.game.dealer import MAX_STEPS, Deal
from core.game.rules import NOBODY
from core.learning.buffer import Buffer, new_buffer, set_advantages
from core.learning.checkpoint import Checkpoint, Part
from core.learning.ppo import Learner
from core.learning.refitting import Refitting
from core.learning.rollout import MAIN, SCRIPTED, Rollout, RolloutSettings, Seating, fill_buffer
from core.learning.seatings import FIRST_SNAPSHOT, PREDECESSOR, RIVAL, draw_seatings
from core.learning.settings import PpoSettings, SelfPlaySettings, scheduled, settling
from core.learning.victim import KnownMix
from core.machinery.model_files import model_path, save_model, write_atomically
from core.machinery.structs import Array
from core.network.network import Network
from core.simulation.thinking_loop import Thinking

TABLES = 12_000  # Drawn afresh at each snapshot, since drawing one takes longer than playing it.
SAVE_EVERY = 50  # Updates.
SOLVER_BITS = 23  # The solver takes half the time unless it remembers its endings, in 67 MB.
FEWEST_SAMPLES = 8  # A game's, on average, with room to spare.


class SelfPlay:
    def __init__(
        self,
        settings: SelfPlaySettings,
        out: Path,
        beliefs: Bayes,
        start: Network | None = None,
        rival: Network | None = None,
    ) -> None:
        """It resumes from the checkpoint in `out`, if there is one. With no `rival`, that begins as `start` too."""
        torch.set_num_threads(settings.threads)
        torch.manual_seed(settings.seed)
        self.settings = settings = replace(settings, predecessor=0.0) if start is None else settings
        self.out, self.updates, self._first_rival = out, settings.updates, rival
        self.main = Learner(settings)
        self.rival = Learner(PpoSettings(minibatch=settings.rival_minibatch, bfloat16=settings.bfloat16))
        self.networks = Network.many(FIRST_SNAPSHOT + settings.snapshots)
        if start is not None:
            self.main.network.copy_from(start)
            self.rival.network.copy_from(start if rival is None else rival)
            self.networks[PREDECESSOR] = start
        self.average = copy.deepcopy(self.main.network)
        self.refitting = Refitting(beliefs, settings.refit_rate, settings.seed)
        self.buffer = new_buffer(settings.batch + (settings.threads - 1) * MAX_STEPS)
        self._seatings = Seating.many(0)
        self._solved = new_transposition_table(SOLVER_BITS)

        # The threads may change, and so may the length: the schedules then follow the new one.
        fixed = asdict(settings) | {"decisions": None, "threads": None}
        parts: dict[str, Part] = {"main": self.main, "rival": self.rival, "average": self.average}
        parts |= {"snapshots": self.networks[PREDECESSOR:], "opponents": self.refitting.stored}
        self._checkpoint = Checkpoint(model_path("checkpoint", out), fixed, parts)
        self.curve = self._checkpoint.restore()

    def run_and_settle(self, progress: Callable[[int, int], None], stop_at: int | None = None) -> bool:
        """Returns whether it is finished. Settling takes minutes, and so is not resumed."""
        short, path = settling(self.settings), model_path("advisor", self.out)
        total = self.updates + short.updates
        self.run(lambda done, _: progress(done, total), stop_at)
        if len(self.curve) < self.updates:
            return False
        with TemporaryDirectory() as folder:
            run = SelfPlay(short, Path(folder), Bayes(self.refitting.model), load_trainable(path), self._first_rival)
            run.run(lambda done, _: progress(self.updates + done, total))
            write_atomically(path, model_path("advisor", run.out).read_bytes())
        return True

    def run(self, progress: Callable[[int, int], None], stop_at: int | None = None) -> None:
        """With `stop_at`, pause after that many updates."""
        while len(self.curve) < min(self.updates, stop_at or self.updates):
            self.update()
            if len(self.curve) % SAVE_EVERY == 0:
                self.save()
            progress(len(self.curve), self.updates)
        self.save()

    def update(self) -> None:
        """Play one batch, and take one epoch of PPO on it for the network and one for its rival."""
        settings, number = self.settings, len(self.curve)
        random, done = np.random.default_rng([settings.seed, number]), number / self.updates
        period, into_period = divmod(number, settings.snapshot_every)
        if period and not into_period:
            self.rival.network.copy_to(self.networks[FIRST_SNAPSHOT + (period - 1) % settings.snapshots])
        if not into_period or not len(self._seatings):
            self._draw_seatings(period)

        games, rows = self._play(random, advises=done >= settings.advises_from)
        self.refitting.learn(games)
        samples = self.buffer.samples
        set_advantages(samples, settings.advantage_scale, settings.progress)
        samples["entropy_weight"] = _entropy_weights(samples, settings, done)
        is_left_out = random.random(len(samples)) > settings.routine_rate
        is_skipped = samples["off_policy"] | (samples["is_routine"] & is_left_out)
        rows = random.permutation(rows[~is_skipped[rows]])
        by_main = samples["network"][rows] == MAIN
        report = self.main.update(self.buffer, rows[by_main], scheduled(settings.learning_rate, done), self.average)
        if not by_main.all():
            self.rival.update(self.buffer, rows[~by_main], settings.rival_learning_rate)
        self._move_average(number)
        self.curve.append({"decisions": (number + 1) * settings.batch, **report, **_win_rates(games)})

    def save(self) -> None:
        self._checkpoint.save(self.curve)
        self.average.copy_to(network := Network.new())
        save_model(network, "advisor", model_path("advisor", self.out), asdict(self.settings))
        if self.settings.refit_rate:
            save_model(self.refitting.model, "opponents", model_path("opponents", self.out), asdict(self.settings))

    def _draw_seatings(self, period: int) -> None:
        settings = self.settings
        self.refitting.review()
        count, random = min(TABLES, settings.decisions // 10 + 10), np.random.default_rng([settings.seed, period, 1])
        snapshots = min(period, settings.snapshots)
        self._seatings = draw_seatings(random, count, self.refitting.model, snapshots, settings)

    def _play(self, random: np.random.Generator, advises: bool) -> tuple[Array, Array]:
        """Fill the buffer. Returns the first thread's games, and the rows filled."""
        settings, beliefs = self.settings, Bayes(self.refitting.model)
        self.main.network.copy_to(self.networks[MAIN])
        self.rival.network.copy_to(self.networks[RIVAL])
        valuation, size = Valuation(beliefs, self.networks[MAIN], values_waiting=True), len(self.buffer.samples)

        def play_part(thread: int, random: np.random.Generator) -> tuple[Array, Array]:
            chosen = RolloutSettings.new()
            chosen.seed, chosen.learners, chosen.advises = int(random.integers(2**31)), RIVAL + 1, advises
            chosen.straying, chosen.waiting_rate = settings.straying, settings.waiting_rate
            chosen.gae_lambda, chosen.move_lambda = settings.gae_lambda, settings.move_lambda
            count = settings.batch // (FEWEST_SAMPLES * settings.threads) + 1
            seatings = self._seatings[random.integers(len(self._seatings), size=count)]
            seatings["exploration"][::2] = 2 * settings.exploration
            first, stop = (size * each // settings.threads for each in (thread, thread + 1))
            part = Buffer(*(column[first:stop] for column in self.buffer))
            kept = self.refitting.steps if thread == 0 else self.refitting.steps[:0]
            thinking = Thinking.of((), valuation)
            thinking = thinking._replace(valuer=thinking.valuer._replace(transpositions=self._solved))
            rollout = Rollout(chosen, self.networks, named_styles(), Deal.new(), thinking, part, kept, KnownMix.many(0))
            games, rows = fill_buffer(seatings, rollout)
            return seatings[:games], first + np.arange(rows)

        with ThreadPoolExecutor(settings.threads) as pool:
            parts = list(pool.map(play_part, range(settings.threads), random.spawn(settings.threads)))
        return parts[0][0], np.concatenate([rows for _, rows in parts])

    def _move_average(self, number: int) -> None:
        """It moves faster at first, so as to forget the untrained weights."""
        pull = min(1.0, max(1 / (self.settings.averaging * self.updates), 5 / (number + 1)))
        with torch.no_grad():
            for kept, new in zip(self.average.parameters(), self.main.network.parameters(), strict=True):
                kept.lerp_(new, pull)


def _entropy_weights(samples: Array, settings: SelfPlaySettings, done: float) -> Array:
    """Mixing costs wins against a player who cannot read us, so it is in full only at even odds of one who can."""
    casual, strong = scheduled(settings.casual_entropy, done), scheduled(settings.duel_entropy, done)
    in_duel = np.interp(samples["strong"], (0, 0.5), (casual, strong))
    of_main = np.where(samples["others"] == 1, in_duel, scheduled(settings.crowd_entropy, done))
    return np.where(samples["network"] == MAIN, of_main, scheduled(settings.rival_entropy, done))


def _win_rates(games: Array) -> dict[str, float]:
    """The network's at some kinds of table, and the length of its games against itself, where no move was random."""
    games = games[games["exploration"] == 0]
    seats, networks = games["opening"]["seats"], games["networks"]
    won = (games["winner"] != NOBODY) & (networks[np.arange(len(games)), games["winner"]] == MAIN)
    is_scripted = (networks != SCRIPTED).sum(axis=1) == 1
    is_self_play = (networks == MAIN).sum(axis=1) == seats
    results = {
        "1 script": won[is_scripted & (seats == 2)],
        "3 scripts": won[is_scripted & (seats == 4)],
        "its rival": won[(networks == RIVAL).any(axis=1)],
        "old rivals": won[(networks >= FIRST_SNAPSHOT).any(axis=1)],
        "turns_per_seat": (games["turns"] / seats)[is_self_play & (seats >= 4)],
    }
    return {name: float(values.mean()) if len(values) else float("nan") for name, values in results.items()}
