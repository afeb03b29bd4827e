"""Compiles the grammar into a state machine, and finds every way through it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from core.records.typed.grammar import MOVES, PHRASES, REMARKS

PLAYER, ROLE, NUMBER = "a player", "a role", "a number"
SLOTS = {
    "actor": PLAYER, "target": PLAYER, "subject": PLAYER, "role": ROLE, "pair": ROLE, "about": ROLE,
    "number": NUMBER, "fee": NUMBER, "count": NUMBER,
}  # fmt: skip


class Lexeme(NamedTuple):
    """One reading of some tokens."""

    symbol: str
    value: Any
    end: int
    cost: float  # How loose a reading it is.
    word: str = ""  # As typed, unless it is a player.


class Clause(NamedTuple):
    meaning: str
    slots: tuple[tuple[str, Any], ...]
    words: tuple[str, ...]  # Those that were read, with its slot's name in <brackets> for each player.
    end: int
    cost: float

    def all(self, slot: str) -> list[Any]:
        return [value for name, value in self.slots if name == slot]

    def one(self, slot: str) -> Any:
        return next((value for name, value in self.slots if name == slot), None)

    def has(self, *words: str) -> bool:
        return any(word in self.words for word in words)


class Node:
    def __init__(self) -> None:
        self.free: list[Node] = []  # Reached without reading anything.
        self.reads: tuple[str, str | None, Node] | None = None  # A symbol, the slot that keeps it, and what follows.
        self.meaning: str | None = None  # Of a clause that ends here.


class Machine:
    def __init__(self, clauses: Mapping[str, str], phrases: Mapping[str, str]) -> None:
        self._phrases, self.symbols, start = phrases, set[str](), Node()
        for meaning, pattern in clauses.items():
            self._choice(_parts(pattern), start).meaning = meaning
        self._start = frozenset([start])
        self._step = cache(self._steps_from)

    def clauses(self, words: Mapping[int, Sequence[Lexeme]], start: int) -> Iterator[Clause]:
        """`words` has the readings that begin at each token."""
        ways = {(self._start, Clause("", (), (), start, 0.0)): None}  # Each once, and the shortest first.
        while ways:
            states, (_, slots, said, at, cost) = way = next(iter(ways))
            del ways[way]
            meanings, steps = self._step(states)
            for meaning in meanings if at > start else ():
                yield Clause(meaning, slots, said, at, cost)
            for word in words[at]:
                for slot, after in steps.get(word.symbol, ()):
                    kept = (*slots, (slot, word.value)) if slot else slots
                    ways[after, Clause("", kept, (*said, word.word or f"<{slot}>"), word.end, cost + word.cost)] = None

    def _steps_from(
        self, states: frozenset[Node]
    ) -> tuple[list[str], dict[str, list[tuple[str | None, frozenset[Node]]]]]:
        """The meanings that may end here, and where each symbol leads."""
        reached, waiting = set(states), list(states)
        while waiting:
            new = set(waiting.pop().free) - reached
            reached |= new
            waiting += new
        after, steps = defaultdict(set), defaultdict(list)
        for state in reached:
            if state.reads:
                after[state.reads[:2]].add(state.reads[2])
        for symbol, slot in sorted(after, key=str):
            steps[symbol].append((slot, frozenset(after[symbol, slot])))
        return sorted(state.meaning for state in reached if state.meaning), steps

    def _choice(self, parts: list[str], start: Node) -> Node:
        """Use up `parts`, which are last first, as far as a closing bracket. Returns the state at the end."""
        end, here = Node(), start
        while parts and (part := parts.pop()) not in ")]":
            if part == "|":
                here.free.append(end)
                here = start
            else:
                here = self._item(part, parts, here)
        here.free.append(end)
        return end

    def _item(self, part: str, parts: list[str], before: Node) -> Node:
        before.free.append(start := Node())
        if part in "([":
            end = self._choice(parts, start)
            if part == "[":
                start.free.append(end)
            return end
        if part.isupper():
            return self._choice(_parts(self._phrases[part]), start)
        slot = part[1:-1] if part.startswith("<") else None
        start.reads = SLOTS[slot] if slot else part, slot, Node()
        self.symbols.add(start.reads[0])
        return start.reads[2]


def _parts(pattern: str) -> list[str]:
    return re.findall(r"[\[\]()|]|[^\s\[\]()|]+", pattern)[::-1]


@cache
def machine() -> Machine:
    return Machine(MOVES | REMARKS, PHRASES)
