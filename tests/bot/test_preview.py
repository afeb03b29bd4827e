from bot.preview import PreviewClock, previewing
from bot.settings import Settings


async def test_the_preview_is_refreshed_for_the_bots_own_edits_but_not_for_a_lone_tabs_presses():
    async with previewing(Settings()) as (env, preview):
        bob, channel, clock = preview.viewers[0], preview.channel, PreviewClock(env, preview)

        async def refreshes_in(seconds):
            before = (await preview.snapshot())["publishedRevision"]
            for _ in range(seconds):
                await clock.tick()
            return (await preview.snapshot())["publishedRevision"] - before - 1

        await bob.slash(channel, "end")
        board = (await bob.slash(channel, "play", clock=15)).response
        await bob.click(board, label="Add bot")
        assert await refreshes_in(2) == 0
        await bob.click(board, label="Start")
        assert await refreshes_in(16) > 0
