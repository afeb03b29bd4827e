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
BINARY = "Line {number} holds binary data. This is not a text file."
TOO_MANY_BLANKS = "Line {number} follows 100,000 blank lines, which is the limit."
DAMAGED_GZIP = "The gzip file is damaged or cut short."
DAMAGED_UTF16 = "The file starts as UTF-16 or UTF-32 text, but is damaged. Save it as UTF-8."
READ_AS_WESTERN = "The file is not UTF-8, so it was read as Windows-1252. If a name looks wrong, save it as UTF-8."
NOT_A_GAME = "This is not a game record, the notation (which starts with players:), or a log from a site that we know."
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
LATE_HEADER = 'Headers go before the first event. To correct coins, write "Ann coins 4".'
BAD_JSON_HEADER = "The {header} is not valid JSON: {cause}."
BAD_COINS = 'Write coins as "Ann 5, Bob 3", from 0 to {most}.'
AMBIGUOUS = '"{text}" could be {readings}.'
NOT_A_PLAYER = '"{text}" is not one of the players ({players}).'
NOT_A_ROLE = '"{text}" is not a role ({roles}).'
TOO_MANY_CARDS = "That is {count} cards, and nobody has more than two."
TOO_LONG = "That is too long for one event. Put each event on its own line, or separate them with ;"
SEVERAL_EVENTS = "That looks like several events. Put each on its own line, or separate them with ;"
NO_MOVE = 'No move is named. Try "Ann tax" or "Bob steal Ann".'
WHO_IS_ME = 'I do not know which player "{text}" is. Use the name, or say which seat is yours.'
COIN_RANGE = "Coins are a number from 0 to {most}."
NO_SUCH_CLAIM = "That player has no claim on the table. {situation}"
STRAY_WORDS = '"{text}" does not belong after {move}. Separate events with ;'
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
NAME_THE_HAND = 'An Embezzler shows every face-down card. Name them, as in "Ann show captain contessa".'
