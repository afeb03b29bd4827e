"""Errors whose message is meant for the person who caused them."""


class CoupError(ValueError):
    """Something a user gave us cannot be used. The message names the cause, and never another player's cards."""


class IllegalEvent(CoupError):
    """The event is understood, but the rules forbid it here."""


class Unreadable(CoupError):
    """The text or file is not understood, or has two readings."""


class MissingExtra(CoupError):
    def __init__(self, feature: str, extra: str) -> None:
        super().__init__(
            f"{feature} needs the {extra} extra. In a checkout, run make. Otherwise: pip install '.[{extra}]'"
        )
