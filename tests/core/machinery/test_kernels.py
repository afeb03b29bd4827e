import json
import os
import re
import subprocess
import sys

import pytest

from bot.render.advice import advice_text
from bot.render.json_lines import advice_json
from core.advice.loading import load_advisor
from core.machinery.jit import is_interpreted, kernel, running, set_interpreted
from core.machinery.kernel_cache import prepared_mark, source_digest
from core.review.decisions import choices_in
from core.text.locale import ENGLISH
from tests.helpers import ROOT, RULE_SETS, advice_as_data, simulated

SOURCES = {
    "game/rules.py": "COST = 7\n",
    "machinery/compiler.py": "OPTIONS = {}\n",
    "game/step.py": "from core.game.rules import COST\n",
    "game/story.py": "from core.game.step import step\n",
    "advice/deep/room/values.py": "from core.game.step import (\n    step,\n)\n",
}


@pytest.mark.parametrize(
    ("edited", "is_stale"),
    [(name, name != "game/story.py") for name in SOURCES],
)
def test_a_kernels_cache_follows_its_source_its_callees_and_their_constants(tmp_path, edited, is_stale):
    digests = []
    for name, sources in (("before", SOURCES), ("after", SOURCES | {edited: SOURCES[edited] + "EDIT = 1\n"})):
        for path, source in sources.items():
            (tmp_path / name / "core" / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name / "core" / path).write_text(source)
        digests.append(source_digest("core.advice.deep.room.values", tmp_path / name / "core"))
    assert (digests[0] != digests[1]) == is_stale


def test_what_was_prepared_on_another_cpu_is_not_prepared_here(monkeypatch):
    here = prepared_mark()
    assert prepared_mark.__wrapped__() == here
    monkeypatch.setattr("llvmlite.binding.get_host_cpu_name", lambda: "another")
    assert prepared_mark.__wrapped__() != here


def test_the_digest_can_see_every_import_of_a_module_with_kernels():
    """It follows only `from core.a.b import name` at the top level."""
    for path in (ROOT / "core").rglob("*.py"):
        if re.search(r"^@\w*(kernel|inlined)", source := path.read_text("utf-8"), re.MULTILINE):
            assert not re.search(r"^import core|^ +from core|^from \.", source, re.MULTILINE), path
            modules = re.findall(r"^from (core[\w.]*) import", source, re.MULTILINE)
            assert all((ROOT / module.replace(".", "/")).with_suffix(".py").is_file() for module in modules), path


@pytest.mark.parametrize("rules", RULE_SETS)
def test_plain_python_gives_the_advice_that_the_compiled_kernels_do(rules):
    game, advisor = next(simulated(["varied"] * 4, 1, rules=rules)), load_advisor()
    known, unknown = (list(choices_in(record)) for record in (game.record(), game.record().view(None)))
    for choice in [*known[3:40:9], known[-1], unknown[5]]:
        compiled = advisor.advise(choice.view)
        with running(interpreted=True):
            plain = advisor.advise(choice.view)
        assert advice_text(ENGLISH, plain) == advice_text(ENGLISH, compiled)
        assert [each.win for each in plain.options] == pytest.approx([each.win for each in compiled.options], abs=1e-5)
        json.dumps(advice_json(ENGLISH, None, plain))


def test_a_call_that_began_as_plain_python_ends_so():
    seen = []
    inner = kernel(lambda: seen.append(is_interpreted()))
    outer = kernel(lambda: (set_interpreted(False), inner()))
    set_interpreted(True)
    try:
        outer()
    finally:
        set_interpreted(False)
    assert seen == [True]


def in_a_new_process(program, cache):
    environment = os.environ | {"NUMBA_CACHE_DIR": str(cache)}
    result = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True, cwd=ROOT)
    assert not result.returncode, result.stderr
    return result.stdout.split()


ROLL = """
from core.machinery import dice, kernel_cache
kernel_cache.compile_listeners.append(lambda: print("compiled"))
state = dice.Dice.new()
dice.reseed(state, 1, 2)
print(state.a)
"""


def test_a_kernel_is_compiled_once_and_again_if_its_file_is_damaged(tmp_path):
    first, second = in_a_new_process(ROLL, tmp_path), in_a_new_process(ROLL, tmp_path)
    assert first == ["compiled", *second] and len(second) == 1
    for path in tmp_path.rglob("*.nb?"):
        path.unlink()
    for path in tmp_path.rglob("*.code"):
        path.write_bytes(path.read_bytes()[:100])
    assert in_a_new_process(ROLL, tmp_path) == first


CHANGE_OVER = """
import threading
from core.machinery import background, jit
program = "from core.machinery.background import preparing\\nwith preparing(): {}"
background.interpret_until_prepared(["-c", program], lambda: print("loading", jit.is_interpreted()))
print("started", jit.is_interpreted())
next(thread for thread in threading.enumerate() if thread.name == "kernels").join()
print("done", jit.is_interpreted(), background.is_prepared())
"""


@pytest.mark.parametrize(("work", "is_prepared"), [("pass", "True"), ("1 / 0", "False")])
def test_it_changes_over_when_the_other_process_ends_well_or_badly(tmp_path, work, is_prepared):
    said = in_a_new_process(CHANGE_OVER.format(work), tmp_path)
    assert said == ["started", "True", "loading", "False", "done", "False", is_prepared]


ADVISE = """
import io, sys
from bot.cli.main import main
from core.machinery.background import preparing
sys.argv, sys.stdin = ["", "advise", "-", "--seat", "Bob"], io.TextIOWrapper(io.BytesIO(b"players: Ann, Bob, Cy; tax"))
with preparing():  # As if another process were compiling.
    try:
        main()
    except SystemExit:
        print("numba" in sys.modules)
"""


def test_with_nothing_compiled_the_command_line_advises_without_numba(tmp_path):
    *words, has_numba = in_a_new_process(ADVISE, tmp_path)
    assert words == advice_text(ENGLISH, advice_as_data("tax", "Bob")).split() and has_numba == "False"
