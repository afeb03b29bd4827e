"""The temperaments of scripted players: four named styles, and a wide population drawn round them."""

import math

from core.game.rules import N_ACTIONS, N_BASE_ACTIONS, N_ROLES, Action, Role
from core.machinery.dice import Dice, below, chance, pick, uniform
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats

STYLES = ("honest", "bluffer", "aggressive", "cautious")
# The share of each style, in the order of STYLES, at the paper's five kinds of table.
POOLS = {
    "honest-heavy": (0.7, 0.1, 0.1, 0.1),
    "bluff-heavy": (0.1, 0.7, 0.1, 0.1),
    "aggressive-heavy": (0.1, 0.1, 0.7, 0.1),
    "cautious-heavy": (0.1, 0.1, 0.1, 0.7),
    "mixed": (0.25, 0.25, 0.25, 0.25),
}
AT_LEADER, AT_WEAKEST, AT_ATTACKER, AT_ANYONE = range(4)


class Style(Struct):
    erratic: float  # Chance that any move is made at random.
    nerve: float  # Multiplies bluffs and challenges on the last card.
    counting: float  # Each copy in sight divides bluffs and multiplies challenges by this.
    persistence: float  # Chance to repeat a bluff that passed.
    overclaiming: float  # Multiplies bluffs that would claim more roles than the player has cards.
    shameless: float  # Multiplies bluffs of a role that the player was caught on.
    bluff_pull: float  # Multiplies the taste for an action that is a bluff.
    contentment: float  # Multiplies the taste for Exchange with a good card in hand.
    stubborn: float  # Multiplies the taste for an action that will probably be blocked.
    coup: float  # Chance to Coup when it is affordable.
    block: float  # Chance to block with the right card.
    challenge: float  # Chance to challenge a claim that hurts the player.
    meddling: float  # Multiplies it for other people's quarrels.
    suspicion: float  # Multiplies it against a player who has claimed too many roles.
    last_stand: float  # Chance to challenge a claim that would decide the game.
    whim: float  # Noise in the choice of cards to keep.
    doubles: float  # The share of its worth that a second copy of a role keeps.
    loyalty: float  # Added worth of a card that the player has been claiming.
    forcing: float  # Chance to force out an examined card of middling worth.
    aim: int
    envy: float  # How much each of a rival's coins draws an attack.
    by_the_book: bool  # Bluffs only with no true move worth making, and falls back on the rest only with no bluff.
    bluff: Array = floats(N_ROLES)  # Chance to consider each role's action without the card.
    bluff_block: Array = floats(N_ROLES)
    taste: Array = floats(N_ACTIONS)
    worth: Array = floats(N_ROLES)
    urge: Array = floats(N_ACTIONS)  # Scratch space.


def named_styles() -> Array:
    """One Style for each of STYLES."""
    styles = Style.many(len(STYLES))
    # Tastes are for Income, Foreign Aid, Tax, Exchange, Coup (unused), Assassinate and Steal.
    rows = (
        (0.02, 0.02, 0.06, 0.90, AT_LEADER, (0.5, 0.8, 10, 2.0, 0, 14, 6)),
        (0.40, 0.45, 0.12, 0.90, AT_LEADER, (0.4, 0.5, 10, 1.5, 0, 10, 5)),
        (0.22, 0.25, 0.28, 1.00, AT_WEAKEST, (0.2, 0.5, 6, 0.8, 0, 30, 9)),
        (0.05, 0.07, 0.03, 0.75, AT_ATTACKER, (1.5, 1.0, 10, 3.0, 0, 6, 3)),
    )
    for style, (bluff, bluff_block, challenge, coup, aim, taste) in zip(styles, rows, strict=True):
        style.bluff[:] = bluff, 0.7 * bluff, 0.7 * bluff, 0.5 * bluff, 0
        style.bluff_block[:] = 0.3 * bluff_block, 0, 0.5 * bluff_block, 0.5 * bluff_block, bluff_block
        style.challenge, style.coup, style.aim, style.taste[:N_BASE_ACTIONS] = challenge, coup, aim, taste
        # An Embezzle's is for a reserve as large as a Tax.
        style.taste[[Action.EXAMINE, Action.CONVERT, Action.EMBEZZLE]], style.forcing = (2.5, 3.0, 10.0), 0.5
        style.persistence = min(0.8, 0.3 + bluff)
        style.nerve, style.counting, style.overclaiming, style.shameless = 1.4, 1.6, 0.4, 0.05
        style.bluff_pull, style.contentment, style.stubborn, style.block = 0.8, 0.25, 0.1, 1.0
        style.meddling, style.suspicion, style.last_stand, style.envy = 0.4, 2.0, 0.6, 1.0
        style.whim, style.loyalty, style.worth[:] = 0.3, 0.2, (1.0, 0.6, 0.7, 0.4, 0.55)
    return styles


@kernel
def vary(style: Style, dice: Dice) -> None:
    """Redraw every rate of `style` round its present value, widely enough to cover people and other bots."""
    _vary_bluffing(style, dice)
    _vary_tastes(style, dice)
    style.erratic = uniform(dice) if chance(dice, 0.07) else 0.03 * uniform(dice) ** 3
    # The styles all grow bolder on their last card, but plenty of players stop bluffing there.
    style.nerve = _between(dice, 1.0, 1.8) if chance(dice, 0.5) else _between(dice, 0.1, 1.0)
    style.counting = _between(dice, 1.0, 4.0)
    style.coup = 1.0 if chance(dice, 0.6) else _between(dice, 0.4, 1.0)
    style.block = 1.0 if chance(dice, 0.7) else _between(dice, 0.65, 1.0)
    style.challenge = min(1.0, style.challenge * _spread(dice, 0.9))
    style.meddling = _between(dice, 0.1, 1.2)
    style.suspicion = _between(dice, 1.0, 4.0)
    style.last_stand = min(1.0, 1.3 * uniform(dice))
    style.whim = _between(dice, 0.03, 1.0)
    style.doubles = 0.0 if chance(dice, 0.5) else uniform(dice) ** 0.3
    style.forcing = uniform(dice)
    style.loyalty = 0.4 * uniform(dice) ** 3
    style.aim = max(AT_LEADER, below(dice, 6) - 2)


@kernel
def scatter(style: Style, dice: Dice) -> None:
    """Redraw whom a style aims at. Most of these pay little heed to coins, so that being poor is no sure shield."""
    style.aim = below(dice, AT_ANYONE + 1)
    style.envy = _between(dice, 0.15, 1.0) if chance(dice, 0.5) else 0.0


@kernel
def exaggerate(style: Style, dice: Dice) -> None:
    """Push a style to a corner that `vary` seldom reaches: it doubts most claims, or claims what it likes, or both."""
    corner = uniform(dice)
    if corner < 0.7:
        style.challenge = _between(dice, 0.4, 1.0)
        style.meddling = _between(dice, 0.2, 1.0)
        style.nerve = max(style.nerve, uniform(dice))
    if corner > 0.45:
        style.bluff[:] = style.persistence = _between(dice, 0.6, 1.0)
        style.bluff_pull = style.overclaiming = style.counting = 1.0
        style.shameless, style.stubborn = uniform(dice), max(style.stubborn, uniform(dice))
        style.nerve = max(style.nerve, 1.0)


@kernel
def temper(style: Style, dice: Dice) -> None:
    """Make a style as sparing of bluffs as the people who win, who bluff mostly Tax and Exchange."""
    for role in range(N_ROLES):
        is_safe = role == Role.DUKE or role == Role.AMBASSADOR  # Nobody in particular is hurt, so few challenge it.
        style.bluff[role] *= _between(dice, 0.4, 2.0) if is_safe else _between(dice, 0.2, 1.0)
        style.bluff_block[role] *= _between(dice, 0.05, 0.5)
    style.persistence *= uniform(dice)
    style.nerve, style.erratic, style.block = _between(dice, 0.2, 1.0), 0.0, 1.0
    evenness = _between(dice, 0.4, 1.0)  # They mix their moves more, so as not to be read.
    for action in range(N_ACTIONS):
        style.taste[action] **= evenness
    style.bluff_pull **= evenness


@kernel
def drill(style: Style, dice: Dice) -> None:
    """Make a style follow a short list of rules, as beginners and the game sites' bots do."""
    style.by_the_book, style.erratic, style.block, style.shameless, style.bluff_pull = True, 0.0, 1.0, 0.0, 1.0
    style.bluff[:], style.persistence = 0.7 * uniform(dice), 1.0 if chance(dice, 0.6) else uniform(dice)
    style.bluff[Role.ASSASSIN] *= uniform(dice)
    style.bluff[Role.CAPTAIN] *= uniform(dice)
    if chance(dice, 0.6):
        style.bluff[Role.AMBASSADOR] = 1.0
        style.taste[Action.EXCHANGE] *= _between(dice, 5.0, 500.0)
    style.bluff_block[:] = uniform(dice) if chance(dice, 0.5) else style.bluff[Role.DUKE] / 2
    style.bluff_block[Role.DUKE] *= uniform(dice) ** 3
    style.nerve, style.counting, style.whim = _between(dice, 0.5, 1.2), _between(dice, 1.0, 2.5), style.whim / 4


@kernel
def _vary_bluffing(style: Style, dice: Dice) -> None:
    boldness = 0.0 if chance(dice, 0.08) else 2.2 * _spread(dice, 0.7)
    for role in range(N_ROLES):
        style.bluff[role] = min(1.0, style.bluff[role] * boldness * _spread(dice, 0.6))
        style.bluff_block[role] = min(1.0, style.bluff_block[role] * boldness * _spread(dice, 0.7))
    if boldness > 0 and chance(dice, 0.4):
        # People bluff Exchange most of all: it costs nobody anything, so few challenge it.
        style.bluff[Role.AMBASSADOR] = _between(dice, 0.5, 1.0)
    if chance(dice, 0.3):
        pet_role = pick(dice, style.worth, N_ROLES) if chance(dice, 0.6) else below(dice, N_ROLES)
        style.bluff[pet_role] = style.bluff_block[pet_role] = _between(dice, 0.4, 1.0)
    style.persistence = 0.0 if chance(dice, 0.4) else uniform(dice) ** 0.7
    style.overclaiming = uniform(dice)
    style.shameless = uniform(dice) ** 4
    style.bluff_pull = _between(dice, 0.12, 1.5)


@kernel
def _vary_tastes(style: Style, dice: Dice) -> None:
    # A high power turns tastes into a fixed order of preference, and a low one into a toss-up.
    decisiveness = _between(dice, 0.35, 3.0)
    for action in range(N_ACTIONS):
        if action != Action.COUP:
            style.taste[action] = (style.taste[action] * _spread(dice, 0.75)) ** decisiveness
    style.bluff_pull **= math.sqrt(decisiveness)
    style.contentment = _between(dice, 0.1, 1.0) ** decisiveness
    style.stubborn = _between(dice, 0.005, 0.9) ** max(1.0, decisiveness)
    for role in range(N_ROLES):
        style.worth[role] *= _spread(dice, 0.5)


@kernel
def _between(dice: Dice, low: float, high: float) -> float:
    return low * (high / low) ** uniform(dice)


@kernel
def _spread(dice: Dice, width: float) -> float:
    """A factor round 1, close to log-normal with deviation `width`."""
    return math.exp(2 * width * (uniform(dice) + uniform(dice) + uniform(dice) - 1.5))
