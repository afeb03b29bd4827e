"""What the opponent model reads of the public table, each from 0 to 1. The order of the fields is a stored format."""

from core.game.rules import BASE_COPIES, BASE_SEATS, HELD, N_ACTIONS, N_HANDS, N_ROLES, NO_ROLE, NOBODY, Action, Role
from core.game.table import (
    Phase,
    Table,
    are_rivals,
    claim_is_open,
    claimant,
    claimed_role,
    count_of,
    in_game,
    is_base_game,
    opposed,
    others_saying,
    roles_said,
)
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, each, weights


class RoleFeatures(Struct):
    """One role, and the player who is choosing."""

    said: float = weights()
    times_said: float = weights()
    forwent: float = weights()
    denied: float = weights()
    ever_caught: float = weights()
    ever_said: float = weights()
    face_up: float = weights()
    all_face_up: float = weights()
    others_say: float = weights()
    lost: float = weights()


class RivalFeatures(Struct):
    """Each is the most over the player's rivals."""

    unguarded: float = weights()  # Has claimed nothing that blocks a Steal.
    worth_robbing: float = weights()
    no_contessa: float = weights()
    coins: float = weights()
    can_coup: float = weights()
    two_cards: float = weights()
    two_coins: float = weights()


class ClaimFeatures(Struct):
    """The claim in question, and its maker."""

    role: Array = weights(N_ROLES)
    face_up: Array = weights(4)
    times_said: float = weights()
    denied: float = weights()
    overclaims: float = weights()
    last_card: float = weights()
    coins: float = weights()
    others_say: float = weights()


class MoodFeatures(Struct):
    """How the whole table plays, since people who play together tend to play alike."""

    caught: float = weights()
    proved: float = weights()
    caught_per_claim: float = weights()
    challenges_per_chance: float = weights()
    challenges_per_claim: float = weights()
    exchanges_per_turn: float = weights()
    claims_per_turn: float = weights()
    turns: float = weights()


class VariantFeatures(Struct):
    """All 0 in the base game."""

    inquisitor: float = weights()
    extra_copies: float = weights()
    has_sides: float = weights()
    allies: float = weights()
    outnumbered: float = weights()
    claimant_is_ally: float = weights()
    reserve: Array = weights(4)  # Whether it has more than so many coins.
    embezzled: float = weights()
    exposed: float = weights()
    claimant_exposed: float = weights()


class Features(Struct):
    phase: Array = weights(Phase.OVER + 1)
    action: Array = weights(N_ACTIONS)
    coins: float = weights()
    three_coins: float = weights()
    five_coins: float = weights()
    seven_coins: float = weights()
    last_card: float = weights()
    duel: float = weights()
    alive: float = weights()
    is_target: float = weights()
    is_actor: float = weights()
    fresh: float = weights()
    has_exchanged: float = weights()
    has_proved: float = weights()
    claimed_whole_hand: float = weights()
    claimed_any: float = weights()
    first_turn: float = weights()
    last_action: Array = weights(N_ACTIONS)
    roles: Array = each(RoleFeatures, N_ROLES)
    rivals: RivalFeatures
    claim: ClaimFeatures
    challenges: float = weights()
    never_claimed: float = weights()
    ever_caught: float = weights()
    mood: MoodFeatures
    variant: VariantFeatures


class KeepFeatures(Struct):
    """One hand that an exchanger could keep."""

    hand: Array = weights(N_HANDS)
    unchanged: float = weights()
    claimed: float = weights()
    face_up: float = weights()


class CardFeatures(Struct):
    """One card in an Examine: for its owner to offer, or for the examiner to have swapped."""

    role: Array = weights(N_ROLES)
    claimed: float = weights()


FEATURES, KEEP_FEATURES, CARD_FEATURES = Features.dtype, KeepFeatures.dtype, CardFeatures.dtype
N_FEATURES, N_KEEP_FEATURES, N_CARD_FEATURES = (each.itemsize // 4 for each in (FEATURES, KEEP_FEATURES, CARD_FEATURES))


@inlined
def role_in_question(table: Table) -> int:
    return claimed_role(table) if claim_is_open(table) or table.phase == Phase.PROVING else NO_ROLE


@kernel
def encode_features(table: Table, seat: int, row: Array) -> None:
    row[:] = 0
    features, coins = row.view(FEATURES)[0], table.coins[seat]
    features.phase[table.phase] = 1
    if table.phase != Phase.ACTING:
        features.action[table.action] = 1
    features.coins = min(coins, 10) / 10
    features.three_coins, features.five_coins, features.seven_coins = coins >= 3, coins >= 5, coins >= 7
    features.last_card, features.duel = table.influence[seat] == 1, table.alive == 2
    features.alive = table.alive / BASE_SEATS
    features.is_target, features.is_actor, features.fresh = seat == table.target, seat == table.actor, table.fresh[seat]
    features.has_exchanged, features.has_proved = table.exchanges[seat] > 0, table.proved[seat] > 0
    features.claimed_whole_hand = roles_said(table, seat) >= table.influence[seat]
    features.claimed_any, features.never_claimed = roles_said(table, seat) > 0, table.ever_said[seat].sum() == 0
    features.challenges, features.ever_caught = min(table.challenged[seat], 3) / 3, table.ever_caught[seat].sum() > 0
    if table.last_action[seat] == NOBODY:
        features.first_turn = 1
    else:
        features.last_action[table.last_action[seat]] = 1
    for role in range(N_ROLES):
        _encode_role(table, seat, role, features.roles[role])
    for other in range(table.seats):
        if are_rivals(table, seat, other):
            _encode_rival(table, other, features.rivals)
    if role_in_question(table) != NO_ROLE:
        _encode_claim(table, features.claim)
    _encode_mood(table, features.mood)
    if not is_base_game(table):
        _encode_variant(table, seat, features.variant)


@inlined
def _encode_variant(table: Table, seat: int, features: VariantFeatures) -> None:
    features.inquisitor, features.extra_copies = in_game(table, Action.EXAMINE), (table.copies - BASE_COPIES) / 2
    if opposed(table, seat):
        allies = table.alive - 1 - count_of(opposed(table, seat))
        features.has_sides, features.allies = 1, allies / table.alive
        features.outnumbered = 2 * (allies + 1) < table.alive
        features.claimant_is_ally = claimant(table) != seat and not are_rivals(table, seat, claimant(table))
    for coins in range(len(features.reserve)):
        features.reserve[coins] = table.reserve > coins
    features.embezzled, features.exposed = table.embezzled[seat] > 0, table.exposed[seat]
    features.claimant_exposed = table.exposed[claimant(table)]


@inlined
def _encode_role(table: Table, seat: int, role: int, features: RoleFeatures) -> None:
    features.said, features.times_said = table.said[seat, role] > 0, min(table.said[seat, role], 4) / 4
    features.forwent, features.denied = min(table.forwent[seat, role], 2) / 2, table.denied[seat, role]
    features.ever_caught, features.ever_said = table.ever_caught[seat, role] > 0, table.ever_said[seat, role] > 0
    features.face_up, features.all_face_up = table.face_up[role] / table.copies, table.face_up[role] == table.copies
    features.others_say, features.lost = others_saying(table, seat, role) > 0, table.lost[seat, role]


@inlined
def _encode_rival(table: Table, rival: int, features: RivalFeatures) -> None:
    unguarded, coins = table.said[rival, Role.CAPTAIN] + table.said[rival, Role.AMBASSADOR] == 0, table.coins[rival]
    features.unguarded = max(features.unguarded, unguarded)
    features.worth_robbing = max(features.worth_robbing, unguarded and coins >= 2)
    features.no_contessa = max(features.no_contessa, table.said[rival, Role.CONTESSA] == 0)
    features.coins = max(features.coins, min(coins, 7) / 7)
    features.can_coup = max(features.can_coup, coins >= 7)
    features.two_cards = max(features.two_cards, table.influence[rival] == 2)
    features.two_coins = max(features.two_coins, coins >= 2)


@inlined
def _encode_claim(table: Table, features: ClaimFeatures) -> None:
    role, speaker = claimed_role(table), claimant(table)
    features.role[role] = features.face_up[max(0, table.face_up[role] + BASE_COPIES - table.copies)] = 1
    features.times_said, features.denied = min(table.said[speaker, role], 4) / 4, table.denied[speaker, role]
    features.overclaims = roles_said(table, speaker) > table.influence[speaker]
    features.last_card, features.coins = table.influence[speaker] == 1, min(table.coins[speaker], 7) / 7
    features.others_say = min(others_saying(table, speaker, role), 2) / 2


@inlined
def _encode_mood(table: Table, features: MoodFeatures) -> None:
    caught = claims = proved = challenges = let_go = exchanges = 0
    for seat in range(table.seats):
        for role in range(N_ROLES):
            caught, claims = caught + table.ever_caught[seat, role], claims + table.ever_said[seat, role]
        proved, challenges = proved + table.proved[seat], challenges + table.challenged[seat]
        let_go, exchanges = let_go + table.let_go[seat], exchanges + table.exchanges[seat]
    features.caught, features.proved, features.turns = min(caught, 3) / 3, min(proved, 3) / 3, min(table.turn, 20) / 20
    features.caught_per_claim = caught / (claims + 1)
    features.challenges_per_chance = challenges / (challenges + let_go + 1)
    features.challenges_per_claim = challenges / (claims + 1)
    features.exchanges_per_turn = exchanges / (table.turn + 1)
    features.claims_per_turn = claims / (2 * table.turn + 2)


@kernel
def encode_keep_features(table: Table, seat: int, hand: int, kept: int, row: Array) -> None:
    row[:] = 0
    features = row.view(KEEP_FEATURES)[0]
    features.hand[kept] = 1
    for role in range(N_ROLES):
        features.unchanged += min(HELD[hand, role], HELD[kept, role])
        features.claimed += HELD[kept, role] > 0 and table.said[seat, role] > 0 and role != Role.AMBASSADOR
        features.face_up += HELD[kept, role] * table.face_up[role]


@kernel
def encode_card_features(table: Table, role: int, row: Array) -> None:
    row[:] = 0
    features = row.view(CARD_FEATURES)[0]
    features.role[role], features.claimed = 1, table.said[table.target, role] > 0
