"""The table of motifs, the most telling first. Each is a function that finds its fact or returns None."""

from core.advice.explain.contrast import Motif
from core.advice.explain.motifs import actions, answers, cards, targets

OF_TARGETS: tuple[Motif, ...] = (
    targets.near_a_coup, targets.cannot_block, targets.more_to_steal, targets.last_card, targets.two_cards,
    targets.richer,
)  # fmt: skip
OF_ACTIONS: tuple[Motif, ...] = (
    actions.stops_a_coup, actions.no_time, actions.reaches_a_coup, actions.arms_the_assassin,
    actions.unguarded, actions.other_is_blocked, actions.no_duke_about, actions.full_reserve, actions.weak_hand,
    actions.safe_side, actions.keeps_the_story, actions.true_claim, actions.other_is_a_bluff, actions.sure_card,
    actions.cheap_card, actions.stays_quiet, actions.more_coins, actions.plain_effect,
)  # fmt: skip
OF_ANSWERS: tuple[Motif, ...] = (
    answers.ruled_out, answers.known_true, answers.last_chance, answers.true_block, answers.arms_a_coup,
    answers.own_copies, answers.caught_before, answers.copies_face_up, answers.claims_too_much, answers.puts_them_out,
    answers.draws_fire, answers.wrong_is_out, answers.both_cards, answers.would_be_a_bluff, answers.lies_low,
    answers.likelier_block, answers.saves_coins, answers.not_my_quarrel, answers.costs_little,
    answers.costs_a_card,
)  # fmt: skip
OF_CARDS: tuple[Motif, ...] = (
    cards.proves_it, cards.assassin_is_coming, cards.assassin_is_paid, cards.thief_about, cards.can_assassinate,
    cards.blocks_both, cards.earns_and_spends, cards.examined_card, cards.what_it_does,
)  # fmt: skip
# These say little, and are given only when nothing else has been.
LAST_RESORTS = (
    actions.plain_effect, actions.more_coins, answers.costs_little, answers.costs_a_card, cards.what_it_does,
    targets.richer, targets.more_to_steal,
)  # fmt: skip
