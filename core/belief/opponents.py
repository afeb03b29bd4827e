"""The opponent model: the chance of each choice, given a hand, the public table and a style.

A small network reads the table and says how much each card sways each choice. Each style adds its own sway.
"""

import math

import numpy as np

from core.game.legal import may_keep, may_take
from core.game.moves import BLOCK, CHALLENGE, LOSE, PASS, SHOW, detail_of, kind_of
from core.game.rules import (
    AMBASSADOR,
    BLOCKS,
    CAPTAIN,
    CONTESSA,
    COPIES,
    FIRST_OF_SIZE,
    HELD,
    MAX_SEATS,
    N_ACTIONS,
    N_HANDS,
    N_ROLES,
    NO_ROLE,
    NOBODY,
    SIZE,
)
from core.game.table import (
    ACTING,
    LOSING,
    PROVING,
    Table,
    claim_is_open,
    claimant,
    claimed_role,
    in_window,
    may_block,
    others_saying,
    roles_said,
)
from core.machinery.jit import inlined, kernel, vector_kernel
from core.machinery.structs import Array, Struct, floats, ints, weights

N_STYLES, N_CUES, N_HIDDEN = 16, 120, 64
# A choice is a move without its target. The first are the actions, then PASS and CHALLENGE under their own numbers.
BLOCK_CHOICES = CHALLENGE + 1
SHOW_CHOICE = BLOCK_CHOICES + N_ROLES
LOSE_CHOICES = SHOW_CHOICE + 1
N_CHOICES = LOSE_CHOICES + N_ROLES
ANY_LOSS = N_CHOICES  # A card lost unnamed.
# What can sway a choice: a constant, holding each role, holding it twice, and holding the role now claimed.
TRAITS = np.hstack([np.ones((N_HANDS, 1)), HELD[:, :N_ROLES] >= 1, HELD[:, :N_ROLES] == 2]).astype(np.float32)
N_TRAITS = TRAITS.shape[1] + 1
N_KEEP_CUES = N_HANDS + 3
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


@inlined
def role_in_question(table: Table) -> int:
    return claimed_role(table) if claim_is_open(table) or table.phase == PROVING else NO_ROLE


@kernel
def read_cues(table: Table, seat: int, cues: Array) -> None:
    """The public facts that a player's choice may depend on, each from 0 to 1."""
    cues[:] = 0
    cues[table.phase] = 1
    if table.phase != ACTING:
        cues[8 + table.action] = 1
    coins = table.coins[seat]
    cues[15], cues[16], cues[17], cues[18] = min(coins, 10) / 10, coins >= 3, coins >= 5, coins >= 7
    cues[19], cues[20], cues[21] = table.influence[seat] == 1, table.alive == 2, table.alive / MAX_SEATS
    cues[22], cues[23], cues[24] = seat == table.target, seat == table.actor, table.fresh[seat]
    cues[25], cues[26] = table.exchanges[seat] > 0, table.proved[seat] > 0
    cues[27], cues[28] = roles_said(table, seat) >= table.influence[seat], roles_said(table, seat) > 0
    cues[30 + table.last_action[seat]] = 1
    for role in range(N_ROLES):
        at = 37 + 10 * role
        cues[at], cues[at + 1] = table.said[seat, role] > 0, min(table.said[seat, role], 4) / 4
        cues[at + 2], cues[at + 3] = min(table.forwent[seat, role], 2) / 2, table.denied[seat, role]
        cues[at + 4], cues[at + 5] = table.ever_caught[seat, role] > 0, table.ever_said[seat, role] > 0
        cues[at + 6], cues[at + 7] = table.face_up[role] / COPIES, table.face_up[role] == COPIES
        cues[at + 8], cues[at + 9] = others_saying(table, seat, role) > 0, table.lost[seat, role]
    for other in range(table.seats):
        if other != seat and table.influence[other] > 0:
            guards = table.said[other, CAPTAIN] + table.said[other, AMBASSADOR] > 0
            cues[87], cues[88] = max(cues[87], not guards), max(cues[88], not guards and table.coins[other] >= 2)
            cues[89] = max(cues[89], table.said[other, CONTESSA] == 0)
            cues[90], cues[91] = max(cues[90], min(table.coins[other], 7) / 7), max(cues[91], table.coins[other] >= 7)
            cues[92], cues[93] = max(cues[92], table.influence[other] == 2), max(cues[93], table.coins[other] >= 2)
    role, speaker = role_in_question(table), claimant(table)
    if role != NO_ROLE:
        cues[94 + role] = cues[99 + min(table.face_up[role], COPIES)] = 1
        cues[103], cues[104] = min(table.said[speaker, role], 4) / 4, table.denied[speaker, role]
        cues[105], cues[106] = roles_said(table, speaker) > table.influence[speaker], table.influence[speaker] == 1
        cues[107], cues[108] = min(table.coins[speaker], 7) / 7, min(others_saying(table, speaker, role), 2) / 2
    cues[109], cues[110] = min(table.challenged[seat], 3) / 3, table.ever_said[seat].sum() == 0
    cues[111] = table.ever_caught[seat].sum() > 0
    _read_mood(table, cues[112:])


@kernel
def _read_mood(table: Table, cues: Array) -> None:
    """How the whole table plays, since people who play together tend to play alike."""
    caught = claims = proved = challenges = let_go = exchanges = 0
    for seat in range(table.seats):
        for role in range(N_ROLES):
            caught, claims = caught + table.ever_caught[seat, role], claims + table.ever_said[seat, role]
        proved, challenges = proved + table.proved[seat], challenges + table.challenged[seat]
        let_go, exchanges = let_go + table.let_go[seat], exchanges + table.exchanges[seat]
    cues[0], cues[1], cues[2] = min(caught, 3) / 3, min(proved, 3) / 3, caught / (claims + 1)
    cues[3], cues[4] = challenges / (challenges + let_go + 1), challenges / (claims + 1)
    cues[5], cues[6], cues[7] = exchanges / (table.turn + 1), claims / (2 * table.turn + 2), min(table.turn, 20) / 20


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
def read_keep_cues(table: Table, seat: int, hand: int, kept: int, cues: Array) -> None:
    cues[:] = 0
    cues[kept] = 1
    for role in range(N_ROLES):
        cues[N_HANDS] += min(HELD[hand, role], HELD[kept, role])
        cues[N_HANDS + 1] += HELD[kept, role] > 0 and table.said[seat, role] > 0 and role != AMBASSADOR
        cues[N_HANDS + 2] += HELD[kept, role] * table.face_up[role]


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
