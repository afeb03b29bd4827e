"""The evidence behind a claim's probability: the facts that moved it most, each with its effect."""

from collections import defaultdict

from core.advice.explain.attribution import CAUGHT, EXAMINED, PLAIN, UNBLOCKED, attribute_steps
from core.advice.results import Reason
from core.belief.filter.history import TRACED, BeliefHistory
from core.belief.filter.posterior import holds, p_truth
from core.game.legal import role_claimed_by
from core.game.moves import Kind, sighted, split
from core.game.rules import ACTIONS, HELD, N_ACTIONS, NO_ROLE, Action
from core.game.table import claimant, claimed_role, is_denial
from core.game.view import View
from core.text.message import Message, term

LEAST_EFFECT = 0.01
LEAST_TESTED, USUALLY_CAUGHT = 2, 1 / 3
# The facts that a player would take to speak against holding the role, and those for it.
AGAINST = {"face-up", "did-not-block", "claimed-too", "also-claimed", "was-caught", "last-card"}
AGAINST |= {"redrew", "redrew-hand", "swapped", "embezzled"}
FOR = {"claims-it", "claimed-often", "exchanged", "left-alone"}


def paper_reasons(view: View) -> tuple[Reason, ...]:
    """One reason for each of the three inputs of the paper's estimate."""
    table = view.table
    speaker, role = claimant(table), claimed_role(table)
    name, card, said = view.players[speaker], view.rules.role_names[role], table.ever_said[speaker, role] - 1
    texts = (
        Message("evidence-not-face-up", count=table.copies - table.face_up[role], role=card),
        Message("evidence-holds-cards", name=name, cards=table.influence[speaker]),
        Message("evidence-claimed-before" if said else "evidence-first-claim", name=name, role=card, times=said),
    )
    return tuple(Reason(text, 0.0) for text in texts)


def bayes_reasons(history: BeliefHistory, view: View) -> tuple[Reason, ...]:
    speaker, role = claimant(view.table), claimed_role(view.table)
    recent = slice(max(0, len(view.steps) - TRACED), len(view.steps))
    effects = defaultdict[Message, float](float)
    steps, sign = view.steps[recent], -1 if is_denial(view.table) else 1
    groups, renewal = attribute_steps(steps, history.traces[recent], speaker, role)
    for seat, move, context, is_stale, change in groups.tolist():
        fact, about_deck = _fact(view, speaker, role, int(seat), int(move), int(context))
        if fact.key == "evidence-examined" and not _is_still_held(history, int(seat), int(move)):
            fact = Message("evidence-cards-seen")
        if is_stale and not about_deck:
            # The hand is new, so all that was learned of the old one is part of the fact that it is.
            fact = _fact(view, speaker, role, speaker, renewal, PLAIN)[0]
        effects[fact] += sign * change
    for fact in [each for each, effect in effects.items() if _leaning(each) * sign * effect < 0]:
        # What counted was how it came about, such as who gave a card up. The bare fact would read backwards.
        is_own = fact.values.get("name") == view.players[speaker]
        rest = Message("evidence-played-on", name=view.players[speaker]) if is_own else Message("evidence-other-play")
        effects[rest] += effects.pop(fact)
    ranked = sorted(effects.items(), key=lambda item: -abs(item[1]))[:3]
    reasons = [Reason(*item) for place, item in enumerate(ranked) if place < 2 or abs(item[1]) >= LEAST_EFFECT]
    if history.without_memory is not None:
        model = history.model.opponent_model
        now, without = p_truth(history.posterior, model), p_truth(history.without_memory, model)
        if abs(now - without) >= LEAST_EFFECT:
            return Reason(_earlier_games(view, now - without), now - without, True), *reasons[:2]
    return tuple(reasons)


def _is_still_held(history: BeliefHistory, seat: int, move: int) -> bool:
    """Of a card that was seen, or offered."""
    kind, detail = split(move)
    holder, role = sighted(detail)[:2] if kind == Kind.SEEN else (seat, detail)
    return bool(holds(history.posterior, holder, role) > 0.5)


def _leaning(fact: Message) -> int:
    kind = fact.key.removeprefix("evidence-")
    if kind == "you-hold":
        return -1 if fact.values["copies"] else 1
    return (kind in FOR) - (kind in AGAINST)


def _earlier_games(view: View, effect: float) -> Message:
    """The count that bears on the claim, if there is one that points the way that the estimate moved."""
    speaker, role = claimant(view.table), claimed_role(view.table)
    name, impression = view.players[speaker], view.impressions[speaker]
    if not impression:
        return Message("evidence-others-before")
    games, card = impression.games, view.rules.role_names[role]
    counts = [("evidence-role-tested", impression.caught[role], impression.tested[role])]
    counts.append(("evidence-claims-tested", sum(impression.caught), sum(impression.tested)))
    for key, caught, tested in counts[1:] if is_denial(view.table) else counts:
        if tested >= LEAST_TESTED and (caught / tested > USUALLY_CAUGHT) == (effect < 0):
            return Message(key, games=games, name=name, caught=caught, tested=tested, role=card)
    return Message("evidence-played-before", name=name, games=games)


def _fact(view: View, speaker: int, role: int, seat: int, move: int, context: int) -> tuple[Message, bool]:
    """The fact that a step belongs to, and whether it is about the deck rather than the claimant's play."""
    table, (kind, detail), claimed = view.table, split(move), role_claimed_by(move)
    who, card = view.players[speaker], view.rules.role_names[role]
    if seat == view.seat and kind in (Kind.HOLD, Kind.KEEP, Kind.DRAW):
        held = int(HELD[view.hand, role])
        is_current = kind == Kind.HOLD and HELD[detail, role] == held
        fact = Message("evidence-you-hold", role=card, copies=held) if is_current else Message("evidence-cards-seen")
        return fact, True
    if kind == Kind.SEEN:
        holder, seen, _ = sighted(detail)
        fact = Message("evidence-examined", name=view.players[holder], role=view.rules.role_names[seen])
        return fact, holder != speaker
    if kind in (Kind.LOSE, Kind.MISSED_LOSS) and detail == role:
        count = table.face_up[role]
        return Message("evidence-face-up", count=int(count), role=card), True
    if context == UNBLOCKED:
        return Message("evidence-did-not-block", name=who, role=card), False
    if kind == Kind.PASS:
        return Message("evidence-who-passed"), False
    if kind == Kind.OFFER and seat == speaker and detail != NO_ROLE:
        return Message("evidence-examined", name=who, role=view.rules.role_names[detail]), False
    if context == EXAMINED:
        return Message("evidence-swapped" if kind == Kind.FORCE else "evidence-left-alone", name=who), False
    if kind == Action.EMBEZZLE:
        is_own = seat == speaker
        return Message("evidence-embezzled", name=who) if is_own else Message("evidence-other-play"), not is_own
    if seat != speaker:
        if claimed == role and seat != view.seat and table.influence[seat]:
            return Message("evidence-claimed-too", name=view.players[seat], role=card), True
        return Message("evidence-other-cards" if kind in (Kind.LOSE, Kind.LEAVE) else "evidence-other-play"), True
    if claimed == role:
        times = table.said[speaker, role]
        if times > 1:
            return Message("evidence-claimed-often", name=who, role=card, times=int(times)), False
        return Message("evidence-claims-it", name=who), False
    if claimed != NO_ROLE and not table.said[speaker, claimed]:  # Its card has since been shown, lost or exchanged.
        return Message("evidence-played-on", name=who), False
    if claimed != NO_ROLE:
        return Message("evidence-also-claimed", name=who, role=view.rules.role_names[claimed]), False
    if kind < N_ACTIONS:
        return Message("evidence-chose", name=who, action=term(ACTIONS[kind])), False
    if context == CAUGHT and kind == Kind.LOSE:
        return Message("evidence-was-caught", name=who), False
    sentences = {
        Kind.KEEP: "evidence-exchanged",
        Kind.SHOW: "evidence-redrew",
        Kind.SHOW_HAND: "evidence-redrew-hand",
        Kind.LOSE: "evidence-last-card",
        Kind.CHALLENGE: "evidence-challenged",
    }
    return Message(sentences.get(kind, "evidence-played-on"), name=who), False
