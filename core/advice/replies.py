"""The likely replies to a move, and what to do about each."""

from collections.abc import Callable

import numpy as np

from core.advice.paper_rules import BLUFF_BLOCK_RATE, chance_challenged, chance_of_blocker, paper_threshold
from core.advice.results import Reply
from core.belief.filtering import observe
from core.belief.opponents import BLOCK_CHOICES, N_STYLES, OpponentModel, is_on_offer, likelihood, weigh_choices
from core.belief.paper import Tracker, track
from core.belief.posterior import Posterior, refresh
from core.game.legal import role_claimed_by
from core.game.moves import BLOCK, CHALLENGE, join, split
from core.game.rules import ACTION_RULES, FIRST_OF_SIZE, HELD, N_ACTIONS, NO_ROLE
from core.game.table import may_block, next_alive
from core.game.view import View
from core.machinery.jit import kernel
from core.machinery.structs import clone
from core.sentences import advice as say

LEAST_CHANCE = 0.05


def bayes_replies(
    view: View, move: int, posterior: Posterior, model: OpponentModel, would_challenge: Callable[[Posterior], bool]
) -> tuple[Reply, ...]:
    kind, _ = split(move)
    if kind >= N_ACTIONS and kind != BLOCK:
        return ()
    after = clone(posterior)
    observe(after, model, view.seat, move)
    table = after.table
    others = [seat for seat in range(table.seats) if table.waiting >> seat & 1]
    challenged = 1 - float(np.prod([1 - _chance_of(after, model, seat, CHALLENGE) for seat in others]))
    blocks = {
        (seat, role): _chance_of(after, model, seat, BLOCK_CHOICES + role)
        for seat in others
        for role in ACTION_RULES[table.action].blocked_by
        if may_block(table, seat)
    }
    blocked, challenge_block = 0.0, False
    if blocks:
        blocked = 1 - float(np.prod([1 - sum(p for (by, _), p in blocks.items() if by == seat) for seat in others]))
        seat, role = max(blocks, key=lambda block: blocks[block])
        observe(after, model, seat, join(BLOCK, role))
        challenge_block = would_challenge(after)
    return _replies(view, move, challenged, min(blocked, 1 - challenged), challenge_block)


def paper_replies(view: View, move: int, tracker: Tracker, shift: float) -> tuple[Reply, ...]:
    kind, target = split(move)
    challenged, blocked, challenge_block = chance_challenged(tracker, view.seat, role_claimed_by(move)), 0.0, False
    if kind < N_ACTIONS and (rule := ACTION_RULES[kind]).blocked_by:
        held = chance_of_blocker(tracker, view.seat, kind, target)
        blocked = (1 - challenged) * (held + (1 - held) * BLUFF_BLOCK_RATE)
        after, blocker = clone(tracker), target if rule.targeted else next_alive(view.table, view.seat)
        track(after, np.array([(view.seat, move), (blocker, join(BLOCK, rule.blocked_by[0]))], np.int16), np.zeros(0))
        challenge_block = after.p_truth < paper_threshold(after.table, view.seat, shift)
    return _replies(view, move, challenged, blocked, challenge_block)


def _replies(view: View, move: int, challenged: float, blocked: float, challenge_block: bool) -> tuple[Reply, ...]:
    role = role_claimed_by(move)
    if role != NO_ROLE and HELD[view.hand, role]:
        answer = say.SHOW_IT
    else:
        answer = say.LOSE_A_CARD if view.knows_hand else say.SHOW_IF_ABLE
    replies = (
        Reply("blocked", blocked, say.CHALLENGE if challenge_block else say.DO_NOT_CHALLENGE),
        Reply("challenged", challenged, answer),
    )
    return tuple(sorted((reply for reply in replies if reply.chance >= LEAST_CHANCE), key=lambda reply: -reply.chance))


@kernel
def _chance_of(posterior: Posterior, model: OpponentModel, seat: int, choice: int) -> float:
    if not is_on_offer(posterior.table, seat, choice):
        return 0.0
    refresh(posterior)
    weigh_choices(model, posterior.table, seat, posterior.choices)
    size, total = posterior.table.influence[seat], 0.0
    for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
        likelihood(posterior.choices, hand, choice, posterior.by_style)
        for style in range(N_STYLES):
            total += posterior.chances[seat, hand, style] * posterior.by_style[style]
    return total
