import io

import pytest

from core.agents.styles import STYLES
from core.game.dealer import TURN_CAP
from core.game.rules import Action
from core.machinery.errors import CoupError
from core.records.reader import read_games
from core.simulation import workers
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from core.simulation.run import interval, simulate


def recorded(lineup, games, **options):
    tally = simulate(lineup, games, out=(out := io.BytesIO()), **options)
    return tally.wins, out.getvalue()


def test_records_replay_to_the_tally_of_the_fast_path():
    lineup = Lineup(STYLES, 3)
    wins, records = recorded(lineup, 1000)
    winners = [game.header.meta["agents"].get(game.winner) for game in read_games(io.BytesIO(records), None, [])]
    assert [winners.count(style) for style in STYLES] == wins == simulate(lineup, 1000).wins


def test_a_seed_gives_the_same_games_whatever_the_workers():
    lineup = Lineup(("advisor", "thompson", "varied"), 5)
    assert recorded(lineup, 250) == recorded(lineup, 250, workers=2) != recorded(Lineup(lineup.agents, 6), 250)


def test_the_starter_rotates():
    match = Match(Lineup(STYLES))
    assert [match.agent_of(0, game) for game in range(5)] == [*STYLES, STYLES[0]]


def test_a_stalled_game_is_capped_and_counted():
    match = Match(Lineup(("honest", "honest")))
    styles = match.styles
    styles["taste"], styles["bluff"], styles["challenge"], styles["taste"][:, Action.STEAL] = 0, 1, 0, 1
    styles["taste"][:, Action.INCOME], styles["bluff_block"] = 1e-12, 1
    assert match.wins(range(20))[-1] == 20 and match.deal.table.turn == TURN_CAP


def test_wilsons_interval():
    assert interval(50, 100) == pytest.approx((0.4038, 0.5962), abs=1e-4)


def test_an_unknown_agent_is_named():
    with pytest.raises(CoupError, match="no agent called wizard"):
        Lineup.parse("honest, wizard")


def test_a_cluster_gives_the_same_games_when_a_worker_is_killed():
    distributed = pytest.importorskip("distributed")
    psutil = pytest.importorskip("psutil")
    lineup = Lineup(("paper", "varied", "varied"), 9)
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as cluster:
        victims = [psutil.Process(cluster.workers[0].pid)]

        def kill_one(done, total):
            while victims:
                victims.pop().kill()

        assert recorded(lineup, 2000, scheduler=cluster.scheduler_address, progress=kill_one) == recorded(lineup, 2000)
        assert not victims


def test_a_scheduler_with_no_workers_says_so(monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr(workers, "WAIT_FOR_A_WORKER", 0.1)
    cluster = distributed.LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address=None)
    with cluster, pytest.raises(CoupError, match="has no workers"), workers.working(1, cluster.scheduler_address):
        pass
