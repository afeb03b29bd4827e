"""The words of every screen, button and report."""

# The table
IS_OUT = "is out"
CLAIMS = "\xb7 claims {roles}"
GRID_HEADING = "% holds Duk Asn Cap {fourth} Con"
NO_DUKE = "no Duke"
YOU_SEE = "{name} offers you {role}."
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
YOU_HOLD = "You hold {cards}."
YOU_HOLD_PART = "You hold {cards} and one more."
YOU = "You"
YOUR_CARDS = "You hold:"
YOUR_DRAW = "You drew:"
RESERVE_ALONE = "Reserve \N{COIN}{coins}"
SHORT_ROLES = {"assassin": "Asn"}  # The others are their first three letters.
SEAT_NUMBER = "Player {number}"
HOLDINGS_KEY = "% likely to hold each role. A frame marks a claim."
CLAIMS_KEY = "The roles that each player claims."
POWERS = {
    "duke": "taxes for 3 coins, and blocks Foreign Aid",
    "assassin": "takes out a card, for 3 coins",
    "captain": "steals 2 coins, and blocks a Steal",
    "ambassador": "exchanges cards, and blocks a Steal",
    "contessa": "blocks an assassination",
    "inquisitor": "exchanges or examines a card, and blocks a Steal",
}
EFFECTS = {
    "income": "Income +1",
    "foreign_aid": "Foreign Aid +2",
    "tax": "Tax +3",
    "steal": "Steal 2",
    "assassinate": "Assassinate \u22123",
    "coup": "Coup \u22127",
    "embezzle": "Embezzle +{reserve}",
}
LET_IT_GO = "Let it go"
ALL_LET_IT_GO = "All let it go"

# A tracked game
OTHERS = "Others:"
ANSWERS = "Answers:"
WHO = "{name}:"
THEN_WHO = "Then {name}:"
THEN_YOU = "Then you:"
SHOWS_NO_DUKE = "Shows a hand with no Duke"
SKIP = "Skip"
REOPEN = "Reopen"
ENDED = "This game has been ended."
MY_ADVICE = "My advice"
IF_IT_STANDS = "If nobody objects, your move is **{verdict}**."
REFRESH = "Refresh"
PASTE = "Paste"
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
LOGGED = "Logged: {events}.", "Logged everything up to: {last}."
TOOK_BACK = "Took back: {events}.", "Took back {count} events, up to: {last}."
THEN_WHOSE_TURN = "If nobody objects: it is {name}'s turn."
THEN = "If nobody objects: {situation}"
SHOWS = "Shows {role}"
LOSES = "Loses {role}"
USUALLY_SHORT = "With two players, the starter usually has 1 coin."
SOMEBODY_NEW = "Somebody new?"
REMEMBERED = "You remember {names} from earlier games."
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
YOU_DREW = "You drew {cards}."
YOU_ARE_OUT = "You are out of the game."
CONFIRM_LEAVE = "Leave the game"
STAY = "Stay"
LEAVE_QUESTION = "Leaving turns your cards face up and counts as a loss."
HAND_TO_A_BOT = "Let a bot play for me"
BOT_SITS_IN = "A bot has your seat, and its result counts as yours. Press **I'm back** on the board to return."
YOUR_TURN = "**Your turn.**"
YOUR_ANSWER = "**What do you say?**"
CAN_PROVE = "**Prove your claim, or lose a card.**"
CANNOT_PROVE = "**You are caught. Which card do you lose?**"
CARD_QUESTIONS = {
    "lose": "**Which card do you lose?**",
    "keep": "**Which do you keep?**",
    "offer": "**Which card do you let {name} see?**",
    "judge": "**Hand it back, or force a swap?**",
}
YOURSELF = "Yourself"
# By whether the player is doing so now.
LETTING_GO = {False: "Ask only what concerns me", True: "Ask me about every claim"}
PRIVATE_TABLE = "*Only you can see this table.*"
CANNOT_DRAW = (
    "The game is saved, but the board could not be updated, so the clock is stopped. /table shows it again. "
    "If this keeps happening, give the bot View Channel, Send Messages and Embed Links here."
)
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

# A guided game
NEW_TO_COUP = "New to Coup? Learn it in a few minutes, in a private game against two easy bots."
GUIDED_GAME = "Guided game"
LESSON = "\N{ELECTRIC LIGHT BULB} {lesson}"
LESSONS = {
    "first_turn": "Your two cards are your lives, and the last player with a card wins. Each turn you take one action. "
    "Start by taking coins: with 7 you can knock out a card.",
    "bluffing": "Nobody sees your cards, so you may use any role's action. A move marked *(bluff)* claims a card that "
    "you do not hold. If somebody challenges it, you lose a card.",
    "attacking": "Assassinate and Coup each take a card from a player. The first is cheaper, but a Contessa blocks it.",
    "coup": "You can afford a Coup, which nobody can block or challenge. With 10 coins you must make one.",
    "claim": "That is a claim, and it may be a lie. If you challenge, whoever is wrong loses a card. "
    "When in doubt, let it go.",
    "letting_go": "This claim costs you nothing. Press **Ask only what concerns me** to let all such claims go.",
    "foreign_aid": "Foreign Aid claims no role, so it cannot be challenged. Anyone who claims a Duke can block it.",
    "steal": "You can block a Steal by claiming Captain or Ambassador, or challenge the thief's Captain.",
    "assassinate": "Let this go and you lose a card. A Contessa blocks it, but a caught bluff or a wrong challenge "
    "can cost you both your cards.",
    "blocked": "A block is a claim too. Let it go and the action fails, or challenge it.",
    "prove": "You were challenged. If you hold the card, show it: you draw a new one, and the challenger loses one.",
    "lose": "A lost card stays face up for everyone to count. Keep the one that you will need.",
    "keep": "You keep as many cards as you had, and the rest go back into the deck.",
}

# Help, settings and statistics
HELP_START = """**Playing elsewhere?** `/track players: Ann, Bob, Cy me: Bob`, then tap what happens. Skip passes.
On treason, 8tp or coupgame.com, copy the site's log into `/log`, and after that press **Paste**.
`/advise` gives private advice: the verdict, how likely the claim is, and the odds below which a challenge pays. \
Green buttons are the advised moves.

**Playing here?** `/play` opens a table, with bots if you like. If Coup is new to you, take the guided game.

**Afterwards:** `/audit` shows your mistakes, `/practice` makes puzzles of them, and `/stats` says if you are improving.
Also: `/hand` `/table` `/undo` `/end` `/export` `/regulars` `/settings`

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
HELP_PRIVACY = """The bot keeps games, the names in them, your Discord id, your settings, your rating and \
your practice. It remembers the habits that you saw in other players, for you alone; `/settings` turns that off, or \
keeps others from remembering you. \
Discord sends it the text of direct messages to it and of messages that mention it. It ignores that text, and \
cannot read any other chat. Your cards are shown only to you, unless the table chose to reveal hands afterwards.
`/forget` deletes your data and takes your name off every seat that you took. It cannot reach a name typed for a \
seat that you never took, messages already posted, or exported files. Old games expire, and a server's data goes \
when the bot is removed. Report problems to whoever runs this bot.
CoupVisor is unofficial, and not tied to Coup's publisher."""
POLICY_LINK = "Full policy and contact: {url}"
RISK = "**Risk: {risk}.** Conservative challenges less, aggressive more."
CHOSEN_MODEL = "**Model: {model}.** bayes is the accurate one; the others are the research paper's."
NO_GAMES_YET = "{name} has no rating here yet. Games of /play earn one."
STANDING = "{name}: rating **{rating}** \xb7 games {games} \xb7 wins {wins}"
HABITS = "Bluffed {bluffs} of {claims} claims; right in {catches} of {challenges} challenges."
NO_HABITS = "Bluff and challenge habits come from games whose hands were revealed."
SOMEBODY = "A player"
LEADER = "{place}. {name} {rating} (won {wins} of {games})"
DELETE_MY_DATA = "Delete my data"
FORGET_QUESTION = "This deletes your ratings and practice too, in every server, and cannot be undone."
REMEMBERS = {
    True: "**You remember regulars.** Advice allows for the habits that you have seen; /regulars shows them.",
    False: "**You remember nobody.** Advice treats everyone as a stranger.",
}
IS_REMEMBERED = {
    True: "**Others may remember you,** from what they saw at the table.",
    False: "**Nobody remembers you** where you have taken a seat, and what they had learned is deleted.",
}
# By whether the setting is on.
SET_REMEMBERS = {True: "Stop remembering others", False: "Remember others"}
SET_IS_REMEMBERED = {True: "Keep others from remembering me", False: "Let others remember me"}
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
MEMORY_RAISES = "Your earlier games raise these odds."
MEMORY_LOWERS = "Your earlier games lower these odds."
CLOSE_CALL = "It is a close call."
ODDS = "{chance} that {name} has the {role}."
DENIAL_ODDS = "{chance} that {name} has no {role}."
PAYS_BELOW = "A challenge pays below {threshold}."
PAYS_ALWAYS = "A challenge pays at any odds."
PAYS_NEVER = "A challenge would gain nothing."
POINTS_AT_STAKE = "A challenge, if right: {right:+d} points to win \u00b7 if wrong: {wrong:+d}"
BAND = "It could be {low} to {high}, depending on how {name} plays."
PLAY_IT = "; play it {share} of the time"
WHY = "Why?"
LESS = "Less"
STAKES = {
    "block": "You win {let_go} if you block, {caught} if you catch a bluff, {wrong} if you are wrong.",
    "pass": "You win {let_go} if you let it go, {caught} if you catch a bluff, {wrong} if you are wrong.",
}
WATCH = "Watch: {warning}"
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
CONTESSA_RULE = "The **Contessa** has no action, and only blocks."
DECK_OF = "This table's deck has {copies} each of {roles}."
