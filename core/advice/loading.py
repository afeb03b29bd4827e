"""Makes an advisor from the name of a model, and the files that go with it."""

from functools import cache
from pathlib import Path

from core.advice.advisor import Advisor
from core.advice.bayes_advisor import BayesAdvisor
from core.advice.paper_advisor import PaperAdvisor
from core.belief.filter.bayes import load_bayes
from core.belief.paper import Paper
from core.machinery.model_files import SHIPPED, is_version_1, load_model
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
    if network and is_version_1(network):
        return BayesAdvisor(load_bayes(model), _shipped_network(), load_model(NetworkV1, "advisor", network))
    return BayesAdvisor(load_bayes(model), load_model(Network, "advisor", network) if network else _shipped_network())


@cache
def _shipped_network() -> Network:
    return load_model(Network, "advisor", SHIPPED / "advisor.safetensors")


@cache
def _shipped() -> BayesAdvisor:
    return BayesAdvisor(load_bayes(), _shipped_network())
