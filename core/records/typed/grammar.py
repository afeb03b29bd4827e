"""The grammar of a typed clause.

`a | b` is a choice, `[a]` is optional and `(a)` is a group. A word in capitals is one of PHRASES. `word~` takes any of
its endings. `<slot>` reads a player, a role or a number, and keeps it. Commas and FILLERS may come anywhere.
In a passive, `<subject>` is the player whom it happens to.
"""

PHRASES = {
    # Players.
    "WHO": "[<actor> | he | she | they | who] [will | 'll | IS | must | (IS | was) forced to | (HAVE | had | need~"
    " | choose~ | decide~) to] [then | successfully]",
    "SEVERAL": "<actor> [<actor> [<actor>]] (and | &) <actor> [both | all | each] | everyone | everybody",
    "THEM": "him | her | them | you",
    "WHOM": "<target> | THEM",
    "WHOSE": "<target> 's | his | her | their | your",
    "TARGET": "[back] [from | on | against | at | after | targeting | target | to | vs | off [of]] [you] WHOM [back]"
    " | [and] (pick~ | choose~ | target~ [is]) WHOM | [it] back",
    "SELF": "self | himself | herself | themselves | themself | myself",
    "NOBODY": "nobody | no one | noone | none [of us]",
    "EVERYONE": "all [of us] | both | (everyone | everybody) [else] | we [all] | they (all | both)"
    " | the (rest | others | table)",
    "WAS": "[<subject> | he | she | they | IT | [<subject> 's | THE] MOVE] [BE]",
    # Small words.
    "THE": "a | an | the | one | (my | his | her | their) [own]",
    "IT": "it | that | this",
    "IS": "is | am | are | 'm | 's | 're | im",
    "BE": "IS [being | getting] | was | were | get~ | HAVE been",
    "HAVE": "(has | have | 've) [got] | 's got",
    "NOT": "doesn't | don't | didn't | won't | doesnt | dont | didnt | (does | do | did | will) not"
    " | (decline~ | refuse~ | (choose~ | decide~) not) to",
    # Cards, coins and sides.
    "CARD": "[THE] <role> [card]",
    "TWO_CARDS": "CARD [and | / | + | &] CARD | (two | 2 | double | both | a pair of) <pair>",
    "CARDS": "CARD | TWO_CARDS",
    "A_CARD": "[THE] [last | final | other | second | remaining | another] (card | influence | life)",
    "BOTH": "(both | two | 2) [of] [THE] [card~ | influence~ | lives] | THE (cards | hand)",
    "SOME_CARDS": "[THE | <count> | both | one of THE] (card~ | role~ | influence~ | hand)",
    "NEW": "a (new | fresh) (card | one) | another [card | one] | a replacement",
    "DECK": "the (deck | court [deck] | pile)",
    "COINS": "[THE] [+ | $] <number> [more | extra] [[<role>] coin~]",
    "BANK": "from the (bank | treasury | pot | middle)",
    "LOOT": "[all] COINS | everything | [all] [the] (coin~ | money)",
    "RESERVE": "[the] (reserve | treasury [reserve] | almshouse)",
    "SIDE": "[a | the] (loyalist~ | reformist~) [side] | ([the] other | his | her | my | their) side",
    "SIDES": "[THE] side~",
    # Verbs.
    "TRY": "(try~ | attempt~ | want~ | go~ | decide~ | choose~ | ask~ | opt~) [to | for] | gonna | wanna",
    "TAKE": "take~ | draw~ | collect~ | get~ | grab~ | gain~ | pick~ up | receive~ | pocket~",
    "MAKE": "TAKE | do~ | use~ | play~ | declare~ | claim~ | launch~ | stage~ | perform~ | request~ | announce~ | say~"
    " | drop~ | (call~ | settle~) for | go~ [for | with] | stick~ with | decide~ on | pick~",
    "SAY": "(say~ | claim~ | insist~) [that] (he | she | they | i) (IS | HAVE)",
    "NO_DUKE": "(claim~ | SAY | say~ | (claim~ | say~) (he | she | they | i)) (no | not | isn't | aren't | not to"
    " (be | have) | NOT have) [a | the] duke",
    "CLAIM": "(claim~ | pretend~) [to (be | have)] | use~ | play~ | (declare~ | call~) SELF | declare~ | announce~"
    " | represent~ | SAY",
    "AS": "as | with | w [/] | using | via | [by] claiming [to (be | have)]",
    "PAY": "(pay~ | spend~ | use~ | drop~) (<fee> [coin~] | a coin | THE coin~) [(to | into) RESERVE]"
    " [to | and | (for | on) [a | an]] | pay~ to",
    "CHALLENGE": "challenge~ | chal | doubt~ | contest~ | dispute~ | question~",
    "BLOCK": "block~ | counter~ | counteract~ | stop~ | defend~ | prevent~ | deny~",
    "CALL": "call~ [WHOM | WHOSE | IT] [THE] [BLUFF | out] [on (IT | [THE] <about>) | [a] liar]",
    "LOSE": "lose~ | discard~ | give~ up | drop~ | sacrifice~ | surrender~ | throw~ away | [IS] down",
    "REVEAL": "reveal~ | flip~ [over] | turn~ (over | up) | expose~ | lay~ down | put~ down",
    "SWAP": "swap~ | exchange~ | change~ | replace~ | switch~ | trade~",
    "REDRAW": "redraw~ | reshuffle~ [it] | SWAP (it | THE card | THE <about>) [out] [for NEW] | TAKE NEW"
    " | (shuffle~ | put~) (it | THE card) back [(in | into) [DECK]] | discard~ (it | THE card) and TAKE NEW",
    "PASS": "[take~ [a]] pass~ | (allow~ | accept~) [IT | THE MOVE] | (believe~ | trust~) (IT | WHOM) | take~ it"
    " | let~ (IT | THE MOVE) (go [through] | pass | through | stand | slide | happen | be) | NOT have THE <about>"
    " | let~ WHOM [(have | take | do) it] | NOT (BLOCK or CHALLENGE | CHALLENGE or BLOCK | push | argue | object) [it]"
    " | (HAVE | had) (no | nothing to) (block | <about>) | NOT have a block | no <about> | go~ for it",
    "STEAL": "steal~ | rob~ | extort~",
    "KILL": "assassinate~ | assassination | kill~ | murder~ | stab~ | shank~ | take~ out",
    "EXAMINE": "examine~ | interrogate~ | inspect~ | investigate~ | check~ | (look~ | peek~) at",
    "LEAVE": "([take~] leave~ | quit~ | forfeit~ | drop~ out [of] | drop~ from) [the (game | table | call)]",
    "FINISH": "(knock~ | take~ | finish~) (<target> (out | off) | (out | off) <target>)",
    "LYING": "bluffing | lying | faking | full of it | a liar",
    "BLUFF": "bluff | bs | bullshit",
    "OUT": "[IS | get~] (out [of the game] | dead | killed | eliminated | knocked out | gone | done | finished) | die~",
    # What may stand before and after the verb of any action.
    "OPEN": "(start~ | open~ | begin~) [us] [off] (with | w [/] | by) [a | an]",
    "DO": "[as CARD] WHO [TRY] [OPEN] [PAY [TRY]] [(CLAIM | as | with | HAVE | IS) CARD [to | for | and] |"
    " [an] <role>] [PAY] [MAKE [THE] | TRY (a | an)] [<role> | COINS]",
    "DONE": "[action | move] [BANK] [(AS | IS) CARD | <role> | claim~ CARD] [[for] COINS [BANK]] [successfully"
    " | unopposed | unchallenged | uncontested | go~ through]",
    "MOVE": "tax | [foreign] aid | fa | steal | assassination | exchange | examine | embezzle | block | claim | action",
    "OTHERS": "[WHOM | WHOSE | IT] [THE] [(claim | block) (of | with | to (be | have)) [THE]] [on THE] [<about>]"
    " [MOVE | bluff | attempt]",
    "HEADING": "(turn | round | game | move) <number>",
}

# Clauses that add events. `meanings.py` has a reader for each.
MOVES = {
    "income": "(DO | SEVERAL [MAKE]) (income~ | inc) DONE | (WHO | SEVERAL) TAKE [a] [single] coin [BANK]"
    " | WHO TAKE COINS [for | of | in | as | from] income~ [AS CARD] | income~ (by | for) <actor>",
    "foreign_aid": "(DO | SEVERAL [MAKE]) (foreign [aid~] | foreignaid | fa | f . a | aid) DONE | WHO for [aid]"
    " | WHO TAKE COINS [for | of | in | as | from] (foreign aid | fa) [AS CARD]"
    " | (foreign aid | fa | aid) (by | for) <actor>",
    "tax": "(DO | SEVERAL [MAKE]) tax~ DONE | <actor> has taxed"
    " | WHO TAKE COINS [for | of | in | as | from] tax~ [AS CARD] | tax~ (by | for) <actor>"
    " | WHO [CLAIM | IS | say~ | bluff~] CARD [for | and TAKE] COINS",
    "exchange": "DO ((exchange~ | ex | exch | swap~ | trade~) [[out] SOME_CARDS] | (change~ | switch~"
    " | replace~) SOME_CARDS) [with DECK] DONE | DO (draw~ | look~ at) <count> ([new] card~ [from DECK] DONE"
    " | [from DECK] (AS CARD | and put~ <count> back)) | exchange~ (by | for) <actor>",
    "coup": "DO coup~ [TARGET] [out [of the game] | with (COINS | a coup)] DONE | WHO [PAY] coup~ TARGET ['s] <about>"
    " | WAS couped [by <actor>] | WHO FINISH with a coup"
    " | WHO (drop~ | spend~ | use~ | throw~ | slam~) <fee> [coin~] (on | at) <target>"
    " | WHO target~ WHOM (for | with) [THE] coup",
    "assassinate": "DO KILL [TARGET] DONE | DO KILL AS CARD TARGET | DO KILL [one of] <target> 's (<about> | card~)"
    " | WAS (assassinated | killed) [by <actor> DONE] | WHO [PAY] (put~ | order~ | call~) a hit on WHOM DONE"
    " | WHO (target~ WHOM | FINISH) (for | with) [THE] assassination",
    "steal": "DO STEAL [COINS | coin~] [TARGET [['s] coin~ | 's COINS] | of WHOSE coin~] [of COINS] DONE"
    " | DO STEAL AS CARD TARGET | WHO (go~ (after | for) | want~) <target> 's coin~ DONE"
    " | [as CARD] WHO [TRY] [CLAIM CARD (to | and)] TAKE ((COINS | coin~) (from | off) WHOM | [COINS of] <target> ['s]"
    " coin~) DONE | WAS (robbed | stolen from) by <actor> DONE | WHO target~ WHOM (for | with) [THE] steal",
    "examine": "DO EXAMINE [one of] [TARGET | (WHOSE | <target>) (card~ | hand)] DONE"
    " | WAS (examined | interrogated | inspected) by <actor> DONE"
    " | WHO TRY see~ [one of] (WHOSE | <target>) (card~ | hand)",
    "convert": "DO (convert~ | recruit~) [<target> [[to | into] SIDE]] DONE"
    " | DO (make~ | flip~ | turn~ | switch~ | move~ | bring~) <target> [over] [to | into] SIDE"
    " | WHO PAY (switch~ | flip~ | turn~) <target> | WAS converted [to SIDE] by <actor>"
    " | DO (change~ | switch~ | flip~) <target> 's SIDES",
    "change_side": "DO (convert~ SELF [[to] SIDE] | convert~ [to] SIDE | (change~ | switch~ | swap~ | flip~) SIDES"
    " [to SIDE] | (become~ | join~ | go~ [over to] | turn~ | (switch~ | flip~ | change~ | move~) to) SIDE"
    " | defect~ [to SIDE]) [for <fee> [coin~]]",
    "embezzle": "WHO [TRY] [NO_DUKE [to | and]] (embezzle~ [LOOT] [[from] RESERVE] | (TAKE | empty~ | raid~"
    " | go~ for | clean~ out) [LOOT (in | of)] [the] [whole | entire] RESERVE | (TAKE"
    " | STEAL) [LOOT] from the (reserve | almshouse | treasury reserve)) [[by] NO_DUKE]",
    "take": "[as CARD] WHO [TRY] [(CLAIM | AS | IS | HAVE) CARD [to | and | for]] ((TAKE | TRY | go~ for) COINS"
    " | [+] <number> [coin~]) [BANK] [AS CARD | <role>]",
    "claim": "WHO [TRY | OPEN] [CLAIM | IS | say~ | bluff~ | go~ [for | with] | send~ | do~ | pull~] CARD [TARGET"
    " | it] | WHO CLAIM CARD and target~ WHOM | WHO [PAY] (attack~ | hit~ | target~"
    " | (go~ | come~) (after | for | at)) WHOM AS CARD | WHO FINISH AS CARD",
    "call_role": "WHO call~ CARD",
    "same": "same | <actor> (same | too | as well | ditto | ['ll | will] do~ the same [thing] | follow~ suit)"
    " | (so do~ | same for) <actor> | <actor> do~ (too | as well | likewise)",
    "block": "WHO [TRY] [(CLAIM | HAVE | IS) CARD [to | and] | <role>] BLOCK [WHOM | WHOSE | IT] [[THE] MOVE]"
    " [[AS] CARD] | WAS (blocked | countered | stopped | denied) [by <actor> ['s]] [[AS | by] CARD]"
    " | WHO (say~ no | [say~] nope) [(he | she | they | i) (IS | HAVE) | AS] CARD",
    "challenge": "WHO [TRY] [correctly | rightly] (CHALLENGE OTHERS | CALL) [successfully | correctly]"
    " | WHO call~ (out | BLUFF on) (WHOM | IT) | WHO call~ <target> 's <about> [BLUFF]"
    " | WHO NOT (believe | buy) (WHOM | IT) | WHO [say~] (bs | bullshit | liar) | WHO say~ (no way | prove it)"
    " | WHO accuse~ WHOM [of LYING]"
    " | WHO think~ (<target> | he | she | they) IS LYING and (CHALLENGE [WHOM | IT] | CALL)"
    " | WHO say~ (<target> | he | she | they | you) IS LYING | WHO catch~ (WHOM [LYING] | (WHOSE | the) bluff)"
    " | challenge (by | from) <actor> | WAS (challenged | called [out] | caught [LYING]) by <actor>"
    " | (<subject> | he | she | they) BE (challenged | called [out]) | get~ (challenged | called [out])",
    "wrong_challenge": "WHO (wrongly | incorrectly | unsuccessfully) (CHALLENGE OTHERS | CALL)"
    " | WHO (CHALLENGE OTHERS | CALL) (wrongly | incorrectly | unsuccessfully)",
    "show": "WHO (show~ [WHOM | me | us] | prove~ | had | do~ have | really (HAVE | had | IS | was)) [it |"
    " [BOTH] TWO_CARDS | [A_CARD] CARD] [[and] no duke] [REDRAW] | WHO (reveal~ | show~) and replace~ CARDS | WHO (was"
    " | IS) (honest | telling the truth) | WHO HAVE it | WHO (wasn't | isn't"
    " | (was | IS) not) LYING | here IS CARD | WHO (reveal~ | show~ | prove~) [that] (he | she | they | i) (HAVE | had"
    " | IS | was) CARD",
    "show_unnamed": "WHO (show~ | prove~ | reveal~) (nothing | [THE] hand [with no duke] | no duke)"
    " | WHO (HAVE | had) no duke",
    "reveal": "WHO REVEAL ([BOTH] TWO_CARDS | [A_CARD] CARD) [over | face up | to WHOM]"
    " | WHO turn~ CARD (over | face up)",
    "lose": "WHO LOSE [[A_CARD [and] [it (was | IS) | REVEAL | show~] | with] CARDS | BOTH TWO_CARDS]"
    " | WHO (REVEAL | show~ | HAVE | had) CARD and LOSE it | WHO kill~ (my | his | her | their) <role>"
    " | [<actor> ['s] | THE] <role> (die~ | [IS] (dead | lost | gone | down))"
    " | (rip | bye [bye] | goodbye) [<actor> ['s] | THE] <role>"
    " | WHO OUT [[and] (A_CARD (was | IS) | with | REVEAL | LOSE | [he | she | they] (had | was) | it was)] CARDS"
    " | there go~ (my | his | her | their | <actor> 's) <role> | WHO (pick~ | choose~) CARD [to LOSE]"
    " | WHO forfeit~ THE <role>",
    "lose_unnamed": "WHO LOSE (? | unknown | A_CARD)",
    "lose_both": "WHO LOSE both [of] [THE] [card~ | influence~ | lives]",
    "is_out": "WHO OUT",
    "had": "WHO (had | was) CARD",
    "card_was": "(it | that | A_CARD | <actor> 's A_CARD) (was | IS) CARD",
    "pass": "[<actor> [[and | &] <actor>] [[and | &] <actor>] [both | all] | he | she | they | who] PASS"
    " | <actor> [IS] (ok | okay | fine) [with it] | ok | okay | fine | sure",
    "everyone_passes": "EVERYONE PASS | uncontested | unopposed"
    " | [IT | [<subject> 's | the] MOVE] (stand~ | hold~ | go~ through | succeed~ | resolve~)"
    " | (no | NOBODY) (objection~ | object~ | response~ | respond~ | react~ | reaction~ | takers | say~ anything)"
    " | (no | NOBODY) (CHALLENGE (or | nor) BLOCK | BLOCK (or | nor) CHALLENGE) | NOBODY do~ anything"
    " | EVERYONE IS (ok | okay | fine) [with it] | it work~ | all good | all clear",
    "no_challenge": "(no | NOBODY) (CHALLENGE [IT | WHOM | THE MOVE] | CALL) | unchallenged | not challenged"
    " | WHO (NOT | no) (CHALLENGE | call) [IT | WHOM | THE MOVE]",
    "no_block": "(no | NOBODY) BLOCK [IT | WHOM | THE MOVE] | unblocked | not blocked | no dukes"
    " | WHO (NOT | no | not | can't) BLOCK [IT | WHOM]",
    "leave": "(WHO | <actor> HAVE) LEAVE [[showing | revealing] CARDS] | WHO (leave | leaves | quit~) with CARDS",
    "leave_unnamed": "WHO LEAVE [showing] nothing",
    "coins": "WHO (coin~ <number> | (HAVE | start~ with | IS (on | at | corrected to)) <number> coin~)"
    " | set <actor> to <number> coin~ | <actor> should (have | be (on | at)) <number> [coin~]",
    "hand": "[<actor> ['s] | he | she | they] (HAVE | got | hold~ | keep~ | [IS] (left with | holding | keeping) |"
    " [BE] (dealt | given) | (start~ | end~ up) with"
    " | [my | his | her | their] [new | starting] (hand | cards) [IS]) (CARDS"
    " | nothing) | WHO take~ TWO_CARDS | WHO IS TWO_CARDS",
    "keep_own": "WHO (keep~ ((the same | THE [old | original]) (cards | hand | two) | what (i | he | she"
    " | they) had) | change~ nothing | put~ both back)",
    "put_back": "WHO (return~ | put~ back) CARDS | WHO put~ CARDS back",
    "draw": "WHO (draw~ | pick~ up | pull~ | get~ | see~) CARDS [from DECK]"
    " | [THE] (new | replacement) card [IS | was] CARD"
    " | (the | my) (draw | [new | drawn] cards) [IS | was | were] CARDS",
    "seen": "WHO [HAVE] (see~ | seen | glimpse~) ([that] <target> ['s | HAVE | had | holding | with] CARDS"
    " | CARDS in <target> 's hand)",
    "resume": "<actor> resume~",
    "missed_loss": "<actor> missed loss <role>",
    "missed_convert": "<actor> missed convert",
    "missed_reserve": "<actor> missed reserve <number>",
    "offer": "WHO offer~ [WHOM] [CARD] | WHO (give~ | hand~ | pass~) WHOM CARD",
    "return": "WHO (return~ [it | [THE] card] | (hand~ | give~ | pass~) [WHOM] [it | [THE] card] back [to WHOM]"
    " | leave~ (it | THE card) [alone] | let~ WHOM keep (it | THE card | THE <about>)"
    " | NOT (force | make) [WHOM] [a | to] [SWAP] [it]) | no SWAP",
    "keeps_it": "WHO [get~ to] keep~ (it | THE card)",
    "force": "WHO force~ [WHOM] [[a | an] (SWAP | redraw)] | WHO (force~ | make~ | tell~) WHOM [to] (SWAP | REDRAW)",
    "redraws": "WHO (REDRAW | SWAP)",
}

# Clauses that only say what the table should already show. `remarks.py` has a reader for each.
REMARKS = {
    "caught": "WHO ([was] LYING | bluffed | lied | [BE] (caught [LYING] | busted) | NOT have (it | one | CARD)"
    " | (HAVE | had) no <role> | admit~ [it | [that] (he | she | they | i) (was | were | IS) LYING"
    " | to LYING] | concede~) | it (was | IS) a (bluff | lie) | WHO (can't | cannot) (show | prove) (it | CARD)"
    " | no <role> | WHO (wasn't | didn't)",
    "challenge_fails": "[the] (challenge (fail~ | IS wrong | unsuccessful) | failed challenge)"
    " | it (was | IS) (true | real | legit)",
    "challenge_succeeds": "[the] (challenge (succeed~ | successful) | successful challenge)",
    "wins_challenge": "WHO (win~ [the challenge] | [was] right)",
    "loses_challenge": "WHO ((lose~ | fail~) the challenge | fail~ | [was] wrong)",
    "thinks_again": "WHO (TRY | think~ (about | of) | consider~ | almost | nearly) [CHALLENGE OTHERS | CALL | BLOCK"
    " [IT]] but (NOT [CHALLENGE | call | BLOCK] [IT] | PASS"
    " | change~ THE mind) | WHO doubt~ OTHERS but (NOT (CHALLENGE | call) [IT] | PASS)",
    "pays": "WHO (pay~ up | (lose~ | hand~ over | pay~ [WHOM] | give~ WHOM) (COINS | THE (coin~ | money)))"
    " | <actor> BE robbed",
    "gets_it": "WHO (TAKE ((the | my | his | her | their) (coin~ | money) | it) | get~ away with it | collect~"
    " | succeed~ | finish~ [THE] (MOVE | exchanging | turn) | IS done)",
    "gets_nothing": "WHO get~ (nothing | no coin~)"
    " | [<subject> 's | the] MOVE (fail~ | IS cancelled | NOT (happen | go through))"
    " | WHO get~ [THE] (COINS | coin~ | money) back",
    "exchanging": "WHO (draw~ | look~ at) <count> [new] [card~]"
    " | WHO (put~ <count> [card~] back | (return~ | put~ back) <count> [card~])",
    "cards_left": "WHO [HAVE] <number> [card~ | influence~ | life | lives] (left | remaining)"
    " | WHO (HAVE | down to | on) <number> (card~ | influence~ | life | lives)",
    "coins_left": "WHO [HAVE] <number> coin~ (left | now | total)"
    " | WHO (now | [go~] (up | down) to | now (at | on)) <number> [coin~] | WHO (HAVE | at | on) <number>",
    "on_side": "WHO [on] SIDE",
    "whose_turn": "[HEADING] [it IS] <actor> ['s] (turn | go | move) | HEADING <actor> | over to <actor>"
    " | <actor> (IS (up | next) | [go~] first | start~ | play~ it safe)",
    "wins": "<actor> win~ [the game] | winner [IS] <actor>",
    "chatter": "HEADING | gg [wp] | HAVE a look | game over | WHO play~ it safe | (nice | good | bad) [one | try]"
    " | rip | good call | (you | he | she) got me | no you don't | not so fast"
    " | nah | nope | you NOT have it | yes i do",
}
