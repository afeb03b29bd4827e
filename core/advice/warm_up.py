"""Compiles just what a first piece of advice needs. It runs before the bot's own packages are installed."""

from core.advice.loading import load_advisor
from core.records.reader import read_one


def warm_up_advice() -> None:
    game = read_one(b"players: Ann, Bob; Bob has duke captain; Ann tax", None, [])
    load_advisor().advise(game.view(1))


if __name__ == "__main__":
    warm_up_advice()
