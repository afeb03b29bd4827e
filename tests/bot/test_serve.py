"""The live start-up and shutdown, which simcord does not cover, against a stand-in for Discord on loopback."""

import asyncio
import os
import signal

import discord
import pytest
import yarl
from aiohttp import web
from aiohttp.test_utils import TestServer

from bot import serve as serving
from bot.app import Bot
from bot.settings import Settings
from core.game.errors import CoupError

USER = {"id": "42", "username": "bot", "discriminator": "0", "avatar": None}
APPLICATION = {"id": "42", "name": "bot", "description": "", "icon": None, "owner": USER, "verify_key": ""}
APPLICATION |= {"bot_public": True, "bot_require_code_grant": False}


async def answer(request):
    if request.path == "/":
        socket = web.WebSocketResponse()
        await socket.prepare(request)
        await socket.send_json({"op": 10, "d": {"heartbeat_interval": 60_000}})
        ready = {"user": USER, "guilds": [], "session_id": "s", "shard": [0, 1], "resume_gateway_url": str(request.url)}
        async for message in socket:
            if message.json()["op"] == 2:
                await socket.send_json({"op": 0, "s": 1, "t": "READY", "d": ready})
        return socket
    known = request.headers["Authorization"] == "Bot a.good.token"
    reply = web.json_response({"/users/@me": USER, "/oauth2/applications/@me": APPLICATION}.get(request.path, []))
    return web.Response(body=reply.body, status=200 if known else 401, headers={"Content-Type": "application/json"})


@pytest.fixture
async def settings(tmp_path, monkeypatch):
    app = web.Application()
    app.router.add_route("*", "/{path:.*}", answer)
    async with TestServer(app, host="127.0.0.1") as server:
        monkeypatch.setattr(discord.http.Route, "BASE", f"http://127.0.0.1:{server.port}")
        monkeypatch.setattr(
            discord.gateway.DiscordWebSocket, "DEFAULT_GATEWAY", yarl.URL(f"ws://127.0.0.1:{server.port}/")
        )
        monkeypatch.setattr(serving, "HEARTBEAT", 0.05)
        yield Settings(coupvisor_data=tmp_path)


async def test_a_refused_token_gets_its_cause(settings):
    with pytest.raises(CoupError, match="refused DISCORD_TOKEN"):
        await serving.serve(Bot(settings), settings, "a.bad.token")


async def test_it_prints_the_invite_becomes_healthy_and_stops_cleanly_on_sigterm(settings, capsys):
    running = asyncio.create_task(serving.serve(Bot(settings), settings, "a.good.token"))
    for _ in range(1200):
        if settings.heartbeat.exists() or running.done():
            break
        await asyncio.sleep(0.05)
    assert settings.heartbeat.exists()
    os.kill(os.getpid(), signal.SIGTERM)
    await running
    printed = capsys.readouterr()
    assert "client_id=42" in printed.out and "a.good.token" not in printed.out + printed.err
    assert [path.name for path in settings.coupvisor_data.iterdir()] == ["coupvisor.sqlite3"]
