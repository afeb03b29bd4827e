"""Reviews a game: every decision graded, and each player summed up with luck kept apart from judgement."""

import math
from dataclasses import dataclass

from core.advice.advisor import Advisor, Histories
from core.advice.results import NOISE, Risk
from core.game.events import Record
from core.game.game import Game
from core.game.view import NO_BACKGROUND, Background
from core.review.decisions import choices_in
from core.review.grades import Graded, graded

ACCURACY_SCALE = 0.2
PAPERS_SLIP = 0.05  # The paper's model cannot say what a move cost.
KEY_MOMENTS = 3


@dataclass(frozen=True)
class PlayerReport:
    name: str
    decisions: int
    accuracy: float | None
    challenges: int
    precision: float | None  # Of the challenges made, the share that caught a bluff.
    recall: float | None  # Of the known bluffs faced, the share challenged.
    missed_chances: int  # Claims let go against the advice, at a cost.
    bluffs: int
    bluffs_passed: int
    skill: float | None  # The chance to win given away, as a negative number.
    luck: float | None  # The rest of the way from the first chance to win to the result.
    blind: bool
    key_moments: tuple[int, ...]  # Places in `Audit.decisions`.


@dataclass(frozen=True)
class Audit:
    record: Record
    winner: str | None
    model: str
    decisions: tuple[Graded, ...]
    players: tuple[PlayerReport, ...]
    out: dict[str, int]  # The turn in which each player went out, counted from 1.
    turns: int

    def slips_of(self, name: str) -> list[Graded]:
        """The costliest first."""
        slips = [each for each in self.decisions if each.seat == name and each.is_slip]
        return sorted(slips, key=lambda each: -(each.win_lost or 0))

    def best_moment_of(self, name: str) -> Graded | None:
        """The good move that is furthest ahead of the one that most players would make."""
        own = (each for each in self.decisions if each.seat == name and not (each.blind or each.is_slip))
        return max((each for each in own if each.margin >= NOISE), key=lambda each: each.margin, default=None)

    def costliest(self, count: int | None = None) -> list[Graded]:
        """Everyone's decisions, the costliest first."""
        return sorted(self.decisions, key=lambda each: (-(each.win_lost or 0), not each.is_slip))[:count]


def audit(
    record: Record,
    advisor: Advisor,
    risk: Risk = "balanced",
    background: Background = NO_BACKGROUND,
    only: int | None = None,
) -> Audit:
    """With `only`, no other seat is graded."""
    game, out, turn = Game(record), {}, 0
    for _, event in game.walk():
        turn += event.type == "action"
        seat = game.seat_of(event.actor)
        if event.type in ("lose", "leave", "missed_loss") and not game.table.influence[seat]:
            out[game.players[seat]] = max(turn, 1)
    histories: Histories = {}
    found = (
        graded(place, choice, advisor.judge(choice.view, risk, histories))
        for place, choice in enumerate(choices_in(record, background))
        if only in (None, choice.view.seat) and not choice.move.chosen_by
    )
    decisions = tuple(decision for decision in found if decision)
    players = tuple(_report(name, decisions, game, out) for name in game.players)
    return Audit(record, game.winner, advisor.name, decisions, players, out, int(game.table.turn))


def _report(name: str, decisions: tuple[Graded, ...], game: Game, out: dict[str, int]) -> PlayerReport:
    places = [place for place, decision in enumerate(decisions) if decision.seat == name]
    own = [decisions[place] for place in places]
    charged = [_charge(each) for each in own]
    challenges = [each for each in own if each.kind == "challenge"]
    faced = [each for each in own if each.true is False]
    bluffs = {each.event for each in decisions if each.true is False and not game.events[each.event].chosen_by}
    bluffs &= {each.event for each in decisions if each.advice.claim and each.advice.claim.claimant == name}
    caught = {each.event for each in decisions if each.kind == "challenge"}
    first = own[0].best.win if own else None
    skill = None if first is None else -sum(charged)
    finished = game.winner is not None or name in out
    return PlayerReport(
        name=name,
        decisions=len(own),
        accuracy=_accuracy(charged) if own else None,
        challenges=len(challenges),
        precision=_mean([not each.true for each in challenges if each.true is not None]),
        recall=_mean([each.kind == "challenge" for each in faced]),
        missed_chances=sum(each.grade != "good" and each.best.move.type == "challenge" for each in own),
        bluffs=len(bluffs),
        bluffs_passed=len(bluffs - caught),
        skill=skill,
        luck=(game.winner == name) - first - skill if finished and first is not None and skill is not None else None,
        blind=any(each.blind for each in own),
        key_moments=tuple(sorted(sorted(places, key=lambda place: -_stakes(decisions[place]))[:KEY_MOMENTS])),
    )


def _accuracy(charged: list[float]) -> float:
    """A score from both the sum and the mean of what was lost.

    The sum alone would punish a long game, and the mean alone would forgive a slow way of losing.
    """
    return math.exp(-sum(charged) / math.sqrt(len(charged)) / ACCURACY_SCALE)


def _charge(decision: Graded) -> float:
    return 0.0 if decision.grade == "good" else decision.win_lost or PAPERS_SLIP


def _stakes(decision: Graded) -> float:
    """How much the decision mattered: what it lost, or failing that a share of what was at stake."""
    spread = (decision.advice.options[0].win or 0) - (decision.advice.options[-1].win or 0)
    return _charge(decision) + spread * (0.03 if decision.kind == "challenge" else 0.01)


def _mean(values: list[bool]) -> float | None:
    return sum(values) / len(values) if values else None
