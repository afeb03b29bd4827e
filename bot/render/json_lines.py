"""The JSON that other programs read. Fields may be added here, but never renamed or dropped."""

from dataclasses import asdict
from typing import Any

from bot.render.advice import advice_text
from core.advice.in_words import in_words
from core.advice.results import Advice, Claim
from core.review.audit import Audit, PlayerReport
from core.review.grades import Graded
from core.text.locale import Locale

PLAYER_FIELDS = (
    "name", "decisions", "accuracy", "challenges", "precision", "recall", "missed_chances", "bluffs", "bluffs_passed",
    "skill", "luck", "blind",
)  # fmt: skip


def advice_json(say: Locale, name: str | None, messages: Advice) -> dict[str, Any]:
    advice = in_words(messages, say)
    return {
        "id": name,
        "decision": advice.decision,
        "move": advice.move and advice.move.to_dict(),
        "headline": advice.headline and advice.headline.to_dict(),
        "why": advice.why,
        "line": [event.to_dict() for event in advice.line],
        "options": [
            {"move": option.move.to_dict(), "win": option.win, "share": option.share, "bluff": option.bluff}
            | {"replies": [asdict(each) for each in option.replies]}
            for option in advice.options
        ],
        "claim": advice.claim and _claim(advice.claim),
        "close": advice.close,
        "rules": advice.rules,
        "warnings": advice.warnings,
        "text": advice_text(say, messages),
    }


def audit_json(say: Locale, audit: Audit, worst: int | None = None) -> dict[str, Any]:
    decisions = audit.costliest(worst) if worst else audit.decisions
    places = {each.place: at for at, each in enumerate(decisions)}

    def key_moments(player: PlayerReport) -> list[int]:
        """As places among the decisions that are given."""
        return [places[place] for at in player.key_moments if (place := audit.decisions[at].place) in places]

    return {
        "id": audit.record.id,
        "winner": audit.winner,
        "model": audit.model,
        "decisions": [_decision(say, decision) for decision in decisions],
        "players": [
            {name: getattr(player, name) for name in PLAYER_FIELDS} | {"key_moments": key_moments(player)}
            for player in audit.players
        ],
    }


def _claim(claim: Claim[str]) -> dict[str, Any]:
    outcomes = claim.outcomes
    names = "claimant", "role", "p_truth", "threshold", "break_even", "toss_up", "recommendation", "band", "denies"
    told = {"outcomes": outcomes and asdict(outcomes), "reasons": [reason.text for reason in claim.reasons]}
    return {name: getattr(claim, name) for name in names} | told


def _decision(say: Locale, decision: Graded) -> dict[str, Any]:
    advice = in_words(decision.advice, say)
    claim = _claim(advice.claim) if advice.claim else {}
    names = "event", "seat", "kind", "true", "win_lost", "grade", "luck", "blind", "unsure", "forced"
    fields = {name: getattr(decision, name) for name in names}
    fields |= {name: claim.get(name) for name in ("p_truth", "threshold", "recommendation", "reasons")}
    return fields | {"move": decision.move.to_dict(), "best": decision.best.move.to_dict()}
