"""Makes an advisor from the name of a model, and the files that go with it."""

from functools import cache
from pathlib import Path

from core.advice.advisor import Advisor
from core.advice.bayes_advisor import BayesAdvisor
from core.advice.evaluate.valuation import Valuation
from core.advice.paper_advisor import PaperAdvisor
from core.belief.filter.bayes import load_bayes
from core.belief.paper import Paper
from core.machinery.errors import CoupError
from core.machinery.model_files import checksum, load_model, model_kind, model_path, model_version
from core.network.network import Network
from core.network.network_v1 import NetworkV1


def load_advisor(model: str = "bayes", network: Path | None = None) -> Advisor:
    """`model` is `bayes`, `paper`, `paper-strict`, or the path of a fitted model."""
    if model in ("paper", "paper-strict"):
        return PaperAdvisor(Paper(strict=model == "paper-strict"))
    return load_bayes_advisor(model, network)


def load_bayes_advisor(model: str = "bayes", network: Path | None = None) -> BayesAdvisor:
    return _shipped() if model == "bayes" and network is None else _load(model, network or model_path("advisor"))


def load_trainable(path: Path) -> Network:
    """An advisor's network or an exploiter's, to go on training."""
    if model_version(path) == 1 and model_kind(path) == "advisor":
        raise CoupError(f"{path.name} is in version 1 of the format. It can play, but it cannot be trained further.")
    return load_model(Network, "exploiter" if model_kind(path) == "exploiter" else "advisor", path)


def _load(model: str, path: Path) -> BayesAdvisor:
    """A network of version 1 knows only the base game, so the shipped one stands by for the rest."""
    beliefs, version = load_bayes(model), model_version(path)
    v1 = load_model(NetworkV1, "advisor", path) if version == 1 else None
    network = load_model(Network, "advisor", path if v1 is None else model_path("advisor"))
    name = f"{beliefs.name}, network {checksum(network if v1 is None else v1)[:8]}"
    return BayesAdvisor(Valuation(beliefs, network, values_waiting=version != 2, v1=v1), name)


@cache
def _shipped() -> BayesAdvisor:
    return _load("bayes", model_path("advisor"))
