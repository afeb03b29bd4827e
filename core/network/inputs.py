"""Turns one seat's view and posterior into the network's inputs, for training and advice alike.

The order of the fields is a stored format.
"""

import math

from core.belief.filter.posterior import Posterior, hands_of, marginalise, style_marginal
from core.belief.opponent.features import role_in_question
from core.belief.opponent.model import N_STYLES
from core.belief.opponent.style_rates import N_RATES
from core.game.rules import (
    BASE_COPIES,
    FORCED_COUP,
    HELD,
    MAX_COPIES,
    MAX_SEATS,
    N_ACTIONS,
    N_ROLES,
    NO_ROLE,
    NOBODY,
    START_CARDS,
    Action,
    Role,
)
from core.game.table import (
    N_PHASES,
    Phase,
    Table,
    are_rivals,
    claim_is_open,
    claimant,
    count_of,
    in_game,
    next_alive,
    opposed,
    others_saying,
    roles_said,
    unseen,
)
from core.game.view import Decision
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, each, small

ON = 240  # Inputs are bytes from 0 to this, which keeps a training batch small.


class RoleInputs(Struct):
    held: Array = small(2)
    holds: int = small()
    drawn: Array = small(2)
    unseen: Array = small(BASE_COPIES + 1)
    share_unseen: int = small()
    all_face_up: int = small()
    share_face_up: int = small()
    others_say: int = small()
    held_by_a_rival: int = small()


class TurnInputs(Struct):
    """The action, and the claim in question."""

    action: Array = small(N_ACTIONS)
    then: Array = small(3)
    role: Array = small(N_ROLES)
    unseen: Array = small(BASE_COPIES + 1)
    times_said: Array = small(4)
    holds: int = small()
    truth: int = small()
    truth_band: Array = small(7)


class NoteInputs(Struct):
    """One player and one role."""

    holds: int = small()
    said: int = small()
    forwent: int = small()
    denied: int = small()
    lost: int = small()


class PlayerInputs(Struct):
    cards: Array = small(2)
    coins: Array = small(FORCED_COUP + 1)
    wealth: int = small()
    richer: int = small()  # The share of the others who have more coins.
    is_richest: int = small()
    roles: Array = each(NoteInputs, N_ROLES)
    guards_coins: int = small()  # Holds a card that blocks a Steal.
    rates: Array = small(N_RATES)
    caught: int = small()
    claims: int = small()
    proved: int = small()
    challenges: int = small()
    let_go: int = small()
    exchanges: int = small()
    fresh: int = small()
    overclaims: int = small()
    embezzled: int = small()
    exposed: int = small()
    is_actor: int = small()
    is_target: int = small()
    is_blocker: int = small()
    is_challenger: int = small()
    # Towards the seat that is deciding.
    is_ally: int = small()
    attacked_me: int = small()
    was_my_target: int = small()
    distance: int = small()
    is_next: int = small()
    is_our_bot: int = small()


class TableInputs(Struct):
    phase: Array = small(N_PHASES)
    alive: Array = small(MAX_SEATS - 1)
    crowd: int = small()
    cards_out: int = small()
    turns: int = small()
    inquisitor: int = small()
    reformation: int = small()
    extra_copies: int = small()
    has_sides: int = small()
    allies: Array = small(4)
    reserve: Array = small(7)
    roles: Array = each(RoleInputs, N_ROLES)
    last_action: Array = small(N_ACTIONS)
    turn: TurnInputs
    me: PlayerInputs
    neighbour: PlayerInputs
    other_party: PlayerInputs  # To the claim or the Examine.


class Inputs(Struct):
    table: TableInputs
    others: Array = each(PlayerInputs, MAX_SEATS - 1)  # The living, clockwise.


INPUTS = Inputs.dtype
N_INPUTS, N_TABLE_INPUTS, N_PLAYER_INPUTS = INPUTS.itemsize, TableInputs.dtype.itemsize, PlayerInputs.dtype.itemsize


@kernel
def encode(posterior: Posterior, decision: Decision, row: Array) -> None:
    """Who has passed so far is left out, because a tracked game rarely says."""
    marginalise(posterior)
    row[:] = 0
    table, seat, inputs = posterior.table, decision.seat, row.view(INPUTS)[0]
    _encode_table(table, seat, inputs.table)
    for role in range(N_ROLES):
        _encode_role(posterior, decision, role, inputs.table.roles[role])
    if table.phase != Phase.ACTING and table.phase != Phase.KEEPING:
        _encode_turn(table, decision.hand, decision.p_truth, inputs.table.turn)
    _encode_player(table, seat, inputs.table.me)
    player, party = seat, _other_party(table, seat)
    for place in range(table.alive - 1):
        player = next_alive(table, player)
        other = inputs.others[place]
        _encode_player(table, player, other)
        _encode_beliefs(posterior, player, other)
        other.is_ally, other.is_next = _flag(not are_rivals(table, seat, player)), _flag(place == 0)
        other.attacked_me = _flag(table.last_attacker[seat] == player)
        other.was_my_target = _flag(table.last_attacker[player] == seat)
        other.is_our_bot = _flag(posterior.style_prior.priors.bots >> player & 1 > 0)
        other.distance = _amount(place, table.alive - 1)
        if player == party:
            inputs.table.other_party = other
    inputs.table.neighbour = inputs.others[0]


@inlined
def _other_party(table: Table, seat: int) -> int:
    if claimant(table) != seat:
        return claimant(table)
    return table.target if table.challenger == NOBODY else table.challenger


@inlined
def _encode_table(table: Table, seat: int, inputs: TableInputs) -> None:
    _one_of(inputs.phase, table.phase)
    _one_of(inputs.alive, table.alive - 2)
    _one_of(inputs.last_action, table.last_action[seat])
    inputs.crowd, inputs.turns = _amount(table.alive - 2, MAX_SEATS - 2), _amount(table.turn, 15 * table.seats)
    inputs.cards_out = _amount(table.influence.sum() - table.influence[seat], START_CARDS * MAX_SEATS)
    inputs.inquisitor, inputs.reformation = _flag(in_game(table, Action.EXAMINE)), _flag(in_game(table, Action.CONVERT))
    inputs.extra_copies = _amount(table.copies - BASE_COPIES, MAX_COPIES - BASE_COPIES)
    if opposed(table, seat) and table.alive > 2:
        inputs.has_sides = ON
        _one_of(inputs.allies, min(table.alive - 1 - count_of(opposed(table, seat)), len(inputs.allies) - 1))
    inputs.reserve[: table.reserve] = ON


@inlined
def _encode_role(posterior: Posterior, decision: Decision, role: int, inputs: RoleInputs) -> None:
    table, seat, hand, draw = posterior.table, decision.seat, decision.hand, decision.draw
    _one_of(inputs.held, HELD[hand, role] - 1)
    _one_of(inputs.drawn, HELD[draw, role] - 1)
    _one_of(inputs.unseen, min(unseen(table, hand, role), BASE_COPIES))
    inputs.holds, inputs.share_unseen = _flag(HELD[hand, role] > 0), _amount(unseen(table, hand, role), table.copies)
    inputs.all_face_up = _flag(table.face_up[role] == table.copies)
    inputs.share_face_up = _amount(table.face_up[role], table.copies)
    inputs.others_say = _amount(others_saying(table, seat, role), 2)
    none = 1.0
    for other in range(table.seats):
        if are_rivals(table, seat, other):
            none *= 1 - posterior.role_chances[other, role]
    inputs.held_by_a_rival = _chance(1 - none)


@inlined
def _encode_turn(table: Table, hand: int, truth: float, inputs: TurnInputs) -> None:
    _one_of(inputs.action, table.action)
    role = role_in_question(table)
    if table.phase == Phase.LOSING:
        _one_of(inputs.then, table.then)
    elif role != NO_ROLE:
        _one_of(inputs.role, role)
        _one_of(inputs.unseen, min(unseen(table, hand, role), BASE_COPIES))
        _one_of(inputs.times_said, min(table.said[claimant(table), role], 4) - 1)
        inputs.holds = _flag(HELD[hand, role] > 0)
    if claim_is_open(table):
        inputs.truth = _chance(truth)
        for band in range(len(inputs.truth_band)):
            inputs.truth_band[band] = _chance(1 - abs(truth * (len(inputs.truth_band) - 1) - band))


@kernel
def _encode_player(table: Table, player: int, inputs: PlayerInputs) -> None:
    coins = table.coins[player]
    _one_of(inputs.cards, table.influence[player] - 1)
    _one_of(inputs.coins, min(coins, FORCED_COUP))
    caught = claims = richer = as_rich = 0
    for other in range(table.seats):
        richer, as_rich = richer + (table.coins[other] > coins), as_rich + (table.coins[other] >= coins)
    inputs.wealth, inputs.richer = _amount(coins, 12), _amount(richer, table.alive - 1)
    inputs.is_richest = _flag(as_rich == 1)
    for role in range(N_ROLES):
        said, notes = table.said[player, role], inputs.roles[role]
        notes.said, notes.forwent = _amount(said + 2 if said else 0, 6), _amount(table.forwent[player, role], 4)
        notes.denied, notes.lost = _amount(table.denied[player, role], 1), _amount(table.lost[player, role], 1)
        caught += table.ever_caught[player, role]
        claims += table.ever_said[player, role]
    inputs.caught, inputs.claims = _amount(caught, 1), _amount(claims, 12)
    inputs.proved = _amount(table.proved[player], 3)
    inputs.challenges, inputs.let_go = _amount(table.challenged[player], 3), _amount(table.let_go[player], 12)
    inputs.exchanges, inputs.fresh = _amount(table.exchanges[player], 2), _amount(table.fresh[player], 1)
    inputs.overclaims = _amount(roles_said(table, player) - table.influence[player], 2)
    inputs.embezzled, inputs.exposed = _amount(table.embezzled[player], 1), _amount(table.exposed[player], 1)
    inputs.is_actor, inputs.is_target = _flag(player == table.actor), _flag(player == table.target)
    inputs.is_blocker, inputs.is_challenger = _flag(player == table.blocker), _flag(player == table.challenger)


@kernel
def _encode_beliefs(posterior: Posterior, player: int, inputs: PlayerInputs) -> None:
    for role in range(N_ROLES):
        inputs.roles[role].holds = _chance(posterior.role_chances[player, role])
    guards = 0.0
    for hand in hands_of(posterior, player):
        if HELD[hand, Role.CAPTAIN] + HELD[hand, Role.AMBASSADOR] > 0:
            guards += posterior.hand_chances[player, hand]
    inputs.guards_coins = _chance(guards)
    style_marginal(posterior, player, posterior.by_style)
    for habit in range(N_RATES):
        rate = 0.0
        for style in range(N_STYLES):
            rate += posterior.by_style[style] * posterior.rates[player, habit, style]
        inputs.rates[habit] = _chance(math.sqrt(rate))  # Most rates are low, and the root spreads them out.


@inlined
def _one_of(field: Array, value: int) -> None:
    if 0 <= value < len(field):
        field[value] = ON


@inlined
def _amount(value: int, most: int) -> int:
    return max(0, min(int(value), most)) * ON // most


@inlined
def _chance(probability: float) -> int:
    return int(ON * min(max(probability, 0.0), 1.0) + 0.5)


@inlined
def _flag(holds: bool) -> int:
    return ON if holds else 0
