"""Every setting of self-play and of the exploiter. Each run records its own."""

from dataclasses import dataclass, replace
from typing import Annotated

from pydantic import Field, NonNegativeInt, PositiveInt

from core.game.rules import N_ACTIONS

Weight = Annotated[float, Field(ge=0, le=1000)]
Share = Annotated[float, Field(ge=0, le=1)]
Schedule = tuple[Weight, Weight]  # The value at the start of the run, and at its end.
# About the coins that each brings into the game, as a share of a Tax. A Steal only moves them.
PROGRESS = (0.33, 0.67, 1.0, 0.1, 0.0, 0.0, 0.4, 0.1, -0.4, 0.5)


@dataclass(frozen=True)
class PpoSettings:
    seed: NonNegativeInt = 1
    decisions: PositiveInt = 5_000_000  # The length of the run, in samples of the networks that learn.
    batch: PositiveInt = 16_384  # Samples played between updates.
    minibatch: PositiveInt = 1_024
    learning_rate: Schedule = (1e-3, 1e-4)
    gae_lambda: Share = 0.8
    clip: Share = 0.2
    # About the deviation of an advantage. It is fixed, so that the other terms have a price in wins.
    advantage_scale: Annotated[Share, Field(gt=0)] = 0.15
    value_weight: Weight = 3.0
    move_weight: Weight = 0.0  # Of each move's value,
    forecast_weight: Weight = 0.0  # and of its replies. Only a network that advises needs them.
    plain_pull: Weight = 0.0  # In a crowd, the chance to win that it will give for the log-probability of a plain move.
    magnet: Weight = 0.0  # In a duel, the weight of the KL divergence from the magnet.
    weight_decay: Weight = 0.01
    max_gradient: Weight = 1.0
    bfloat16: bool | None = None  # By default, whether the CPU has it.


@dataclass(frozen=True)
class ExploitSettings(PpoSettings):
    entropy: Schedule = (0.08, 0.0)
    test_batches: NonNegativeInt = 6  # Played once training has stopped, for the result.


@dataclass(frozen=True)
class SelfPlaySettings(PpoSettings):
    """The defaults are those that made the shipped network, from release 3's."""

    decisions: PositiveInt = 32_000_000
    batch: PositiveInt = 32_768
    minibatch: PositiveInt = 1_024
    learning_rate: Schedule = (2.2e-4, 1e-5)
    gae_lambda: Share = 0.75
    move_lambda: Share = 0.3  # The lambda of a move's value. The lower, the better it agrees with the next value.
    move_weight: Weight = 3.0
    forecast_weight: Weight = 0.3
    plain_pull: Weight = 0.03
    magnet: Weight = 0.17
    # The magnet, which is also the network saved, is an average over this share of the run.
    averaging: Annotated[Share, Field(gt=0)] = 0.05
    duel_entropy: Schedule = (0.1, 0.1)  # In a duel with a strong player,
    casual_entropy: Schedule = (0.03, 0.03)  # in a duel with an ordinary one,
    crowd_entropy: Schedule = (0.008, 0.008)  # and with more than two players in.
    # Networks would all wait for each other. This is the chance to win that a turn's full progress is worth among them,
    # at casual, regular and expert. Only at expert can a network be sure that it is among them, so there it needs less.
    progress_bonus: tuple[Weight, Weight, Weight] = (0.25, 0.25, 0.12)
    # The progress of each action that is not blocked, in the order of `ACTIONS`. A turn that costs a card makes 1.
    progress: Annotated[tuple[float, ...], Field(min_length=N_ACTIONS, max_length=N_ACTIONS)] = PROGRESS

    straying: Annotated[Share, Field(gt=0)] = 0.5  # Share of a crowd's moves drawn from the policy, not the headline.
    exploration: Share = 0.04  # Share of moves made at random, all in every other game, to value bad moves truly too.
    waiting_rate: Share = 0.15  # The chance, at a step, of a sample for a seat that is only waiting.
    routine_rate: Share = 0.35  # Share of an onlooker's obvious passes that are learned from.
    advises_from: Share = 0.0  # Share of the run after which it follows its own advice. Until then, its bare policy.
    refit_rate: Weight = 0.0  # Above 0, the opponent model follows the networks' play, and is saved beside them.

    two_seat_share: Share = 0.5  # Of the tables drawn.
    # Of the tables drawn: casual, regular and expert. The network is told which, so these are free to choose.
    prior_shares: tuple[Share, Share, Share] = (0.22, 0.56, 0.22)
    predecessor: Share = 0.15  # Share of a crowd's strong strangers that the starting network plays, if there is one.
    disguised: Share = 0.3  # Share of the rivals' duels that a script opens for them, so that they pass for weak.
    rival_minibatch: PositiveInt = 512  # Small, because it must learn faster than its victim to find anything.
    rival_learning_rate: Weight = 1e-3
    rival_entropy: Schedule = (0.03, 0.03)
    snapshot_every: PositiveInt = 40  # Updates, after which a copy of the rival is frozen.
    snapshots: PositiveInt = 24  # The newest so many are kept.
    threads: PositiveInt = 1

    @property
    def updates(self) -> int:
        return max(1, self.decisions // self.batch)


# A network with no start has much to learn, and its own advice is worthless at first.
FROM_NOTHING = SelfPlaySettings(
    decisions=300_000_000,
    learning_rate=(6e-4, 2e-5),
    casual_entropy=(0.08, 0.03),
    crowd_entropy=(0.05, 0.008),
    advises_from=0.05,
)
# As the recipe ends, so that even a short run leaves a trained network fit to use.
GOING_ON = SelfPlaySettings(learning_rate=(1e-4, 1e-5))


def settling(run: SelfPlaySettings) -> SelfPlaySettings:
    """For a short run after that one. Opponents who stray or move at random have flattered its chances to win."""
    return replace(
        run,
        decisions=min(5_000_000, run.decisions // 6 + 1),
        learning_rate=(6e-5, 1e-5),
        averaging=0.2,
        casual_entropy=(run.casual_entropy[1], run.casual_entropy[1]),
        crowd_entropy=(run.crowd_entropy[1], run.crowd_entropy[1]),
        straying=0.02,
        exploration=0.004,
        advises_from=0.0,
        refit_rate=0.0,  # Styles fitted to play with no slips in it would fit real players worse.
        two_seat_share=0.3,
        predecessor=0.0,
    )


def scheduled(pair: tuple[float, float], done: float) -> float:
    """The value once that share of the run is done."""
    return pair[0] + done * (pair[1] - pair[0])
