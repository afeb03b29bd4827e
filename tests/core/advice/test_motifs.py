"""Each motif has a position of its own, from Ann's seat: the better move, the worse, and what is said."""

from collections import Counter
from itertools import permutations

import pytest

from core.advice.explain.contrast import Contrast
from core.advice.explain.motifs import actions, answers, cards, passes, plans, targets
from core.advice.explain.motifs.order import OF_ACTIONS, OF_ANSWERS, OF_CARDS, OF_TARGETS
from core.advice.loading import load_bayes_advisor
from core.review.decisions import choices_in
from core.text.locale import ENGLISH
from tests.helpers import RULE_SETS, order, play, simulated

DC, DA, CC = "Ann has duke captain", "Ann has duke assassin", "Ann has contessa contessa"
COUPS, STEALS = "Coup Bob > Coup Cy", "Steal from Bob > Steal from Cy"
CALL, LET_GO = "Challenge > Let it go", "Let it go > Challenge"
DRAWN = "Ann has ambassador assassin; Ann exchange; pass; Ann draws duke contessa"
EXAMINED = "rules: inq; Ann has inq assassin; Ann examine Bob; Bob offer contessa"
SIDES = "rules: reformation; sides: Ann loyalist, Bob reformist, Cy loyalist"

# So that they do not depend on the network, some positions give their own numbers, for the better move and the worse.
STANDS = {"blocked": (0.1, 0.1), "challenged": (0.1, 0.1)}
POSITIONS = {
    targets.near_a_coup: (f"coins: Ann 7, Bob 6, Cy 0; {DC}", COUPS, "Bob has 6 coins and is one Tax from a Coup"),
    targets.easier_duel: (f"coins: Ann 7, Bob 3; lost: Bob duke, Cy duke; {DC}", COUPS, "It leaves you to face Cy"),
    targets.cannot_block: (DC, STEALS, "less likely to block than Cy: 20% against 70%.", {"blocked": (0.2, 0.7)}),
    targets.more_to_steal: (f"coins: Cy 1; {DC}", STEALS, "Bob has more to steal than Cy: 2 coins against 1."),
    targets.can_hurt_me: (
        f"coins: Ann 7, Bob 3; turn: Bob; {DC}; Ann saw Bob duke; Bob tax; Cy income", COUPS, "Bob claims Duke",
    ),
    targets.by_cards: (f"coins: Ann 7; lost: Cy duke; {DC}", COUPS, "Bob is the stronger rival"),
    targets.richer: (f"coins: Ann 7, Bob 3, Cy 0; {DC}", COUPS, "Bob is nearer to a Coup than Cy"),
    plans.seldom_doubted: (CC, "Tax > Income", "seldom challenged: 10% of the time", STANDS),
    plans.keeps_the_story: (f"{CC}; Ann tax; Bob income; Cy income", "Tax > Income", "claimed Duke before", STANDS),
    plans.bad_duel: (
        f"coins: Ann 7, Cy 6; lost: Bob duke; {DC}", "Tax > Coup Bob", "move first, with 6 coins to your 0",
    ),
    plans.stays_poor: (
        f"coins: Bob 4, Cy 7; {DC}", "Income > Tax", "Stay poor, so that Cy's Coup is likelier to go to Bob.",
        {"attacked": (0.3, 0.6)},
    ),
    plans.spares_the_rich: (
        f"coins: Ann 7, Cy 8; {DC}", COUPS, "Cy's Coup will probably hit somebody else", {"attacked": (0.2, 0.1)},
    ),
    plans.lies_low: (DC, "Income > Tax", "this round 10% of the time, and 30% after Tax", {"attacked": (0.1, 0.3)}),
    plans.looks_harmless: (DC, "Income > Tax", "with 5 coins you would be more of a target", {"win": (0.5, 0.4)}),
    plans.waits: (DC, "Foreign Aid > Tax", "wait on 2 coins", {"blocked": (0.9, 0), "win": (1.0, 0.5)}),
    plans.coup_can_wait: (f"coins: Ann 7; {DC}", "Tax > Coup Bob", "can wait a turn and leave you 3 coins"),
    plans.draws_fire: (
        "turn: Cy; lost: Cy duke; Ann has duke duke; Cy tax", LET_GO, "While Cy is still in", {"win": (1.0, 0.5)},
    ),
    actions.stops_a_coup: (f"coins: Bob 7; {DC}", "Steal from Bob > Tax", "then Bob is down to 5 coins", STANDS),
    actions.disarms_an_assassin: (
        f"turn: Bob; coins: Bob 6; {DC}; Bob kill Cy; Cy lose duke; Cy income", "Steal from Bob > Tax",
        "has 1 coin, too few for the Assassin", STANDS,
    ),
    actions.no_time: (
        f"coins: Ann 3, Bob 8; lost: Bob duke; {DA}", "Assassinate Bob > Tax", "Bob has 8 coins for a Coup", STANDS,
    ),
    actions.reaches_a_coup: (f"coins: Ann 4; {DC}", "Tax > Income", "It brings you to 7 coins, enough for a Coup."),
    actions.arms_the_assassin: (
        "Ann has assassin assassin", "Income > Foreign Aid", "3 coins, enough to use your Assassin",
        {"blocked": (0, 0.6)},
    ),
    actions.unguarded: (
        "coins: Ann 3; lost: Cy contessa contessa; Ann has assassin contessa", "Assassinate Bob > Income",
        "Bob has not claimed Contessa", STANDS,
    ),
    actions.block_would_be_a_bluff: (
        "coins: Ann 3; lost: Cy contessa contessa; Ann has assassin contessa", "Assassinate Bob > Income",
        "If Bob blocks, it is probably a bluff", {"blocked": (0.5, 0)},
    ),
    actions.other_is_blocked: (f"turn: Bob; {CC}; Bob tax; Cy income", "Income > Foreign Aid", "Bob claims Duke, so"),
    actions.no_duke_about: (
        "lost: Bob duke, Cy duke; Ann has duke contessa", "Foreign Aid > Income", "Nobody else can have a Duke",
    ),
    actions.full_reserve: (f"rules: reformation; reserve: 4; {CC}", "Embezzle > Income", "The reserve holds 4 coins"),
    actions.weak_hand: ("Ann has ambassador contessa", "Exchange > Income", "You hold no Duke and no Captain"),
    actions.safe_side: (f"{SIDES}; coins: Bob 7; {CC}", "Convert yourself > Income", "the same side as Bob"),
    actions.new_rivals: (f"{SIDES}; {CC}", "Convert yourself > Income", "you can attack only Cy"),
    actions.true_claim: (DC, "Tax > Income", "You hold the Duke, so the 3 coins are safe"),
    actions.other_is_a_bluff: (f"lost: Bob duke, Cy duke; {CC}", "Income > Tax", "You hold no Duke"),
    actions.takes_a_card: (f"coins: Ann 7; {DC}", "Coup Bob > Tax", "Bob loses a card for sure"),
    actions.plain_effect: (DC, "Steal from Bob > Tax", "90% of the time, and then moves 2 coins from Bob", STANDS),
    answers.certain: ("turn: Cy; lost: Bob duke; Ann has duke duke; Cy tax", CALL, "leave no Duke for Cy"),
    answers.last_chance: (
        "turn: Cy; coins: Cy 3; lost: Ann duke; Ann has duke; Cy kill Ann", CALL, "after your last card",
    ),
    answers.true_block: (f"turn: Cy; {DC}; Cy fa", "Block with Duke > Let it go", "You hold the Duke"),
    answers.arms_a_coup: (f"turn: Cy; coins: Cy 4; {CC}; Cy tax", CALL, "If you let it go, Cy has 7 coins"),
    answers.own_copies: ("turn: Cy; Ann has duke duke; Cy tax", CALL, "two Dukes yourself, which leaves only 1"),
    answers.caught_before: (
        f"turn: Cy; {CC}; Cy tax; Bob challenge; Cy lose captain; Ann income; Bob income; Cy tax", CALL, "was caught",
    ),
    answers.copies_face_up: (f"turn: Cy; lost: Bob duke, Cy duke; {CC}; Cy tax", CALL, "Every Duke but one is face up"),
    answers.claims_too_much: (
        f"turn: Cy; lost: Cy assassin; {CC}; Cy tax; Ann income; Bob income; Cy steal Bob",
        CALL, "more roles than cards",
    ),
    answers.puts_them_out: (f"turn: Cy; lost: Cy duke; {CC}; Cy tax", CALL, "the challenge puts a rival out"),
    answers.likelier_block: (
        f"turn: Cy; lost: Bob captain, Cy captain; {CC}; Cy steal Ann",
        "Block with Ambassador > Block with Captain", "likelier to believe the Ambassador",
    ),
    answers.block_saves: (
        f"turn: Cy; {CC}; Cy steal Ann", "Block with Captain > Let it go", "keeps your coins from Cy",
    ),
    answers.stakes: (
        "turn: Cy; lost: Bob captain; Ann has duke duke; Cy tax", LET_GO, "would add only 2 points",
        {"win": (0.5, 0.4), "caught": 0.52, "wrong": 0.3, "truth": 0.3},
    ),
    answers.costs_a_card: (f"turn: Cy; {CC}; Cy tax", CALL, "If Cy is bluffing, the move fails"),
    passes.despite_copies: ("turn: Cy; Ann has duke duke; Cy tax", LET_GO, "count your two Dukes", {"truth": 0.3}),
    passes.wrong_is_out: (
        "turn: Cy; lost: Ann duke; Ann has captain; Cy tax", LET_GO, "puts you out if Cy", {"truth": 0.6},
    ),
    passes.both_cards: (f"turn: Cy; coins: Cy 3; {DC}; Cy kill Ann", LET_GO, "would cost both"),
    passes.would_be_a_bluff: (
        f"turn: Cy; {CC}; Cy fa", "Let it go > Block with Duke", "challenged 60%", {"challenged": (0, 0.6)},
    ),
    passes.richer_than_me: (f"turn: Cy; {DC}; Cy fa", "Let it go > Block with Duke", "With 4 coins, Cy is richer"),
    passes.block_costs_little: (f"{CC}; Ann fa; Bob block duke", LET_GO, "You miss 2 coins"),
    passes.action_costs_little: (f"turn: Cy; {CC}; Cy tax", LET_GO, "Cy will have 5 coins, still short of a Coup."),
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
        f"turn: Cy; coins: Ann 3, Cy 7; {DA}; Cy coup Ann", "Lose Duke > Lose Assassin", "can strike on your next turn",
    ),
    cards.captain_over_duke: (
        f"turn: Cy; coins: Cy 7; {DC}; Cy coup Ann", "Lose Duke > Lose Captain", "a Captain beats a Duke",
    ),
    cards.works_together: (
        DRAWN, "Keep Duke and Assassin > Keep Ambassador and Contessa", "The Duke earns the coins",
    ),
    cards.card_to_offer: (
        f"rules: inq; turn: Bob; {DC}; Bob examine Ann; pass", "Offer Captain > Offer Duke", "do not risk the Duke",
    ),
    cards.examined_card: (EXAMINED, "Force a swap > Hand it back", "that Bob could block your Assassin with"),
    cards.what_it_does: (
        f"turn: Cy; coins: Cy 7; {DC}; Cy coup Ann", "Lose Captain > Lose Duke", "The Duke that you keep earns",
    ),
}  # fmt: skip


def test_every_motif_has_a_position():
    assert set(POSITIONS) == {*OF_TARGETS, *OF_ACTIONS, *OF_ANSWERS, *OF_CARDS}


@pytest.mark.parametrize("motif", POSITIONS, ids=lambda motif: motif.__name__)
def test_a_motif_finds_its_fact_and_not_for_the_other_move(motif):
    text, pair, said, *given = POSITIONS[motif]
    numbers = dict(*given)
    reasons = load_bayes_advisor().reasons(view := play(text).view(0))
    names = [order(view.event(move)) for move in reasons.moves]
    better, worse = map(names.index, pair.split(" > "))
    reasons.judged.values.decision.p_truth = numbers.pop("truth", reasons.judged.values.decision.p_truth)
    forward, backward = (
        Contrast(view, reasons.posterior, reasons.judged, *each) for each in permutations((better, worse))
    )
    for name, number in numbers.items():
        if isinstance(number, tuple):
            forward.better, forward.worse = (
                move._replace(**{name: each})
                for move, each in zip((forward.better, forward.worse), number, strict=True)
            )
        else:
            vars(forward)[name] = vars(backward)[name] = number
    backward.better, backward.worse = forward.worse, forward.better
    assert motif in reasons.motifs_for(better, worse)
    fact, reversed_fact = motif(forward), motif(backward)
    assert said in ENGLISH.text(fact.text) and fact.is_so
    assert reversed_fact is None or reversed_fact.text != fact.text
    if fact.without:
        assert reasons.lead_without(fact.without, better, worse) != reasons.wins[better] - reasons.wins[worse]


@pytest.mark.parametrize(
    ("motif", "text", "pair", "said"),
    [
        (actions.true_claim, DC, "Steal from Bob > Income", "You hold the Captain"),
        (
            actions.other_is_blocked,
            f"turn: Bob; {DC}; Bob tax; Cy income; Ann income; Bob income; Cy income",
            "Income > Foreign Aid",
            "Somebody may",
        ),
        (targets.cannot_block, f"coins: Ann 3; lost: Bob contessa; {CC}", "Assassinate Bob > Assassinate Cy", None),
        (actions.arms_the_assassin, DA, "Tax > Foreign Aid", None),
        (actions.no_duke_about, CC, "Foreign Aid > Income", None),
        (targets.near_a_coup, f"coins: Bob 6, Cy 4; {DC}", STEALS, None),
        (passes.block_costs_little, f"coins: Bob 8; {DC}; Ann steal Bob; Bob block captain", LET_GO, "for a Coup"),
        (passes.action_costs_little, f"turn: Cy; coins: Cy 8; {CC}; Cy tax", LET_GO, "Cy can Coup already"),
        (plans.bad_duel, f"turn: Cy; coins: Ann 8, Bob 9; lost: Cy duke; {DC}; Cy tax", LET_GO, None),
        (targets.near_a_coup, f"coins: Bob 5, Cy 0; lost: Bob duke, Cy duke; {DC}", STEALS, None),
        (actions.safe_side, f"{SIDES.replace('reformist', 'loyalist')}; coins: Bob 8; {DC}", "Convert Cy > Tax", None),
        (actions.safe_side, f"{SIDES}; coins: Bob 5, Cy 5; {DC}", "Convert yourself > Income", None),
        (actions.safe_side, f"{SIDES}; coins: Bob 5; {CC}", "Convert yourself > Income", None),
        (cards.examined_card, EXAMINED.replace("assassin", "duke"), "Force a swap > Hand it back", None),
        (
            cards.what_it_does,
            "Ann has ambassador contessa; Ann exchange; pass; Ann draws duke contessa",
            "Keep Contessa and Contessa > Keep Duke and Contessa",
            None,
        ),
    ],
)
def test_a_motif_gives_no_fact_that_has_lapsed_or_has_no_bearing(motif, text, pair, said):
    reasons = load_bayes_advisor().reasons(view := play(text).view(0))
    names = [order(view.event(move)) for move in reasons.moves]
    moves = Contrast(view, reasons.posterior, reasons.judged, *map(names.index, pair.split(" > ")))
    moves.better, moves.worse = moves.better._replace(blocked=0.7), moves.worse._replace(blocked=0.9)
    fact = motif(moves)
    assert said in ENGLISH.text(fact.text) if said else fact is None


@pytest.mark.parametrize("rules", RULE_SETS)
def test_whatever_a_motif_says_is_so(rules):
    """Of the headline against every other move, and of the move that was played against the headline."""
    found = Counter()
    for seats in (2, 3, 4, 6):
        for game in simulated(["varied", "careful", "extreme"] * (seats // 3) + ["varied"] * (seats % 3), 4, 5, rules):
            for choice in choices_in(game.record()):
                reasons = load_bayes_advisor().reasons(view := choice.view)
                events, best = [view.event(move) for move in reasons.moves], int(reasons.mix.headline)
                pairs = {(best, other) for other in range(len(events))}
                pairs |= {(place, best) for place, event in enumerate(events) if event == choice.move}
                for better, worse in (pair for pair in pairs if len(set(pair)) == 2):
                    contrast = Contrast(view, reasons.posterior, reasons.judged, better, worse)
                    for motif in reasons.motifs_for(better, worse):
                        if fact := motif(contrast):
                            found[motif] += 1
                            assert fact.is_so, (
                                ENGLISH.text(fact.text),
                                events[better],
                                events[worse],
                                game.record().id,
                            )
    assert len(found) > 0.75 * len(POSITIONS)
