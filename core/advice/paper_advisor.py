"""Advice by the paper's tracker, thresholds and two-ply ranking."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from core.advice.advisor import EXPLAINED, Advisor, Histories, Question, claim_of, known_bluff
from core.advice.evaluate.blind import possible_moves
from core.advice.evaluate.paper_rules import paper_threshold, paper_values
from core.advice.explain.evidence import paper_reasons
from core.advice.explain.replies import paper_replies
from core.advice.results import Advice, Claim, LineStep, Option
from core.belief.paper import Paper, hand_probability
from core.game.events import Event
from core.game.moves import Kind, join
from core.game.narration import mention
from core.game.rules import NOBODY
from core.game.table import claim_is_open
from core.game.view import View
from core.text.message import Message, Percent, Signed


class PaperAdvisor(Advisor):
    beliefs: Paper

    def __init__(self, beliefs: Paper) -> None:
        self.beliefs, self.name = beliefs, beliefs.name

    def advise(self, view: View, *settings: Any, **named: Any) -> Advice:
        self.beliefs.check(view.table)
        return super().advise(view, *settings, **named)

    def compare(self, view: View, better: Event, worse: Event, histories: Histories | None = None) -> Message:
        return self.advise(view, replies=False).why[0]

    def chance(self, view: View) -> float | None:
        return None

    def _marginals(self, view: View, histories: Histories | None) -> tuple[Callable[[int, int], float], float]:
        tracker = self.beliefs.read(view)
        return partial(hand_probability, tracker), tracker.p_truth

    def _decide(self, question: Question, advice: Advice) -> tuple[Advice, list[int]]:
        view, shift, threshold = question.view, question.shift, 0.0
        tracker = self.beliefs.read(view)
        if claim_is_open(view.table):
            threshold = paper_threshold(view.table, view.seat, shift)
            break_even = paper_threshold(view.table, view.seat, 0.0)
            claim = claim_of(view, tracker.p_truth, threshold, break_even, reasons=paper_reasons(view))
            advice = replace(advice, claim=claim, close=claim.close)
        if view.seat == NOBODY:
            return advice, []
        moves = possible_moves(view)
        values = np.zeros(len(moves))
        paper_values(tracker, view.seat, view.hand, np.array(moves, np.int16), len(moves), threshold, 2, values)
        options = tuple(
            Option(
                view.event(moves[at]),
                None,
                float(place == 0),
                known_bluff(view, moves[at]),
                score=None if moves[at] == join(Kind.CHALLENGE) else float(values[at]),
                replies=paper_replies(view, moves[at], tracker, shift) if place < EXPLAINED else (),
            )
            for place, at in enumerate(np.argsort(-values, kind="stable"))
        )
        best = options[0].move
        why = _why(advice.claim, options) if len(options) > 1 else ()
        return replace(advice, move=best, headline=best, why=why, options=options, steps=(LineStep(best),)), moves


def _why(claim: Claim | None, options: Sequence[Option]) -> tuple[Message, ...]:
    if claim:
        key = "why-paper-below" if claim.recommendation == "challenge" else "why-paper-above"
        return (Message(key, truth=Percent(claim.p_truth), threshold=Percent(claim.threshold)),)
    best, second = options[:2]
    own, score = Signed(best.score or 0, 1), Signed(second.score or 0, 1)
    return (Message("why-paper-ranks", own=own, other=mention(second.move), score=score),)
