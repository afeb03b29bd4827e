"""Just enough of Discord, on loopback, for what simcord cannot show: real time, rate limits and real exits."""

import asyncio
import json
import time
from collections import Counter
from dataclasses import dataclass, field
from itertools import count

import discord
import yarl
from aiohttp import web

TOKEN, OWNER, GUILD = "a.good.token", 42, "5"
EPHEMERAL = 64
# Requests, and the seconds that they are counted over. Only the first is documented; the others are commonly seen.
GLOBAL_LIMIT, CHANNEL_LIMIT, WEBHOOK_LIMIT = (50, 1.0), (5, 5.0), (5, 2.0)


def user(number):
    return {"id": str(number), "username": f"user{number}", "discriminator": "0", "avatar": None}


def addresses(port):
    """What to set, as (owner, name, value), for discord.py to talk to the stand-in and to nothing else."""
    gateway = discord.gateway.DiscordWebSocket, "DEFAULT_GATEWAY", yarl.URL(f"ws://127.0.0.1:{port}/")
    return [(discord.http.Route, "BASE", f"http://127.0.0.1:{port}"), gateway]


@dataclass
class Posted:
    id: int
    channel: int
    reader: int | None  # Of a private one.
    text: str = ""
    buttons: dict = field(default_factory=dict)  # Custom ids by label.

    def show(self, body):
        self.text = (body.get("content") or "") + "".join(each["description"] for each in body.get("embeds") or ())
        controls = (each for row in body.get("components") or () for each in row["components"])
        self.buttons = {each["label"]: each["custom_id"] for each in controls if "label" in each}

    def payload(self):
        empty = {name: [] for name in ("mentions", "mention_roles", "attachments", "embeds", "components")}
        fields = {"id": str(self.id), "channel_id": str(self.channel), "author": user(1), "content": "", "type": 0}
        flags = {"flags": EPHEMERAL if self.reader else 0, "tts": False, "mention_everyone": False, "pinned": False}
        return empty | fields | flags | {"edited_timestamp": None}


@dataclass
class Asked:
    """An interaction."""

    channel: int
    who: int
    message: Posted | None  # That was pressed, or else that answered it.
    answer: asyncio.Future


class Limits:
    def __init__(self):
        self.refused = Counter()
        self._windows = {}  # By bucket: when it ends, and the requests in it.

    def take(self, bucket, limit):
        """Returns the requests left, which is below 0 for a refusal, and the seconds until there are more."""
        now, (most, seconds) = time.monotonic(), limit
        ends, used = self._windows.get(bucket, (0, 0))
        ends, used = self._windows[bucket] = (ends, used + 1) if now < ends else (now + seconds, 1)
        self.refused[bucket[0]] += used > most
        return most - used, ends - now


class StandIn:
    def __init__(self):
        self.app = web.Application(client_max_size=10**7)
        self.app.router.add_route("*", "/{path:.*}", self._answer)
        self.ready, self.limits, self.requests = asyncio.Event(), Limits(), []
        self.boards = {}  # By channel, its newest public embed.
        self.on_change = lambda message: None
        self.is_silent = False  # The gateway stays connected, and answers nothing.
        self._numbers, self._asked, self._messages, self._commands = count(10**6), {}, {}, []

    async def command(self, channel, who, name, direct=False, **options):
        """Returns the body of the first answer."""
        *group, name = name.split()
        values = [
            {"name": key, "value": value, "type": 4 if type(value) is int else 3} for key, value in options.items()
        ]
        data = {"name": name, "type": 1, "options": values}
        data = {"name": group[0], "type": 1, "options": [data]} if group else data
        return await self._interact(channel, who, direct, None, {"type": 2, "data": {"id": "1", **data}})

    async def press(self, message, who, label, direct=False):
        data = {"custom_id": message.buttons[label], "component_type": 2}
        fields = {"type": 3, "data": data, "message": message.payload()}
        return await self._interact(message.channel, who, direct, message, fields)

    async def _interact(self, channel, who, direct, pressed, fields):
        number = self._snowflake()
        member = {"user": user(who), "roles": [], "flags": 0, "permissions": "0"}
        place = {"user": user(who), "context": 1} if direct else {"member": member, "guild_id": GUILD, "context": 0}
        where = {"id": str(channel), "type": int(direct), "name": "coup", "position": 0}
        fields |= place | {"id": str(number), "application_id": "1", "token": f"t{number}", "version": 1}
        fields |= {"channel": where, "attachment_size_limit": 10**7, "app_permissions": str(2**50 - 1)}
        asked = self._asked[f"t{number}"] = Asked(channel, who, pressed, asyncio.get_running_loop().create_future())
        await self._dispatch("INTERACTION_CREATE", fields)
        return await asked.answer

    def _snowflake(self):
        return discord.utils.time_snowflake(discord.utils.utcnow()) + next(self._numbers) % 2**22

    async def _dispatch(self, name, data):
        await self._socket.send_json({"op": 0, "s": next(self._numbers), "t": name, "d": data})

    async def _gateway(self, request):
        socket = self._socket = web.WebSocketResponse()
        await socket.prepare(request)
        await socket.send_json({"op": 10, "d": {"heartbeat_interval": 600_000}})
        session = {"user": user(1), "guilds": [], "session_id": "s", "shard": [0, 1]}
        async for received in socket:
            if received.json()["op"] == 2:
                await self._dispatch("READY", session | {"resume_gateway_url": str(request.url)})
                await self._dispatch("GUILD_CREATE", {"id": GUILD, "name": "Test", "unavailable": False})
                self.ready.set()
            elif not self.is_silent and received.json()["op"] == 8:
                chunk = {"members": [], "chunk_index": 0, "chunk_count": 1, "nonce": received.json()["d"]["nonce"]}
                await self._dispatch("GUILD_MEMBERS_CHUNK", {"guild_id": GUILD, **chunk})
            elif not self.is_silent:
                await socket.send_json({"op": 11})
        return socket

    async def _answer(self, request):
        if request.path == "/":
            return await self._gateway(request)
        if not request.headers.get("Authorization", TOKEN).endswith(TOKEN):
            return _response({}, 401)
        kind, *rest = request.path.split("/")[1:]
        self.requests.append(f"{request.method} {request.path}")
        left, seconds, headers = self._count(request.method, kind, rest)
        if left < 0:
            return _response({"retry_after": seconds, "global": not headers}, 429, headers)
        if request.content_type == "multipart/form-data":
            body = json.loads((await request.post())["payload_json"])
        else:
            body = await request.json() if request.content_type == "application/json" else {}
        handle = {"interactions": self._callback, "webhooks": self._webhook, "channels": self._channel}.get(kind)
        reply = handle(request.method, rest, body) if handle else self._about_the_bot(request, body)
        return _response(reply, 200, headers)

    def _count(self, method, kind, rest):
        """As `Limits.take`, with the headers of the request's own bucket."""
        if kind not in ("interactions", "webhooks") and (taken := self.limits.take(("global",), GLOBAL_LIMIT))[0] < 0:
            return *taken, {}
        if kind not in ("channels", "webhooks"):
            return 1, 0, {}
        name, limit = ((rest[0], method), CHANNEL_LIMIT) if kind == "channels" else ((rest[1],), WEBHOOK_LIMIT)
        left, seconds = self.limits.take((kind, *name), limit)
        told = {"Limit": limit[0], "Remaining": max(left, 0), "Reset-After": seconds, "Reset": time.time() + seconds}
        return left, seconds, {f"X-RateLimit-{key}": str(value) for key, value in told.items()}

    def _callback(self, method, rest, body):
        asked, shown = self._asked[rest[1]], body.get("data") or {}
        if body["type"] in (4, 5):
            asked.message = self._post(asked.channel, asked.who, shown)
        elif body["type"] == 7:
            self._show(asked.message, shown)
        asked.answer.set_result(body)
        return {"interaction": {"id": rest[0], "type": 2, "response_message_id": asked.message and asked.message.id}}

    def _webhook(self, method, rest, body):
        asked = self._asked[rest[1]]
        if method == "POST":
            return self._post(asked.channel, asked.who, body).payload()
        return self._change(method, asked.message if rest[3] == "@original" else self._messages[int(rest[3])], body)

    def _channel(self, method, rest, body):
        if len(rest) == 1:
            return {"id": rest[0], "type": 0, "guild_id": GUILD, "name": "coup", "position": 0}
        if method == "POST":
            return self._post(int(rest[0]), None, body).payload()
        return self._change(method, self._messages[int(rest[2])], body)

    def _about_the_bot(self, request, body):
        if request.path.endswith("/emojis"):
            return {"items": []} if request.method == "GET" else {"id": "1", "name": body["name"]}
        if request.path.endswith("/commands"):
            if request.method == "PUT":
                self._commands = [{"id": "1", "application_id": "1", "description": "", **each} for each in body]
            return self._commands
        application = {"id": "1", "name": "bot", "description": "", "icon": None, "owner": user(OWNER)}
        application |= {"verify_key": "", "bot_public": True, "bot_require_code_grant": False}
        return application if "oauth2" in request.path else user(1)

    def _post(self, channel, who, body):
        message = Posted(self._snowflake(), channel, who if (body.get("flags") or 0) & EPHEMERAL else None)
        self._messages[message.id] = message
        self._show(message, body)
        return message

    def _change(self, method, message, body):
        if method == "PATCH":
            self._show(message, body)
        return message.payload()

    def _show(self, message, body):
        message.show(body)
        if body.get("embeds") and not message.reader:
            self.boards[message.channel] = message
        self.on_change(message)


def _response(body, status, headers=None):
    """Without `Via`, discord.py takes a refusal for a ban."""
    headers = {"Content-Type": "application/json", "Via": "stand-in", **(headers or {})}
    return web.Response(body=json.dumps(body).encode(), status=status, headers=headers)
