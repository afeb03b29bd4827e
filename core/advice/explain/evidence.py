"""Why an estimate is what it is: each change of it is charged to the fact that caused it."""

from collections import defaultdict

from core.advice.explain.attribution import CAUGHT, EXAMINED, PLAIN, UNBLOCKED, attribute_steps
from core.advice.results import Reason
from core.belief.filter.history import TRACED, BeliefHistory
from core.belief.filter.posterior import p_truth
from core.game.legal import role_claimed_by
from core.game.moves import (
    CHALLENGE,
    DRAW,
    FORCE,
    HOLD,
    KEEP,
    LEAVE,
    LOSE,
    OFFER,
    PASS,
    SHOW,
    SHOW_HAND,
    split,
)
from core.game.rules import ACTIONS, EMBEZZLE, HELD, N_ACTIONS, NO_ROLE
from core.game.table import claimant, claimed_role, is_denial
from core.game.view import View
from core.sentences import advice as say
from core.sentences.grammar import counted, how_often, title

LEAST_EFFECT = 0.01
LEAST_TESTED, USUALLY_CAUGHT = 2, 1 / 3


def paper_reasons(view: View) -> tuple[Reason, ...]:
    """The paper's estimate has three inputs, and these are they."""
    table = view.table
    speaker, role = claimant(table), claimed_role(table)
    name, card, said = view.players[speaker], view.rules.role_names[role], table.ever_said[speaker, role] - 1
    texts = (
        say.NOT_FACE_UP.format(count=table.copies - table.face_up[role], role=card),
        say.HOLDS_CARDS.format(name=name, cards=counted(table.influence[speaker], "card")),
        (say.CLAIMED_BEFORE if said else say.FIRST_CLAIM).format(name=name, role=card, times=how_often(said)),
    )
    return tuple(Reason(text, 0.0) for text in texts)


def bayes_reasons(history: BeliefHistory, view: View) -> tuple[Reason, ...]:
    speaker, role = claimant(view.table), claimed_role(view.table)
    recent = slice(max(0, len(view.steps) - TRACED), len(view.steps))
    effects = defaultdict[str, float](float)
    steps, sign = view.steps[recent], -1 if is_denial(view.table) else 1
    groups, renewal = attribute_steps(steps, history.traces[recent], speaker, role)
    for seat, move, context, is_stale, change in groups.tolist():
        fact, about_deck = _fact(view, speaker, role, int(seat), int(move), int(context))
        if is_stale and not about_deck:
            # The hand is new, so all that was learned of the old one is part of the fact that it is.
            fact = _fact(view, speaker, role, speaker, renewal, PLAIN)[0]
        effects[fact] += sign * change
    ranked = sorted(effects.items(), key=lambda item: -abs(item[1]))[:3]
    reasons = [Reason(*item) for place, item in enumerate(ranked) if place < 2 or abs(item[1]) >= LEAST_EFFECT]
    if history.without_memory is not None:
        now, without = (p_truth(each, history.model.opponents) for each in (history.posterior, history.without_memory))
        if abs(now - without) >= LEAST_EFFECT:
            return Reason(_earlier_games(view, now - without), now - without, True), *reasons[:2]
    return tuple(reasons)


def _earlier_games(view: View, effect: float) -> str:
    """The count that bears on the claim, if there is one that points the way that the estimate moved."""
    speaker, role = claimant(view.table), claimed_role(view.table)
    name, impression = view.players[speaker], view.impressions[speaker]
    if not impression:
        return say.OTHERS_BEFORE
    games = counted(impression.games, "game")
    counts = [(view.rules.role_names[role], impression.caught[role], impression.tested[role])]
    counts.append((say.ANY_CLAIM, sum(impression.caught), sum(impression.tested)))
    for what, caught, tested in counts[is_denial(view.table) :]:
        if tested >= LEAST_TESTED and (caught / tested > USUALLY_CAUGHT) == (effect < 0):
            sentence = say.TESTED_BEFORE[min(caught, 2)]
            return sentence.format(games=games, name=name, caught=caught, tested=tested, what=what)
    return say.PLAYED_BEFORE.format(name=name, games=games)


def _fact(view: View, speaker: int, role: int, seat: int, move: int, context: int) -> tuple[str, bool]:
    """The fact that a step belongs to, and whether it is about the deck rather than the claimant's play."""
    table, (kind, detail), claimed = view.table, split(move), role_claimed_by(move)
    who, card = view.players[speaker], view.rules.role_names[role]
    if seat == view.seat and kind in (HOLD, KEEP, DRAW):
        held = int(HELD[view.hand, role])
        is_current = kind == HOLD and HELD[detail, role] == held
        return say.YOU_HOLD[held].format(role=card) if is_current else say.CARDS_SEEN, True
    if kind == LOSE and detail == role:
        count = table.face_up[role]
        return (say.ONE_FACE_UP if count == 1 else say.SEVERAL_FACE_UP).format(count=count, role=card), True
    if context == UNBLOCKED:
        return say.DID_NOT_BLOCK.format(name=who, role=card), False
    if kind == PASS:
        return say.WHO_PASSED, False
    if kind == OFFER and seat == speaker and detail != NO_ROLE:
        return say.EXAMINED.format(name=who, role=view.rules.role_names[detail]), False
    if context == EXAMINED:
        return (say.SWAPPED if kind == FORCE else say.LEFT_ALONE).format(name=who), False
    if kind == EMBEZZLE:
        return (say.EMBEZZLED.format(name=who), False) if seat == speaker else (say.OTHER_PLAY, True)
    if seat != speaker:
        if claimed == role and seat != view.seat and table.influence[seat]:
            return say.CLAIMED_TOO.format(name=view.players[seat], role=card), True
        return say.OTHER_CARDS if kind in (LOSE, LEAVE) else say.OTHER_PLAY, True
    if claimed == role:
        times = table.said[speaker, role]
        return (say.CLAIMED_OFTEN if times > 1 else say.CLAIMS_IT).format(
            name=who, role=card, times=how_often(times)
        ), False
    if claimed != NO_ROLE:
        return say.ALSO_CLAIMED.format(name=who, role=view.rules.role_names[claimed]), False
    if kind < N_ACTIONS:
        return say.CHOSE.format(name=who, action=title(ACTIONS[kind])), False
    if context == CAUGHT and kind == LOSE:
        return say.WAS_CAUGHT.format(name=who), False
    sentences = {
        KEEP: say.EXCHANGED,
        SHOW: say.REDREW,
        SHOW_HAND: say.REDREW_HAND,
        LOSE: say.LAST_CARD,
        CHALLENGE: say.CHALLENGED,
    }
    return sentences.get(kind, say.PLAYED_ON).format(name=who), False
