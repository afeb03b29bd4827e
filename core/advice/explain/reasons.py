"""Chooses the reasons for a move. A motif's fact is given only if the move's lead shrinks once it is taken away."""

from collections.abc import Iterator, Sequence
from itertools import islice

from core.advice.evaluate.certainties import LOST, WON
from core.advice.evaluate.mix import Judged
from core.advice.evaluate.valuation import Valuation
from core.advice.evaluate.values import wins_by_move
from core.advice.explain.alterations import Alteration, Altered
from core.advice.explain.contrast import Contrast, Motif
from core.advice.explain.motifs.order import LAST_RESORTS, OF_ACTIONS, OF_ANSWERS, OF_CARDS, OF_TARGETS
from core.advice.explain.natural import by_appeal, is_idle_bluff
from core.belief.filter.posterior import Posterior
from core.game.legal import is_bluff
from core.game.moves import split
from core.game.narration import mention
from core.game.rules import HOSTILE, N_ACTIONS, NOBODY
from core.game.table import Phase, in_window, next_alive
from core.game.view import View
from core.machinery.structs import clone
from core.text.message import Message, Percent

AS_GOOD = 0.01  # Moves this near each other are a tie.
NARROWS = 0.01  # The least by which taking a fact away must shrink the lead.
OFTEN = 0.25  # The least share of another move that is worth a word.
MOST_TESTS = 4  # For one piece of advice.
URGENT = {"why-stops-a-coup", "why-disarms", "why-no-time"}  # No other move is called as good beside these.
# The first says what the second does.
SAME_FACT = {"why-puts-out": "why-no-time", "why-cheap-out": "why-no-time", "why-target-has-one-card": "why-no-time"}
SAME_FACT |= {"why-unguarded": "why-target-cannot-block", "why-stops-a-coup": "why-target-can-coup"}
SAME_FACT |= {"why-bad-duel": "why-draws-fire", "why-bad-duel-on-cards": "why-draws-fire"}


class Reasons:
    def __init__(self, view: View, posterior: Posterior, judged: Judged, valuation: Valuation) -> None:
        self.view, self.posterior, self.judged, self._valuation = view, posterior, judged, valuation
        values, self.mix, _ = judged
        self.moves: list[int] = values.moves[: values.count].tolist()
        self.wins: list[float] = values.wins[: values.count].tolist()
        self.ranks: list[int] = values.ranks[: values.count].tolist()
        self._natural, self._tests_left = by_appeal(view, values), MOST_TESTS

    def for_headline(self) -> tuple[Message, ...]:
        """One to three sentences, if there is a choice."""
        best = int(self.mix.headline)
        if len(self.moves) < 2:
            return ()
        if self.ranks[best] >= WON or self.ranks[best] <= LOST:
            return (self._forced(best), *self._proved(best))
        main = self._main_move(best)
        argued = [place for place in self.alternatives(best) if place != main]
        is_expected = best == self._natural[0]
        most = 1 if is_expected or len(argued) > 1 else 2  # For each move that is argued with.
        found = list(self._proved(best))
        for worse in argued:
            facts = list(islice(self._facts(best, worse), most))
            is_unexplained = not facts and self._are_the_same_attack(best, worse)
            found += [self._by_the_numbers(best, worse)] if is_unexplained and self._leads(best, worse) else facts
        others = [rank for place, rank in enumerate(self.ranks) if place != best]
        if max(others) <= LOST and self.view.table.phase != Phase.PROVING and not found:
            found = [Message("why-only-chance")]
        found = _each_once(found)[:2]
        tie = self._tie(best, found) if main is None else Message("why-drawn", other=self._name(main))
        if not found and argued and self._leads(best, argued[0]):
            found = [self._by_the_numbers(best, argued[0])]
        return (*found, *([tie] if tie else [])) or (self._by_the_numbers(best, argued[0]),)

    def for_pair(self, better: int, worse: int) -> Message:
        if self.wins[better] == 1 and self.wins[worse] < 1:
            return self._forced(better)
        return next(self._facts(better, worse), None) or self._by_the_numbers(better, worse)

    def alternatives(self, best: int) -> list[int]:
        """The moves to argue with: the most natural other one, and for an attack another target too.

        One that is as good is passed over if it can be, unless most players would make it.
        """
        expected = self._natural[0]
        others = [place for place in self._natural if place != best]
        clear = [place for place in others if place == expected or self._leads(best, place)]
        elsewhere = [place for place in (*clear, *others) if self._are_the_same_attack(best, place)]
        different = [place for place in (*clear, *others) if not self._are_the_same_attack(best, place)]
        different = [place for place in different if not is_idle_bluff(self.view, self.moves[place])]
        argued = different[:1] + elsewhere[:1]
        if self._are_the_same_attack(best, expected):
            argued.reverse()  # The action goes without saying, so the question is the target.
        return argued or others[:1]

    def motifs_for(self, better: int, worse: int) -> Sequence[Motif]:
        if self.view.table.phase == Phase.ACTING:
            return OF_TARGETS if self._are_the_same_attack(better, worse) else OF_ACTIONS
        return OF_ANSWERS if in_window(self.view.table) else OF_CARDS

    def lead_without(self, alteration: Alteration, better: int, worse: int) -> float | None:
        """None if either move is then no longer open."""
        alteration(altered := Altered(clone(self.posterior), self.view.hand))
        view = self.view._replace(table=altered.posterior.table, hand=altered.hand)
        wins = wins_by_move(self._valuation.of_decision(view, altered.posterior)[0])
        is_open = self.moves[better] in wins and self.moves[worse] in wins
        return wins[self.moves[better]] - wins[self.moves[worse]] if is_open else None

    def _facts(self, better: int, worse: int) -> Iterator[Message]:
        contrast, given = Contrast(self.view, self.posterior, self.judged, better, worse), 0
        for motif in self.motifs_for(better, worse):
            if given and motif in LAST_RESORTS and not contrast.better.is_bluff:
                continue
            if (fact := motif(contrast)) and self._tells(fact.without, better, worse):
                given += 1
                yield fact.text

    def _tells(self, without: Alteration | None, better: int, worse: int) -> bool:
        if without is None:
            return True
        # Without the hand, each test would be one for every hand that it may be.
        if not self._tests_left or not self.view.knows_hand:
            return False
        self._tests_left -= 1
        lead = self.lead_without(without, better, worse)
        return lead is not None and lead < self.wins[better] - self.wins[worse] - NARROWS

    def _main_move(self, best: int) -> int | None:
        """Of a duel's mix, if another was drawn. A challenge that is a toss-up says so beside its odds."""
        shares = self.mix.shares[: len(self.moves)].tolist()
        is_drawn = self.view.table.alive == 2 and not self.mix.is_toss_up and shares[best] < max(shares)
        return shares.index(max(shares)) if is_drawn else None

    def _tie(self, best: int, reasons: list[Message]) -> Message | None:
        """An equal move that most players would make, or that the advice often does, and that no reason is against."""
        table, shares = self.view.table, self.mix.shares.tolist()
        if self.mix.is_toss_up or (reasons and table.alive > 2 and table.phase != Phase.ACTING):
            return None  # Of two replies or two cards, a reason for one is a reason against the other.
        if any(reason.key in URGENT for reason in reasons):
            return None
        argued = [reason.values.get("other") for reason in reasons]
        for place in self._natural:
            is_equal = self.ranks[place] == self.ranks[best] and not self._leads(best, place)
            is_played = shares[place] >= OFTEN or place == self._natural[0]
            is_argued = self._name(place) in argued or (self.view.event(self.moves[place]).target or "") in argued
            if place != best and is_equal and is_played and not is_argued:
                is_drawn = table.alive == 2 and shares[place]
                return Message("why-drawn" if is_drawn else "why-either", other=self._name(place))
        return None

    def _proved(self, best: int) -> Iterator[Message]:
        values, view = self.judged.values, self.view
        if values.must_doubt and best == values.challenge:
            yield Message("why-true-claim-wins", name=view.players[next_alive(view.table, view.seat)])
        if values.decision.reader != NOBODY and any(is_bluff(view.hand, move) for move in self.moves):
            yield Message("why-they-have-seen", name=view.players[values.decision.reader])

    def _forced(self, best: int) -> Message:
        table = self.view.table
        name = self.view.players[next_alive(table, self.view.seat)]
        return Message("why-wins-by-force" if self.ranks[best] >= WON else "why-no-chance", name=name)

    def _by_the_numbers(self, better: int, worse: int) -> Message:
        if not self._leads(better, worse):
            return Message("why-either", other=self._name(worse))
        own, chance = Percent(self.wins[better]), Percent(self.wins[worse])
        return Message("why-better-than", own=own, chance=chance, other=self._name(worse))

    def _leads(self, better: int, worse: int) -> bool:
        return self.wins[better] - self.wins[worse] >= AS_GOOD

    def _are_the_same_attack(self, one: int, other: int) -> bool:
        kind = split(self.moves[one])[0]
        return kind == split(self.moves[other])[0] and kind < N_ACTIONS and bool(HOSTILE[kind])

    def _name(self, place: int) -> Message:
        return mention(self.view.event(self.moves[place]))


def _each_once(reasons: list[Message]) -> list[Message]:
    firsts: dict[str, Message] = {}
    for reason in reasons:
        firsts.setdefault(SAME_FACT.get(reason.key, reason.key), reason)
    return list(firsts.values())
