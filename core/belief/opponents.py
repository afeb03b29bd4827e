"""The opponent model: the chance of each choice, given a hand, the public table and a style.

A small network reads the table and says how much each card sways each choice. Each style adds its own sway.
"""

import math

import numpy as np

from core.belief.cues import N_CUES, N_KEEP_CUES, read_cues, read_keep_cues, role_in_question
from core.game.legal import may_keep, may_take
from core.game.moves import BLOCK, CHALLENGE, LOSE, PASS, SHOW, detail_of, kind_of
from core.game.rules import BLOCKS, FIRST_OF_SIZE, HELD, MAX_SEATS, N_ACTIONS, N_HANDS, N_ROLES, NOBODY, SIZE
from core.game.table import ACTING, LOSING, PROVING, Table, claim_is_open, claimant, claimed_role, in_window, may_block
from core.machinery.jit import inlined, kernel, vector_kernel
from core.machinery.structs import Array, Struct, floats, ints, weights

N_STYLES, N_HIDDEN = 16, 64
# A choice is a move without its target. The first are the actions, then PASS and CHALLENGE under their own numbers.
BLOCK_CHOICES = CHALLENGE + 1
SHOW_CHOICE = BLOCK_CHOICES + N_ROLES
LOSE_CHOICES = SHOW_CHOICE + 1
N_CHOICES = LOSE_CHOICES + N_ROLES
ANY_LOSS = N_CHOICES  # A card lost unnamed.
# What can sway a choice: a constant, holding each role, holding it twice, and holding the role now claimed.
TRAITS = np.hstack([np.ones((N_HANDS, 1)), HELD[:, :N_ROLES] >= 1, HELD[:, :N_ROLES] == 2]).astype(np.float32)
N_TRAITS = TRAITS.shape[1] + 1
LAPSE = 0.01  # Anyone may do anything this often, so that no one move is proof.


class OpponentModel(Struct):
    hidden: Array = weights(N_CUES, N_HIDDEN)
    hidden_bias: Array = weights(N_HIDDEN)
    sway: Array = weights(N_CHOICES, N_TRAITS, N_HIDDEN)
    sway_bias: Array = weights(N_CHOICES, N_TRAITS)
    style_sway: Array = weights(N_STYLES, N_CHOICES, N_TRAITS - 1)
    style_logits: Array = weights(N_STYLES)
    keeping: Array = weights(N_KEEP_CUES)
    calibration: Array = weights(2 * N_ROLES * 2, 2)  # Added slope and offset for each `claim_kind`.


class Choices(Struct):
    """Working space for one decision."""

    count: int
    style_odds: Array = floats(N_HANDS, N_CHOICES, N_STYLES)  # From `style_sway`, worked out once.
    players: Array = ints(MAX_SEATS)
    made: Array = ints(MAX_SEATS)
    cues: Array = weights(N_CUES)
    hidden: Array = weights(N_HIDDEN)
    sway: Array = weights(N_TRAITS)
    odds: Array = floats(N_HANDS, N_CHOICES)
    total: Array = floats(N_STYLES)
    keep_cues: Array = weights(N_KEEP_CUES)
    keep_odds: Array = floats(N_HANDS)


def style_odds(model: OpponentModel) -> Array:
    odds: Array = np.exp(np.einsum("ht,sct->hcs", TRAITS, model.style_sway).clip(-30, 30))
    return odds


@kernel
def list_choices(table: Table, seat: int, move: int, choices: Choices) -> None:
    """Who chose what by this move. Passes count only once they are certain, since records may leave them out."""
    kind, detail = kind_of(move), detail_of(move)
    choices.count = 0
    if (kind == PASS and table.waiting == 1 << seat) or (kind == BLOCK and claim_is_open(table)):
        for other in range(table.seats):
            had_a_say = claim_is_open(table) or may_block(table, other)
            if (
                had_a_say
                and table.influence[other] > 0
                and other != claimant(table)
                and (other != seat or kind == PASS)
            ):
                _add_choice(choices, other, PASS)
    if kind < N_ACTIONS or kind == CHALLENGE:
        _add_choice(choices, seat, kind)
    elif kind == BLOCK:
        _add_choice(choices, seat, BLOCK_CHOICES + detail)
    elif kind == SHOW:
        _add_choice(choices, seat, SHOW_CHOICE)
    elif kind == LOSE:
        _add_choice(choices, seat, LOSE_CHOICES + detail)


@inlined
def _add_choice(choices: Choices, seat: int, choice: int) -> None:
    choices.players[choices.count], choices.made[choices.count] = seat, choice
    choices.count += 1


@kernel
def is_on_offer(table: Table, seat: int, choice: int) -> bool:
    if choice < N_ACTIONS:
        return table.phase == ACTING and may_take(table, seat, choice)
    if choice == PASS:
        return in_window(table)
    if choice == CHALLENGE:
        return claim_is_open(table)
    if choice < SHOW_CHOICE:
        return may_block(table, seat) and BLOCKS[table.action, choice - BLOCK_CHOICES]
    return table.phase == PROVING or (table.phase == LOSING and choice != SHOW_CHOICE)


@inlined
def hand_allows(table: Table, hand: int, choice: int) -> bool:
    if choice < SHOW_CHOICE:
        return True
    return HELD[hand, claimed_role(table) if choice == SHOW_CHOICE else choice - LOSE_CHOICES] > 0


@vector_kernel
def weigh_choices(model: OpponentModel, table: Table, seat: int, choices: Choices) -> None:
    """Fill `choices.odds` for each hand that the seat could have, before style."""
    read_cues(table, seat, choices.cues)
    for unit in range(N_HIDDEN):
        choices.hidden[unit] = model.hidden_bias[unit]
    for cue in range(N_CUES):
        strength = choices.cues[cue]
        if strength != 0:
            for unit in range(N_HIDDEN):
                choices.hidden[unit] += strength * model.hidden[cue, unit]
    for unit in range(N_HIDDEN):
        choices.hidden[unit] = max(choices.hidden[unit], 0)
    size, role = table.influence[seat], role_in_question(table)
    choices.odds[:] = 0
    for choice in range(N_CHOICES):
        if not is_on_offer(table, seat, choice):
            continue
        for trait in range(N_TRAITS):
            sway = model.sway_bias[choice, trait]
            for unit in range(N_HIDDEN):
                sway += model.sway[choice, trait, unit] * choices.hidden[unit]
            choices.sway[trait] = sway
        for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
            if hand_allows(table, hand, choice):
                logit = choices.sway[N_TRAITS - 1] * HELD[hand, role]
                for trait in range(N_TRAITS - 1):
                    logit += choices.sway[trait] * TRAITS[hand, trait]
                choices.odds[hand, choice] = math.exp(min(max(logit, -60.0), 60.0))


@vector_kernel
def likelihood(choices: Choices, hand: int, made: int, by_style: Array) -> None:
    """The chance of the choice `made` with this hand, for each style. Call `weigh_choices` first."""
    options = matching = 0
    for style in range(N_STYLES):
        by_style[style] = choices.total[style] = 0
    for choice in range(N_CHOICES):
        odds = choices.odds[hand, choice]
        if odds > 0:
            matches = choice == made or (made == ANY_LOSS and choice >= LOSE_CHOICES)
            options, matching = options + 1, matching + matches
            for style in range(N_STYLES):
                choices.total[style] += odds * choices.style_odds[hand, choice, style]
                by_style[style] += matches * odds * choices.style_odds[hand, choice, style]
    for style in range(N_STYLES):
        by_style[style] = (1 - LAPSE) * by_style[style] / choices.total[style] + LAPSE * matching / options


@kernel
def weigh_keeps(model: OpponentModel, table: Table, seat: int, hand: int, choices: Choices) -> None:
    """Fill `choices.keep_odds` with how much a player who holds `hand` would like each hand instead."""
    for kept in range(FIRST_OF_SIZE[SIZE[hand]], FIRST_OF_SIZE[SIZE[hand] + 1]):
        read_keep_cues(table, seat, hand, kept, choices.keep_cues)
        logit = 0.0
        for cue in range(N_KEEP_CUES):
            logit += model.keeping[cue] * choices.keep_cues[cue]
        choices.keep_odds[kept] = math.exp(logit)


@kernel
def keep_total(choices: Choices, hand: int, draw: int) -> float:
    total = 0.0
    for kept in range(FIRST_OF_SIZE[SIZE[hand]], FIRST_OF_SIZE[SIZE[hand] + 1]):
        total += choices.keep_odds[kept] * may_keep(hand, draw, kept)
    return total


@kernel
def claim_kind(table: Table) -> int:
    return ((table.blocker != NOBODY) * N_ROLES + claimed_role(table)) * 2 + table.influence[claimant(table)] - 1


@kernel
def calibrated(model: OpponentModel, kind: int, probability: float) -> float:
    if probability <= 0 or probability >= 1:
        return min(max(probability, 0.0), 1.0)
    logit = math.log(probability / (1 - probability))
    return 1 / (1 + math.exp(-(1 + model.calibration[kind, 0]) * logit - model.calibration[kind, 1]))
