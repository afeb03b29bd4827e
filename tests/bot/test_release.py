"""What the first release stored. Every later one must open these files as they are."""

import shutil

from core import api
from core.advice.loading import load_advisor
from tests.helpers import FIXTURES, play
from tests.room import room_in

RELEASE = FIXTURES / "release-1"


def test_its_record_and_fitted_model_open():
    (record,) = api.read(RELEASE / "record.json")
    assert {event.type for event in record.events} == set(api.Event.model_fields["type"].annotation.__args__)
    claim = api.advise(record, model=str(RELEASE / "opponents.safetensors")).claim
    assert (claim.claimant, claim.role, round(claim.p_truth, 2)) == ("Ann", "captain", 0.95)


def test_its_network_opens_and_advises():
    game = play("Ann has duke captain", "Ann, Bob")
    advice = load_advisor("bayes", RELEASE / "advisor.safetensors").advise(game.view(0))
    assert max(advice.options, key=lambda option: option.share).move.action in ("tax", "steal")
    assert 0.5 < advice.options[0].win < 0.9


async def test_its_database_opens_whole(tmp_path):
    shutil.copy(RELEASE / "coupvisor.sqlite3", tmp_path)
    async with room_in(tmp_path, COUPVISOR_KEEP_DAYS="0") as room:
        services = room.env.bot.services
        tracked, finished, running = [await services.shared.game(number) for number in (1, 2, 3)]
        ((user, seat),) = tracked.seats.items()
        assert (seat, len(tracked.log), len(tracked.standing)) == ("Bob", 3, 2)
        assert (await services.advising.counsel(tracked, user)).advice.claim.role == "duke"
        assert (await services.shared.people.preferences(user)).risk == "aggressive"
        assert (
            finished.status == "finished"
            and (await services.shared.people.standing(finished.guild_id, user)).games == 1
        )
        assert (await services.jobs.store.by_id(1)).state == "cancelled"
        await room.env.advance_time(61)
        assert len((await services.shared.game(3)).log) > len(running.log)
