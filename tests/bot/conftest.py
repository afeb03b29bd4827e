import pytest

from bot.services import lobby, referee
from tests.room import room_in


@pytest.fixture
async def room(tmp_path):
    async with room_in(tmp_path) as opened:
        yield opened


@pytest.fixture
def stack_the_deck(monkeypatch):
    """Seats stay in the order joined, and cards come in the order given, then as they lie."""

    def stack(cards):
        wanted = cards.split()

        class Stacked:
            def shuffle(self, players):
                pass

            def sample(self, deck, count):
                return [deck.pop(deck.index(wanted.pop(0)) if wanted else 0) for _ in range(count)]

        for module in (lobby, referee):
            monkeypatch.setattr(module, "RANDOM", Stacked())

    return stack


@pytest.fixture
async def table(room, stack_the_deck):
    """Ann to move, then Bob and Cy."""
    stack_the_deck("captain duke  assassin contessa  ambassador duke")
    await room.start_game(room.ann, room.bob, room.cy)
    return room
