"""What the opponent model reads of the public table, each from 0 to 1. The order of the fields is a stored format."""

from core.game.rules import (
    AMBASSADOR,
    BASE_COPIES,
    BASE_SEATS,
    CAPTAIN,
    CONTESSA,
    EXAMINE,
    HELD,
    N_ACTIONS,
    N_HANDS,
    N_ROLES,
    NO_ROLE,
    NOBODY,
)
from core.game.table import (
    ACTING,
    OVER,
    PROVING,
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


class RoleCues(Struct):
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


class RivalCues(Struct):
    """Each is the most over the player's rivals."""

    unguarded: float = weights()  # Has claimed nothing that blocks a Steal.
    worth_robbing: float = weights()
    no_contessa: float = weights()
    coins: float = weights()
    can_coup: float = weights()
    two_cards: float = weights()
    two_coins: float = weights()


class ClaimCues(Struct):
    """The claim in question, and its maker."""

    role: Array = weights(N_ROLES)
    face_up: Array = weights(4)
    times_said: float = weights()
    denied: float = weights()
    overclaims: float = weights()
    last_card: float = weights()
    coins: float = weights()
    others_say: float = weights()


class MoodCues(Struct):
    """How the whole table plays, since people who play together tend to play alike."""

    caught: float = weights()
    proved: float = weights()
    caught_per_claim: float = weights()
    challenges_per_chance: float = weights()
    challenges_per_claim: float = weights()
    exchanges_per_turn: float = weights()
    claims_per_turn: float = weights()
    turns: float = weights()


class VariantCues(Struct):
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


class Cues(Struct):
    phase: Array = weights(OVER + 1)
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
    roles: Array = each(RoleCues, N_ROLES)
    rivals: RivalCues
    claim: ClaimCues
    challenges: float = weights()
    never_claimed: float = weights()
    ever_caught: float = weights()
    mood: MoodCues
    variant: VariantCues


class KeepCues(Struct):
    """One hand that an exchanger could keep."""

    hand: Array = weights(N_HANDS)
    unchanged: float = weights()
    claimed: float = weights()
    face_up: float = weights()


class CardCues(Struct):
    """One card in an Examine: for its owner to offer, or for the examiner to have swapped."""

    role: Array = weights(N_ROLES)
    claimed: float = weights()


CUES, KEEP_CUES, CARD_CUES = Cues.dtype, KeepCues.dtype, CardCues.dtype
N_CUES, N_KEEP_CUES, N_CARD_CUES = (each.itemsize // 4 for each in (CUES, KEEP_CUES, CARD_CUES))


@inlined
def role_in_question(table: Table) -> int:
    return claimed_role(table) if claim_is_open(table) or table.phase == PROVING else NO_ROLE


@kernel
def read_cues(table: Table, seat: int, row: Array) -> None:
    row[:] = 0
    cues, coins = row.view(CUES)[0], table.coins[seat]
    cues.phase[table.phase] = 1
    if table.phase != ACTING:
        cues.action[table.action] = 1
    cues.coins, cues.three_coins, cues.five_coins, cues.seven_coins = (
        min(coins, 10) / 10,
        coins >= 3,
        coins >= 5,
        coins >= 7,
    )
    cues.last_card, cues.duel, cues.alive = table.influence[seat] == 1, table.alive == 2, table.alive / BASE_SEATS
    cues.is_target, cues.is_actor, cues.fresh = seat == table.target, seat == table.actor, table.fresh[seat]
    cues.has_exchanged, cues.has_proved = table.exchanges[seat] > 0, table.proved[seat] > 0
    cues.claimed_whole_hand = roles_said(table, seat) >= table.influence[seat]
    cues.claimed_any, cues.never_claimed = roles_said(table, seat) > 0, table.ever_said[seat].sum() == 0
    cues.challenges, cues.ever_caught = min(table.challenged[seat], 3) / 3, table.ever_caught[seat].sum() > 0
    if table.last_action[seat] == NOBODY:
        cues.first_turn = 1
    else:
        cues.last_action[table.last_action[seat]] = 1
    for role in range(N_ROLES):
        _read_role(table, seat, role, cues.roles[role])
    for other in range(table.seats):
        if are_rivals(table, seat, other):
            _read_rival(table, other, cues.rivals)
    if role_in_question(table) != NO_ROLE:
        _read_claim(table, cues.claim)
    _read_mood(table, cues.mood)
    if not is_base_game(table):
        _read_variant(table, seat, cues.variant)


@inlined
def _read_variant(table: Table, seat: int, cues: VariantCues) -> None:
    cues.inquisitor, cues.extra_copies = in_game(table, EXAMINE), (table.copies - BASE_COPIES) / 2
    if opposed(table, seat):
        allies = table.alive - 1 - count_of(opposed(table, seat))
        cues.has_sides, cues.allies, cues.outnumbered = 1, allies / table.alive, 2 * (allies + 1) < table.alive
        cues.claimant_is_ally = claimant(table) != seat and not are_rivals(table, seat, claimant(table))
    for coins in range(len(cues.reserve)):
        cues.reserve[coins] = table.reserve > coins
    cues.embezzled, cues.exposed = table.embezzled[seat] > 0, table.exposed[seat]
    cues.claimant_exposed = table.exposed[claimant(table)]


@inlined
def _read_role(table: Table, seat: int, role: int, cues: RoleCues) -> None:
    cues.said, cues.times_said = table.said[seat, role] > 0, min(table.said[seat, role], 4) / 4
    cues.forwent, cues.denied = min(table.forwent[seat, role], 2) / 2, table.denied[seat, role]
    cues.ever_caught, cues.ever_said = table.ever_caught[seat, role] > 0, table.ever_said[seat, role] > 0
    cues.face_up, cues.all_face_up = table.face_up[role] / table.copies, table.face_up[role] == table.copies
    cues.others_say, cues.lost = others_saying(table, seat, role) > 0, table.lost[seat, role]


@inlined
def _read_rival(table: Table, rival: int, cues: RivalCues) -> None:
    unguarded, coins = table.said[rival, CAPTAIN] + table.said[rival, AMBASSADOR] == 0, table.coins[rival]
    cues.unguarded = max(cues.unguarded, unguarded)
    cues.worth_robbing = max(cues.worth_robbing, unguarded and coins >= 2)
    cues.no_contessa = max(cues.no_contessa, table.said[rival, CONTESSA] == 0)
    cues.coins = max(cues.coins, min(coins, 7) / 7)
    cues.can_coup = max(cues.can_coup, coins >= 7)
    cues.two_cards = max(cues.two_cards, table.influence[rival] == 2)
    cues.two_coins = max(cues.two_coins, coins >= 2)


@inlined
def _read_claim(table: Table, cues: ClaimCues) -> None:
    role, speaker = claimed_role(table), claimant(table)
    cues.role[role] = cues.face_up[max(0, table.face_up[role] + BASE_COPIES - table.copies)] = 1
    cues.times_said, cues.denied = min(table.said[speaker, role], 4) / 4, table.denied[speaker, role]
    cues.overclaims = roles_said(table, speaker) > table.influence[speaker]
    cues.last_card, cues.coins = table.influence[speaker] == 1, min(table.coins[speaker], 7) / 7
    cues.others_say = min(others_saying(table, speaker, role), 2) / 2


@inlined
def _read_mood(table: Table, cues: MoodCues) -> None:
    caught = claims = proved = challenges = let_go = exchanges = 0
    for seat in range(table.seats):
        for role in range(N_ROLES):
            caught, claims = caught + table.ever_caught[seat, role], claims + table.ever_said[seat, role]
        proved, challenges = proved + table.proved[seat], challenges + table.challenged[seat]
        let_go, exchanges = let_go + table.let_go[seat], exchanges + table.exchanges[seat]
    cues.caught, cues.proved, cues.turns = min(caught, 3) / 3, min(proved, 3) / 3, min(table.turn, 20) / 20
    cues.caught_per_claim = caught / (claims + 1)
    cues.challenges_per_chance = challenges / (challenges + let_go + 1)
    cues.challenges_per_claim = challenges / (claims + 1)
    cues.exchanges_per_turn = exchanges / (table.turn + 1)
    cues.claims_per_turn = claims / (2 * table.turn + 2)


@kernel
def read_keep_cues(table: Table, seat: int, hand: int, kept: int, row: Array) -> None:
    row[:] = 0
    cues = row.view(KEEP_CUES)[0]
    cues.hand[kept] = 1
    for role in range(N_ROLES):
        cues.unchanged += min(HELD[hand, role], HELD[kept, role])
        cues.claimed += HELD[kept, role] > 0 and table.said[seat, role] > 0 and role != AMBASSADOR
        cues.face_up += HELD[kept, role] * table.face_up[role]


@kernel
def read_card_cues(table: Table, role: int, row: Array) -> None:
    row[:] = 0
    cues = row.view(CARD_CUES)[0]
    cues.role[role], cues.claimed = 1, table.said[table.target, role] > 0
