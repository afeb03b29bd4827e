"""Every setting of self-play and of the exploiter. A pair is the value at the start of the run and at its end."""

from dataclasses import dataclass

# `--set` still takes the names that these had. One that maps to None no longer has any effect.
FORMER_NAMES = {
    "rate": "learning_rate",
    "trace": "gae_lambda",
    "haste": "progress_bonus",
    "haste_in_company": "self_play_progress_bonus",
    "season": "snapshot_every",
    "past": "snapshots",
    "exploiter_minibatch": "rival_minibatch",
    "exploiter_rate": "rival_learning_rate",
    "exploiter_entropy": "rival_entropy",
    "taught_for": None,
}


@dataclass(frozen=True)
class SelfPlaySettings:
    seed: int = 1
    decisions: int = 75_000_000  # The length of the run, in samples of the network and its rival together.
    batch: int = 32_768  # Samples played between updates.
    minibatch: int = 1_536
    learning_rate: tuple[float, float] = (6e-4, 6e-5)
    duel_share: float = 0.72  # Of the tables drawn.

    # These are as in `Hyperparameters`.
    duel_entropy: tuple[float, float] = (0.12, 0.1)
    casual_entropy: tuple[float, float] = (0.08, 0.04)
    crowd_entropy: tuple[float, float] = (0.05, 0.025)
    magnet: float = 0.17
    progress_bonus: float = 0.012
    self_play_progress_bonus: float = 0.35

    gae_lambda: float = 0.75
    move_lambda: float = 0.3  # The lambda of a move's value. The lower, the better it agrees with the next value.
    exploration: float = 0.04  # Share of moves made at random, all in every other game, to value bad moves truly too.
    waiting_rate: float = 0.15  # As in `RolloutSettings`.
    advises_from: float = 0.15  # Share of the run after which it keeps to the moves that its own values allow.
    averaging: float = 0.06  # The magnet, which is also the network saved, is an average over this share of the run.
    refit_rate: float = 0.0  # Above 0, the opponent model follows the network's play, and is saved beside it.

    rival_minibatch: int = 512  # Small, because it must learn faster than its victim to find anything.
    rival_learning_rate: float = 1e-3
    rival_entropy: tuple[float, float] = (0.05, 0.05)
    snapshot_every: int = 250  # Updates, after which the rival is frozen and a new one starts as the network.
    snapshots: int = 16  # The newest so many are kept.
    disguised: float = 0.0  # Share of the rivals' duels that a script opens for them, so that they pass for weak.
    # Of the tables drawn: casual, regular and expert. The network is told which, so these are free to choose.
    prior_shares: tuple[float, float, float] = (0.27, 0.33, 0.4)

    threads: int = 1
    bfloat16: bool | None = None  # By default, whether the CPU has it.


@dataclass(frozen=True)
class ExploitSettings:
    seed: int = 1
    decisions: int = 5_000_000  # The exploiter's own.
    batch: int = 16_384
    minibatch: int = 1_024
    learning_rate: tuple[float, float] = (1e-3, 1e-4)
    entropy: tuple[float, float] = (0.08, 0.0)
    gae_lambda: float = 0.8
    test_batches: int = 6  # Played once training has stopped, for the result.
    bfloat16: bool | None = None


def scheduled(pair: tuple[float, float], done: float) -> float:
    """The value once that share of the run is done."""
    return pair[0] + done * (pair[1] - pair[0])
