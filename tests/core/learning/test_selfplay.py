from dataclasses import replace

import numpy as np
import pytest

from core.advice.evaluate.forecast import Reading, forecast
from core.advice.evaluate.values import Values, list_options
from core.advice.loading import load_advisor
from core.belief.filter.bayes import load_bayes
from core.game.moves import Kind, join
from core.game.rules import HAND_INDEX, Role
from core.game.table import Phase, new_table
from core.learning.buffer import Sample, is_action, label_outcomes, set_advantages, set_targets
from core.learning.exploit import Exploiter, Victim
from core.learning.rollout import MAIN
from core.learning.seatings import FIRST_SNAPSHOT, RIVAL
from core.learning.selfplay import SelfPlay
from core.learning.settings import ExploitSettings, PpoSettings, SelfPlaySettings
from core.learning.torch_network import TorchNetwork
from core.machinery.errors import CoupError
from core.machinery.model_files import checksum
from core.network.action_space import IS_BLOCKED, N_REPLIES, REPLY_WIN, action_index
from core.network.network import Network

torch = pytest.importorskip("torch")

from core.learning.buffer import NO_MOVE, Buffer
from core.learning.ppo import Learner
from core.network.action_space import CHALLENGED
from tests.helpers import play

TINY = SelfPlaySettings(decisions=4096, batch=1024, minibatch=256, snapshot_every=3, bfloat16=False)


def quietly(done, total):
    pass


@pytest.mark.parametrize(
    ("text", "least_moves"),
    [
        ("rules: both; coins: Ann 7", 16),
        ("turn: Di; Di steal Ann", 4),
        ("Ann has duke captain; exchange; Ann draws amb contessa", 6),
    ],
)
def test_the_shipped_forward_pass_is_the_trained_one(text, least_moves):
    trained, network, out = TorchNetwork(), Network.new(), Values.new()
    for heads in (trained.own_heads, trained.aimed_heads):
        torch.nn.init.normal_(heads.weight, std=0.1)
    trained.copy_to(network)
    view = play(text, "Ann, Bob, Cy, Di").view(0)
    out.decision.hand, out.decision.draw = HAND_INDEX[Role.DUKE, Role.CAPTAIN], view.draw
    list_options(view.table, out)
    forecast(network, load_bayes().posterior_of(view), out, reading := Reading.new())
    indices = np.array([action_index(view.table, 0, move) for move in out.moves[: out.count]])
    outputs = trained.forward(reading.inputs[None], np.array([3]))
    logits, value, heads = outputs.policy, outputs.value, outputs.heads[0, indices]
    assert len(set(indices)) == out.count >= least_moves
    assert logits[0, indices].tolist() == pytest.approx(out.logits[: out.count], abs=1e-4)
    wins, said = (value[:, None] + heads[:, REPLY_WIN:][:, :N_REPLIES]).sigmoid(), out.reply_wins[: out.count]
    assert wins.detach().numpy()[said > 0] == pytest.approx(said[said > 0], abs=1e-4)


def test_what_followed_a_move_is_noted():
    steps = play("Ann steal Bob; Bob block captain; Ann challenge; Bob lose duke; Bob steal Ann; Cy income").steps
    samples = Sample.many(3)
    samples["step"], samples["seat"], samples["move"] = range(3), steps[:3, 0], steps[:3, 1]
    label_outcomes(samples, steps)
    assert samples["reply"].tolist() == [IS_BLOCKED, CHALLENGED, CHALLENGED] and samples["attacked"][0]
    assert samples["was_blocked"][0] and samples["cost_a_card"][0]


def won_by_the_first_seat(seats, values):
    samples, table = Sample.many(len(seats)), new_table(2)
    table.phase, table.actor, samples["seat"], samples["value"] = Phase.OVER, 0, seats, values
    return samples, table


def test_returns_match_a_case_worked_by_hand():
    samples, table = won_by_the_first_seat((0, 0, 0), (0.5, 0.4, 0.8))
    set_targets(samples, table, 0.5, 0.0)
    assert samples["target"] == pytest.approx([0.65, 0.9, 1])
    assert samples["move_target"] == pytest.approx([0.4, 0.8, 1])


def test_a_random_move_earns_nobody_else_credit():
    samples, table = won_by_the_first_seat((0, 0, 1, 0), (0.5, 0.4, 0.6, 0.9))
    samples["explored"][2] = samples["strayed"][2] = True
    set_targets(samples, table, 1.0, 1.0)
    assert samples["off_policy"].tolist() == [False, True, False, False]
    assert samples["target"][[0, 2, 3]] == pytest.approx([0.4, 0, 1])


def test_the_return_is_of_following_the_advice():
    samples, table = won_by_the_first_seat((0, 1, 0, 0), (0.5, 0.6, 0.4, 0.9))
    samples["strayed"][2] = True
    set_targets(samples, table, 1.0, 1.0)
    assert samples["target"] == pytest.approx([0.4, 0, 1, 1]) and not samples["off_policy"].any()


def test_advantages_match_a_case_worked_by_hand():
    samples = Sample.many(4)
    samples["target"], samples["value"], samples["cost_a_card"], samples["haste"] = 0.6, 0.5, True, (0, 0.2, 0.2, 0.2)
    samples["probability"], samples["behaviour"], samples["move"][2], samples["explored"][3] = (
        0.4,
        0.2,
        join(Kind.PASS),
        True,
    )
    set_advantages(samples, 0.1)
    assert samples["advantage"] == pytest.approx([2, 4, 2, 0])


def test_the_pull_draws_a_crowds_policy_towards_plain_play(tmp_path):
    def chance_of_a_plain_move(pull):
        run = SelfPlay(replace(TINY, plain_pull=pull, minibatch=64, learning_rate=(2e-3, 2e-3)), tmp_path, load_bayes())
        for _ in range(4):
            run.update()
        samples, inputs, masks, plain = (column[:1024] for column in run.buffer)
        assert not plain[samples["others"] == 1].any()
        rows = plain.any(1) & is_action(samples)
        logits = run.main.network.forward(inputs[rows], samples["others"][rows]).policy.detach().numpy()
        odds = np.exp(logits) * (masks | plain)[rows]
        return np.log((odds * plain[rows]).sum(1) / odds.sum(1)).mean()

    assert chance_of_a_plain_move(1.0) > chance_of_a_plain_move(0.0) + 0.2


def test_the_rival_begins_as_the_exploiter_and_is_never_started_again(tmp_path):
    start, exploiter = Network.new(), Network.new()
    TorchNetwork().copy_to(start)
    TorchNetwork().copy_to(exploiter)
    run = SelfPlay(replace(TINY, rival_learning_rate=0, snapshot_every=1), tmp_path, load_bayes(), start, exploiter)
    run.run(quietly)
    for place in (RIVAL, FIRST_SNAPSHOT, FIRST_SNAPSHOT + 2):
        assert checksum(run.networks[place]) == checksum(exploiter) != checksum(run.networks[MAIN])


def test_a_batch_has_the_rivals_duels_and_the_networks_waiting(tmp_path):
    run = SelfPlay(replace(TINY, batch=4096), tmp_path, load_bayes())
    run.update()
    samples = run.buffer.samples[:4096]
    of_rival, waiting = samples["network"] == RIVAL, samples["move"] == NO_MOVE
    assert of_rival.any() and (samples["others"][of_rival] == 1).all() and not samples["explored"][of_rival].any()
    assert waiting.any() and (samples["network"][waiting] == MAIN).all()
    chosen = run.buffer.masks[np.arange(4096), samples["index"]]
    assert chosen[~waiting & ~samples["explored"]].all()


def test_the_magnet_draws_the_policy_towards_itself(tmp_path):
    run, magnet = SelfPlay(TINY, tmp_path, load_bayes()), TorchNetwork()
    run.update()
    torch.nn.init.normal_(magnet.own_heads.weight, std=0.1)
    samples = run.buffer.samples[:1024]
    rows = np.flatnonzero((samples["others"] == 1) & (samples["move"] != NO_MOVE))
    batch, samples["entropy_weight"] = Buffer(*(column[rows] for column in run.buffer)), 0

    def distance_after(weight):
        learner = Learner(PpoSettings(minibatch=64, magnet=weight, bfloat16=False))
        learner.network.load_state_dict(run.main.network.state_dict())
        learner.update(run.buffer, np.tile(rows, 3), 1e-3, magnet)
        logits = (each.forward(batch.inputs, np.ones(len(rows), int)).policy for each in (learner.network, magnet))
        own, its = (each.masked_fill(torch.from_numpy(~batch.masks), -30).softmax(1) for each in logits)
        return (own - its).abs().sum()

    assert distance_after(20.0) < distance_after(0.0) / 2


def test_self_play_resumed_is_the_same_as_self_play_unbroken(tmp_path):
    SelfPlay(TINY, tmp_path / "whole", load_bayes()).run(quietly)
    SelfPlay(TINY, tmp_path / "broken", load_bayes()).run(quietly, stop_at=2)
    halfway = (tmp_path / "broken" / "advisor.safetensors").read_bytes()
    SelfPlay(TINY, tmp_path / "broken", load_bayes()).run(quietly)
    whole, resumed = ((tmp_path / name / "advisor.safetensors").read_bytes() for name in ("whole", "broken"))
    assert whole == resumed != halfway
    with pytest.raises(CoupError, match="other settings"):
        SelfPlay(replace(TINY, seed=2), tmp_path / "whole", load_bayes())


def test_with_refitting_only_the_strong_family_follows_the_network(tmp_path):
    shipped = load_bayes().opponent_model
    SelfPlay(replace(TINY, refit_rate=1e-3), tmp_path, load_bayes()).run(quietly)
    refitted = load_bayes(str(tmp_path / "opponents.safetensors")).opponent_model
    ordinary, strong = ((refitted.sway[family] == shipped.sway[family]).all() for family in range(2))
    assert ordinary and not strong


def test_a_fresh_exploiter_learns_to_beat_a_heuristic():
    settings = ExploitSettings(decisions=60_000, batch=4096, minibatch=256, test_batches=1, bfloat16=False)
    wins, games, curve = Exploiter(Victim("rule-based", load_advisor()), settings).run(quietly)
    assert wins / games > 0.7 > curve[0][1]  # Far past an even match, from a start that was not.


def test_an_exploiter_resumed_is_the_same_as_one_unbroken(tmp_path):
    settings = ExploitSettings(decisions=2048, batch=512, minibatch=256, test_batches=1, bfloat16=False)
    victim = Victim("advisor", load_advisor(), "expert")
    whole = Exploiter(victim, settings, out=tmp_path / "whole").run(quietly)
    broken = Exploiter(victim, settings, out=tmp_path / "broken")
    broken.update()
    broken.save()
    resumed = Exploiter(victim, settings, out=tmp_path / "broken")
    assert len(resumed.curve) == 1 and resumed.run(quietly) == whole
    assert (tmp_path / "whole").read_bytes() == (tmp_path / "broken").read_bytes()
    with pytest.raises(CoupError, match="other settings"):
        Exploiter(victim._replace(opponents="casual"), settings, out=tmp_path / "whole")


def test_a_victims_memoised_mix_is_the_same_whichever_game_first_came_to_that_view():
    def mixes(seed):
        settings = ExploitSettings(seed, decisions=100_000, batch=4096, minibatch=256, bfloat16=False)
        exploiter = Exploiter(Victim("advisor", load_advisor(), "expert"), settings)
        exploiter.update()
        return {mix["key"]: mix["shares"][: mix["count"]] for mix in exploiter.rollout.mixes if mix["key"]}

    first, second = mixes(1), mixes(2)
    shared = first.keys() & second.keys()
    assert len({first[key].tobytes() for key in shared}) > 100
    for key in shared:
        assert first[key] == pytest.approx(second[key])
