"""Errors whose message is meant for the person who caused them."""

from core.text.message import Text


class CoupError(ValueError):
    """Something a user gave us cannot be used. The message names the cause, and never another player's cards."""

    def __init__(self, message: Text) -> None:
        """What only an operator sees may be a plain English string."""
        super().__init__(message)
        self.message = message

    def __str__(self) -> str:
        from core.text.locale import ENGLISH  # It is slow to import, and most commands never need it.

        return ENGLISH.text(self.message)


class IllegalEvent(CoupError):
    """The event is understood, but the rules forbid it here."""


class OutOfTurn(IllegalEvent):
    """The table is waiting for something else."""


class Unreadable(CoupError):
    """The text or file is not understood, or has two readings."""


class MissingExtra(CoupError):
    def __init__(self, feature: str, extra: str) -> None:
        super().__init__(
            f"{feature} needs the {extra} extra. In a checkout, run make. Or: pip install 'coupvisor[{extra}]'"
        )
