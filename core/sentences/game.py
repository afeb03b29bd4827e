"""What is said of the game itself: its moves, where it stands, and why an event is refused."""

# A move as advice, by its action or type
ORDERS = {
    "coup": "Coup {target}",
    "assassinate": "Assassinate {target}",
    "steal": "Steal from {target}",
    "examine": "Examine {target}",
    "convert": "Convert {target}",
    "change_side": "Convert yourself",
    "offer": "Offer {role}",
    "return": "Hand it back",
    "force": "Force a swap",
    "show_unnamed": "Show your hand",
    "show_hand": "Show {cards}",
    "block": "Block with {role}",
    "pass": "Let it go",
    "show": "Show {role}",
    "lose": "Lose {role}",
    "lose_unnamed": "Lose a card",
    "hand": "Keep {cards}",
}
QUOTED = "\u201c{move}\u201d"

# An event as history
HISTORY = {
    "income": "{actor} takes Income",
    "foreign_aid": "{actor} asks for Foreign Aid",
    "tax": "{actor} claims Duke for Tax",
    "exchange": "{actor} claims Ambassador to Exchange",
    "coup": "{actor} launches a Coup on {target}",
    "assassinate": "{actor} claims Assassin against {target}",
    "steal": "{actor} claims Captain to Steal from {target}",
    "inquisitor_exchange": "{actor} claims Inquisitor to Exchange",
    "examine": "{actor} claims Inquisitor to Examine {target}",
    "convert": "{actor} converts {target}",
    "change_side": "{actor} converts to the other side",
    "embezzle": "{actor} claims no Duke to Embezzle",
    "offer": "{actor} offers {role}",
    "return": "{actor} hands the card back",
    "force": "{actor} forces a swap",
    "show_unnamed": "{actor} shows a hand with no Duke, and redraws",
    "show_hand": "{actor} shows {cards}, with no Duke, and redraws",
    "block": "{actor} blocks with {role}",
    "challenge": "{actor} challenges",
    "show": "{actor} shows {role} and redraws",
    "lose": "{actor} loses {role}",
    "lose_unnamed": "{actor} loses a card",
    "pass": "{actor} lets it go",
    "everyone_passes": "Everyone lets it go",
    "leave": "{actor} leaves, showing {cards}",
    "leave_unnamed": "{actor} leaves",
    "coins": "{actor} is corrected to {coins}",
    "hand": "{actor} holds {cards}",
    "draw": "{actor} draws {cards}",
}

# How a turn came out, each without its full stop
OUTCOMES = {
    "income": "{name} takes 1 coin as Income",
    "foreign_aid": "{name} takes {coins}",
    "tax": "{name} takes {coins}",
    "steal": "{name} steals {coins} from {target}",
    "embezzle": "{name} takes {coins} from the reserve",
    "exchange": "{name} draws from the deck",
    "refund": "{name} gets {coins} back",
}
BLOCK_STANDS = "The block stands"
AND_IS_OUT = "{event} and is out"
PROVED = "{challenge}, but {event}"
NOT_PROVED = "{challenge}, and {name} shows no {role}. {event}"
NOT_DISPROVED = "{challenge}, and {name} does not show a hand with no {role}. {event}"

# What the table waits for
GAME_OVER = "The game is over: {name} won."
MUST_PROVE = "{name} must show {role} or lose a card."
BLOCK_IS_OPEN = "{name}'s block is on the table."
ACTION_IS_OPEN = "{name}'s {action} is on the table."
WHOSE_TURN = "It is {name}'s turn."
MUST_LOSE = "{name} must lose a card."
MUST_SHOW_HAND = "{name} must show a hand with no {role}, or lose a card."
MUST_OFFER = "{examiner} is examining {target}, who picks a card to offer."
MUST_JUDGE = "{examiner} must hand {target}'s card back, or force a swap."
IS_EXCHANGING = "{name} is exchanging."

# Why an event breaks the rules
AT_EVENT = "Event {number}: {cause}"
TOO_MANY_EVENTS = "A game may have at most {most:,} events."
NOT_A_PLAYER = "{name} is not one of the players ({players})."
TOO_MANY_LOST = "The deck has only {copies} {role}s."
TOO_FEW_START = "At least two players must start with a card."
IS_OUT = "{name} is out of the game."
CANNOT_ACT = "{name} cannot act now."
MUST_COUP = "{name} has {coins} coins and must Coup."
CANNOT_PAY = "{name} has {coins} and needs {cost} to {action}."
OWN_TARGET = "{name} must target another player."
NOTHING_TO_BLOCK = "There is nothing to block now."
UNBLOCKABLE = "{action} cannot be blocked."
OWN_ACTION = "{name} cannot block their own action."
ONLY_THE_TARGET = "Only the target, {name}, can block that."
WRONG_BLOCK = "{action} is blocked by {roles}, not {role}."
HAS_PASSED = "{name} has already passed."
NOTHING_TO_CHALLENGE = "There is no claim to challenge now."
CLAIMS_NO_ROLE = "Foreign Aid claims no role, so it cannot be challenged."
OWN_CLAIM = "{name} cannot challenge their own claim."
ALREADY_DRAWN = "It is too late to challenge once the cards are drawn."
NOTHING_TO_PASS = "{name} has nothing to respond to."
UNCHALLENGED = "Nobody has challenged {name}."
WRONG_PROOF = "{name} claimed {role}, and must show that or lose a card."
OWES_NO_CARD = "{name} does not have to lose a card."
NEEDS_RULE = "{what} needs the {rule} rule, which this game is not played with."
NO_AMBASSADOR = "This game has the inquisitor rule, so Inquisitors replace the Ambassadors."
OWN_SIDE = (
    "{name} and {other} are both {side}s. In Reformation nobody may {action} their own side while the other remains."
)
ATTACKS = {
    "coup": "Coup",
    "assassinate": "Assassinate",
    "steal": "Steal from",
    "examine": "Examine",
    "foreign_aid": "block the Foreign Aid of",
}
STARTING_SIDES = "Giving sides"
STARTING_RESERVE = "A reserve"
STARTER_IS_OUT = "{name} has no card left, so it cannot be their turn."
SHOW_WHOLE_HAND = "{name} claimed to hold no Duke, and must show every face-down card or lose one."
HAS_A_DUKE = "A hand with a Duke does not prove an Embezzle. {name} must lose a card."
NOT_EXAMINED = "Nobody is examining {name}."
NOT_EXAMINING = "{name} is not examining anyone."
ALREADY_OFFERED = "{name} has already offered a card."
ALREADY_SEEN = "It is too late to challenge once the card is offered."

# Why a rule set is refused
UNKNOWN_RULE = "There is no rule called {rule!r}. The rules are inquisitor, reformation and copies."
COPIES_RANGE = "The copies rule takes {least} to {most} of each role, not {copies}."
DECK_TOO_SMALL = "With the copies rule at {copies}, the deck is too small for {seats} players."
BASE_GAME_ONLY = "{what} covers only the base game, for 2 to 6 players with three of each role."
THE_PAPERS_MODEL = "The paper's model"

# Why cards do not fit
OTHER_CARDS = "Those are not the cards that {name} holds."
NOT_EXCHANGING = "{name} is not exchanging."
DRAWS = {1: "With the inquisitor rule an exchange draws one card.", 2: "An exchange draws two cards."}
ALREADY_KEPT = "{name} has already chosen what to keep."
CANNOT_KEEP = "{name} can keep only cards that they held or drew."
WRONG_COUNT = "{name} has {cards} face down, not {count}."
HOLDS_NONE = "{name} holds no {role}."
ONE_TOO_MANY = {
    3: "That would make a fourth {role}, and the deck has only three.",
    4: "That would make a fifth {role}, and the deck has only four.",
    5: "That would make a sixth {role}, and the deck has only five.",
}

# Why a record is malformed. Each follows the place where it was found, so it starts small.
TAKES_NO_TARGET = "{action} takes no target"
NEEDS_A_TARGET = "{action} needs a target"
UNKNOWN_VALUE = "{cause}, not {value!r}"
NAME_LENGTH = "A name needs 1 to {most} characters, and one has {length}."
NEEDS_AN_ACTOR = "this {kind} event needs an actor"
NEEDS_FIELD = "this {kind} event needs its {field}"
TAKES_NO_FIELD = "this {kind} event takes no {field}"
OTHER_FORMAT = "its format is {found!r}, and this CoupVisor reads {ours}"
EVENT_LIMIT = "a game may have at most {most:,} events"
SEAT_LIMIT = "Coup takes {least} to {most} players, not {count}"
NAMESAKES = "two players are called {name}"
UNSEATED = "{name} is not one of the players"
EVENT_PLACE = "event {number}"
