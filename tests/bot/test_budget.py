from types import SimpleNamespace

from bot.delivery import budget
from bot.delivery.budget import Budget, Need


async def test_tidying_waits_long_before_a_board_does(monkeypatch):
    clock, spending = SimpleNamespace(now=0.0), Budget()

    async def sleep(seconds):
        clock.now += seconds

    monkeypatch.setattr(budget, "time", SimpleNamespace(monotonic=lambda: clock.now))
    monkeypatch.setattr(budget, "asyncio", SimpleNamespace(sleep=sleep))
    for need, count, second in ((Need.BOARD, 45, 0), (Need.BOARD, 25, 1), (Need.TIDYING, 1, 2)):
        for _ in range(count):
            await spending.spend(need)
            assert clock.now == second
