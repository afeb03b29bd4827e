"""Words that the reader treats in a way of their own."""

from functools import cache

from core.text.locale import ENGLISH, Locale

# The forms of a `word~` of the grammar that the regular endings do not give.
IRREGULAR = {
    "take": "took taken", "draw": "drew drawn", "get": "got", "do": "did", "go": "went", "say": "said", "pay": "paid",
    "spend": "spent", "lose": "lost", "give": "gave", "throw": "threw", "steal": "stole", "choose": "chose",
    "show": "shown", "prove": "proven", "leave": "left", "keep": "kept", "win": "won", "make": "made", "see": "saw",
    "catch": "caught", "think": "thought", "send": "sent", "bring": "brought", "become": "became", "tell": "told",
    "begin": "began", "stick": "stuck", "hold": "held", "stand": "stood", "die": "dying", "come": "came", "lay": "laid",
}  # fmt: skip
# These are also read from their first three letters or more, and with one slip of the finger.
MAIN_VERBS = (
    "income~", "foreign", "tax~", "exchange~", "coup~", "assassinate~", "steal~", "examine~", "convert~", "embezzle~",
    "block~", "challenge~", "show~", "lose~", "pass~", "leave~", "coin~", "hand", "draw~", "offer~", "reveal~",
)  # fmt: skip
SHORT_FORMS = ("fa", "ex", "inc", "exch", "chal", "w", "bs", "gg", "f")
# With one of these as its verb, a clause is in the plain notation, and is taken at its word.
BARE_VERBS = {*(verb.removesuffix("~") for verb in MAIN_VERBS), *SHORT_FORMS, "aid", "kill", "force", "return", "coins"}
NUMBER_WORDS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
ROLE_SPELLINGS = {"countess": "contessa"}
ME = ("me", "i", "myself", "my", "ill", "im", "ive")
PRONOUNS = ("he", "she", "they", "who")
# They may be skipped anywhere, since none can negate, correct or question.
FILLERS = {
    "absolutely", "actually", "again", "ah", "alright", "already", "also", "anyway", "apparently", "argh", "boldly",
    "bravely", "calmly", "confidently", "damn", "definitely", "eventually", "finally", "ha", "haha", "hahaha",
    "happily", "hmm", "immediately", "indeed", "instantly", "just", "lmao", "lol", "now", "obviously", "ofc", "oh",
    "oof", "ouch", "please", "promptly", "quickly", "quietly", "reluctantly", "sadly", "simply", "sneakily", "still",
    "the", "too", "totally", "ugh", "unfortunately", "welp", "wow", "yeah", "yep", "yes", "yikes", "yup",
}  # fmt: skip
# These, and the grammar's own words, are never taken for the start of a name.
ORDINARY_WORDS = (
    "any", "can", "hey", "hi", "how", "if", "its", "may", "maybe", "never", "our", "some", "wait", "well", "what",
    "why", "yet", *FILLERS,
)  # fmt: skip
# They may be skipped as a last resort. None says who did what to whom.
SLIGHT = {
    "a", "an", "back", "right", "his", "her", "their", "my", "it", "that", "with", "w", "for", "off", "some", "of",
    "in", "one", "up", "as", "card", "cards", "deck", "money",
}  # fmt: skip


@cache
def word_lists(say: Locale) -> dict[str, list[str]]:
    return {key[6:]: [each.strip() for each in say(key).split(",")] for key in ENGLISH.keys("words-")}
