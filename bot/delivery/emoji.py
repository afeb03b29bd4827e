"""Gives the application an emoji for each role. Until it has, or if it cannot, screens keep the plain ones."""

import asyncio

import discord

from bot.delivery.faults import FAULTS, report
from bot.render.art import emoji_png
from bot.render.symbols import SYMBOLS

_OWN: dict[str, str] = {}  # In place of each plain symbol.


async def install_emoji(client: discord.Client) -> None:
    _OWN.clear()
    try:
        known = {emoji.name: emoji for emoji in await client.fetch_application_emojis()}
        for role, symbol in SYMBOLS.items():
            if role not in known:
                image = await asyncio.to_thread(emoji_png, role)
                known[role] = await client.create_application_emoji(name=role, image=image)
            _OWN[symbol] = str(known[role])
    except FAULTS as error:
        report(error)


def with_own_emoji(text: str) -> str:
    for symbol, own in _OWN.items():
        text = text.replace(symbol, own)
    return text
