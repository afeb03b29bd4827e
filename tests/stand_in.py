"""Just enough of Discord, on loopback, for what simcord cannot show: real time and real exits."""

import asyncio
import json
from itertools import count

import discord
import yarl
from aiohttp import web

TOKEN, OWNER = "a.good.token", 42


def user(number):
    return {"id": str(number), "username": f"user{number}", "discriminator": "0", "avatar": None}


def message(channel):
    """Each channel has one message, whose id is the channel's."""
    empty = {name: [] for name in ("mentions", "mention_roles", "attachments", "embeds", "components")}
    fields = {"id": str(channel), "channel_id": str(channel), "author": user(1), "content": "", "type": 0, "flags": 0}
    return empty | fields | {"edited_timestamp": None, "tts": False, "mention_everyone": False, "pinned": False}


def addresses(port):
    """What to set, as (owner, name, value), for discord.py to talk to the stand-in and to nothing else."""
    gateway = discord.gateway.DiscordWebSocket, "DEFAULT_GATEWAY", yarl.URL(f"ws://127.0.0.1:{port}/")
    return [(discord.http.Route, "BASE", f"http://127.0.0.1:{port}"), gateway]


class StandIn:
    def __init__(self):
        self.app = web.Application()
        self.app.router.add_route("*", "/{path:.*}", self._answer)
        self.ready = asyncio.Event()
        self.buttons = {}  # For each channel, the custom ids of its public message by label.
        self._numbers, self._answers = count(10**6), {}

    async def command(self, channel, who, name, private=False, **options):
        """Returns the body of the first answer."""
        *group, name = name.split()
        values = [
            {"name": key, "value": value, "type": 4 if type(value) is int else 3} for key, value in options.items()
        ]
        data = {"name": name, "type": 1, "options": values}
        data = {"name": group[0], "type": 1, "options": [data]} if group else data
        return await self._interact(channel, who, private, {"type": 2, "data": {"id": "1", **data}})

    async def press(self, channel, who, label, private=False):
        data = {"custom_id": self.buttons[channel][label], "component_type": 2}
        return await self._interact(channel, who, private, {"type": 3, "data": data, "message": message(channel)})

    async def _interact(self, channel, who, private, fields):
        number = next(self._numbers)
        member = {"user": user(who), "roles": [], "flags": 0, "permissions": "0"}
        place = {"user": user(who), "context": 1} if private else {"member": member, "guild_id": "5", "context": 0}
        where = {"id": str(channel), "type": int(private), "name": "coup", "position": 0}
        fields |= place | {"id": str(number), "application_id": "1", "token": f"t{channel}", "version": 1}
        answer = self._answers[number] = asyncio.get_running_loop().create_future()
        await self._dispatch("INTERACTION_CREATE", fields | {"channel": where, "attachment_size_limit": 10**7})
        return await answer

    async def _dispatch(self, name, data):
        await self._socket.send_json({"op": 0, "s": next(self._numbers), "t": name, "d": data})

    async def _gateway(self, request):
        socket = self._socket = web.WebSocketResponse()
        await socket.prepare(request)
        await socket.send_json({"op": 10, "d": {"heartbeat_interval": 600_000}})
        session = {
            "user": user(1),
            "guilds": [],
            "session_id": "s",
            "shard": [0, 1],
            "resume_gateway_url": str(request.url),
        }
        async for received in socket:
            if received.json()["op"] == 2:
                await self._dispatch("READY", session)
                self.ready.set()
            else:
                await socket.send_json({"op": 11})
        return socket

    async def _answer(self, request):
        if request.path == "/":
            return await self._gateway(request)
        kind, first, second = (*request.path.split("/")[1:], "", "")[:3]
        body = await request.json() if request.content_type == "application/json" else {}
        application = {
            "id": "1",
            "name": "bot",
            "description": "",
            "icon": None,
            "owner": user(OWNER),
            "verify_key": "",
        }
        reply = {"users": user(1), "oauth2": application | {"bot_public": True, "bot_require_code_grant": False}}.get(
            kind, []
        )
        if request.path.endswith("/emojis"):
            reply = {"items": []} if request.method == "GET" else {"id": "1", "name": body["name"]}
        if kind in ("interactions", "webhooks", "channels"):
            channel, shown = int(first if kind == "channels" else second[1:]), body.get("data") or body
            if shown.get("components") and not shown.get("flags"):
                self.buttons[channel] = {
                    each["label"]: each["custom_id"]
                    for row in shown["components"]
                    for each in row["components"]
                    if "label" in each
                }
            reply = message(channel)
        if kind == "interactions":
            self._answers.pop(int(first)).set_result(body)
            reply = {"interaction": {"id": first, "type": 2, "response_message_id": str(channel)}}
        status = 200 if request.headers.get("Authorization", TOKEN).endswith(TOKEN) else 401
        return web.Response(
            body=json.dumps(reply).encode(), status=status, headers={"Content-Type": "application/json"}
        )
