"""Makes an advisor from the name of a model, and the files that go with it."""

from functools import cache
from pathlib import Path

from core.advice.advisor import Advisor
from core.advice.bayes_advisor import BayesAdvisor, LoadedNetwork
from core.advice.paper_advisor import PaperAdvisor
from core.belief.filter.bayes import load_bayes
from core.belief.paper import Paper
from core.machinery.model_files import load_model, model_path, model_version
from core.network.network import Network
from core.network.network_v1 import NetworkV1


def load_advisor(model: str = "bayes", network: Path | None = None) -> Advisor:
    """`model` is `bayes`, `paper`, `paper-strict`, or the path of a fitted model."""
    if model in ("paper", "paper-strict"):
        return PaperAdvisor(Paper(strict=model == "paper-strict"))
    return load_bayes_advisor(model, network)


def load_bayes_advisor(model: str = "bayes", network: Path | None = None) -> BayesAdvisor:
    if model == "bayes" and network is None:
        return _shipped()
    return BayesAdvisor(
        load_bayes(model), _load_network(network) if network else _shipped_network(), _shipped_network()
    )


def _load_network(path: Path) -> LoadedNetwork:
    version = model_version(path)
    return LoadedNetwork(
        load_model(NetworkV1, "advisor", path) if version == 1 else load_model(Network, "advisor", path), version
    )


@cache
def _shipped_network() -> LoadedNetwork:
    return _load_network(model_path("advisor"))


@cache
def _shipped() -> BayesAdvisor:
    return BayesAdvisor(load_bayes(), _shipped_network(), _shipped_network())
