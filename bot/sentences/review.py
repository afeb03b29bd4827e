"""The words of the review, practice, progress and regulars."""

# A game as a whole
WON = "{name} won in {turns}."
YOU_WON = "You won in {turns}."
WENT_OUT = "You went out in turn {turn}."
NO_WINNER = "The game has no winner."
BY_THE_PAPER = "Graded by the paper's model."
NO_DECISIONS = "{name}: no decisions"
SCORE = "{name}: accuracy {accuracy:.0%}, {slips}"
OWN_SCORE = "Accuracy {accuracy}, with {slips}."
NO_SLIPS = "no mistakes"
GRADES = {
    "blunder": ("blunder", "blunders"),
    "mistake": ("mistake", "mistakes"),
    "inaccuracy": ("inaccuracy", "inaccuracies"),
}
BLIND_NOTE = "\u2020 Where the hand is unknown, only a move that is poor with any likely hand counts."
LUCK = {
    "with": "Luck and the others' play helped.",
    "wasted": "Luck gave back some of what the slips cost.",
    "against": "Luck and the others' play did not help.",
    "even": "Luck made little difference.",
}
CHALLENGE_RECORD = "Made {challenges}."
CHALLENGES_RIGHT = "Made {challenges}: {right} right."
MISSED_CHANCES = "Let {claims} go that should have been challenged."
BLUFFS_PASSED = "Made {bluffs}: {passed} got through."
CHART_TURNS = "turn (\xd7 marks a mistake)"
CHART_CHANCE = "chance to win, as advised (%)"

# One decision
DECISION = "Turn {turn}, {name}: {move} ({grade})"
COSTLIEST = "Costliest moment: turn {turn}"
SLIP = "Slip {number} of {count}: turn {turn}"
BEST_MOMENT = "Best moment: turn {turn}"
YOU_CHOSE = "You chose {move}."
THEY_CHOSE = "{name} chose {move}."
HOLDS = "{name} holds {cards}."
COST = {
    "inaccuracy": "An inaccuracy: it cost {points} of the chance to win.",
    "mistake": "A mistake: it cost {points} of the chance to win.",
    "blunder": "A blunder: it cost {points} of the chance to win.",
}
AT_LEAST = "at least {points}"
NOT_THE_FIRST = "It was not the first choice."
IS_BEST = "It was the best move."
TOO_CLOSE = "It is too close to {move} to tell them apart."
HAND_UNKNOWN = "The hand is unknown, and with some likely ones it is a good move."
FORCED = {"missed win": "It missed a forced win.", "into loss": "It walked into a forced loss."}
IN_THE_MIX = "The advisor plays it at times, so as not to be read."
BETTER = "Better: {move}. {reason}"
TAP_FOR_BETTER = "Better, if you tap: ||**{move}.** {reason}||"
OUTCOMES = {True: "The claim was true.", False: "The claim was a bluff."}
LUCKY = {"lucky": "That was lucky.", "unlucky": "That was unlucky."}
TRY_AGAIN = "Try again"
NEXT_SLIP = "Next slip"
SHOW_BEST = "Best moment"
SHOW_COSTLIEST = "Costliest moment"
BACK_TO_REVIEW = "Back to the review"
FULL_REPORT = "Full report"
EVERYONE = "Everyone"
THE_END = "The end"

# Practice
FROM_YOUR_GAME = "From one of your games"
ONCE_MORE = "One that you missed before"
A_PUZZLE = "A puzzle"
YOU_ARE = "You are {name}."
WHAT_IS_BEST = "**What is your best move?**"
RIGHT = "Right: {move}"
AS_GOOD = "Good: {move}"
WRONG = "Better: {move}"
YOURS_COSTS = "Your answer gives up {points} of the chance to win."
IN_THE_GAME = "In the game, the choice was {move}."
COMES_BACK = "This one will come back."
NEXT = "Next"

# Progress
TOO_FEW_GAMES = (
    "Too few games to tell if you are improving: {games} of the {needed} needed, played with your cards known."
)
TRENDS = {
    "up": "**You are improving:** accuracy has risen from {before:.0%} to {after:.0%} over {games} games.",
    "down": "**You have slipped:** accuracy has fallen from {before:.0%} to {after:.0%} over {games} games.",
    "level": "**No clear change:** accuracy went from {before:.0%} to {after:.0%} over {games} games, maybe by chance.",
}
ACCURACY_SO_FAR = "Your accuracy so far is {accuracy:.0%}."
COSTLY_HABIT = "Your most costly habit is **{habit}**, at about {points} a game."
NO_HABIT = "No costly habit stands out yet."
HABITS = {
    "trusting": "letting too many {role}s go",
    "doubting": "challenging too many {role}s",
    "aiming": "picking the wrong target",
    "bluffing": "bluffing at the wrong time",
    "not_bluffing": "passing up safe bluffs",
    "blocking": "making the wrong block",
    "not_blocking": "not blocking",
    "holding_back": "not attacking when you can",
    "acting": "choosing a weaker action",
    "cards": "keeping the wrong cards",
}
PUZZLES = "Puzzles solved: {solved} of {tried}."
PRACTICE = "Practice"

# Regulars
REGULARS = "**What you have seen of your regulars.** Only you see this, and only your advice uses it."
NO_REGULARS = "You have no regulars yet. They come from the games that you play, or track with your own seat taken."
MEMORY_IS_OFF = "Remembering is off in /settings, so none of this is used."
REGULAR = "**{name}** {place}, {games}: {habits}."
HERE, ELSEWHERE, IN_PLAY = "in this channel", "in another channel", "in /play"
DAMAGED_REGULAR = "**{name}**: this could not be read, and will start afresh."
LIKE_MOST = "plays like most people so far"
# For more than most people, and for less.
TENDENCIES = {
    "bluffs_tax": ("often bluffs Duke", "seldom bluffs Duke"),
    "bluffs_steal": ("often bluffs Captain", "seldom bluffs Captain"),
    "doubts_tax": ("challenges a lot", "seldom challenges"),
    "bluffs_captain": ("often bluffs a block", "seldom bluffs a block"),
    "bluffs_contessa": ("often bluffs Contessa", "seldom bluffs Contessa"),
}
TESTED = "Lately: {challenges}, and caught in {caught} of {tested} tested."
CLEAR_ONE = "Clear {name}"
CLEAR_ALL = "Clear all"
MORE = "More"
WHO_IS_NEW = "**Is one of these names somebody else today?** What you learned under it will be put aside."
IS_NEW = "{name} is new"
