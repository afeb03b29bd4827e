"""Random players who also do everything wrong: stale, doubled and strangers' presses, timeouts, leaving, restarts."""

from collections import Counter
from random import Random

from core.game.game import Game
from tests.helpers import RULE_SETS
from tests.real_discord import POST_IN_CHANNEL, dropping, gateway_down, refusing
from tests.room import buttons, text_of

TOOLS = ("Leave", "Refresh", "Stay", "Back", "Rules", "Guided game")
MOST_STEPS = 3000
KINDS = {
    "press": 60, "together": 12, "wait": 20, "timeout": 2, "stranger": 3, "leave": 0.5, "restart": 0.3, "error": 2,
    "delete": 0.4, "purge": 0.4, "outage": 0.7, "dropped": 1, "archived": 0.5,
}  # fmt: skip


async def chaotic_game(room, seed):
    """Plays one game to its end, checks it, and returns a count of what was done."""
    random, done, replies = Random(seed), Counter(), {}
    room.channel = room.guild.create_text_channel(f"game-{seed}")
    seats, rules = 2 + seed % 9 if seed % 3 == 2 else 2 + seed % 5, RULE_SETS[seed % 4]
    people = [room.member(f"Player {seed}-{number}") for number in range(random.randint(1, seats))]
    await room.start_game(*people, bots=seats - len(people), reveal=True, coaching=seed % 3 == 0, rules=rules)
    for _ in range(MOST_STEPS):
        if "Rematch" in buttons(board := room.board):
            break
        kind = random.choices(list(KINDS), list(KINDS.values()))[0]
        done[kind] += 1
        await _do(room, board, kind, people, replies, random, done)
        for _ in range(MOST_STEPS):
            if room.boards:
                break
            await room.env.advance_time(10)
        assert room.boards, f"game {seed} has lost its board"
    record = await room.record(people[0])
    assert "Rematch" in buttons(room.board), f"game {seed} hangs"
    assert Game.replay(record).winner or "House rule" in text_of(room.board)
    return done + Counter({"second board": len(room.boards) > 1})


async def _outage(room, random):
    """Only the clock that was on the board when Discord went away may run out, and with no gateway not even that."""
    games, is_gateway = room.env.bot.services.shared.games, random.random() < 0.5
    left = ((await games.latest(room.channel.id)).state.deadline or 0) - room.env.now().timestamp()
    with gateway_down(room.env) if is_gateway else refusing(room.env, "/*", 503):
        await room.env.advance_time(0 if is_gateway else max(left, 0) + 3)
        before = await games.latest(room.channel.id)
        await room.env.advance_time(200)
        assert (await games.latest(room.channel.id)).log == before.log, "the game went on unseen"
    await room.env.advance_time(1 if is_gateway else 220)


async def _do(room, board, kind, people, replies, random, done):
    user = random.choice(people)
    moves = [label for label in buttons(board) if label not in TOOLS]
    if kind in ("wait", "timeout"):
        await room.env.advance_time(2.1 if kind == "wait" else 61)
    elif kind == "restart":
        await room.restart()
    elif kind == "leave":
        question = (await room.press(user, board, "Leave")).response
        if question and "Leave the game" in buttons(question):
            await room.press(user, question, "Leave the game")
    elif kind == "delete":
        room.env.backend.delete_message(room.channel.id, board.id)
        await room.env.settle()
    elif kind == "purge":
        room.env.backend.bulk_delete_messages(room.channel.id, [each.id for each in room.channel.history()])
        await room.env.settle()
    elif kind == "outage":
        await _outage(room, random)
    elif kind == "archived":
        room.env.inject_error("PATCH", "/channels/*/messages/*", status=400, code=50083)
    elif kind == "dropped":
        with dropping(random.choice(("PATCH *", POST_IN_CHANNEL)), random.randint(1, 3), random.random() < 0.5):
            await room.env.advance_time(20)
    elif kind == "together":
        presses = [(random.choice(people), board, buttons(board)[random.choice(moves)]) for _ in range(3)]
        assert all(result.acknowledged for result in await room.press_at_once([*presses, presses[0]]))
        done["presses"] += 4
    else:
        if kind == "error":
            path = random.choice(("/webhooks/*/messages/*", "/channels/*/messages/*"))
            room.env.inject_error("PATCH", path, status=random.choice((429, 500, 403)))
        waited_for = [
            each
            for each in people
            if f"**{each.name}**" in text_of(board).partition("Waiting for")[2].partition("\n")[0]
        ]
        user = room.cy if kind == "stranger" else random.choice(waited_for or people)
        reply = (await room.press(user, board, random.choice(moves))).response
        if reply and reply.ephemeral and set(buttons(reply)) - set(TOOLS):
            replies.setdefault(user.id, []).append(reply.message)
        # Usually their newest private message, but sometimes an old one.
        standing = {message.id: message for message in room.channel.history(viewer=user)}
        private = replies[user.id] = [
            standing[message.id]
            for message in replies.get(user.id, [])
            if message.id in standing and set(buttons(standing[message.id])) - set(TOOLS)
        ]
        if private and random.random() < 0.8:
            message = private.pop(-1 if random.random() < 0.8 else 0)
            await room.press(user, message, random.choice([label for label in buttons(message) if label not in TOOLS]))
            done["presses"] += 1
        done["presses"] += 1
