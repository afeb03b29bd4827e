"""Every setting of self-play and of the exploiter."""

from dataclasses import dataclass
from typing import Annotated

from pydantic import Field, NonNegativeInt, PositiveInt

Weight = Annotated[float, Field(ge=0, le=1000)]
Share = Annotated[float, Field(ge=0, le=1)]
Schedule = tuple[Weight, Weight]  # The value at the start of the run, and at its end.


@dataclass(frozen=True)
class SelfPlaySettings:
    seed: NonNegativeInt = 1
    decisions: PositiveInt = 75_000_000  # The length of the run, in samples of the network and its rival together.
    batch: PositiveInt = 32_768  # Samples played between updates.
    minibatch: PositiveInt = 1_536
    learning_rate: Schedule = (6e-4, 6e-5)
    two_seat_share: Share = 0.72  # Of the tables drawn.

    # These are as in `Hyperparameters`.
    duel_entropy: Schedule = (0.12, 0.1)
    casual_entropy: Schedule = (0.08, 0.04)
    crowd_entropy: Schedule = (0.05, 0.025)
    magnet: Weight = 0.17
    progress_bonus: Weight = 0.012
    self_play_progress_bonus: Weight = 0.35

    gae_lambda: Share = 0.75
    move_lambda: Share = 0.3  # The lambda of a move's value. The lower, the better it agrees with the next value.
    exploration: Share = 0.04  # Share of moves made at random, all in every other game, to value bad moves truly too.
    waiting_rate: Share = 0.15  # As in `RolloutSettings`.
    advises_from: Share = 0.15  # Share of the run after which it keeps to the moves that its own values allow.
    averaging: Annotated[Share, Field(gt=0)] = (
        0.06  # The magnet, which is also the network saved, is an average over this share of the run.
    )
    refit_rate: Weight = 0.0  # Above 0, the opponent model follows the network's play, and is saved beside it.

    rival_minibatch: PositiveInt = 512  # Small, because it must learn faster than its victim to find anything.
    rival_learning_rate: Weight = 1e-3
    rival_entropy: Schedule = (0.05, 0.05)
    snapshot_every: PositiveInt = 250  # Updates, after which the rival is frozen and a new one starts as the network.
    snapshots: PositiveInt = 16  # The newest so many are kept.
    disguised: Share = 0.0  # Share of the rivals' duels that a script opens for them, so that they pass for weak.
    # Of the tables drawn: casual, regular and expert. The network is told which, so these are free to choose.
    prior_shares: tuple[Share, Share, Share] = (0.27, 0.33, 0.4)

    threads: PositiveInt = 1
    bfloat16: bool | None = None  # By default, whether the CPU has it.


# For a network that is trained already: as the recipe ends, so that even a short run leaves it fit to use.
GOING_ON = SelfPlaySettings(
    learning_rate=(1e-4, 1e-5),
    duel_entropy=(0.1, 0.1),
    casual_entropy=(0.03, 0.03),
    crowd_entropy=(0.008, 0.008),
    progress_bonus=0.008,
    self_play_progress_bonus=0.1,
    advises_from=0.0,
)


@dataclass(frozen=True)
class ExploitSettings:
    seed: NonNegativeInt = 1
    decisions: PositiveInt = 5_000_000  # The exploiter's own.
    batch: PositiveInt = 16_384
    minibatch: PositiveInt = 1_024
    learning_rate: Schedule = (1e-3, 1e-4)
    entropy: Schedule = (0.08, 0.0)
    gae_lambda: Share = 0.8
    test_batches: NonNegativeInt = 6  # Played once training has stopped, for the result.
    bfloat16: bool | None = None


def scheduled(pair: tuple[float, float], done: float) -> float:
    """The value once that share of the run is done."""
    return pair[0] + done * (pair[1] - pair[0])
