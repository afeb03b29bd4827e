import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from safetensors import safe_open

from tests.helpers import FIXTURES, ROOT

PROGRAM = str(Path(sys.executable).with_name("coupvisor"))
GAME = "players: Ann, Bob, Cy, Di\nBob has captain contessa\nAnn tax\n"


def run(*arguments, given="", status=0, **options):
    done = subprocess.run([PROGRAM, *map(str, arguments)], input=given, capture_output=True, text=True, **options)
    assert done.returncode == status and "Traceback" not in done.stderr, done.stderr
    return done


def lines(*arguments, **options):
    return [json.loads(line) for line in run(*arguments, **options).stdout.splitlines()]


def test_replay():
    (game,) = lines("replay", "-", "--seat", "Bob", "--model", "paper", "--json", given=GAME + "Bob tax")
    assert sum(game["turns"][1].pop("chances")) == pytest.approx(1)
    assert game["turns"][1] == {"event": 2, "coins": [5, 2, 2, 2], "influence": [2, 2, 2, 2]}
    assert game["claims"] == [{"event": 1, "claimant": "Ann", "role": "duke", "p_truth": pytest.approx(0.368)}]
    assert "Event 1: Ann claims Duke for Tax" in run("replay", "-", given=GAME).stdout


def test_advise_answers_each_line_of_a_pipe_as_it_comes():
    record = run("convert", "-", "--seat", "bob", given=GAME).stdout
    with subprocess.Popen(
        [PROGRAM, "advise", "-", "--json"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as advisor:
        for _ in range(2):
            print(record, end="", file=advisor.stdin, flush=True)
            advice = json.loads(advisor.stdout.readline())
            assert advice["decision"] == "respond" and advice["move"] in [
                option["move"] for option in advice["options"]
            ]
            assert set(advice["claim"]) >= {"claimant", "role", "p_truth", "threshold", "recommendation"}


def test_audit_and_its_report(tmp_path):
    (audit,) = lines("audit", FIXTURES / "eighttp.txt", "--seat", "Max", "--json", "--html", tmp_path / "a.html")
    (challenge,) = (each for each in audit["decisions"] if each["kind"] == "challenge")
    assert (challenge["event"], challenge["seat"], challenge["true"]) == (1, "Kim", True)
    assert "Lee Ann" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_the_worst_decisions_come_costliest_first():
    call = "audit", FIXTURES / "database-6-network-2" / "record.json", "--json"
    (whole,), (worst,) = lines(*call), lines(*call, "--worst=3")
    costs = sorted((each["win_lost"] for each in whole["decisions"]), reverse=True)
    assert [each["win_lost"] for each in worst["decisions"]] == costs[:3]


def test_lang_changes_the_words_and_nothing_else():
    (english,), (spanish,) = (
        lines("advise", "-", "--json", "--seat=Bob", given=GAME),
        lines("advise", "-", "--json", "--seat=Bob", "--lang=es", given=GAME.replace("Ann tax", "Ann impuestos")),
    )
    assert spanish.keys() == english.keys() and spanish["line"] == english["line"] and "Duque" in spanish["text"]


def test_version():
    assert (
        run("--version").stdout.split()[-1]
        == tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    )


def test_simulate_then_fit_then_use_the_model(tmp_path):
    games, model = tmp_path / "games.jsonl.gz", tmp_path / "mine.safetensors"
    (tally,) = lines("simulate", "--players", "bluffer,bluffer", "--games", 100, "--out", games, "--json")
    assert sum(seat["wins"] for seat in tally["seats"]) + tally["stalled"] == tally["games"] == 100
    assert re.search(r"before +0\.\d+.*\nafter +0\.\d+", run("fit", games, "--out", model).stdout)
    assert (tmp_path / "mine-reliability.png").exists()
    fitted, shipped = (lines("replay", "-", "--json", "--model", each, given=GAME) for each in (model, "bayes"))
    assert fitted != shipped


@pytest.mark.parametrize(
    ("kind", "size"),
    [("bc", "--games=30"), ("dqn", "--games=30 --episodes=3"), ("selfplay", "--decisions=1 --set=batch=512")],
)
def test_each_training_command_saves_a_model_that_can_take_a_seat(tmp_path, kind, size):
    pytest.importorskip("torch")
    run("train", kind, *size.split(), "--out", tmp_path)
    agent, flag = ("advisor", "--network") if kind == "selfplay" else (kind, "--policy")
    assert "seed" in json.loads((tmp_path / "settings.json").read_text()) and list(tmp_path.glob("*.png"))
    (tally,) = lines(
        "simulate", f"--players={agent},honest", "--games=5", flag, tmp_path / f"{agent}.safetensors", "--json"
    )
    assert tally["games"] == 5


def test_one_command_makes_both_models_and_an_exploiter_can_start_from_them(tmp_path):
    pytest.importorskip("torch")
    recipe = ("train", "models", "--out", tmp_path, "--games=30", "--decisions=4096", "--set=batch=512")
    run(*recipe, "--set=gae_lambda=0.5", "--stop-at=1")
    paused = (first := tmp_path / "advisor.safetensors").read_bytes()
    run(*recipe, "--set=gae_lambda=0.5")
    assert first.read_bytes() != paused and (tmp_path / "chances.safetensors").exists()
    with safe_open(first, "np") as file:
        assert json.loads(file.metadata()["coupvisor"])["settings"]["straying"] == 0.02  # It has settled.
    assert json.loads((tmp_path / "settings.json").read_text())["gae_lambda"] == 0.5
    models = ("--model", tmp_path / "opponents.safetensors", "--network", tmp_path / "advisor.safetensors")
    size = ("--decisions=512", "--set=batch=512", "--set=test_batches=1")
    run("train", "exploiter", *models, *size, "--start=advisor", "--opponents=expert", "--out", tmp_path)
    exploiter = ("--network", tmp_path / "exploiter.safetensors")
    assert "kind exploiter, not advisor" in run("simulate", "--players=advisor,honest", *exploiter, status=2).stderr


def test_a_broken_game_is_reported_and_the_rest_go_on():
    done = run("replay", "-", "--json", given=f"{GAME}Ann tax\n{GAME}", status=1)
    broken, sound = map(json.loads, done.stdout.splitlines())
    assert set(broken) == {"id", "error"} and "Line 4" in done.stderr and sound["turns"]


@pytest.mark.parametrize(
    "call",
    [
        "advise missing.txt",
        "advise - --model nope",
        "advise - --risk wild",
        "simulate --players honest",
        "train models --rival runs/exploiter.safetensors",
        "nope",
        "train selfplay --set batch=0",
    ],
)
def test_a_wrong_call_exits_2(call):
    assert run(*call.split(), status=2).stderr


def test_a_malformed_token_is_refused_in_one_line_without_being_shown(tmp_path):
    (tmp_path / ".env").write_text("DISCORD_TOKEN=hunter2")
    problem = run("run", cwd=tmp_path, env={}, status=2).stderr
    assert problem.count("\n") == 1 and "DISCORD_TOKEN" in problem and "hunter2" not in problem


def test_with_no_token_the_preview_serves_on_loopback_and_stops_on_sigterm(tmp_path):
    with subprocess.Popen([PROGRAM, "run"], cwd=tmp_path, env={}, stdout=subprocess.PIPE, text=True) as bot:
        address = next(line for line in bot.stdout if "http" in line)
        bot.terminate()
        assert "http://127.0.0.1:" in address and bot.wait(60) == 0
    assert "not running" in run("health", cwd=tmp_path, env={}, status=1).stderr


def test_the_python_example_in_the_docs_runs_without_torch():
    example = re.search(r"```python\n(.*?)```", (ROOT / "docs" / "formats.md").read_text(encoding="utf-8"), re.DOTALL)[
        1
    ]
    script = f"{example}\nimport sys, bot.app\nassert 'torch' not in sys.modules"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.stdout.split()[0], done.stderr) == ("respond", "")


def test_remember_uses_earlier_games_only_and_agrees_across_commands():
    caught = GAME + "Bob challenge; Ann lose assassin\n"
    (record,) = lines("convert", "-", given=caught)
    games = "\n".join(json.dumps(record | {"id": str(number)}) for number in range(4))
    (plain, *_), remembered = (
        [game["claims"][0]["p_truth"] for game in lines("replay", "-", "--seat=Bob", "--json", *flags, given=games)]
        for flags in ([], ["--remember"])
    )
    assert remembered[0] == plain and remembered == sorted(set(remembered), reverse=True)
    audits = lines("audit", "-", "--remember", "--json", given=games)
    assert [game["decisions"][1]["p_truth"] for game in audits] == pytest.approx(remembered)
    assert "no memory" in run("advise", "-", "--remember", "--model=paper", status=2).stderr
