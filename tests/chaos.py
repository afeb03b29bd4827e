"""Random players who also do everything wrong: stale, doubled and strangers' presses, timeouts, leaving, restarts."""

from collections import Counter
from random import Random

from core.game.game import Game
from tests.helpers import RULE_SETS
from tests.room import buttons, text_of

TOOLS = ("Leave", "Refresh", "Stay", "Back", "Rules")
MOST_STEPS = 3000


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
        kind = random.choices(
            ("press", "together", "wait", "timeout", "stranger", "leave", "restart", "error", "delete"),
            (60, 12, 20, 2, 3, 0.5, 0.7, 2, 0.5),
        )[0]
        done[kind] += 1
        await _do(room, board, kind, people, replies, random, done)
    record = await room.record(people[0])
    assert "Rematch" in buttons(room.board), f"game {seed} hangs"
    assert Game.replay(record).winner or "House rule" in text_of(room.board)
    return done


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
    elif kind == "together":
        presses = [(random.choice(people), board, buttons(board)[random.choice(moves)]) for _ in range(3)]
        assert all(result.acknowledged for result in await room.press_at_once([*presses, presses[0]]))
        done["presses"] += 4
    else:
        if kind == "error":
            path = random.choice(("/webhooks/*/messages/*", "/channels/*/messages/*"))
            room.env.inject_error("PATCH", path, status=random.choice((429, 500, 403)))
        waited_for = [each for each in people if f"**{each.name}**" in text_of(board).partition("Waiting for")[2]]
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
