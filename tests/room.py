"""The real bot in a simulated Discord server, with what tests need to read its messages and press its buttons."""

import json
import os
import re
import sqlite3
from contextlib import asynccontextmanager, closing, contextmanager
from random import Random
from unittest.mock import AsyncMock, patch

import simcord

from bot.app import create_bot
from bot.delivery import budget
from bot.services import lobby, referee
from core.game.events import make_record
from tests.helpers import narrate


def text_of(shown):
    """Everything that a message, or all the replies to an interaction, say."""
    if hasattr(shown, "followups"):
        return "\n".join(text_of(message) for message in (shown.response, *shown.followups) if message)
    text = "\n".join([shown.content or "", *(embed.description for embed in shown.embeds)]).strip()
    return re.sub(r"<:(\w+):\d+>", r":\1:", text)


def cards_in(text):
    """The roles that a private screen shows with their symbols."""
    shown = re.findall(r":(\w+):\xa0\S+( \u00d72)?", text)
    return [role for role, is_pair in shown for _ in range(2 if is_pair else 1)]


def buttons(message):
    """Custom ids by label."""
    return {each.label: each.custom_id for each in _controls(message) if hasattr(each, "label") and not each.disabled}


def menu(message):
    """As `buttons`, for the entries of its menu."""
    return {option.label: option.value for each in _controls(message) for option in getattr(each, "options", ())}


def _controls(message):
    return [each for row in getattr(message, "message", message).components for each in row.children]


class Room:
    def __init__(self, env, folder):
        self.env, self.folder = env, folder
        self.guild = env.create_guild("Test")
        self.channel = self.guild.create_text_channel("coup")
        self.ann, self.bob, self.cy = (self.member(name) for name in ("Ann", "Bob", "Cy"))

    def member(self, name, **options):
        return self.guild.add_member(self.env.create_user(name), **options)

    async def slash(self, user, command, /, **options):
        result = await user.slash(self.channel, command, **options)
        assert result.acknowledged and "went wrong" not in text_of(result)
        return result

    async def say(self, user, command, /, **options):
        return text_of(await self.slash(user, command, **options))

    async def press(self, user, message, label):
        if label in menu(message):
            result = await user.select(message, [menu(message)[label]], custom_id="cv:menu")
        else:
            result = await user.click(message, custom_id=buttons(message)[label])
        assert result.acknowledged and "went wrong" not in text_of(result)
        return result

    async def press_at_once(self, presses):
        with patch.object(self.env, "_settle_internal", AsyncMock()):
            results = [await user.click(message, custom_id=custom_id) for user, message, custom_id in presses]
        await self.env.settle()
        return results

    @property
    def boards(self):
        """The public messages with an embed."""
        return [message for message in self.channel.history() if message.embeds and not message.flags.ephemeral]

    @property
    def board(self):
        return self.boards[-1]

    def newest(self, user):
        return self.channel.history(viewer=user)[-1]

    def panel(self, user):
        """Their newest private message with an embed."""
        shown = reversed(self.channel.history(viewer=user))
        return next(message for message in shown if message.embeds and message.flags.ephemeral)

    async def play_from_the_panel(self, user, seed=0, look=None):
        """Plays a whole game without the board, letting every claim go. Returns what the panel said at each tap."""
        random, seen = Random(seed), []
        for _ in range(2000):
            offered = buttons(panel := self.panel(user))
            if not offered or "Rematch" in offered:
                return seen
            moves = [label for label, press in offered.items() if press.startswith(("cv:move", "cv:target"))]
            if moves:
                assert len(moves) <= 10
                seen.append(text_of(panel))
                if look:
                    await look(panel)
                await self.press(user, panel, "Let it go" if "Let it go" in moves else random.choice(moves))
            else:
                await self.env.advance_time(2.1)
        raise AssertionError("The game does not end.")

    def seen_by(self, user):
        return [(text_of(message), buttons(message)) for message in self.channel.history(viewer=user)]

    async def record(self, user):
        reply = (await self.slash(user, "export")).response
        return make_record(json.loads(await reply.attachments[0].read()))

    async def forget(self, user):
        return text_of(await self.press(user, (await self.slash(user, "forget")).response, "Delete my data"))

    async def choose(self, user, message=None, **changes):
        """Fills in the lobby's form, leaving the rest as it is."""
        shown = await user.click(message or self.board, label="Options")
        fields = [each["component"] for each in shown.modal["components"]]
        chosen = {each["custom_id"]: [it["value"] for it in each["options"] if it.get("default")] for each in fields}
        return await user.submit_modal(shown, chosen | changes)

    async def restart(self):
        await self.env.restart_bot(create_bot())

    async def start_game(self, *users, bots=0, **options):
        await self.slash(users[0], "play", **options)
        for user in users[1:]:
            await self.press(user, self.board, "Join")
        for _ in range(bots):
            await self.press(users[0], self.board, "Add bot")
        await self.press(users[0], self.board, "Start")


@asynccontextmanager
async def room_in(folder, **environment):
    environment = {"COUPVISOR_DATA": str(folder), "COUPVISOR_RATE_LIMIT": "1000000", "DISCORD_TOKEN": "", **environment}
    with (
        patch.dict(os.environ, environment),
        patch.dict(simcord.Env._settle_internal.__kwdefaults__, idle=0.001),  # Or it waits 50 ms between looks.
        patch.object(budget, "WINDOW", 0.0),  # Simcord's clock stands still between presses, and can hang on a wait.
    ):
        env = simcord.Env(create_bot(), settle_timeout=30)
        await env.start()
        try:
            yield Room(env, folder)
        finally:
            await env.shutdown()
        env.raise_errors()


@contextmanager
def seeded(seed):
    """The seats and the cards of moderated games follow from the seed."""
    random = Random(seed)
    with patch.object(lobby, "RANDOM", random), patch.object(referee, "RANDOM", random):
        yield


async def do(room, user, *labels):
    """Press a button on the board, then any more on the private reply."""
    result = await room.press(user, room.board, labels[0])
    for label in labels[1:]:
        result = await room.press(user, room.newest(user), label)
    return text_of(result)


async def last_event(room):
    return narrate([event for event in (await room.record(room.cy)).events if not event.private][-1])


def run_sql(room, sql):
    with closing(sqlite3.connect(room.folder / "coupvisor.sqlite3")) as connection, connection:
        return connection.execute(sql).fetchall()


def rows_in(room, table):
    return run_sql(room, f"SELECT * FROM {table}")
