"""Grades every decision of a game by what its player could know, and keeps luck apart from judgement."""

import math
from dataclasses import dataclass
from typing import Literal

from core.advice.advisor import Advisor, Memory
from core.advice.decisions import Choice, choices_in
from core.advice.results import NOISE, Advice, Option, Risk
from core.game.events import Event, Record
from core.game.game import Game
from core.game.table import ACTING, Table, in_window

Grade = Literal["good", "inaccuracy", "mistake", "blunder"]
MISTAKE, BLUNDER = 0.06, 0.15  # In chance to win lost.
ACCURACY_SCALE = 0.05  # A decision that loses this much scores 1/e.


@dataclass(frozen=True)
class Graded:
    event: int
    turn: int
    seat: str
    kind: str
    move: Event
    advice: Advice
    best: Option
    win: float | None  # With the move that was made.
    win_lost: float | None
    grade: Grade
    true: bool | None

    @property
    def blind(self) -> bool:
        """Graded on public information, as the record does not tell the hand."""
        return self.advice.missing is not None

    @property
    def luck(self) -> Literal["lucky", "unlucky"] | None:
        """Set where the outcome of answering a claim went against the quality of the answer."""
        if self.true is None or self.kind not in ("challenge", "pass"):
            return None
        worked = (self.kind == "challenge") != self.true
        return None if worked == (self.grade == "good") else "lucky" if worked else "unlucky"

    @property
    def stakes(self) -> float:
        """How much the decision mattered: what it lost, or failing that a share of what was at stake."""
        wins = [option.win for option in self.advice.options if option.win is not None] or [0.0]
        charged = 0.0 if self.grade == "good" else self.win_lost or NOISE
        return charged + (max(wins) - min(wins)) * (0.03 if self.kind == "challenge" else 0.01)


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
    out: dict[str, int]  # The turn in which each player went out.
    turns: int


def audit(record: Record, advisor: Advisor, risk: Risk = "balanced", bots: tuple[str | None, ...] = ()) -> Audit:
    """`bots` is as in `View`."""
    game, out = Game(record), {}
    for _, event in game.walk():
        if event.type in ("lose", "leave") and not game.table.influence[seat := game.seat_of(event.actor)]:
            out[game.players[seat]] = int(game.table.turn)
    memory: Memory = {}
    graded = (
        _grade(choice, advisor.advise(choice.view._replace(bots=bots), risk, 0, False, memory))
        for choice in choices_in(record)
    )
    decisions = tuple(decision for decision in graded if decision)
    players = tuple(_report(name, decisions, game, out) for name in game.players)
    return Audit(record, game.winner, advisor.name, decisions, players, out, int(game.table.turn))


def grade_of(lost: float) -> Grade:
    if lost < MISTAKE:
        return "good" if lost < NOISE else "inaccuracy"
    return "mistake" if lost < BLUNDER else "blunder"


def _grade(choice: Choice, advice: Advice) -> Graded | None:
    # Without the hand there is no telling what else could have been shown, lost or kept.
    if len(advice.options) < 2 or (advice.missing and not _is_open_to_all(choice.view.table)):
        return None
    made = next((option for option in advice.options if _is_same(option.move, choice.move)), None)
    if made is None:
        return None
    best, lost = advice.options[0], None
    grade: Grade = "good" if made.share > 0 else "inaccuracy"
    if best.win is not None and made.win is not None:
        lost = best.win - made.win
        grade = "good" if made.share > 0 or made.plausible else grade_of(lost)
    view = choice.view
    kind, true = (choice.move.type, choice.true) if advice.claim else (advice.decision, None)
    seat, turn = view.players[view.seat], int(view.table.turn)
    return Graded(choice.number, turn, seat, kind, made.move, advice, best, made.win, lost, grade, true)


def _is_open_to_all(table: Table) -> bool:
    return bool(table.phase == ACTING or in_window(table))


def _is_same(option: Event, made: Event) -> bool:
    def essence(event: Event) -> tuple[object, ...]:
        return event.type, event.action, (event.target or "").casefold(), event.role, sorted(event.roles or ())

    return essence(option) == essence(made)


def _report(name: str, decisions: tuple[Graded, ...], game: Game, out: dict[str, int]) -> PlayerReport:
    places = [place for place, decision in enumerate(decisions) if decision.seat == name]
    own = [decisions[place] for place in places]
    charged = [0.0 if each.grade == "good" else each.win_lost or ACCURACY_SCALE for each in own]
    challenges = [each for each in own if each.kind == "challenge"]
    faced = [each for each in own if each.true is False]
    bluffs = {
        each.event
        for each in decisions
        if each.true is False and each.advice.claim and each.advice.claim.claimant == name
    }
    caught = {each.event for each in decisions if each.kind == "challenge"}
    first = own[0].best.win if own else None
    skill = None if first is None else -sum(charged)
    finished = game.winner is not None or name in out
    return PlayerReport(
        name=name,
        decisions=len(own),
        accuracy=_mean([math.exp(-lost / ACCURACY_SCALE) for lost in charged]),
        challenges=len(challenges),
        precision=_mean([not each.true for each in challenges if each.true is not None]),
        recall=_mean([each.kind == "challenge" for each in faced]),
        missed_chances=sum(each.grade != "good" and each.best.move.type == "challenge" for each in own),
        bluffs=len(bluffs),
        bluffs_passed=len(bluffs - caught),
        skill=skill,
        luck=(game.winner == name) - first - skill if finished and first is not None and skill is not None else None,
        blind=any(each.blind for each in own),
        key_moments=tuple(sorted(sorted(places, key=lambda place: -decisions[place].stakes)[:3])),
    )


def _mean(values: list[float] | list[bool]) -> float | None:
    return sum(values) / len(values) if values else None
