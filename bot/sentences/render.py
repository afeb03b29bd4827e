"""The words of every screen, button and report."""

# The table
IS_OUT = "is out"
CLAIMS = "\xb7 claims {roles}"
GRID_HEADING = "% holds Duk Asn Cap {fourth} Con"
NO_DUKE = "no Duke"
YOU_SEE = "{name} offers you **{role}**."
STEP = "**Step {step} of {last}:** {event}"
FIRST = "First"
BACK = "Back"
NEXT = "Next"
NOW = "Now"
SEAT_IN_TERMINAL = "{name}: {coins} coins, {cards} down"
RESERVE_IN_TERMINAL = "Reserve: {coins}"
LOST_CARD = ", lost {card}"
EVENT = "Event {number}: {event}"
THE_START = "The start"
YOU_HOLD = "You hold **{cards}**."
YOU_HOLD_PART = "You hold **{cards}** and one more."

# A tracked game
ENDED = "This game has been ended."
MY_ADVICE = "My advice"
IF_IT_STANDS = "If it stands, your move: {verdict}"
REFRESH = "Refresh"
PASTE = "Paste"
IT_STANDS = "It stands"
NOTHING_NEW = "Nothing new to log."
REPLACE_QUESTION = "This channel is still following another game. End it, and follow the new one?"
REPLACE = "End it and start"
KEEP_IT = "Keep it"
AUDIT = "Audit"
WHICH_TARGET = "**{action}: against whom?**"
UNDO = "Undo"
CHALLENGES = "{name} challenges"
BLOCKS = "{name} blocks: {role}"
WHICH_PLAYER = "**Which player are you?**"
I_AM = "I am {name}"
WHICH_KEPT = "**Which did you keep?**"
TAP_NEW_CARD = "Tap your new card"
TAP_HAND = "Tap the cards you hold"
TAP_DRAW = {1: "Tap the card you drew", 2: "Tap the two cards you drew"}
TAP_SECOND = "{cards}, and\u2026"
# For a few events, then for many.
LOGGED = "Logged: {events}.", "Logged {count} events, up to: {last}."
TOOK_BACK = "Took back: {events}.", "Took back {count} events, up to: {last}."
THEN_WHOSE_TURN = "If nobody objects: it is {name}'s turn."
THEN = "If nobody objects: {situation}"
SHOWS = "Shows {role}"
LOSES = "Loses {role}"
USUALLY_SHORT = "With two players, the starter usually has 1 coin."
SHORT_START = "Starter has 1 coin"
WHO_REPLIED = {"challenge": "**Who challenged?**", "block": "**Who blocked?**"}
WHICH_CONVERT = "**Convert whom?**"
WHICH_OFFERED = "**Which card was offered?**"
LOSES_UNSEEN = "Loses unseen card"

# A moderated game
REMATCH = "Rematch"
WAITING_FOR = "Waiting for {names}{deadline}"
MY_CARDS = "My cards"
ADVICE = "Advice"
I_AM_BACK = "I'm back"
LEAVE = "Leave"
NOT_PLAYING = "You are not playing in this game."
YOU_DREW = "You drew **{cards}**."
YOU_ARE_OUT = "You are out of the game."
CONFIRM_LEAVE = "Leave the game"
STAY = "Stay"
LEAVE_QUESTION = "Leaving turns your cards face up and counts as a loss."
PASS = "Pass"
CHALLENGE = "Challenge"
BLOCK_WITH = "Block with {role}"
CHOOSE_CARDS = "Choose cards"
LOSE_A_CARD = "Lose a card"
SHOW = "Show {role}"
ENDED_EARLY = "**The game was ended early.**"
DRAW = "**It is a draw.**"
WINS = "**{name} wins!**"
HOUSE_RULE = "House rule: after {turns} turns with no card lost, the most cards win, then the most coins."
CLOCK = "Clock {seconds} s"
NO_CLOCK = "No clock"
LOBBY_CLOSED = "This lobby has closed. Open another with /play."
JOIN = "Join"
ADD_BOT = "Add bot"
REMOVE_BOT = "Remove bot"
NEXT_BOT = "Next bot: {level}"
SET_CLOCK = "Clock: {seconds} s"
SET_NO_CLOCK = "Clock: off"
LOBBY = "**A game of Coup** \u00b7 {seated} of {most} seats"
LOBBY_RULES = "{rules} \u00b7 {copies} of each role"
SET_VARIANT = {True: "{rule}: on", False: "{rule}: off"}
CARDS_TO_COME = "Your new cards come once the challenger has lost one."
PROVE_OR_LOSE = "Prove it or lose a card"
OFFER_A_CARD = "Offer a card"
SEE_THE_CARD = "See the card"
HOW_TO_START = "Any player can press Start. Seats are shuffled."
START = "Start"
AWAY = "(away)"
MORE_TIME = "+{seconds:.0f} s"
# By whether the option is on.
COACHING = {True: "coaching on", False: "coaching off"}
HANDS = {True: "hands revealed", False: "hands secret"}
SET_COACHING = {True: "Coaching: on", False: "Coaching: off"}
SET_REVEAL = {True: "Hands after: revealed", False: "Hands after: secret"}
SET_SHORT_START = {True: "Duel starter: 1 coin", False: "Duel starter: 2 coins"}

# The audit
WON = "{name} won in {turns}."
NO_WINNER = "The record has no winner."
MODEL = "Model: {model}."
CHALLENGE_RECORD = "Challenges: {count}, right {right}"
BLUFFS_CAUGHT = "Caught {caught} of known bluffs faced; missed chances: {missed}"
BLUFFS_PASSED = "Bluffs that passed: {passed} of {known} known"
DECISION = "Turn {turn}, {name}: {move} ({grade})"
CHANCE_TO_WIN = "Chance to win: {chance}"
WAS_TRUE = "The claim was true."
WAS_A_BLUFF = "It was a bluff."
TRUTH_UNKNOWN = "The record does not tell if it was true."
KEY_MOMENT = "Key moment {number} of {count}"
NEXT_MOMENT = "Next moment"
FULL_REPORT = "Full report"
EVERYONE = "Everyone"
NO_DECISIONS = "{name}: no decisions"
SCORE = "{name}: accuracy {accuracy:.0%}, {mistakes}"
BLIND_NOTE = "\u2020 Graded on public information where the hand is unknown."
ACCURACY = "{name}: accuracy {accuracy} over {decisions}"
BLIND_ACCURACY = ACCURACY + ", graded on public information where the hand is unknown"
UNMEASURED = "n/a"
GIVEN_AWAY = "Points of winning chance given away: {points:.0f}"
GIVEN_AWAY_AND_LUCK = GIVEN_AWAY + "; luck and the others' play: {luck:+.0f}"
GRADE_AND_LUCK = "{grade} and {luck}"
BETTER = "Better: {option}"
COST_AND_BETTER = "Cost {points:.0f} points. Better: {option}"
CHART_TURNS = "turn (\xd7 marks a mistake)"
CHART_CHANCE = "chance to win (%)"

# Help, settings and statistics
HELP_START = """**Playing elsewhere?** `/track players: Ann, Bob, Cy me: Bob`, then tap what happens. Skip passes.
On treason, 8tp or coupgame.com, copy the site's log into `/log`, and after that press **Paste**.
`/advise` gives private advice: the verdict, how likely the claim is, and the odds below which a challenge pays. \
Green buttons are the advised moves.

**Playing here?** `/play` opens a table, with bots if you like.

**Afterwards:** `/audit` grades every decision, and `/stats` keeps your rating.
Also: `/hand` `/table` `/undo` `/end` `/export` `/settings`

Use live advice only where your table allows it. \
Chances to win are against players like those at your table, if you play on as advised."""
HELP_TYPING = """`/log` takes several events, separated by `;`. If one is wrong, none is added.
```
me has duke contessa
Ann steal Bob; Bob block captain
Ann challenge; Bob show
Ann lose duke
Cy fa; pass
Ann draws duke captain
Ann coins 4
Cy leave
```Short forms work (`bo tax`, `amb`), and so does leaving out a name or a role that is obvious."""
HELP_RULES = """Lose both your cards and you are out. Claim any role: whoever loses a challenge loses a card, \
and a card that is shown is redrawn.
**Income** +1 coin
**Foreign Aid** +2; Duke blocks
**Tax** (Duke) +3
**Steal** (Captain) 2 coins; Captain or Ambassador blocks
**Exchange** (Ambassador) draw 2, return 2
**Assassinate** (Assassin) pay 3; Contessa blocks
**Coup** pay 7; forced at 10 coins

Variants add the Inquisitor, sides and up to ten players: give `rules:` to `/play` or `/track`.

You may block after a failed challenge. A caught Assassin gets the fee back; a blocked one does not.
In `/play`, a timeout makes a safe move, and after {timeouts} in a row a bot sits in until you return. \
After {turns} turns with no card lost, or more at a large table, \
the most cards win, then the most coins."""
HELP_PRIVACY = """The bot keeps games, the names in them, your Discord id, your settings and your rating. \
It cannot read chat. Your cards are shown only to you, unless the table chose to reveal hands afterwards.
`/forget` deletes your data and takes your name out of shared games. Old games expire, and a server's data goes \
when the bot is removed. Report problems to whoever runs this bot.
CoupVisor is unofficial, and not tied to Coup's publisher."""
POLICY_LINK = "Full policy and contact: {url}"
RISK = "**Risk: {risk}.** Conservative challenges less, aggressive more."
CHOSEN_MODEL = "**Model: {model}.** bayes is the accurate one; the others are the research paper's."
NO_GAMES_YET = "<@{user}> has finished no game here yet. Try /play."
STANDING = "<@{user}>: rating **{rating}** \xb7 games {games} \xb7 wins {wins}"
HABITS = "Bluffed {bluffs} of {claims} claims; right in {catches} of {challenges} challenges."
NO_HABITS = "Bluff and challenge habits come from games whose hands were revealed."
LEADER = "{place}. <@{user}> {rating} (won {wins} of {games})"
DELETE_MY_DATA = "Delete my data"
FORGET_QUESTION = "This deletes your ratings too, in every server, and cannot be undone."
LEADERBOARD = "**Leaderboard**"
SHARING = {
    True: "This server's finished games are shared for fitting the model.",
    False: "This server's finished games are not shared for fitting the model.",
}

# Jobs and models
FILES_TOO_LARGE = "Some files are too large to attach. They are in the data folder, under jobs."
CANCEL = "Cancel"
NO_JOBS = "No jobs yet. Start one with /admin simulate or /admin train."
JOB = "Job {job}"
CANDIDATE = "Candidate {model}: {kind}"
NO_CANDIDATES = "No candidates. /admin train makes one."
MODELS_ARE_PINNED = "A running game keeps the models that it began with."
ROLL_BACK = "Roll back {model}"
COMPARE = "Compare {model}"
PROMOTE = "Promote {model}"
MINUTES_LEFT = ", about {minutes:.0f} min left"
SECONDS_LEFT = ", about {seconds:.0f} s left"
JOB_STATE = "**Job {job}, {kind}: {state}**"
ACTIVE = "**Active {kind}:** model {model}"
ACTIVE_SHIPPED = "**Active {kind}:** shipped"

# Advice
DO_NOT_CHALLENGE = "Don't challenge"
A_BLUFF = "A bluff."
CLOSE_CALL = "Close call."
ODDS = "{name}'s {role} is {chance} likely{band}; a challenge pays below {threshold}."
DENIAL_ODDS = "{name} is {chance} likely{band} to hold no {role}; a challenge pays below {threshold}."
ANY_ODDS = "{name}'s {role} is {chance} likely{band}; a challenge pays at any odds."
STAKES = {
    "block": "You win {let_go} if you block, {caught} if you catch a bluff, {wrong} if you are wrong.",
    "pass": "You win {let_go} if you let it go, {caught} if you catch a bluff, {wrong} if you are wrong.",
}
RULE = "Rule:"
WATCH = "Watch: {warning}"
HOW_OFTEN = "How often to play each:"
REPLY = "{kind} {chance:.0%}: then {then}"
BLUFF = "{move} (bluff)"
OPTION_WINS = "{move}, wins {chance}"
OPTION_SCORES = "{move}, {coins:+.1f} coins"
ENTERING_ADDS = {
    "hand": "Entering your hand adds about {points} to your chance to win.",
    "draw": "Entering the cards you drew adds about {points} to your chance to win.",
}
ENTERING_SHARPENS = {
    "hand": "Entering your hand sharpens the odds and shows which moves are bluffs.",
    "offer": "Enter the card that you are offered, for advice on it.",
    "draw": "Entering the cards you drew sharpens the odds and shows which moves are bluffs.",
}

# The rules
RULES = "Rules"
BASE_GAME = "Base game"
RULES_IN_FORCE = "{rules} \u00b7 deck: {cards}, from {copies} of each role"
SIDE_MARKS = "\N{LARGE BLUE DIAMOND}", "\N{LARGE RED CIRCLE}"
SIDES_KEY = f"{SIDE_MARKS[0]} Loyalist \u00b7 {SIDE_MARKS[1]} Reformist"
ONE_SIDE_LEFT = "one side left, so anyone may be attacked"
RESERVE = "Reserve \N{COIN}{coins} \u00b7 {sides}"
HOW_TO_WIN = (
    "Lose both your cards and you are out; the last player in wins. You may claim any role, and anyone may challenge. "
    "Whoever is wrong loses a card, and a card that is shown is redrawn."
)
ACTION_RULES = {
    "income": "**Income** +1 coin",
    "foreign_aid": "**Foreign Aid** +2; Duke blocks",
    "tax": "**Tax** (Duke) +3",
    "exchange": "**Exchange** ({role}) draw {draws}, and return as many",
    "coup": "**Coup** pay 7, and a player loses a card; forced at 10 coins",
    "assassinate": "**Assassinate** (Assassin) pay 3, and a player loses a card; Contessa blocks",
    "steal": "**Steal** (Captain) take 2 from a player; Captain or {role} blocks",
    "examine": "**Examine** (Inquisitor) see a card that its owner picks, then hand it back or force a swap",
    "convert": "**Convert** change your side for 1 coin, or another player's for 2, paid to the reserve",
    "embezzle": "**Embezzle** (no Duke) take the reserve",
}
HOW_SIDES_WORK = "While both sides are in, you may not attack, Examine or block the Foreign Aid of your own."
DECK_OF = "This table's deck has {copies} each of {roles}."
