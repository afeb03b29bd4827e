"""Share: posts a moment of the caller's own review, once they have seen what it gives away."""

import asyncio

from bot.commands.base import Feature, on_press
from bot.delivery.call import Call
from bot.render.review.shared_moment import digest_of, preview_of, shared_moment
from bot.render.screen import Screen
from bot.services.rate_limit import HEAVY
from bot.services.reviewing import Reviewed
from bot.services.shared import Stale
from core.machinery.errors import CoupError
from core.review.grades import Graded
from core.text.message import Message

BEST = -1  # In place of a decision's place.


class Share(Feature):
    @on_press("share")
    async def preview(self, call: Call, game_id: int, place: int) -> None:
        decision, screen = await self._moment(call, game_id, place)
        await call.send(preview_of(call.say, screen, game_id, decision.place))

    @on_press("post", once=True)
    async def post(self, call: Call, game_id: int, place: int, digest: str | int) -> None:
        screen = (await self._moment(call, game_id, place))[1]
        if digest != digest_of(screen):
            raise Stale(Message("refusal-moved-on"))
        await call.replace(Screen(call.say("share-posted")))
        await call.send(screen)

    async def _moment(self, call: Call, game_id: int, place: int) -> tuple[Graded, Screen]:
        self.services.rate_limit.spend(call.caller.user_id, HEAVY)
        reviewed = await self.services.reviewing.review(call.caller, await self.shared.game(game_id))
        decision = _own_decision(reviewed, place)
        return decision, await asyncio.to_thread(shared_moment, call.say_in_public, reviewed, decision)


def _own_decision(reviewed: Reviewed, place: int) -> Graded:
    audit, name = reviewed.audit, reviewed.own or ""
    if place == BEST:
        found = audit.best_moment_of(name) or next(iter(audit.slips_of(name)), None)
    else:
        found = next((each for each in audit.decisions if (each.seat, each.place) == (name, place)), None)
    if not found:
        raise CoupError(Message("refusal-nothing-to-share"))
    return found
