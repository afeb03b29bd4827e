"""The command line that each kind of job runs, and the limits on its size."""

from importlib.util import find_spec
from typing import get_args

from bot.services.models import Models
from core.agents.characters import Level, characters_of
from core.game.rule_set import BASE
from core.machinery.errors import CoupError, MissingExtra
from core.machinery.model_files import model_version
from core.records.rule_names import read_rules, write_rules
from core.simulation.lineup import Lineup
from core.text.locale import ENGLISH

# The default and the most, in each kind's own unit.
SIZES = {
    "simulate": (10_000, 10_000_000, "games"),
    "bc": (2_000, 100_000, "games"),
    "dqn": (1_000, 20_000, "episodes"),
    "selfplay": (2_000_000, 500_000_000, "decisions"),
    "fit": (20_000, 500_000, "games"),
}
MOST_RECORDED = 2_000  # Beyond this many games the records would not fit in an upload.
MODEL_FILE = "model.safetensors"
SHARED_GAMES = "shared-games.jsonl"


def simulation(players: str, games: int | None, seed: int, rules: str | None, models: Models) -> list[str]:
    levels = {level: characters_of(level)[0].lower() for level in get_args(Level)}
    agents = (levels.get(name, name) for name in players.lower().replace(",", " ").split())
    lineup = Lineup.parse(",".join(agents), read_rules(rules or ""))
    games = _size("simulate", games)
    arguments = ["simulate", "--players", ",".join(lineup.agents), "--games", str(games), "--seed", str(seed)]
    if lineup.rules != BASE:
        arguments += ["--rules", write_rules(lineup.rules)]
    for kind, model_id in models.active.items():
        arguments += [{"advisor": "--network", "opponents": "--model"}.get(kind, "--policy"), _path(models, model_id)]
    return [*arguments, "--plot", "wins.png", *(["--out", "games.jsonl.gz"] if games <= MOST_RECORDED else [])]


def training(kind: str, size: int | None, seed: int, full: bool, server_games: bool, models: Models) -> list[str]:
    if kind != "fit" and not (find_spec("torch") and find_spec("sklearn")):
        raise MissingExtra(ENGLISH("operator-that-job"), "train")
    if kind == "reproduce":
        return ["reproduce", "--out", "results", "--workers", "1", *([] if full else ["--quick"])]
    active = _path(models, models.active["opponents"]) if "opponents" in models.active else "bayes"
    if kind == "fit" and server_games:
        return ["fit", SHARED_GAMES, "--out", MODEL_FILE, "--seed", str(seed), "--model", active]
    command = ["opponents", "--start", active] if kind == "fit" else [kind]
    if kind == "selfplay":
        command += ["--model", active, "--start", _network_to_go_on_from(models)]
    return ["train", *command, f"--{SIZES[kind][2]}", str(_size(kind, size)), "--seed", str(seed), "--out", "."]


def _network_to_go_on_from(models: Models) -> str:
    """The shipped one, if the active one is too old to be trained."""
    active = models.active.get("advisor")
    return _path(models, active) if active and model_version(models.path(active)) > 1 else "advisor"


def comparison(model_id: int, kind: str, models: Models) -> list[str]:
    active = [_path(models, models.active[kind])] if kind in models.active else []
    return ["compare", _path(models, model_id), *active]


def _path(models: Models, model_id: int) -> str:
    """From the job's own folder, so that a listing shows nothing of the host."""
    return f"../../{models.folder.name}/{models.path(model_id).name}"


def _size(kind: str, size: int | None) -> int:
    default, most, unit = SIZES[kind]
    if size is not None and not 1 <= size <= most:
        raise CoupError(ENGLISH("operator-job-size", kind=kind, most=most, unit=unit))
    return size or default
