"""Somebody whose Discord is in another language, and who presses buttons without being able to read them."""

from contextlib import asynccontextmanager
from random import Random
from unittest.mock import patch

import discord
import simcord.interactions

from tests.room import buttons, menu, room_in, text_of

ENDS_SOMETHING = {"quit", "stand_in", "forget", "rematch", "box", "undo", "setup", "guide", "shut"}


@asynccontextmanager
async def abroad_in(folder, tag, server_tag=None):
    in_english = simcord.interactions.base_payload

    def in_our_locale(*arguments, **named):  # Simcord has no setting for a user's locale.
        record, payload = in_english(*arguments, **named)
        return record, payload | {"locale": tag}

    with patch.object(simcord.interactions, "base_payload", in_our_locale):
        async with room_in(folder) as room:
            if server_tag:
                server = room.env.bot.get_guild(room.guild.id)
                server.preferred_locale, server.features = discord.Locale(server_tag), ["COMMUNITY"]
            yield room


class Visitor:
    def __init__(self, room, user):
        self.room, self.user, self.random = room, user, Random(1)
        self.pressed, self.screens = set(), {}

    async def slash(self, command, **options):
        await self.room.slash(self.user, command, **options)
        self.look()

    async def press(self, message, custom_id):
        if custom_id in menu(message).values():
            result = await self.user.select(message, [custom_id], custom_id="cv:menu")
        else:
            result = await self.user.click(message, custom_id=custom_id)
        assert result.acknowledged
        self.pressed.add(custom_id.split(":")[1])
        self.look(message)

    async def wander(self, presses, message=None):
        """Press buttons of the newest message at random, trying each kind before any twice."""
        for _ in range(presses):
            shown = message() if message else self.room.newest(self.user)
            if offered := [each for each in ids_on(shown) if each.split(":")[1] not in ENDS_SOMETHING]:
                new = [each for each in offered if each.split(":")[1] not in self.pressed]
                await self.press(shown, self.random.choice(new or offered))

    async def play_a_game(self, **options):
        room = self.room
        await self.slash("play", coaching=True, reveal=True, **options)
        for name in ("add", "add", "start"):
            await self.press(room.board, next(each for each in ids_on(room.board) if each.endswith(f":{name}")))
        while not any(each.startswith("cv:rematch") for each in ids_on(room.board)):
            await self.wander(2, lambda: room.panel(self.user))
            await room.env.advance_time(2.1)
            self.look()

    def look(self, pressed=None):
        history = self.room.channel.history(viewer=self.user)
        for message in (*history[-4:], *(each for each in history if pressed and each.id == pressed.id)):
            self.screens["\n".join([text_of(message), *buttons(message), *menu(message)])] = None


def ids_on(message):
    return [*buttons(message).values(), *menu(message).values()]
