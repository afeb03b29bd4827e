"""The likely replies to a move, and what to do about each."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from core.advice.evaluate.mix import Judged
from core.advice.evaluate.paper_rules import BLUFF_BLOCK_RATE, chance_challenged, chance_of_blocker, paper_threshold
from core.advice.evaluate.values import Values
from core.advice.results import Reply
from core.belief.paper import Tracker, track
from core.game.legal import is_bluff, role_claimed_by
from core.game.moves import Kind, join, split
from core.game.rules import ACTION_RULES, HELD, N_ACTIONS, Action
from core.game.table import next_alive
from core.game.view import View
from core.machinery.structs import clone
from core.network.action_space import CHALLENGED, IS_BLOCKED
from core.text.message import Message

LEAST_CHANCE = 0.05


def bayes_replies(view: View, values: Values, option: int, after: Callable[[int, int], Judged]) -> tuple[Reply, ...]:
    """`after` gives the advice once a move has had a reply, so each chance to win is just what will then be said."""
    if option == values.challenge:
        return ()
    move, chances = int(values.moves[option]), values.reply_chances[option].tolist()
    wins, challenge_block = values.reply_wins[option].tolist(), False
    for reply in (IS_BLOCKED, CHALLENGED):
        if chances[reply] >= LEAST_CHANCE and (view.knows_hand or reply == IS_BLOCKED):
            then, mix, _ = after(move, reply)
            wins[reply] = float(then.wins[: then.count].max())
            challenge_block |= bool(mix.headline == then.challenge)
    replies = _replies(view, move, chances[CHALLENGED], chances[IS_BLOCKED], challenge_block)
    return tuple(replace(reply, win=wins[IS_BLOCKED if reply.kind == "blocked" else CHALLENGED]) for reply in replies)


def paper_replies(view: View, move: int, tracker: Tracker, shift: float) -> tuple[Reply, ...]:
    kind, target = split(move)
    challenged, blocked, challenge_block = chance_challenged(tracker, view.seat, role_claimed_by(move)), 0.0, False
    if kind < N_ACTIONS and (rule := ACTION_RULES[kind]).blocked_by:
        held = chance_of_blocker(tracker, view.seat, kind, target)
        blocked = (1 - challenged) * (held + (1 - held) * BLUFF_BLOCK_RATE)
        after, blocker = clone(tracker), target if rule.targeted else next_alive(view.table, view.seat)
        steps = np.array([(view.seat, move), (blocker, join(Kind.BLOCK, rule.blocked_by[0]))], np.int16)
        track(after, steps, np.zeros(0))
        challenge_block = after.p_truth < paper_threshold(after.table, view.seat, shift)
    return _replies(view, move, challenged, blocked, challenge_block)


def _replies(view: View, move: int, challenged: float, blocked: float, challenge_block: bool) -> tuple[Reply, ...]:
    kind = split(move)[0]
    if not view.knows_hand and not HELD[view.hand, role_claimed_by(move)]:
        answer = Message("reply-show-if-able")
    elif not is_bluff(view.hand, move):
        answer = Message("reply-show-your-hand") if kind == Action.EMBEZZLE else Message("reply-show-it")
    else:
        risks_both = kind == Kind.BLOCK and view.table.action == Action.ASSASSINATE
        is_out = risks_both or view.table.influence[view.seat] == 1
        answer = Message("reply-you-are-out" if is_out else "reply-lose-a-card")
    to_a_block = Message("reply-challenge" if challenge_block else "reply-do-not-challenge")
    replies = Reply("blocked", blocked, to_a_block), Reply("challenged", challenged, answer)
    return tuple(sorted((reply for reply in replies if reply.chance >= LEAST_CHANCE), key=lambda reply: -reply.chance))
