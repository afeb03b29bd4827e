"""What each release stored. Every later one must open these files as they are."""

import shutil

import pytest

from core import api
from core.advice.loading import load_advisor
from core.game.game import Game
from core.machinery.errors import CoupError
from core.machinery.model_files import save_model
from core.network.network import Network
from core.simulation.lineup import Lineup
from core.simulation.run import simulate
from tests.helpers import FIXTURES, play
from tests.room import room_in

RELEASE = FIXTURES / "database-1-network-1"


def test_its_record_and_fitted_model_open():
    (record,) = api.read(RELEASE / "record.json")
    assert len({event.type for event in record.events}) == 10
    claim = api.advise(record, model=str(RELEASE / "opponents.safetensors"), opponents="casual").claim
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
        await services.database.query("UPDATE games SET channel_id = ? WHERE id = 3", room.channel.id)
        await room.restart()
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
        assert (await services.shared.people.standing(finished.guild_id, user)).name == "Bob"
        assert (await services.shared.people.preferences(user)).remembers
        assert (await services.practising.next_puzzle(user)).position.advice.options
        assert (await services.jobs.store.by_id(1)).state == "cancelled"
        await room.env.advance_time(63)
        assert len((await services.shared.game(3)).log) > len(running.log)


def test_its_models_serve_a_variant_too():
    game = play("rules: both; reserve: 3; Ann has duke captain; Ann income; Bob embezzle")
    advisor = load_advisor(str(RELEASE / "opponents.safetensors"), RELEASE / "advisor.safetensors")
    claim = advisor.advise(game.view(0)).claim
    assert claim.denies and 0.5 < claim.p_truth < 1


def test_the_second_releases_variant_record_opens_whole():
    (record,) = api.read(FIXTURES / "database-6-network-2" / "record.json")
    assert record.rules.inquisitor and record.rules.reformation
    assert (len(record.players), len(record.events), Game.replay(record).winner) == (7, 88, "P1")


@pytest.mark.parametrize(
    ("release", "truth", "let_go", "challenge"),
    [("database-6-network-2", 0.95, 0.78, 0.56), ("database-7-network-3", 0.93, 0.85, 0.62)],
)
def test_a_later_releases_models_advise_as_they_did(release, truth, let_go, challenge):
    folder = FIXTURES / release
    advisor = load_advisor(str(folder / "opponents.safetensors"), folder / "advisor.safetensors")
    view = play("rules: both; reserve: 3; Ann has duke captain; Ann income; Bob embezzle").view(0)
    advice = advisor.advise(view._replace(opponents="casual"))
    assert advice.claim.p_truth == pytest.approx(truth, abs=0.01)
    wins = {option.move.type: option.win for option in advice.options}
    assert wins == pytest.approx({"pass": let_go, "challenge": challenge}, abs=0.01)


def test_the_third_releases_record_opens_whole():
    (record,) = api.read(FIXTURES / "database-7-network-3" / "record.json")
    assert {"seen", "resume", "missed_loss"} <= {event.type for event in record.events} and record.site == "bga"
    assert [event.chosen_by for event in record.events if event.chosen_by] == ["timeout"]
    table = Game.replay(record).table
    assert (list(table.coins[:3]), list(table.influence[:3])) == ([7, 3, 2], [2, 2, 1])


def test_the_fourth_releases_record_opens_whole():
    (record,) = api.read(FIXTURES / "database-9" / "record.json")
    assert {"missed_convert", "missed_reserve"} <= {event.type for event in record.events}
    table = Game.replay(record).table
    assert (list(table.coins[:3]), table.reserve) == ([4, 5, 2], 3)


def test_an_exploiter_that_was_saved_as_an_advisor_does_not_load_as_one(tmp_path):
    save_model(Network.new(), "advisor", tmp_path / "old", {"victim": ["advisor", "bayes", "regular"]})
    with pytest.raises(CoupError, match="kind exploiter"):
        load_advisor("bayes", tmp_path / "old")


def test_the_first_releases_network_takes_a_seat_in_the_simulator():
    lineup = Lineup(("advisor", "varied"), network=RELEASE / "advisor.safetensors")
    assert simulate(lineup, 100).wins[0] > 65


def test_the_api_names_a_wrong_risk():
    with pytest.raises(CoupError, match="risk is one of conservative"):
        api.advise(play("Ann tax").record(), risk="bold")
