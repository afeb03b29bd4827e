"""Keeps the opponent model's strong family true to the networks as they learn, or they would bluff past it."""

from collections import deque

import numpy as np

from core.belief.filter.bayes import Bayes
from core.belief.fit.descent import Descent, family_of
from core.belief.fit.examples import KEEPING_PICK, Played, examples_of
from core.belief.fit.priors import agents_of, fit_bot_styles
from core.belief.opponent.model import STRONG, OpponentModel
from core.game.dealer import MAX_STEPS
from core.learning.rollout import MAIN, SCRIPTED
from core.learning.seatings import PREDECESSOR
from core.machinery.structs import Array, clone

WATCHED = 500  # Games of each batch.
RECENT = 1500  # Games that say how cards are kept, and which styles the advisor itself has.


class Refitting:
    def __init__(self, beliefs: Bayes, rate: float, seed: int) -> None:
        self.stored, self.rate = OpponentModel.many(1), rate
        self.stored[0] = beliefs.opponent_model
        self.model: OpponentModel = self.stored[0]
        self.steps = np.zeros((WATCHED if rate else 0, MAX_STEPS, 2), np.int16)
        self._descent = Descent(family_of(self.model, STRONG), seed)
        self._recent: deque[Played] = deque(maxlen=RECENT)

    def learn(self, seatings: Array) -> None:
        """From every network's seat, in those games in `steps` that had two of them throughout, and no random move.

        The rivals count too. The gap ties a challenge to the posterior, so only the posterior can answer a new bluff.
        The predecessor does not, since its habits are the ones being unlearned.
        """
        games = []
        for seating, steps in zip(seatings, self.steps, strict=False):
            if not (seating.exploration or seating.handover) and (seating.networks != SCRIPTED).sum() > 1:
                agents = tuple(map(_agent, seating.networks.tolist()))
                games.append(Played(clone(seating.opening), steps[: seating.length].copy(), agents))
        if games:
            examples = examples_of(games)[0]
            self._descent.epoch(examples[agents_of(examples["player"], games) != ""], self.rate)
            self._recent += games

    def review(self) -> None:
        """Refit the parts that change slowly."""
        if games := list(self._recent):
            examples, picks = examples_of(games)
            is_strong = agents_of(picks["player"], games) != ""
            self._descent.fit_picks("keeping", picks[is_strong & (picks["kind"] == KEEPING_PICK)])
            fit_bot_styles(self.model, examples, games)


def _agent(network: int) -> str:
    return "advisor" if network == MAIN else "" if network in (SCRIPTED, PREDECESSOR) else "rival"
