"""Routes a press, a choice from a menu or a filled-in box to its handler, by the id that it carries."""

import inspect
from collections.abc import Mapping
from typing import Any

from cachetools import TTLCache

from bot.delivery.call import Call
from bot.render.screen import PREFIX
from core.machinery.errors import CoupError
from core.text.message import Message

DOUBLED_WITHIN = 60.0  # Seconds.


class Presses:
    def __init__(self) -> None:
        self._handlers: dict[str, tuple[Any, inspect.Signature]] = {}
        self._done: TTLCache[tuple[int, str], bool] = TTLCache(10_000, DOUBLED_WITHIN)  # By message and id.

    def add(self, handlers: Mapping[str, Any]) -> None:
        self._handlers |= {action: (handler, inspect.signature(handler)) for action, handler in handlers.items()}

    async def answer(self, call: Call) -> None:
        data: Any = call.interaction.data
        custom_id: str = (data.get("values") or [data["custom_id"]])[0]
        handler, values = self._handler_of(call, custom_id)
        key = call.interaction.message.id if call.interaction.message else 0, custom_id
        if key in self._done:
            return
        if handler.once:
            self._done[key] = True
        try:
            await handler(call, *values)
        except CoupError:
            self._done.pop(key, None)
            raise

    def _handler_of(self, call: Call, custom_id: str) -> tuple[Any, list[int | str]]:
        """A button can outlive its handler, or the values that it took."""
        prefix, _, rest = custom_id.partition(":")
        action, *texts = rest.split(":")
        values = [int(text) if text.lstrip("-").isdigit() else text for text in texts]
        if prefix == PREFIX and action in self._handlers:
            handler, signature = self._handlers[action]
            if _fits(signature, [call, *values]):
                return handler, values
        raise CoupError(Message("refusal-dead-button"))


def _fits(signature: inspect.Signature, values: list[object]) -> bool:
    try:
        given = signature.bind(*values).arguments
    except TypeError:
        return False
    return all(isinstance(value, signature.parameters[name].annotation) for name, value in given.items())
