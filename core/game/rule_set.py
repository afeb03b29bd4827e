"""Which rules a game is played by."""

from typing import Any

from pydantic import BaseModel, ConfigDict, model_validator

from core.game.rules import BASE_COPIES, MAX_COPIES, N_ROLES, ROLES, START_CARDS, ActionRule, Role
from core.machinery.errors import Unreadable
from core.text.message import Message, Text, term


class Rules(BaseModel):
    model_config = ConfigDict(frozen=True)

    inquisitor: bool = False
    reformation: bool = False
    copies: int | None = None  # Of each role, where the number of players is not to decide it.

    @model_validator(mode="before")
    @classmethod
    def _are_known(cls, fields: Any) -> Any:
        for name in fields if isinstance(fields, dict) else ():
            if name not in cls.model_fields:
                raise Unreadable(Message("variant-unknown-rule", rule=str(name)[:40]))
        return fields

    @property
    def roles(self) -> tuple[str, ...]:
        """By their numbers."""
        return _INQUISITOR_ROLES if self.inquisitor else ROLES

    @property
    def role_names(self) -> tuple[Text, ...]:
        return _ROLE_NAMES[self.inquisitor]

    @property
    def variants(self) -> list[str]:
        return [name for name in VARIANTS if getattr(self, name)]

    def allows(self, action: ActionRule) -> bool:
        return action.needs is None or action.needs in self.variants

    def copies_at(self, seats: int) -> int:
        return self.copies or max(BASE_COPIES, (seats + 1) // 2)

    def is_base(self, seats: int) -> bool:
        return not self.variants and self.copies_at(seats) == BASE_COPIES

    def check_deck(self, seats: int) -> None:
        if self.copies is not None and not BASE_COPIES <= self.copies <= MAX_COPIES:
            raise Unreadable(Message("variant-copies-range", least=BASE_COPIES, most=MAX_COPIES, copies=self.copies))
        # An exchange needs two cards left to draw.
        if N_ROLES * self.copies_at(seats) < START_CARDS * seats + 2:
            raise Unreadable(Message("variant-deck-too-small", copies=self.copies, seats=seats))


VARIANTS = ("inquisitor", "reformation")
BASE = Rules()
_INQUISITOR_ROLES = tuple("inquisitor" if role == Role.INQUISITOR else name for role, name in enumerate(ROLES))
_ROLE_NAMES = (tuple(map(term, ROLES)), tuple(map(term, _INQUISITOR_ROLES)))
