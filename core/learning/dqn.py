"""Offline DQN as in the paper's appendix C. An episode replays one logged game, whatever the policy chooses."""

import copy
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np
import torch
from pydantic import NonNegativeInt, PositiveInt
from torch import nn

from core.agents.imitators import HIDDEN, N_FEATURES, QNetwork
from core.game.rules import N_BASE_ACTIONS
from core.learning.settings import Share, Weight
from core.learning.transitions import episodes_of, reward_of
from core.machinery.structs import Array


@dataclass(frozen=True)
class DqnSettings:
    """The defaults are the paper's."""

    episodes: PositiveInt = 200
    seed: NonNegativeInt = 42
    reward: Literal["shaped", "win"] = "shaped"
    exploration: Literal["epsilon", "boltzmann"] = "epsilon"
    gamma: Share = 0.98
    rate: Weight = 1e-3
    batch: PositiveInt = 64
    buffer: PositiveInt = 10_000
    warm_up: PositiveInt = 256
    target_every: PositiveInt = 200  # Steps between copies to the target network.
    epsilon: tuple[float, float] = (1.0, 0.05)
    temperature: tuple[float, float] = (1.0, 0.1)
    decay: float = 0.995  # Of either schedule, each episode.
    soft_target: float = 0.0  # Above 0, the entropy weight of a soft Bellman target.


class Episode(NamedTuple):
    reward: float
    steps: int
    entropy: float  # The mean over its steps, in nats.
    schedule: float  # Epsilon or temperature, after it.


class Dqn:
    def __init__(self, rows: Array, settings: DqnSettings) -> None:
        torch.set_num_threads(1)
        self.settings, self.games = settings, episodes_of(rows)
        self.random = np.random.default_rng(settings.seed)
        self.network = nn.Sequential(
            nn.Linear(N_FEATURES, HIDDEN),
            nn.ReLU(),
            nn.Linear(HIDDEN, HIDDEN),
            nn.ReLU(),
            nn.Linear(HIDDEN, N_BASE_ACTIONS),
        )
        # Torch's usual start, but from our own generator: its global one is shared with a cluster worker's threads.
        for layer in list(self.network)[::2]:
            bound = layer.state_dict()["weight"].shape[1] ** -0.5
            for values in layer.state_dict().values():
                values.copy_(torch.from_numpy(self.random.uniform(-bound, bound, values.shape)))
        self.target = copy.deepcopy(self.network)
        self.optimiser = torch.optim.Adam(self.network.parameters(), lr=settings.rate, fused=True)
        # A row of the replay buffer: state, next state, action, reward, done.
        self.replay = np.zeros((settings.buffer, 2 * N_FEATURES + 3), np.float32)
        self.steps = 0
        self.history: list[Episode] = []
        self.visits = np.zeros(N_BASE_ACTIONS, int)

    def train(self, episodes: int, progress: Callable[[int, int], None] = lambda done, total: None) -> QNetwork:
        """Train until `episodes` have been played in all."""
        while len(self.history) < episodes:
            self._play(self.games[self.random.integers(len(self.games))])
            progress(len(self.history), episodes)
        model: Any = QNetwork.new()
        for name, layer in zip(("first", "second", "third"), list(self.network)[::2], strict=True):
            weights = layer.state_dict()
            model[name], model[f"{name}_bias"] = weights["weight"].numpy().T, weights["bias"].numpy()
        return model

    def _schedule(self, episode: int) -> float:
        settings = self.settings
        start, end = settings.epsilon if settings.exploration == "epsilon" else settings.temperature
        return max(end, start * settings.decay**episode)

    def _play(self, game: Array) -> None:
        settings, total, entropy = self.settings, 0.0, 0.0
        for row in game:
            with torch.no_grad():
                values = self.network(torch.tensor(row.state)).numpy().astype(float)
            chances = action_chances(values, settings.exploration, self._schedule(len(self.history)))
            action = int(self.random.choice(N_BASE_ACTIONS, p=chances))
            reward = float(reward_of(row, action, settings.reward))
            total, entropy = total + reward, entropy - float(chances @ np.log(chances + 1e-12))
            self.visits[action] += 1
            transition = np.concatenate((row.state, row.next_state, (action, reward, row.done)))
            self.replay[self.steps % settings.buffer] = transition
            self.steps += 1
            if self.steps >= max(settings.batch, settings.warm_up):
                self._learn()
            if self.steps % settings.target_every == 0:
                self.target.load_state_dict(self.network.state_dict())
        self.history.append(Episode(total, len(game), entropy / len(game), self._schedule(len(self.history) + 1)))

    def _learn(self) -> None:
        settings = self.settings
        picked = self.random.choice(min(self.steps, settings.buffer), settings.batch, replace=False)
        batch = torch.from_numpy(self.replay[picked])
        state, after, action, reward, done = torch.split(batch, [N_FEATURES, N_FEATURES, 1, 1, 1], 1)
        with torch.no_grad():
            ahead, soft = self.target(after), settings.soft_target
            best = soft * (ahead / soft).logsumexp(1, keepdim=True) if soft else ahead.amax(1, keepdim=True)
        target = reward + settings.gamma * (1 - done) * best
        loss = nn.functional.mse_loss(self.network(state).gather(1, action.long()), target)
        self.optimiser.zero_grad()
        torch.autograd.backward(loss)
        self.optimiser.step()


def action_chances(values: Array, exploration: str, schedule: float) -> Array:
    if exploration == "epsilon":
        chances: Array = schedule / N_BASE_ACTIONS + (1 - schedule) * (np.arange(N_BASE_ACTIONS) == values.argmax())
    else:
        chances = np.exp((values - values.max()) / schedule)
        chances /= chances.sum()
    return chances
