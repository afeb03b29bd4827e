"""Why the headline, in one to three sentences. Each is read off the numbers that chose it."""

from collections.abc import Sequence
from dataclasses import astuple

import numpy as np

from core.advice.evaluate.certainties import LOST, WON
from core.advice.evaluate.dominance import needs_contessa
from core.advice.evaluate.evaluation import Evaluation
from core.advice.results import NOISE, Claim, Option, Reason
from core.game.legal import is_bluff
from core.game.moves import BLOCK, CHALLENGE, SHOW, SHOW_HAND, join, split
from core.game.narration import mention
from core.game.rules import COUP, DUKE, EXCHANGE, FOREIGN_AID, GAIN, HELD, INCOME, TAX
from core.game.table import ACTING, PROVING, next_alive
from core.game.view import View
from core.network.action_space import CHALLENGED, IS_BLOCKED
from core.text.message import Message, Percent, Signed

NOTABLE = 0.15  # A reply this likely, or a difference this large, is worth a sentence.


def bayes_why(view: View, out: Evaluation, claim: Claim | None) -> tuple[Message, ...]:
    if out.count < 2:
        return ()
    why = _Why(view, out)
    if forced := why.forced():
        return (forced,)
    if claim:
        sentences = [why.of_challenge(claim), why.of_block()]
        if why.kind == BLOCK:
            sentences.reverse()
        sentences += [reason.sentence for reason in claim.reasons if _backs_from_memory(reason, claim)]
    elif view.table.phase == ACTING:
        sentences = [why.against_the_obvious(), why.of_action(), why.beside_the_next()]
    else:
        sentences = [why.of_cards() or why.of_block(), why.beside_the_next()]
    return tuple(sentence for sentence in sentences if sentence)


def _backs_from_memory(reason: Reason, claim: Claim) -> bool:
    return reason.remembered and (reason.effect < 0) == (claim.recommendation == "challenge")


def paper_why(claim: Claim | None, options: Sequence[Option]) -> tuple[Message, ...]:
    if claim:
        key = "why-paper-below" if claim.recommendation == "challenge" else "why-paper-above"
        return (Message(key, truth=Percent(claim.p_truth), threshold=Percent(claim.threshold)),)
    best, second = options[:2]
    return (
        Message(
            "why-paper-ranks",
            own=Signed(best.score or 0, 1),
            other=mention(second.move),
            score=Signed(second.score or 0, 1),
        ),
    )


class _Why:
    """Each method gives a message, or None if it has nothing to say."""

    def __init__(self, view: View, out: Evaluation) -> None:
        self.view, self.table, self.out, self.best = view, view.table, out, int(out.headline)
        self.moves: list[int] = out.moves[: out.count].tolist()
        self.kind, self.detail = split(self.moves[self.best])
        others = (at for at in range(out.count) if at != self.best)
        self.others = sorted(others, key=lambda at: (-out.ranks[at], -out.wins[at]))

    def forced(self) -> Message | None:
        ranks = self.out.ranks
        if ranks[self.best] >= WON:
            rival = self.view.players[next_alive(self.table, self.view.seat)]
            return Message("why-wins-by-force", move=self._name(self.best), name=rival)
        if ranks[self.best] <= LOST:
            return Message("why-no-chance")
        return Message("why-only-chance") if ranks[self.others[0]] <= LOST and self.table.phase != PROVING else None

    def of_challenge(self, claim: Claim) -> Message:
        assert claim.outcomes
        now, caught, wrong = map(Percent, astuple(claim.outcomes))
        if self.kind == CHALLENGE:
            if claim.p_truth == 0:
                return Message("why-sure-bluff")
            return Message("why-challenge-pays", now=now, caught=caught, bluff=Percent(1 - claim.p_truth))
        if claim.outcomes.caught <= claim.outcomes.let_go:
            return Message("why-nothing-to-catch")
        if self.table.influence[self.view.seat] == 1:
            return Message("why-wrong-is-out", truth=Percent(claim.p_truth))
        return Message("why-challenge-costs", now=now, wrong=wrong, truth=Percent(claim.p_truth))

    def of_block(self) -> Message | None:
        blocks = [at for at in (self.best, *self.others) if split(self.moves[at])[0] == BLOCK]
        if not blocks or self.kind == CHALLENGE or not self.view.knows_hand:
            return None
        block = blocks[0] if self.kind == BLOCK else min(blocks, key=self._is_bluff)
        role, challenged = self.view.rules.role_names[split(self.moves[block])[1]], self._chance(block, CHALLENGED)
        if self._is_bluff(block):
            key = "why-bluff-block" if self.kind == BLOCK else "why-block-is-risky"
            is_worth_saying = challenged > 0 if self.kind == BLOCK else challenged >= NOTABLE
            return Message(key, chance=Percent(challenged)) if is_worth_saying else None
        if self.kind == BLOCK:
            return Message("why-true-block", role=role)
        return Message("why-lie-low", role=role, block=self._win(block), now=self._win(self.best))

    def against_the_obvious(self) -> Message | None:
        """What is wrong with the move that a player would expect: a true Tax, or else the runner-up."""
        out, tax = self.out, join(TAX)
        is_skipped = tax in self.moves and HELD[self.view.hand, DUKE] and self.kind in (INCOME, FOREIGN_AID, EXCHANGE)
        other = self.moves.index(tax) if is_skipped else self.others[0]
        name, (kind, _), attacked = self._name(other), split(self.moves[other]), out.attacked[other]
        if self.table.alive > 2 and attacked - out.attacked[self.best] >= (0.01 if is_skipped else NOTABLE / 2):
            coins = self.table.coins
            is_richest = coins[self.view.seat] + GAIN[kind] > np.delete(coins, self.view.seat).max()
            if GAIN[kind] and is_richest:
                return Message("why-richest", other=name, chance=Percent(attacked))
            return Message("why-attacked", other=name, chance=Percent(attacked), own=Percent(out.attacked[self.best]))
        if is_skipped:
            return (
                Message("why-better-than", own=self._win(self.best), chance=self._win(other), other=name)
                if other != self.others[0]
                else None
            )
        if self._is_bluff(other) and not self._is_bluff(self.best) and self._chance(other, CHALLENGED) >= NOTABLE:
            return Message("why-other-is-bluff", other=name, chance=Percent(self._chance(other, CHALLENGED)))
        if self._chance(other, IS_BLOCKED) - self._chance(self.best, IS_BLOCKED) >= NOTABLE:
            return Message("why-other-is-blocked", other=name, chance=Percent(self._chance(other, IS_BLOCKED)))
        return None

    def of_action(self) -> Message | None:
        challenged, blocked = self._chance(self.best, CHALLENGED), self._chance(self.best, IS_BLOCKED)
        if self.kind == COUP:
            key = "why-puts-out" if self.table.influence[self.detail] == 1 else "why-sure-card"
            return Message(key, name=self.view.players[self.detail])
        if self._is_bluff(self.best) and challenged:
            return Message("why-own-bluff", chance=Percent(challenged))
        if blocked >= 0.5:
            return Message("why-expect-a-block", chance=Percent(blocked))
        if challenged >= NOTABLE and self.view.knows_hand:
            return Message("why-invites-challenge", chance=Percent(challenged))
        return Message("why-goes-through", move=self._name(self.best), chance=Percent(1 - blocked)) if blocked else None

    def of_cards(self) -> Message | None:
        if self.kind in (SHOW, SHOW_HAND):
            return Message("why-prove-it") if self.view.knows_hand else None
        return Message("why-keep-contessa") if needs_contessa(self.table, self.view.seat, self.view.hand) else None

    def beside_the_next(self) -> Message:
        out, other = self.out, self.others[0]
        if out.wins[self.best] - out.wins[other] < NOISE / 3:
            return Message("why-as-good" if out.shares[other] else "why-as-good-alone", other=self._name(other))
        return Message("why-better-than", own=self._win(self.best), chance=self._win(other), other=self._name(other))

    def _name(self, option: int) -> Message:
        return mention(self.view.event(self.moves[option]))

    def _win(self, option: int) -> Percent:
        return Percent(self.out.wins[option])

    def _chance(self, option: int, reply: int) -> float:
        return float(self.out.reply_chances[option, reply])

    def _is_bluff(self, option: int) -> bool:
        return self.view.knows_hand and bool(is_bluff(self.view.hand, self.moves[option]))
