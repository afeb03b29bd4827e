import asyncio

from bot.delivery.alarms import Alarms


async def test_stopping_cancels_an_alarm_that_is_ringing():
    alarms, ringing, cancelled = Alarms(), asyncio.Event(), asyncio.Event()

    async def ring():
        ringing.set()
        try:
            await asyncio.Event().wait()
        finally:
            cancelled.set()

    alarms.set("clock", 0, ring)
    await ringing.wait()
    assert not cancelled.is_set()
    alarms.clear_all()
    assert await asyncio.wait_for(cancelled.wait(), 30)
