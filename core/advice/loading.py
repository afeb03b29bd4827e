"""Makes an advisor from the name of a model, and the files that go with it."""

from functools import cache
from pathlib import Path

from core.advice.advisor import Advisor
from core.advice.bayes_advisor import BayesAdvisor
from core.advice.first_network import FirstNetwork
from core.advice.network import Network
from core.advice.paper_advisor import PaperAdvisor
from core.advice.values import Networks
from core.belief.models import Paper, load_bayes
from core.machinery.model_files import SHIPPED, is_first_format, load_model


def load_advisor(model: str = "bayes", network: Path | None = None) -> Advisor:
    """`model` is `bayes`, `paper`, `paper-strict`, or the path of a fitted model."""
    if model in ("paper", "paper-strict"):
        return PaperAdvisor(Paper(strict=model == "paper-strict"))
    return load_bayes_advisor(model, network)


def load_bayes_advisor(model: str = "bayes", network: Path | None = None) -> BayesAdvisor:
    if model == "bayes" and network is None:
        return _shipped()
    return BayesAdvisor(load_bayes(model), load_networks(network) if network else _shipped().networks)


def load_networks(path: Path) -> Networks:
    """A file in the first format knows only the base game, so the shipped network stands by for the rest."""
    networks = Networks.new()
    if is_first_format(path):
        networks.first, networks.prefers_first = load_model(FirstNetwork, "advisor", path), True
        path = SHIPPED / "advisor.safetensors"
    networks.network = load_model(Network, "advisor", path)
    return networks


@cache
def _shipped() -> BayesAdvisor:
    return BayesAdvisor(load_bayes(), load_networks(SHIPPED / "advisor.safetensors"))
