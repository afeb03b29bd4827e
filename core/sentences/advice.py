"""What the advisor says: hard facts, warnings, reasons and answers to replies."""

# Certain
WINS = "{move} wins the game."
PASS_IS_FATAL = "If you let this go, you are out."
BOTH_CARDS = "A wrong challenge or a caught block here can cost both your cards."
ALL_IN_SIGHT = "You can see all {copies} {role}s, so the claim is false."
NO_DUKE_LEFT = "You can see all {copies} {role}s, so the claim is true."
COPIES = {3: "three", 4: "four", 5: "five"}
ALL_FACE_UP = "All {copies} {role}s are face up."
YOU_MUST_COUP = "You have {coins} coins and must Coup."
MUST_COUP = "{name} has {coins} coins and must Coup."
CAN_COUP = "{name} has {coins} coins and can Coup."

# Worth watching
CAN_ASSASSINATE = "{name} has claimed Assassin and can pay for it."
NEAR_A_COUP = "{name} is one Tax from a Coup."
OVERCLAIMS = "{name} has claimed {count} roles with {cards}."
EARLY = "It is early, so there is little to go on."

# What moved an estimate
NOT_FACE_UP = "{count} of the three {role}s are not face up"
HOLDS_CARDS = "{name} holds {cards}"
CLAIMED_BEFORE = "{name} has claimed {role} {times} before"
FIRST_CLAIM = "It is {name}'s first such claim"
YOU_HOLD = "You hold no {role}", "You hold one {role}", "You hold two {role}s"
CARDS_SEEN = "The cards that you have seen"
ONE_FACE_UP = "1 {role} is face up"
SEVERAL_FACE_UP = "{count} {role}s are face up"
DID_NOT_BLOCK = "{name} passed up a block with {role}"
WHO_PASSED = "Who has let claims go"
CLAIMED_TOO = "{name} claimed {role} too"
OTHER_CARDS = "The other cards face up"
OTHER_PLAY = "How the others have played"
CLAIMED_OFTEN = "{name} has claimed {role} {times}"
CLAIMS_IT = "{name} claims it"
ALSO_CLAIMED = "{name} also claimed {role}"
CHOSE = "{name} chose {action} earlier"
WAS_CAUGHT = "{name} was caught bluffing"
EXCHANGED = "{name} exchanged"
REDREW = "{name} showed a card and redrew"
REDREW_HAND = "{name} showed their hand and redrew"
LAST_CARD = "{name} is down to one card"
CHALLENGED = "{name} challenged"
EXAMINED = "You saw {name}'s {role}"
SWAPPED = "{name} was forced to swap a card"
LEFT_ALONE = "An examiner let {name} keep a card"
EMBEZZLED = "{name} claimed to hold no Duke"
PLAYED_ON = "{name} played on"
TESTED_BEFORE = (  # For no bluffs, one and more.
    "Over {games}, none of {name}'s {tested} {what}s that you saw tested was a bluff",
    "Over {games}, 1 of {name}'s {tested} {what}s that you saw tested was a bluff",
    "Over {games}, {caught} of {name}'s {tested} {what}s that you saw tested were bluffs",
)
ANY_CLAIM = "claim"
PLAYED_BEFORE = "Over {games}, you have seen how {name} plays"
OTHERS_BEFORE = "How the others played in earlier games"
TOO_VAGUE_ALONE = OTHERS_BEFORE, CARDS_SEEN, WHO_PASSED, OTHER_CARDS, OTHER_PLAY, CLAIMS_IT, PLAYED_ON

# What to do about a reply
SHOW_IT = "show it"
SHOW_YOUR_HAND = "show your hand"
YOU_ARE_OUT = "you are out"
LOSE_A_CARD = "you lose a card"
SHOW_IF_ABLE = "show it if you can"
CHALLENGE = "challenge"
DO_NOT_CHALLENGE = "don't challenge"

# Why the headline: what is forced
WINS_BY_FORCE = "{move} wins by force, whatever {name} holds or claims."
ONLY_CHANCE = "Every other move loses by force."
NO_CHANCE = "Against best play this is lost whatever you do, so hope for a slip."

# Why the headline: a claim
CHALLENGE_PAYS = (
    "Catching a bluff would lift your chance to win from {now} to {caught}, and it is one {bluff} of the time."
)
CHALLENGE_COSTS = (
    "A wrong challenge would cut your chance to win from {now} to {wrong}, and it is wrong {truth} of the time."
)
WRONG_IS_OUT = "A wrong challenge would put you out, and it is wrong {truth} of the time."
NOTHING_TO_CATCH = "Even catching a bluff would not raise your chance to win."
SURE_BLUFF = "The cards that you have seen rule the claim out."
TRUE_BLOCK = "You hold the {role}, so a challenge to your block would cost them a card."
BLUFF_BLOCK = "The block is a bluff that should be challenged {chance} of the time."
BLOCK_IS_RISKY = "A bluffed block would be challenged {chance} of the time."
LIE_LOW = "A block would tell the table of your {role}: you win {block} with it, and {now} by lying low."

# Why the headline: an action
RICHEST = "{other} would make you the richest, and you would be attacked {chance} of the time."
ATTACKED = "After {other} you would be attacked {chance} of the time, against {own} after this."
OTHER_IS_BLUFF = "{other} would be a bluff, and be challenged {chance} of the time."
OTHER_IS_BLOCKED = "{other} would be blocked {chance} of the time."
OWN_BLUFF = "It is a bluff that should be challenged {chance} of the time."
INVITES_CHALLENGE = "Your claim is true, so a challenge, {chance} likely, would cost them a card."
EXPECT_A_BLOCK = "Expect a block {chance} of the time."
GOES_THROUGH = "{move} should go through {chance} of the time."
SURE_CARD = "A Coup cannot be stopped, and takes a card from {name}."
PUTS_OUT = "A Coup cannot be stopped, and puts {name} out."

# Why the headline: any choice
KEEP_CONTESSA = "Keep the Contessa: it blocks the assassination that is still to come."
PROVE_IT = "Your claim is true, so the challenger loses a card and you keep yours."
BETTER_THAN = "You win {own} with it, and {chance} with {other}."
AS_GOOD = "{other} is about as good, so vary."
AS_GOOD_ALONE = "{other} is about as good."

# Why the paper's model chose it
PAPER_BELOW = "The paper's estimate, {truth}, is below its threshold of {threshold}."
PAPER_ABOVE = "The paper's estimate, {truth}, is not below its threshold of {threshold}."
PAPER_RANKS = "The paper's ranking puts it at {own:+.1f} coins, and {other} at {score:+.1f}."

# Why one move beats another
FORCED_WIN = "{move} wins by force, whatever the other player holds or claims."
FORCED_LOSS = "{other} loses by force, while {move} keeps a chance."
RULED_OUT = "The cards in sight rule the claim out."
WORTH_ANY_ODDS = "Letting it stand is no better than losing the challenge, so it pays at any odds."
WORTH_NO_ODDS = "Even catching a bluff would not raise your chance to win."
ODDS_WERE_SHORT = "{name}'s claim is only {truth} likely, and a challenge pays below {threshold}."
ODDS_WERE_LONG = "{name}'s claim is {truth} likely, and a challenge pays only below {threshold}."
BLUFF_IS_CALLED = "{other} is a bluff, and is challenged {chance} of the time here."
GETS_BLOCKED = "{other} is blocked {chance} of the time here."
BLUFF_PASSES = "{move} is a bluff, but goes unchallenged {own} of the time here."
SAFE_BLOCK = "The block is true, so a challenge to it would cost them a card."
SURE_COUP = "A Coup cannot be blocked or challenged, so it takes a card for sure."
DRAWS_FIRE = "After {other} you are attacked {chance} of the time, and after {move} {own}."
BAITS = "{move} is true, and draws a losing challenge {own} of the time."
WINS_MORE = "{move} wins {own} of the time from here, and {other} {chance}."
