"""The moves of an exploiter's victim. Its advice for a view never changes and most views recur, so it is memoised."""

from core.advice.evaluate.solver import MOST_REPLIES
from core.agents.thinkers import ADVISOR
from core.game.dealer import UNSEEN, Deal, as_seen
from core.game.legal import legal_moves
from core.game.moves import kind_of
from core.game.rules import N_ACTIONS, NOBODY
from core.machinery.dice import pick
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, ints, weights
from core.simulation.thinking_loop import Thinking, thinker_move

RADIX, MODULUS = 8191, 2**49 - 81  # Primes, whose product fits a word. The first is above any step.


class KnownMix(Struct):
    """The shares that a duel's headline is drawn from."""

    key: int  # The hash of the view.
    count: int
    moves: Array = ints(MOST_REPLIES)
    shares: Array = weights(MOST_REPLIES)


@kernel
def victim_move(deal: Deal, thinking: Thinking, mixes: Array) -> int:
    """The first thinker's. `mixes` is a hash table, for duels that all have one opening."""
    thinker = thinking.thinkers[0]
    count = legal_moves(deal.table, thinker.seat, deal.hands[thinker.seat], deal.draw, deal.options)
    if thinker.kind != ADVISOR or count == 1:
        return thinker_move(deal, thinker, thinking)
    key = _hash_of_view(deal, thinker.seat)
    mix = mixes[key % len(mixes)]
    if mix.key != key:
        thinker_move(deal, thinker, thinking)
        mix.key, mix.count = key, count
        for option in range(count):
            mix.moves[option], mix.shares[option] = thinking.values.moves[option], thinking.mix.shares[option]
    return mix.moves[pick(thinker.dice, mix.shares, mix.count)]


@kernel
def _hash_of_view(deal: Deal, viewer: int) -> int:
    key, actor = 1, NOBODY
    for index in range(deal.length):
        seat, move = int(deal.steps[index, 0]), int(deal.steps[index, 1])
        if kind_of(move) < N_ACTIONS:
            actor = seat
        seen = as_seen(viewer, actor, seat, move)
        if seen != UNSEEN:
            key = (key * RADIX + 2 * seen + seat) % MODULUS
    return key
