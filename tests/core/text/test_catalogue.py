import ast
import re
from collections import Counter

import pytest
from fluent.syntax import ast as ftl
from fluent.syntax import parse
from fluent.syntax.visitor import Visitor

from core.game.rules import ROLE_INDEX
from core.text import locale
from core.text.locale import CATALOGUE, ENGLISH
from core.text.message import Message, Percent, Signed, listed, term
from tests.helpers import ROOT


def files_of(tag):
    return {path.stem: parse(path.read_text("utf-8")).body for path in (CATALOGUE / tag).glob("*.ftl")}


def messages_in(files):
    return {entry.id.name: entry for body in files.values() for entry in body if isinstance(entry, ftl.Message)}


FILES = files_of(ENGLISH.tag)
MESSAGES = messages_in(FILES)
OTHERS = [tag for tag in locale.languages() if tag != ENGLISH.tag]
SOURCE = [ast.parse(path.read_text("utf-8")) for top in ("core", "bot") for path in (ROOT / top).rglob("*.py")]
NODES = [node for tree in SOURCE for node in ast.walk(tree)]
KEY = re.compile(rf"(?:{'|'.join(FILES)})-[\w-]*")


def nodes_in(message, kind):
    found = []

    class Collector(Visitor):
        def visit(self, node):
            if isinstance(node, kind):
                found.append(node)
            super().visit(node)

    Collector().visit(message)
    return found


def placeholders(message):
    return {node.id.name for node in nodes_in(message, ftl.VariableReference)}


def keys_of(node):
    """Those that an expression may be. One that is built from a beginning may be any that begins so."""
    if isinstance(node, ast.IfExp):
        return keys_of(node.body) + keys_of(node.orelse)
    if isinstance(node, ast.JoinedStr) and isinstance(start := node.values[0], ast.Constant):
        return [key for key in MESSAGES if KEY.fullmatch(start.value) and key.startswith(start.value)]
    return [node.value] if isinstance(node, ast.Constant) and KEY.fullmatch(str(node.value)) else []


@pytest.mark.parametrize("tag", locale.languages())
def test_every_file_parses_and_holds_only_its_own_keys_once(tag):
    entries = [(name, entry) for name, body in files_of(tag).items() for entry in body]
    assert not [entry.content for _, entry in entries if isinstance(entry, ftl.Junk)]
    keys = [(name, entry.id.name) for name, entry in entries if isinstance(entry, ftl.Message)]
    assert not [key for name, key in keys if not key.startswith(f"{name}-")]
    assert not [key for key, count in Counter(keys).items() if count > 1]


def test_the_code_and_the_catalogue_have_the_same_keys():
    used = {key for node in NODES for key in keys_of(node) if not key.endswith("-")}
    used |= set(re.findall(r"say\('([\w-]+)'", (ROOT / "bot/render/review/templates/report.html").read_text()))
    assert used | set(ENGLISH.keys("words-")) == set(MESSAGES)


@pytest.mark.parametrize("tag", OTHERS)
def test_a_language_has_every_key_with_the_same_placeholders(tag):
    theirs = messages_in(files_of(tag))
    assert set(theirs) == {key for key in MESSAGES if not key.startswith("operator-")}
    assert not [key for key in theirs if placeholders(theirs[key]) != placeholders(MESSAGES[key])]


@pytest.mark.parametrize("tag", locale.languages())
def test_every_role_has_each_form_that_a_sentence_asks_for(tag):
    theirs = messages_in(files_of(tag))
    calls = [call for message in theirs.values() for call in nodes_in(message, ftl.FunctionReference)]
    forms = [call.arguments.positional for call in calls if call.id.name == "FORM"]
    wanted = {form.value for value, form in forms if value.id.name != "side"} | {"short"}
    for role in ROLE_INDEX:
        assert wanted <= {each.id.name for each in theirs[f"term-{role}"].attributes}
    shorts = {locale.locale_for(tag).form(term(role), "short") for role in ROLE_INDEX}
    assert len(shorts) == len(ROLE_INDEX) and max(map(len, shorts)) <= 3


@pytest.mark.parametrize("tag", OTHERS)
def test_a_language_has_the_same_bold_type_and_commands(tag):
    def marks(message):
        text = "".join(node.value for node in nodes_in(message, (ftl.TextElement, ftl.StringLiteral)))
        return text.count("**") % 2, text.count("||"), set(re.findall(r"(?<![\w/])/[a-z]+", text))

    for key, message in messages_in(files_of(tag)).items():
        (bold, spoilers, commands), english = marks(message), marks(MESSAGES[key])
        assert (bold, spoilers) == english[:2] and commands >= english[2], key


def test_every_message_is_given_its_values():
    checked = 0
    for call in (node for node in NODES if isinstance(node, ast.Call)):
        given = {keyword.arg for keyword in call.keywords}
        if None not in given and ast.unparse(call.func).split(".")[-1] in ("Message", "say", "ENGLISH", "require"):
            keys = [key for argument in call.args[:2] for key in keys_of(argument)]
            # A key that is built from a beginning is only one of those that begin so.
            fits = [placeholders(MESSAGES[key]) <= given for key in keys]
            is_built = any(isinstance(argument, ast.JoinedStr) for argument in call.args)
            assert not keys or (any if is_built else all)(fits), ast.unparse(call)
            checked += len(keys)
    assert checked > len(MESSAGES) / 2


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (Percent(0), "0%"),
        (Percent(0.004), "<1%"),
        (Percent(0.625), "62%"),
        (Percent(0.996), ">99%"),
        (Percent(1), "100%"),
        (Signed(0), "+0"),
        (Signed(-1.25, 1), "-1.2"),
        (listed(["Ann", "Bob", "Cy"]), "Ann, Bob and Cy"),
        (listed(["Ann", "Bob"], "or"), "Ann or Bob"),
        (listed([]), ""),
        (Message("story-gain-tax", name="Ann", coins=1), "Ann takes 1 coin."),
        (Message("story-gain-tax", name="{ $coins }", coins=3), "{ $coins } takes 3 coins."),
        (Message("fact-all-face-up", copies=4, role=term("duke")), "All four Dukes are face up."),
        (Message("record-event", number=12345), "Event 12345"),
        (Message("illegal-too-many-events", most=20000), "A game may have at most 20,000 events."),
        (Message("story-event", event="x" * 5000), "x" * 2000 + "…."),
    ],
    ids=range(16),
)
def test_values_in_english(text, said):
    assert ENGLISH.text(text) == said


def test_a_language_is_a_folder_and_english_fills_its_gaps(tmp_path, monkeypatch):
    (tmp_path / "de").mkdir()
    (tmp_path / "de" / "term.ftl").write_text("term-duke = Herzog\n    .accusative = den Herzog\n", "utf-8-sig")
    (tmp_path / "de" / "order.ftl").write_text('order-show = Zeige { FORM($role, "accusative") }\norder-lose = { $x }')
    monkeypatch.setattr(locale, "CATALOGUE", tmp_path)
    say = locale.locale_for("de-AT")
    assert say("order-show", role=term("duke")) == "Zeige den Herzog"
    assert say("order-lose", role=term("duke")) == "Lose Duke" and say("order-pass") == "Let it go"
    assert say.text(listed(["Ann", Percent(0.5)])) == "Ann und 50\xa0%"
    assert locale.locale_for("ja") is locale.locale_for(None) is ENGLISH


def test_a_message_cannot_slip_into_a_string_unspoken():
    with pytest.raises(TypeError, match="Locale"):
        f"{Message('order-pass')}"
