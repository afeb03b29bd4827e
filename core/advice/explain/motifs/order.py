"""The table of motifs, the most telling first. Each is a function that finds its fact or returns None."""

from core.advice.explain.contrast import Motif
from core.advice.explain.motifs import actions, answers, cards, passes, plans, targets

OF_TARGETS: tuple[Motif, ...] = (
    actions.no_time, plans.bad_duel, targets.easier_duel, targets.near_a_coup, plans.spares_the_rich,
    targets.cannot_block, targets.more_to_steal, targets.can_hurt_me, targets.by_cards, targets.richer, plans.lies_low,
)  # fmt: skip
OF_ACTIONS: tuple[Motif, ...] = (
    actions.stops_a_coup, actions.disarms_an_assassin, actions.no_time, plans.seldom_doubted, plans.bad_duel,
    plans.stays_poor, plans.coup_can_wait, actions.reaches_a_coup, actions.arms_the_assassin, actions.safe_side,
    actions.weak_hand, actions.other_is_blocked, actions.unguarded, actions.block_would_be_a_bluff,
    actions.no_duke_about, actions.full_reserve, plans.keeps_the_story, plans.lies_low, plans.waits,
    actions.new_rivals, actions.other_is_a_bluff, actions.true_claim, actions.takes_a_card, plans.looks_harmless,
    actions.plain_effect,
)  # fmt: skip
OF_ANSWERS: tuple[Motif, ...] = (
    answers.certain, answers.last_chance, answers.true_block, answers.arms_a_coup, plans.seldom_doubted,
    plans.keeps_the_story, answers.caught_before, answers.own_copies, answers.copies_face_up, answers.claims_too_much,
    answers.puts_them_out, plans.bad_duel, plans.draws_fire, plans.stays_poor, passes.richer_than_me,
    passes.both_cards, passes.wrong_is_out, answers.stakes, passes.would_be_a_bluff,
    answers.likelier_block, answers.block_saves, passes.block_costs_little, passes.action_costs_little,
    passes.despite_copies, answers.costs_a_card,
)  # fmt: skip
OF_CARDS: tuple[Motif, ...] = (
    cards.proves_it, cards.assassin_is_coming, cards.assassin_is_paid, cards.thief_about, cards.can_assassinate,
    cards.captain_over_duke, cards.works_together, cards.card_to_offer, cards.examined_card, cards.what_it_does,
)  # fmt: skip
# These say little, and are given only when nothing else has been, or to say what a bluff is for.
LAST_RESORTS = (
    actions.plain_effect, answers.costs_a_card, passes.block_costs_little, passes.action_costs_little,
    cards.what_it_does, targets.richer, plans.looks_harmless,
)  # fmt: skip
