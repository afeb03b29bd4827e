"""Each motif has a position of its own, from Ann's seat: the better move, the worse, and what is said."""

import pytest

from core.advice.explain.contrast import Contrast
from core.advice.explain.motifs import actions, answers, cards, targets
from core.advice.explain.motifs.order import OF_ACTIONS, OF_ANSWERS, OF_CARDS, OF_TARGETS
from core.advice.loading import load_bayes_advisor
from core.text.locale import ENGLISH
from tests.helpers import order, play

DC, DA, CC = "Ann has duke captain", "Ann has duke assassin", "Ann has contessa contessa"
COUPS, STEALS = "Coup Bob > Coup Cy", "Steal from Bob > Steal from Cy"
CALL, LET_GO = "Challenge > Let it go", "Let it go > Challenge"
DRAWN = "Ann has ambassador assassin; Ann exchange; pass; Ann draws duke contessa"
EXAMINED = "rules: inq; Ann has inq duke; Ann examine Bob; Bob offer captain"

POSITIONS = {
    targets.near_a_coup: (f"coins: Ann 7, Bob 6, Cy 0; {DC}", COUPS, "Bob has 6 coins and is one Tax from a Coup"),
    targets.cannot_block: (f"{DC}; Ann steal Cy; Cy block amb; Bob income; Cy income", STEALS, "less likely"),
    targets.more_to_steal: (f"coins: Cy 1; {DC}", STEALS, "Bob has 2 coins, and Cy has 1."),
    targets.last_card: (f"coins: Ann 7; lost: Bob duke; {DC}", COUPS, "Bob is down to one card"),
    targets.two_cards: (f"coins: Ann 7; lost: Cy duke; {DC}", COUPS, "Bob still has two cards, and Cy has one."),
    targets.richer: (f"coins: Ann 7, Bob 3; {DC}", COUPS, "Bob has 3 coins, and Cy has 2."),
    actions.stops_a_coup: (f"coins: Bob 7; {DC}", "Steal from Bob > Tax", "It takes Bob down to 5 coins"),
    actions.no_time: (f"coins: Ann 3, Bob 8; {DA}", "Assassinate Bob > Tax", "Bob has 8 coins and can Coup next"),
    actions.reaches_a_coup: (f"coins: Ann 4; {DC}", "Tax > Income", "It brings you to 7 coins, enough for a Coup."),
    actions.arms_the_assassin: (
        "Ann has assassin assassin", "Income > Foreign Aid", "3 coins, enough to use your Assassin",
    ),
    actions.stays_quiet: (DC, "Income > Tax", "It keeps your Duke a secret"),
    actions.unguarded: (
        "coins: Ann 3; lost: Cy contessa contessa; Ann has assassin contessa", "Assassinate Bob > Income",
        "Bob has not claimed Contessa",
    ),
    actions.other_is_blocked: (f"turn: Bob; {CC}; Bob tax; Cy income", "Income > Foreign Aid", "Bob claims Duke, so"),
    actions.no_duke_about: (
        "lost: Bob duke, Cy duke; Ann has duke contessa", "Foreign Aid > Income", "Nobody else can have a Duke",
    ),
    actions.full_reserve: (f"rules: reformation; reserve: 4; {CC}", "Embezzle > Income", "The reserve holds 4 coins"),
    actions.weak_hand: ("Ann has ambassador contessa", "Exchange > Income", "You hold no Duke and no Captain"),
    actions.safe_side: (
        f"rules: reformation; sides: Ann loyalist, Bob reformist, Cy reformist; coins: Bob 7; {CC}",
        "Convert yourself > Income", "the same side as Bob",
    ),
    actions.keeps_the_story: (f"{CC}; Ann tax; Bob income; Cy income", "Tax > Income", "You have claimed Duke before"),
    actions.true_claim: (DC, "Tax > Income", "You hold the Duke"),
    actions.other_is_a_bluff: (f"lost: Bob duke, Cy duke; {CC}", "Income > Tax", "You hold no Duke"),
    actions.sure_card: (f"coins: Ann 7; {DC}", "Coup Bob > Tax", "Bob loses a card for sure"),
    actions.cheap_card: (f"coins: Ann 3; {DA}", "Assassinate Bob > Tax", "one of Bob's cards at 3 coins"),
    actions.more_coins: (DC, "Tax > Income", "It brings 3 coins, and Income brings 1."),
    actions.plain_effect: (DC, "Steal from Bob > Tax", "It moves 2 coins from Bob to you"),
    answers.ruled_out: ("turn: Cy; lost: Bob duke; Ann has duke duke; Cy tax", CALL, "leave no Duke for Cy"),
    answers.known_true: (f"turn: Cy; {DC}; Ann saw Cy duke; Cy tax", LET_GO, "You know that Cy holds the Duke."),
    answers.last_chance: (
        "turn: Cy; coins: Cy 3; lost: Ann duke; Ann has duke; Cy kill Ann", CALL, "after your last card",
    ),
    answers.true_block: (f"turn: Cy; {DC}; Cy fa", "Block with Duke > Let it go", "You hold the Duke"),
    answers.arms_a_coup: (f"turn: Cy; coins: Cy 4; {CC}; Cy tax", CALL, "If it stands, Cy has 7 coins"),
    answers.own_copies: ("turn: Cy; Ann has duke duke; Cy tax", CALL, "You hold two Dukes yourself"),
    answers.caught_before: (
        f"turn: Cy; {CC}; Cy tax; Bob challenge; Cy lose captain; Ann income; Bob income; Cy tax", CALL, "was caught",
    ),
    answers.copies_face_up: (f"turn: Cy; lost: Bob duke, Cy duke; {CC}; Cy tax", CALL, "Every Duke but one is face up"),
    answers.claims_too_much: (
        f"turn: Cy; lost: Cy assassin; {CC}; Cy tax; Ann income; Bob income; Cy steal Bob",
        CALL, "more roles than cards",
    ),
    answers.puts_them_out: (f"turn: Cy; lost: Cy duke; {CC}; Cy tax", CALL, "the challenge puts a rival out"),
    answers.draws_fire: (
        "turn: Cy; coins: Bob 7, Cy 7; lost: Cy duke; Ann has duke contessa; Cy tax", LET_GO, "While Cy is still in",
    ),
    answers.wrong_is_out: ("turn: Cy; lost: Ann duke; Ann has captain; Cy tax", LET_GO, "puts you out if Cy"),
    answers.both_cards: (f"turn: Cy; coins: Cy 3; {DC}; Cy kill Ann", LET_GO, "would cost both"),
    answers.would_be_a_bluff: (
        f"turn: Cy; lost: Bob duke, Cy duke; {CC}; Cy fa", "Let it go > Block with Duke", "You hold no Duke",
    ),
    answers.lies_low: (f"turn: Cy; {DC}; Cy fa", "Let it go > Block with Duke", "tell the table of your Duke"),
    answers.likelier_block: (
        f"turn: Cy; lost: Bob captain, Cy captain; {CC}; Cy steal Ann",
        "Block with Ambassador > Block with Captain", "likelier to believe the Ambassador",
    ),
    answers.saves_coins: (
        f"turn: Cy; {CC}; Cy steal Ann", "Block with Captain > Let it go", "keeps your coins from Cy",
    ),
    answers.not_my_quarrel: (f"turn: Cy; {CC}; Cy steal Bob", LET_GO, "It is Bob's quarrel"),
    answers.costs_little: (f"turn: Cy; {CC}; Cy tax", LET_GO, "Letting Cy have this costs less"),
    answers.costs_a_card: (f"turn: Cy; {CC}; Cy tax", CALL, "If Cy is bluffing, the move fails"),
    cards.proves_it: (f"{DC}; Ann tax; Bob challenge", "Show Duke > Lose Captain", "so Bob loses a card"),
    cards.assassin_is_coming: (
        "turn: Cy; coins: Cy 3; Ann has duke contessa; Cy kill Ann; Ann challenge; Cy show",
        "Lose Duke > Lose Contessa", "the assassination that is still to come",
    ),
    cards.assassin_is_paid: (
        "turn: Bob; coins: Bob 7, Cy 3; Ann has captain contessa; Bob coup Ann",
        "Lose Captain > Lose Contessa", "Cy has 3 coins, enough to Assassinate",
    ),
    cards.thief_about: (
        f"turn: Bob; coins: Cy 9; {DC}; Bob steal Cy; Cy coup Ann", "Lose Duke > Lose Captain", "Bob claims Captain",
    ),
    cards.can_assassinate: (
        f"turn: Cy; coins: Ann 3, Cy 7; {DA}; Cy coup Ann", "Lose Duke > Lose Assassin", "can strike at once",
    ),
    cards.blocks_both: (DRAWN, "Keep Ambassador and Contessa > Keep Duke and Assassin", "only a Coup can touch you"),
    cards.earns_and_spends: (
        DRAWN, "Keep Duke and Assassin > Keep Ambassador and Contessa", "The Duke earns the coins",
    ),
    cards.examined_card: (EXAMINED, "Force a swap > Hand it back", "It takes the Captain from Bob"),
    cards.what_it_does: (
        f"turn: Cy; coins: Cy 7; {DC}; Cy coup Ann", "Lose Captain > Lose Duke", "The Duke that you keep earns",
    ),
}  # fmt: skip


def test_every_motif_has_a_position():
    assert set(POSITIONS) == {*OF_TARGETS, *OF_ACTIONS, *OF_ANSWERS, *OF_CARDS}


@pytest.mark.parametrize("motif", POSITIONS, ids=lambda motif: motif.__name__)
def test_a_motif_finds_its_fact_and_not_for_the_other_move(motif):
    text, pair, said = POSITIONS[motif]
    reasons = load_bayes_advisor().reasons(view := play(text).view(0))
    names = [order(view.event(move)) for move in reasons.moves]
    better, worse = map(names.index, pair.split(" > "))
    assert motif in reasons.motifs_for(better, worse)
    fact = motif(Contrast(view, reasons.posterior, reasons.judged, better, worse))
    assert said in ENGLISH.text(fact.text)
    reversed_fact = motif(Contrast(view, reasons.posterior, reasons.judged, worse, better))
    assert reversed_fact is None or reversed_fact.text != fact.text
    if fact.without:
        assert reasons.lead_without(fact.without, better, worse) != reasons.wins[better] - reasons.wins[worse]
