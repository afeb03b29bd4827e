"""The grammar of a typed clause.

`a | b` is a choice, `[a]` is optional and `(a)` is a group. A word in capitals is one of PHRASES. `word~` takes its
regular endings. `<slot>` reads a player, a role or a number, and keeps it.
"""

PHRASES = {
    "THE": "a | an | the | my | his | her | their | one | own",
    "ADVERB": "just | then | also | now | again | finally | successfully",
    "WHO": "[<actor> | he | she | they] [will | 'll | is | am | 'm | 's | must | (is | was) forced to] [ADVERB]",
    "TRY": "(try~ | tries | tried | attempt~ | want~ | going | decide~ | choose~ | chose | ask~) [to | for] | gonna",
    "TAKE": "take~ | took | draw~ | drew | collect~ | get~ | got | grab~ | gain~",
    "MAKE": "TAKE | do~ | did | use~ | play~ | declare~ | claim~ | launch~ | stage~ | perform~ | request~"
    " | announce~ | say~ | (go~ | went) [for | with] | (start~ | open~) with",
    "CLAIM": "(claim~ | pretend~) [to (be | have)] | use~ | play~ | declare~"
    " | (say~ | said | claim~) (he | she | they | i) (is | 's | are | am | 'm | has | have)",
    "AS": "as | with | w [/] | using | via | [by] claiming [to (be | have)]",
    "CARD": "[THE] <role> [card]",
    "CARDS": "CARD [[and | / | + | &] CARD] | (two | 2 | double | both | a pair of) <pair>",
    "A_CARD": "? | unknown | [THE] [last | other | second] (card | influence | life)",
    "COINS": "[+ | $] <number> [coin~ | gold | credit~ | money]",
    "PAY": "(pay~ | paid | spend~ | spent) <fee> [coin~] [to | and | for]",
    "THEM": "him | her | them | you",
    "TARGET": "[from | on | against | at | targeting | to | vs | off [of]] (<target> | THEM)",
    # What may stand before and after the verb of any action.
    "DO": "WHO [TRY] [PAY | (CLAIM | as | with) CARD [to | for | and] | <role>] [MAKE [a | an | the] | TRY (a | an)]",
    "DONE": "[action] [BANK] [AS CARD | <role> | claim~ CARD] [[for] COINS [BANK]] [again | please]",
    "WAS": "[<subject> | it | that | [<subject> 's | THE] MOVE] [BE]",
    "MOVE": "tax | [foreign] aid | fa | steal | assassination | exchange | examine | embezzle | block | claim | action",
    "OTHERS": "[<target> ['s] | THEM | your | it | that | this] [THE] [(claim | block) (of | with | to (be | have))"
    " [THE]] [<about>] [MOVE | bluff | attempt]",
    "CHALLENGE": "challenge~ | chal | doubt~ | contest~ | dispute~",
    "BLOCK": "block~ | counter~ | counteract~ | stop~ | stopped | defend~ | prevent~",
    "LOSE": "lose~ | lost | discard~ | (give~ | gave) up | drop~ | dropped | sacrifice~ | surrender~"
    " | (throw~ | threw) away",
    "NOT": "doesn't | don't | didn't | won't | doesnt | dont | didnt | (does | do | did | will) not | decline~ to",
    "NOBODY": "nobody | no one | noone | none",
    "EVERYONE": "all | both | (everyone | everybody) [else] | we [all] | they (all | both) | the (rest | others)",
    "PASS": "[take~ [a]] pass~ | allow~ [it | that] | let~ it (go [through] | pass | through | stand | slide | happen)"
    " | accept~ [it] | believe~ (it | THEM)",
    "SELF": "self | himself | herself | themselves | themself",
    "SIDE": "[to] [the] (loyalist~ | reformist~ | other side)",
    "BE": "is | was | get~ | got | 's",
    "BANK": "from the (bank | treasury | pot | middle)",
    "LEAVE": "([take~ | took] leave~ | left | quit~ | forfeit~ | resign~ | disconnect~"
    " | (drop~ | dropped) out) [the game]",
    "BLUFF": "bluff | bs | bullshit",
    "REDRAW": "[and] (redraw~ | redrew | (replace~ | swap~ | swapped | exchange~) it | (shuffle~ | put~) it back |"
    " TAKE a new (card | one))",
    "HEADING": "(turn | round | game | move) <number>",
}

# What a clause can mean. `meanings.py` has a reader for each.
CLAUSES = {
    "income": "DO (income~ | inc) DONE | WHO TAKE [a] coin"
    " | WHO TAKE COINS [for | of | in | as | from] income~ [AS CARD] | income~ by <actor>",
    "foreign_aid": "DO (foreign [aid~] | foreignaid | fa | f . a | aid | for) DONE"
    " | WHO TAKE COINS [for | of | in | as | from] (foreign aid | fa) [AS CARD] | (foreign aid | fa) by <actor>",
    "tax": "DO tax~ DONE | <actor> has taxed | WHO TAKE COINS [for | of | in | as | from] tax~ [AS CARD]"
    " | tax~ by <actor>",
    "exchange": "DO (exchange~ | ex | exch | swap~ | swapped | trade~) [[THE | two | 2 | both] (card~ | role~ |"
    " influence~)] [with the (deck | court [deck])] DONE",
    "coup": "DO coup~ [TARGET] DONE | <target> BE couped [by <actor>]",
    "assassinate": "DO (assassinate~ | assassination | kill~ | murder~ | stab~) [TARGET] DONE"
    " | DO assassinate~ AS CARD TARGET | <target> BE (assassinated | killed) by <actor> DONE",
    "steal": "DO (steal~ | stole | rob~ | robbed | extort~) [COINS | coin~] [TARGET ['s coin~]] DONE"
    " | DO (steal~ | stole) AS CARD TARGET"
    " | WHO [TRY] [CLAIM CARD (to | and)] TAKE (COINS | coin~) (from | off) <target> DONE"
    " | <target> BE (robbed | stolen from) by <actor> DONE",
    "examine": "DO (examine~ | interrogate~ | inspect~ | look~ at) [one of] [TARGET ['s (card~ | hand)]] DONE"
    " | <target> BE (examined | interrogated) by <actor> DONE",
    "convert": "DO convert~ [<target>] [SIDE] DONE",
    "change_side": "DO (convert~ SELF [SIDE] | convert~ SIDE | (change~ | switch~ | swap~) (side~ | team~ |"
    " allegiance)) DONE",
    "embezzle": "WHO [TRY] [claim~ no duke [to | and]] (embezzle~ [COINS] [[from] the (reserve | treasury)] | TAKE"
    " the reserve)",
    "take": "WHO [TRY] [CLAIM CARD [to | and]] (TAKE COINS | + <number> [coin~]) [BANK] [AS CARD | <role>]",
    "claim": "WHO [TRY] [CLAIM | 'm | is | am | say~ | bluff~] CARD [TARGET | it]"
    " | WHO (attack~ | hit~ | target~) <target> AS CARD",
    "call_role": "WHO call~ CARD",
    "block": "WHO [TRY] [CLAIM CARD [to | and] | <role>] BLOCK [<target> ['s] | THEM | it | that] [[THE] MOVE] [[AS]"
    " CARD] | WAS (blocked | countered | stopped) [by <actor> ['s]] [[AS | by] CARD]",
    "challenge": "WHO [TRY] CHALLENGE OTHERS"
    " | WHO call~ [<target> ['s] | THEM | your | it | that] [THE] [BLUFF | out | on it | [a] liar]"
    " | WHO call~ (out | BLUFF on) (<target> | THEM | it | that) | WHO call~ <target> 's <about> [BLUFF]"
    " | WHO NOT (believe | buy) (<target> | THEM | it | that) | WHO [say~] (bs | bullshit | liar)"
    " | WHO accuse~ (<target> | THEM) [of (bluffing | lying)] | challenge (by | from) <actor>"
    " | WAS (challenged | called [out]) by <actor> | <subject> BE challenged",
    "show": "WHO (show~ | shown | prove~ | proven | had | does have | did have | really (has | had | is)) [it |"
    " CARDS] [REDRAW] [REDRAW] | WHO (reveal~ | show~) and replace~ CARDS"
    " | WHO (was | is) (honest | telling the truth) | WHO has it"
    " | WHO (wasn't | was not | isn't | is not) (bluffing | lying)",
    "show_unnamed": "WHO show~ (nothing | [THE] hand [with no duke])",
    "reveal": "WHO (reveal~ | flip~ | flipped | turn~ (over | up)) CARDS [over | face up]"
    " | WHO (reveal~ | flip~ | flipped) CARDS REDRAW [REDRAW]",
    "lose": "WHO LOSE [[A_CARD | with] CARDS] | WHO kill~ (my | his | her | their) <role>"
    " | <actor> 's <role> (die~ | is (dead | lost | gone))",
    "lose_unnamed": "WHO LOSE A_CARD",
    "put_back": "WHO (return~ | put~ back) CARDS",
    "caught": "WHO (was (bluffing | lying) | bluffing | lying | bluffed | lied | [BE] caught [bluffing | lying] |"
    " NOT have (it | CARD) | admit~ [it] | admitted [it] | concede~)",
    "pass": "[<actor> [[and | &] <actor>] [[and | &] <actor>]] PASS | <actor> [is] (ok | okay | fine)",
    "everyone_passes": "EVERYONE PASS | [it | that | [the] MOVE] (stand~ | (go~ | went) through | succeed~ |"
    " resolve~) | uncontested | unopposed | (no | NOBODY) (objection~ | object~ | response~ | respond~)"
    " | (no | NOBODY) (CHALLENGE (or | nor) BLOCK | BLOCK (or | nor) CHALLENGE)",
    "no_challenge": "(no | NOBODY) (CHALLENGE | call~) [it | that] | unchallenged | not challenged"
    " | WHO NOT (CHALLENGE | call) [it]",
    "no_block": "(no | NOBODY) BLOCK [it | that] | unblocked | not blocked | WHO NOT BLOCK [it]",
    "leave": "WHO LEAVE [[showing | revealing] CARDS] | WHO (leave~ | quit~) with CARDS",
    "leave_unnamed": "WHO LEAVE [showing] nothing",
    "coins": "WHO (coin~ <number> | (has | have | is on | is at | is corrected to) <number> coin~)"
    " | set <actor> to <number> coin~",
    "hand": "[<actor> ['s]] [ADVERB] ((has | have | 've) [got] | got | hold~ | keep~ | kept | [is | am | 'm] left"
    " with | [BE] dealt | (start~ | end~ up) with | (hand | cards) [is | are]) (CARDS | nothing)",
    "draw": "WHO (draw~ | drew) CARDS",
    "offer": "WHO offer~ [<target>] [CARD]",
    "return": "WHO (return~ [it | [THE] card] | (hand~ | give~ | gave) [it | [THE] card] back)",
    "force": "WHO force~ [<target> | THEM] [[to | a | an] (swap | exchange)]",
    "whose_turn": "[HEADING] [it 's | it is] <actor> ['s] turn | HEADING <actor>",
    "wins": "<actor> (win~ | won) [the game]",
    "is_out": "<actor> ((is | 's | am | 'm) (out | dead | eliminated) | die~ | out)",
    "heading": "HEADING | gg | game over",
    "challenge_fails": "[the] (challenge (fail~ | is wrong | unsuccessful) | failed challenge)",
    "challenge_succeeds": "[the] (challenge (succeed~ | successful) | successful challenge)",
    "wins_challenge": "<actor> (win~ | won) the challenge",
    "loses_challenge": "<actor> (lose~ | lost | fail~) the challenge",
}

# Verbs that are also read from their first three letters or more, and with one slip of the finger.
MAIN_VERBS = (
    "income~", "foreign", "tax~", "exchange~", "coup~", "assassinate~", "steal~", "examine~", "convert~", "embezzle~",
    "block~", "challenge~", "show~", "lose~", "pass~", "leave~", "coin~", "hand", "draw~", "offer~", "reveal~",
)  # fmt: skip
SHORT_FORMS = ("fa", "ex", "inc", "exch", "chal", "w", "bs", "gg", "f")
NUMBER_WORDS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
ROLE_SPELLINGS = {"countess": "contessa"}
ME = ("me", "i", "myself", "my")
# These, and the grammar's own words, are never taken for the start of a name.
ORDINARY_WORDS = (
    "ah", "any", "are", "bad", "but", "can", "go", "good", "ha", "hey", "hi", "how", "if", "in", "its", "lol", "may",
    "new", "nice", "oh", "ok", "okay", "or", "our", "say", "see", "so", "some", "this", "too", "us", "wait", "way",
    "well", "what", "who", "why", "wow", "yes", "yet", "you", "your",
)  # fmt: skip
