"""Has simcord answer as the real Discord does, where the two differ."""

from contextlib import contextmanager
from fnmatch import fnmatch
from unittest.mock import patch

import aiohttp
import discord
import simcord.interactions
from simcord.http import router

POST_IN_CHANNEL, EDIT_IN_CHANNEL = "POST /channels/*/messages", "PATCH /channels/*/messages/*"


@contextmanager
def dropping(request, times=1, arrives=False, error=aiohttp.ServerDisconnectedError):
    """The connection drops for requests that fit the pattern, before or after they arrive. Nonces are enforced."""
    dispatch, left, posted = router.dispatch, [times], {}

    def answer(backend, method, path, **options):
        nonce = (options.get("json") or {}).get("nonce") if fnmatch(f"{method} {path}", POST_IN_CHANNEL) else None
        drops = left[0] > 0 and fnmatch(f"{method} {path}", request)
        left[0] -= drops
        if arrives or not drops:
            result = posted[nonce] if nonce and nonce in posted else dispatch(backend, method, path, **options)
            posted[nonce] = result
        if drops:
            raise error()
        return result

    with patch.object(router, "dispatch", answer):
        yield


@contextmanager
def answering(request, answer):
    """Requests that fit the pattern get what `answer` makes of their JSON."""
    dispatch = router.dispatch

    def instead(backend, method, path, **options):
        is_ours = fnmatch(f"{method} {path}", request)
        return answer(options.get("json")) if is_ours else dispatch(backend, method, path, **options)

    with patch.object(router, "dispatch", instead):
        yield


@contextmanager
def refusing(env, path, status, code=0, method="*"):
    env.inject_error(method, path, status=status, code=code, times=None)
    fault = env.backend.faults[-1]
    try:
        yield
    finally:
        env.backend.faults.remove(fault)


@contextmanager
def gateway_down(env):
    def tell(event):
        with env._bot_scope(), env.time_context():
            env.bot.dispatch(event, 0)

    tell("shard_disconnect")
    yield
    tell("shard_resumed")


@contextmanager
def only_user_installed(env):
    """The bot is in no server, and is refused every channel."""
    with patch.object(env.bot, "get_guild", lambda _: None), refusing(env, "/channels/*", 403, 50001):
        yield


def without_permission(name):
    """Simcord gives the bot every permission."""
    allowed = discord.Permissions.all()
    allowed.update(**{name: False})
    return patch.object(discord.Interaction, "app_permissions", allowed)


@contextmanager
def group_dm(env):
    """Each interaction comes from a chat among friends, where the bot is only user-installed."""
    in_a_server = simcord.interactions.base_payload

    def payload_of(*arguments, **named):
        record, payload = in_a_server(*arguments, **named)
        payload |= {"user": payload.pop("member")["user"], "context": 2}
        payload["channel"] = {"id": payload["channel"]["id"], "type": 3, "recipients": []}
        return record, {name: value for name, value in payload.items() if name not in ("guild_id", "guild")}

    with patch.object(simcord.interactions, "base_payload", payload_of), refusing(env, "/channels/*", 403, 50001):
        yield


@contextmanager
def without_external_apps(env):
    """Discord then makes every answer private."""
    dispatch = router.dispatch

    def answer(backend, method, path, **options):
        if fnmatch(path, "/interactions/*") and options["json"]["type"] == 4:
            options["json"]["data"]["flags"] = discord.MessageFlags.ephemeral.flag
        return dispatch(backend, method, path, **options)

    with only_user_installed(env), patch.object(router, "dispatch", answer):
        yield
