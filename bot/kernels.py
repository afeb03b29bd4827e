"""Gets the kernels compiled without anyone waiting. As a program, it is the process that compiles them."""

import os
from collections.abc import Callable

from core.machinery.background import interpret_until_prepared, is_prepared, preparing
from core.machinery.jit import is_interpreted


def start_kernels(load: Callable[[], object] = lambda: None) -> None:
    """Call `load` now if the kernels are compiled. If not, answer from plain Python until they are."""
    if is_interpreted():
        return
    if is_prepared():
        load()
    else:
        interpret_until_prepared(["-m", "bot.kernels"], load)


def prepare_kernels() -> None:
    """Compile all that the bot, the simulator and `fit` use. Training compiles at first use."""
    from bot.services.warm_up import warm_up
    from core.belief.filter.bayes import load_bayes
    from core.belief.fit.examples import Played, examples_of
    from core.belief.fit.fitting import judge
    from core.game.game import Game
    from core.review.summary import summarise
    from core.simulation.lineup import Lineup
    from core.simulation.match import Match

    with preparing():
        warm_up()
        Match(Lineup(("random", "varied"))).wins(range(1))
        match = Match(Lineup(("advisor", "bc")))
        match.play(0)
        game = Game.replay(match.record(0))
        summarise(game, 0, load_bayes())
        examples_of([Played.of(game)])
        judge(load_bayes(), [Played.of(game)])


if __name__ == "__main__":
    if hasattr(os, "nice"):
        os.nice(10)
    prepare_kernels()
