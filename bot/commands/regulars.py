"""/regulars, and saying that a name is somebody new."""

from bot.commands.base import Feature, on_press, slash
from bot.delivery.call import Call
from bot.render.regulars import regulars_screen, who_is_new
from bot.render.tracked.panel import private_panel
from bot.services.advising import Counsel


class KnownPlayers(Feature):
    @slash()
    async def regulars(self, call: Call) -> None:
        await self.turn_page(call, 0)

    @on_press("regulars")
    async def turn_page(self, call: Call, page: int) -> None:
        user = call.caller.user_id
        known, chosen = await self.services.remembering.acquaintances(user), await self.shared.people.preferences(user)
        await call.replace(regulars_screen(call.say, known, page, chosen.remembers, call.caller.channel_id))

    @on_press("clear")
    async def clear(self, call: Call, regular_id: int, page: int) -> None:
        """With 0 for the regular, everyone."""
        await self.services.remembering.clear(call.caller.user_id, regular_id or None)
        await self.turn_page(call, page)

    @on_press("who")
    async def ask_who_is_new(self, call: Call, game_id: int) -> None:
        await call.replace(who_is_new(call.say, await self._counsel(call, game_id)))

    @on_press("new")
    async def is_new(self, call: Call, game_id: int, regular_id: int) -> None:
        await self.services.remembering.start_afresh(call.caller.user_id, regular_id, game_id)
        await call.replace(private_panel(call.say, await self._counsel(call, game_id)))

    async def _counsel(self, call: Call, game_id: int) -> Counsel:
        return await self.services.advising.counsel(await self.shared.game(game_id), call.caller.user_id)
