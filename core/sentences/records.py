"""What the readers say of a file or a line."""

SKIPPED_VARIANT = "Skipped {games} of the {variant} variant."
SKIPPED_LARGE = "Skipped {games} with more than {most} players."
QUOTED_LINE = 'Line {number} ("{text}")'
OLD_ENCODING = "Line {number} is in an old encoding that cannot be told for sure. Save it as UTF-8."
GUESSED_ENCODING = (
    "Line {number} is in an old encoding (perhaps {guess}) that cannot be told for sure. Save it as UTF-8."
)
NOT_UNDERSTOOD = "{line} was not understood, and was left out."
ORPHAN_LINE = "{line} belongs to a turn whose first line is missing, and was left out."
SEVERAL_READINGS = "That could be {readings}."

# Files
TOO_BIG = "One game may take at most {megabytes} MB, after decompression."
LONG_LINE = "Line {number} is too long. {limit}"
TOO_MANY_LINES = "That is more than {most:,} lines. {limit}"
BINARY = "Line {number} holds binary data. This is not a text file."
TOO_MANY_BLANKS = "Line {number} follows 100,000 blank lines, which is the limit."
DAMAGED_GZIP = "The gzip file is damaged or cut short."
DAMAGED_UTF16 = "The file starts as UTF-16 or UTF-32 text, but is damaged. Save it as UTF-8."
READ_AS_WESTERN = "The file is not UTF-8, so it was read as Windows-1252. If a name looks wrong, save it as UTF-8."
_SWITCH = "the site's language to English, and copy the log again."
OTHER_LANGUAGE = f"That log is in a language that CoupVisor does not read. Set {_SWITCH}"
NOT_A_GAME = (
    "This is not a game record, the notation (which starts with players:), or an English log from a site that we know. "
    f"If it is a log in another language, set {_SWITCH}"
)
GAVE_UP = "Gave up after {count:,} unreadable games in a row."
NO_PLAYABLE_GAME = "The file holds no game that we play."
NO_GAME = "The file holds no game."
ONLY_THE_FIRST = "The file holds several games, and only the first was read."
TAKEN_FOR_TITLE = "{line} was taken for a title."
NOT_A_RECORD = "Line {number} is not a game record."
TOO_DEEP = "Line {number}: JSON may nest at most {most} deep."
CURLY_QUOTES = " It has curly quotes, and JSON needs straight ones."
NOT_JSON = "Line {number} is not valid JSON: {cause}.{hint}"

# The treason dump
DAMAGED_DUMP = "Its events are damaged, or are not in the treason dump's format."
NO_CARD_LOST = "{name} should have lost a card, and the next snapshot does not show one."
OTHER_SNAPSHOT = "{name}'s cards do not match the next snapshot."

# The notation
AT_LINE = "Line {number}: {cause}"
WHO_IS_ME = 'I do not know which player "me" is. Use the name, or say which seat is yours.'
WHO_DID = "Say who made that move."
UNKNOWN_WORD = '"{text}" is not one of the players ({players}), nor a role or a word of a move.'
STRAY_WORDS = "Those words do not make one move. Separate events with ;"
SEVERAL_EVENTS = "That looks like several events. Put each on its own line, or separate them with ;"
NEAREST = "Did you mean {readings}?"
NO_SUCH_CLAIM = "That player has no such move on the table. {situation}"
OTHER_CLAIM = "{role} is not the role that is claimed. {situation}"
NO_SUCH_MOVE = "No move of the {role} fits that."
NO_SUCH_AMOUNT = "Income takes 1 coin, Foreign Aid 2 and Tax 3."
WRONG_ROLE = "{action} is not a move of the {role}."
WRONG_AMOUNT = "{action} is not for {coins} coins."
NAME_THE_KEPT = 'Name the cards that were kept, as in "Ann keeps duke captain".'
NOT_SO = "That is not so. {situation}"
FIRST_BLOCK_STANDS = "{first} blocked first, so {second}'s block was left out."
LATE_HEADER = 'Headers go before the first event. To correct coins, write "Ann coins 4".'
BAD_JSON_HEADER = "The {header} is not valid JSON: {cause}."
BAD_COINS = 'Write coins as "Ann 5, Bob 3", from 0 to {most}.'
AMBIGUOUS = '"{text}" could be {readings}.'
NOT_A_PLAYER = '"{text}" is not one of the players ({players}).'
NOT_A_ROLE = '"{text}" is not a role ({roles}).'
TOO_MANY_CARDS = "That is {count} cards, and nobody has more than two."
NO_MOVE = 'No move is named. Try "Ann tax" or "Bob steal Ann".'
COIN_RANGE = "Coins are a number from 0 to {most}."
ONE_ROLE = "Name one role to {verb}."

# Site logs
LOG_TOO_MANY = "That log names {count} players, and Coup takes at most {most}."
LOG_TOO_FEW = "That log does not name two players yet. Paste it again after a move or two."
LOST_LINE_BREAKS = "The log has lost its line breaks. Use /log with no options, and paste it into the box."
MORE_LEFT_OUT = "{count} more lines were left out."
NO_START = "The log does not show the game's start, so it was read as starting at its oldest line."
CONTRADICTION = '{line} contradicts the tracked game, where "{event}" at that point.'
OTHER_PLAYERS = "The log has {theirs} where the tracked game has {ours}. Is it another game?"
EARLIER_GAME_ABOVE = "An earlier game, before line {number}, was left out."
EARLIER_GAME_BELOW = "An earlier game, after line {number}, was left out."
BAD_SIDES = 'Write sides as "Ann loyalist, Bob reformist".'
IS_CHAT = "{line} looks like chat, and was left out."
NO_REVIVE = "{line} uses the house rule Revive, which CoupVisor does not play."
OTHER_TABLE = "That log does not fit the tracked game. {cause}"
_HOW_TO_GIVE = (
    'paste it again under two lines for the table as it now stands, such as "coins: Ann 3, Bob 5" and "lost: Ann duke".'
)
MISSED_TURNS = "Turns were missed. {situation} But this paste starts with {name}. To go on, " + _HOW_TO_GIVE
ASK_FOR_TABLE = "The log starts part-way, so everyone was given 2 coins and 2 cards. To mend that, " + _HOW_TO_GIVE
ASK_FOR_RULES = (
    'The log does not show whether the game has {variants}. If it has, say so above the log, as in "rules: both".'
)
