"""Tells Discord of the slash commands, only when they have changed."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from discord import app_commands

ENTRY_POINT = 4  # The type of the Launch command.


async def sync_commands(tree: app_commands.CommandTree[Any], note: Path) -> None:
    """`note` keeps a digest of what was last sent. Discord's own list is checked too, in case it has been cleared."""
    assert tree.translator
    commands = tree.get_commands()
    payloads = [await command.get_translated_payload(tree, tree.translator) for command in commands]
    digest = hashlib.sha256(json.dumps([tree.client.application_id, payloads], sort_keys=True).encode()).hexdigest()
    http, application = tree.client.http, tree.client.application_id or 0
    registered: list[Any] = await http.get_global_commands(application)
    # Discord adds one of these for Activities, and refuses a list without it. `tree.sync` would leave it out.
    entry_points = [each for each in registered if each.get("type") == ENTRY_POINT]
    if _last_sent(note) == digest and len(registered) == len(payloads) + len(entry_points):
        return
    await http.bulk_upsert_global_commands(application, [*payloads, *entry_points])
    _remember(note, digest)


def _last_sent(note: Path) -> str | None:
    try:
        return note.read_text("ascii", "replace")
    except OSError:
        return None


def _remember(note: Path, digest: str) -> None:
    with suppress(OSError):
        note.write_text(digest)
