"""What the groups of commands share."""

from collections.abc import Awaitable, Callable
from functools import wraps
from typing import Any, TypeVar

import discord
from discord import app_commands
from discord.ext import commands

from bot.delivery.alarms import Alarms
from bot.delivery.boards import Boards
from bot.delivery.call import Call
from bot.delivery.languages import described
from bot.render.screen import isolated
from bot.services.services import Services
from bot.services.shared import Caller
from bot.store.stored_game import StoredGame
from core.game.events import fold
from core.game.rule_set import VARIANTS
from core.machinery.errors import CoupError
from core.text.locale import ENGLISH, languages, locale_for
from core.text.message import Message

Handler = Callable[..., Awaitable[None]]
Command = app_commands.Command[Any, ..., None]
F = TypeVar("F", bound=Handler)
MOST_CHOICES = 25
LANGUAGES = [app_commands.Choice(name=locale_for(tag).name, value=locale_for(tag).code) for tag in languages()]


def on_press(action: str, once: bool = False) -> Callable[[F], F]:
    """Marks the handler of the buttons made by `button(label, action, ...)`, which is passed their values.

    With `once`, a doubled press does nothing more.
    """

    def mark(handler: F) -> F:
        handler.action, handler.once = action, once  # type: ignore[attr-defined]
        return handler

    return mark


def slash(public: bool = False) -> Callable[[Handler], Command]:
    """Makes a slash command of a handler that takes a `Call`. `public` is as there.

    It is described by the message `command-NAME`, and an option by `command-NAME-OPTION` or else `command-OPTION`.
    """

    def make(handler: Handler) -> Command:
        key = f"command-{handler.__name__}"
        command: Command = app_commands.command(description=described(key))(answering(public)(handler))
        own_keys = {each.name: f"{key}-{each.name}" for each in command.parameters}
        options = {name: described(own if ENGLISH.has(own) else f"command-{name}") for name, own in own_keys.items()}
        if "rules" in options:
            app_commands.autocomplete(rules=suggest_rules)(command)
        return app_commands.describe(**options)(command)

    return make


def answering(public: bool = False) -> Callable[[Handler], Any]:
    """Hands a command's interaction to its handler as a `Call`."""

    def wrap(handler: Handler) -> Handler:
        @wraps(handler)
        async def answer(feature: Feature, interaction: discord.Interaction, **options: object) -> None:
            async with Call(interaction, public) as call:
                await handler(feature, call, **options)

        return answer

    return wrap


class Feature(commands.Cog):
    def __init__(self, bot: commands.AutoShardedBot, services: Services, boards: Boards, alarms: Alarms) -> None:
        self.bot, self.services, self.boards, self.alarms = bot, services, boards, alarms
        self.shared = services.shared

    async def current_game(self, call: Call) -> StoredGame:
        if game := await self.game_if_any(call):
            return game
        raise CoupError(Message("refusal-no-game"))

    async def game_if_any(self, call: Call) -> StoredGame | None:
        """The channel's, unless the caller's private table is more likely to be meant."""
        here = await self.shared.games.latest(call.caller.channel_id)
        if here and here.is_live and not call.is_voiceless:
            return here
        own = await self.shared.games.latest(call.caller.user_id)
        if own and (not here or (own.is_live, own.updated_at) > (here.is_live, here.updated_at)):
            call.caller = call.caller.in_private()
            return own
        return here

    async def caller_at(self, call: Call, game_id: int) -> Caller:
        """The buttons of a private table or a what-if board work in whichever channel they were shown."""
        caller, channel = call.caller, None if call.on_public_message else await self.shared.games.channel_of(game_id)
        return next((own for own in (caller.in_private(), caller.at_own_board()) if own.channel_id == channel), caller)

    def handlers(self) -> dict[str, Any]:
        return {each.action: getattr(self, name) for name, each in vars(type(self)).items() if hasattr(each, "action")}


def choices(pairs: list[tuple[str, str]]) -> list[app_commands.Choice[str]]:
    """Within Discord's limits on autocomplete. Each pair is a name and a value."""
    fitting = [
        app_commands.Choice(name=isolated(name)[:100], value=value) for name, value in pairs if len(value) <= 100
    ]
    return fitting[:MOST_CHOICES]


async def suggest_rules(interaction: discord.Interaction, typed: str) -> list[app_commands.Choice[str]]:
    return choices([(name, name) for name in ("base game", *VARIANTS, ", ".join(VARIANTS)) if fold(typed) in name])
