"""The plain notation, in the words of each catalogue."""

import re
from random import Random

import pytest

from core import api
from core.game.rules import ACTIONS, ROLE_INDEX
from core.records.typed.glossary import glossary_of
from core.records.typed.word_lists import word_lists
from core.records.writer import write_event, write_game
from core.text.locale import ENGLISH, languages, locale_for
from core.text.message import listed, term
from tests.batches import BATCHES, cases_in, verdict
from tests.helpers import RULE_SETS, simulated

OTHERS = [tag for tag in languages() if tag != ENGLISH.tag]
PLAIN = (*ACTIONS, *ROLE_INDEX, "block", "challenge", "pass", "show", "lose", "return", "force", "leave")
KEYS = {word.replace("_", " "): word for word in PLAIN} | {
    "offers": "offer",
    "draws": "draws",
    "has": "has",
    "saw": "saw",
    "coins": "coins",
}


def games():
    return [game.record() for rules in RULE_SETS for game in simulated(["varied", "random", "bluffer"], 3, rules=rules)]


def read(text, lang):
    return next(api.read(text, lang=lang))


@pytest.mark.parametrize("tag", OTHERS)
def test_a_game_typed_with_any_of_its_words_is_the_same_game(tag):
    say, random = locale_for(tag), Random(1)

    def translated(found):
        # "Bob a assassin" is English as it stands, and keeps that meaning.
        return random.choice([each for each in word_lists(say)[KEYS[found[0]]] if each != "a"])

    for record in games():
        headers = write_game(record.model_copy(update={"events": ()}))
        moves = "\n".join(map(write_event, record.events))
        typed = re.sub(rf"\b({'|'.join(KEYS)})\b", translated, moves)
        assert typed != moves and read(headers + typed, tag).events == record.events


@pytest.mark.parametrize("tag", OTHERS)
def test_english_means_what_it_did(tag):
    for record in games():
        assert read(write_game(record), tag) == read(write_game(record), "en")


@pytest.mark.parametrize("batch", BATCHES[-3:], ids=lambda path: path.stem)
def test_english_prose_is_read_as_it_is_with_every_language_beside_it(batch):
    glossary = glossary_of(*map(locale_for, OTHERS))
    assert not [case.typed for case in cases_in(batch) if verdict(case, glossary) != verdict(case)]


@pytest.mark.parametrize("tag", OTHERS)
def test_the_examples_in_the_help_are_read(tag):
    lines = locale_for(tag)("help-page-typing").split("```")[1].strip().splitlines()
    names = list(dict.fromkeys(re.findall(r"(?:^|; )([A-Z]\w+)", "\n".join(lines[1:]), re.M)))
    record = read("\n".join([f"players: {', '.join(names)}", f"seat: {names[0]}", lines[0], *lines[1:4]]), tag)
    assert [each.type for each in record.events] == ["hand", "action", "block", "challenge", "show", "lose"]


@pytest.mark.parametrize(
    ("tag", "line", "refusal"),
    [
        ("pt-BR", "Ana não taxa\nBob não taxa", "não é"),
        ("es", "Ana no roba a Bob", "línea 1"),
        ("fr", "Ana ne vole pas Bob", "ligne 1"),
        ("de", "Ana stiehlt nicht Bob", "Zeile 1"),
    ],
)
def test_a_refusal_is_in_the_readers_language_and_speaks_of_no_site(tag, line, refusal):
    with pytest.raises(api.CoupError, match=refusal) as error:
        read(f"players: Ana, Bob; {line}", tag)
    assert not re.search("ingl|angl|nglis|Ana (tax|steal Bob)", str(error.value))


@pytest.mark.parametrize(
    ("tag", "text", "plain"),
    [
        ("pt-BR", "jogadores: Ana, Bob e Cy; Ana taxa; *renda", "players: Ana, Bob, Cy; Ana income"),
        ("de", "Spieler: Ana und Bob; Bob wird von Ana bestohlen", "players: Ana, Bob; Ana steal Bob"),
        (
            "fr",
            "joueurs : Jeanne, Bob et Cy; seat: Bob; Jeanne taxe; je conteste",
            "players: Jeanne, Bob, Cy; Jeanne tax; Bob challenge",
        ),
    ],
)
def test_headers_corrections_and_the_first_person(tag, text, plain):
    record, meant = read(text, tag), read(plain, "en")
    assert (record.players, record.events) == (meant.players, meant.events)


def test_zero_coins_are_plural_in_portuguese_and_spanish_lists_sound_right():
    assert [
        locale_for("pt-BR")("table-seat-in-terminal", name="A", coins=coins, cards=2).split(",")[0] for coins in (0, 1)
    ] == [
        "A: 0 moedas",
        "A: 1 moeda",
    ]
    say = locale_for("es")
    assert say.text(listed([term("duke"), term("inquisitor")], "and")) == "Duque e Inquisidor"
    assert say.text(listed(["Ana", "Omar"], "or")) == "Ana u Omar"
    assert say.text(listed(["Ana", "Ian"], "and")) == "Ana y Ian"


def test_only_the_text_of_advice_changes():
    record = read("players: Ana, Bob, Cy; seat: Bob; Bob hat Herzog Gräfin; Ana Steuern", "de")
    german, english = api.advise(record, lang="de"), api.advise(record)
    assert german.headline == english.headline and german.claim.p_truth == english.claim.p_truth
    assert german.why != english.why and isinstance(german.why[0], str)
