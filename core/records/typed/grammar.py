"""The grammar of a typed clause.

`a | b` is a choice, `[a]` is optional and `(a)` is a group. A word in capitals is one of PHRASES. `word~` takes any of
its endings. `<slot>` reads a player, a role or a number, and keeps it. Commas and FILLERS may come anywhere.
In a passive, `<subject>` is the player whom it happens to.
"""

PHRASES = {
    # Players.
    "WHO": "[<actor> | he | she | they | who] [will | 'll | IS | must | (IS | was) forced to | HAVE to | had to]",
    "SEVERAL": "<actor> [<actor> [<actor>]] (and | &) <actor> [both | all | each]",
    "THEM": "him | her | them | you",
    "WHOM": "<target> | THEM",
    "WHOSE": "<target> 's | his | her | their | your",
    "TARGET": "[from | on | against | at | after | targeting | to | vs | off [of]] WHOM",
    "SELF": "self | himself | herself | themselves | themself",
    "NOBODY": "nobody | no one | noone | none [of us]",
    "EVERYONE": "all [of us] | both | (everyone | everybody) [else] | we [all] | they (all | both)"
    " | the (rest | others | table)",
    "WAS": "[<subject> | he | she | they | IT | [<subject> 's | THE] MOVE] [BE]",
    # Small words.
    "THE": "a | an | the | one | (my | his | her | their) [own]",
    "IT": "it | that | this",
    "IS": "is | am | are | 'm | 's | 're | im",
    "BE": "IS | was | were | get~ | HAVE been",
    "HAVE": "(has | have | 've) [got] | 's got",
    "NOT": "doesn't | don't | didn't | won't | doesnt | dont | didnt | (does | do | did | will) not"
    " | (decline~ | refuse~ | (choose~ | decide~) not) to",
    # Cards, coins and sides.
    "CARD": "[THE] <role> [card]",
    "TWO_CARDS": "CARD [and | / | + | &] CARD | (two | 2 | double | both | a pair of) <pair>",
    "CARDS": "CARD | TWO_CARDS",
    "A_CARD": "[THE] [last | final | other | second | remaining | another] (card | influence | life)",
    "BOTH": "(both | two | 2) [of] [THE] [card~ | influence~ | lives]",
    "NEW": "a (new | fresh) (card | one) | another [card | one] | a replacement",
    "DECK": "the (deck | court [deck] | pile)",
    "COINS": "[THE] [+ | $] <number> [more] [coin~ | gold | credit~ | money | bucks]",
    "BANK": "from the (bank | treasury | pot | middle)",
    "RESERVE": "[the] (reserve | treasury [reserve] | almshouse)",
    "SIDE": "[a | the] (loyalist~ | reformist~) [side | team] | (the other | his | her | my | their) (side | team)",
    "SIDES": "side~ | team~ | allegiance~ | faction~",
    # Verbs.
    "TRY": "(try~ | attempt~ | want~ | going | decide~ | choose~ | ask~ | opt~) [to | for] | gonna | wanna",
    "TAKE": "take~ | draw~ | collect~ | get~ | grab~ | gain~ | pick~ up | receive~ | pocket~",
    "MAKE": "TAKE | do~ | use~ | play~ | declare~ | claim~ | launch~ | stage~ | perform~ | request~ | announce~"
    " | say~ | drop~ | (call~ | settle~) for | go~ [for | with] | stick~ with",
    "SAY": "(say~ | claim~ | insist~) [that] (he | she | they | i) (IS | HAVE)",
    "CLAIM": "(claim~ | pretend~) [to (be | have)] | use~ | play~ | declare~ | SAY",
    "AS": "as | with | w [/] | using | via | [by] claiming [to (be | have)]",
    "PAY": "(pay~ | spend~) <fee> [coin~] [to | and | for]",
    "CHALLENGE": "challenge~ | chal | doubt~ | contest~ | dispute~",
    "BLOCK": "block~ | counter~ | counteract~ | stop~ | defend~ | prevent~ | deny~",
    "CALL": "call~ [WHOM | WHOSE | IT] [THE] [BLUFF | out] [on (IT | [THE] <about>) | [a] liar]",
    "LOSE": "lose~ | discard~ | give~ up | drop~ | sacrifice~ | surrender~ | throw~ away | ditch~ | toss~",
    "REVEAL": "reveal~ | flip~ [over] | turn~ (over | up)",
    "SWAP": "swap~ | exchange~ | change~ | replace~ | switch~ | trade~",
    "REDRAW": "redraw~ | reshuffle~ [it] | SWAP (it | THE card | THE <about>) [out] [for NEW] | TAKE NEW"
    " | (shuffle~ | put~) (it | THE card) back [(in | into) [DECK]]",
    "PASS": "[take~ [a]] pass~ | (allow~ | accept~) [IT | THE MOVE] | (believe~ | trust~) (IT | WHOM)"
    " | let~ (IT | THE MOVE) (go [through] | pass | through | stand | slide | happen | be)"
    " | let~ WHOM [(have | take | do) it] | back~ (down | off) | take~ the hit | NOT (push | argue | object) [it]",
    "STEAL": "steal~ | rob~ | extort~ | nicks | nicked | swipe~ | pinch~",
    "KILL": "assassinate~ | assassination | kill~ | murder~ | stab~",
    "EXAMINE": "examine~ | interrogate~ | inspect~ | investigate~ | check~ | (look~ | peek~) at",
    "LEAVE": "([take~] leave~ | [rage] quit~ | ragequit~ | forfeit~ | resign~ | disconnect~ | drop~ out) [the game]",
    "LYING": "bluffing | lying",
    "BLUFF": "bluff | bs | bullshit",
    "OUT": "[IS] (out [of the game] | dead | eliminated | knocked out) | die~",
    # What may stand before and after the verb of any action.
    "OPEN": "(start~ | open~ | begin~) [us] [off] (with | by)",
    "DO": "WHO [TRY | OPEN] [PAY] [(CLAIM | as | with) CARD [to | for | and] | <role>] [PAY] [MAKE"
    " [THE] | TRY (a | an)]",
    "DONE": "[action] [BANK] [AS CARD | <role> | claim~ CARD] [[for] COINS [BANK]]",
    "MOVE": "tax | [foreign] aid | fa | steal | assassination | exchange | examine | embezzle | block | claim | action",
    "OTHERS": "[WHOM | WHOSE | IT] [THE] [(claim | block) (of | with | to (be | have)) [THE]] [on THE] [<about>]"
    " [MOVE | bluff | attempt]",
    "HEADING": "(turn | round | game | move) <number>",
}

# Clauses that add events. `meanings.py` has a reader for each.
MOVES = {
    "income": "(DO | SEVERAL [MAKE]) (income~ | inc) DONE | WHO TAKE [a] [single] coin"
    " | WHO TAKE COINS [for | of | in | as | from] income~ [AS CARD] | income~ (by | for) <actor>",
    "foreign_aid": "(DO | SEVERAL [MAKE]) (foreign [aid~] | foreignaid | fa | f . a | aid | for) DONE"
    " | WHO TAKE COINS [for | of | in | as | from] (foreign aid | fa) [AS CARD]"
    " | (foreign aid | fa) (by | for) <actor>",
    "tax": "(DO | SEVERAL [MAKE]) tax~ DONE | <actor> has taxed"
    " | WHO TAKE COINS [for | of | in | as | from] tax~ [AS CARD] | tax~ (by | for) <actor>",
    "exchange": "DO (exchange~ | ex | exch | swap~ | trade~) [[THE | <count> | both] (card~ | role~ | influence~)]"
    " [with DECK] DONE | DO (draw~ | look~ at) <count> [new] card~ [from DECK] DONE",
    "coup": "DO coup~ [TARGET] DONE | WHO [PAY] coup~ TARGET ['s] <about> | WAS couped [by <actor>]",
    "assassinate": "DO KILL [TARGET] DONE | DO KILL AS CARD TARGET | DO KILL <target> 's <about>"
    " | WAS (assassinated | killed) by <actor> DONE",
    "steal": "DO STEAL [COINS | coin~] [TARGET ['s (coin~ | COINS)] | of WHOSE coin~] DONE | DO STEAL AS CARD TARGET"
    " | WHO [TRY] [CLAIM CARD (to | and)] TAKE (COINS | coin~) ((from | off) WHOM | of WHOSE coin~) DONE"
    " | WAS (robbed | stolen from) by <actor> DONE",
    "examine": "DO EXAMINE [one of] [TARGET | WHOSE (card~ | hand)] DONE"
    " | WAS (examined | interrogated | inspected) by <actor> DONE",
    "convert": "DO (convert~ | recruit~) [<target>] [[to | into] SIDE] DONE"
    " | DO (make~ | flip~ | turn~ | switch~ | move~ | bring~) <target> [over] [to | into] SIDE"
    " | DO (change~ | switch~ | flip~) <target> 's SIDES",
    "change_side": "DO (convert~ SELF [[to] SIDE] | convert~ [to] SIDE | (change~ | switch~ | swap~ | flip~) SIDES"
    " [to SIDE]"
    " | (become~ | join~ | go~ | turn~ | (switch~ | flip~) to) SIDE | defect~ [to SIDE])",
    "embezzle": "WHO [TRY] [(claim~ | SAY) no duke [to | and]] (embezzle~ [COINS] [[from] RESERVE]"
    " | (TAKE | empty~ | raid~) [the] [whole] RESERVE"
    " | (TAKE | STEAL) [COINS | everything] from the (reserve | almshouse))",
    "take": "WHO [TRY] [CLAIM CARD [to | and]] (TAKE COINS | + <number> [coin~]) [BANK] [AS CARD | <role>]",
    "claim": "WHO [TRY | OPEN] [CLAIM | IS | say~ | bluff~ | go~ (for | with) | send~] CARD [TARGET | it]"
    " | WHO (attack~ | hit~ | target~ | go~ (after | for)) <target> AS CARD",
    "call_role": "WHO call~ CARD",
    "same": "<actor> (same | too | as well | ditto | do~ the same [thing] | follow~ suit)"
    " | (so do~ | same for) <actor>",
    "block": "WHO [TRY] [(CLAIM | HAVE | IS) CARD [to | and] | <role>] BLOCK [WHOM | WHOSE | IT] [[THE] MOVE]"
    " [[AS] CARD]"
    " | WAS (blocked | countered | stopped | denied) [by <actor> ['s]] [[AS | by] CARD]"
    " | WHO say~ (no | nope) [(he | she | they | i) (IS | HAVE) | AS] CARD",
    "challenge": "WHO [TRY] [successfully] (CHALLENGE OTHERS | CALL) | WHO call~ (out | BLUFF on) (WHOM | IT)"
    " | WHO call~ <target> 's <about> [BLUFF] | WHO NOT (believe | buy) (WHOM | IT)"
    " | WHO [say~] (bs | bullshit | liar) | WHO say~ (no way | prove it) | WHO accuse~ WHOM [of LYING]"
    " | WHO think~ (<target> | he | she | they) IS LYING and CHALLENGE [WHOM | IT]"
    " | WHO catch~ (WHOM [LYING] | (WHOSE | the) bluff) | challenge (by | from) <actor>"
    " | WAS (challenged | called [out] | caught [LYING]) by <actor>"
    " | (<subject> | he | she | they) BE (challenged | called [out])"
    " | get~ (challenged | called [out])",
    "show": "WHO (show~ [WHOM | me | us] | prove~ | had | do~ have | really (HAVE | had | IS | was)) [it |"
    " [BOTH] TWO_CARDS | CARD]"
    " [[and] no duke] | WHO (reveal~ | show~) and replace~ CARDS | WHO (was | IS) (honest | telling the truth)"
    " | WHO HAVE it | WHO (wasn't | isn't | (was | IS) not) LYING",
    "show_unnamed": "WHO (show~ | prove~ | reveal~) (nothing | [THE] hand [with no duke] | no duke)",
    "reveal": "WHO REVEAL ([BOTH] TWO_CARDS | CARD) [over | face up] | WHO turn~ CARD (over | face up)",
    "lose": "WHO LOSE [[A_CARD [and] [it (was | IS) | REVEAL | show~] | with] CARDS | BOTH TWO_CARDS]"
    " | WHO (REVEAL | show~ | HAVE | had) CARD and LOSE it | WHO kill~ (my | his | her | their) <role>"
    " | <actor> 's <role> (die~ | IS (dead | lost | gone)) | rip <actor> 's <role>"
    " | WHO OUT [A_CARD (was | IS) | with | REVEAL | LOSE | had] CARDS",
    "lose_unnamed": "WHO LOSE (? | unknown | A_CARD)",
    "lose_both": "WHO LOSE both [of] [THE] [card~ | influence~ | lives]",
    "is_out": "WHO OUT",
    "card_was": "(it | that | A_CARD | <actor> 's A_CARD) (was | IS) CARD",
    "pass": "[<actor> [[and | &] <actor>] [[and | &] <actor>] [both | all] | he | she | they] PASS"
    " | <actor> [IS] (ok | okay | fine) [with it]",
    "everyone_passes": "EVERYONE PASS | uncontested | unopposed"
    " | [IT | [<subject> 's | the] MOVE] (stand~ | hold~ | go~ through | succeed~ | resolve~)"
    " | (no | NOBODY) (objection~ | object~ | response~ | respond~ | react~ | takers | say~ anything)"
    " | (no | NOBODY) (CHALLENGE (or | nor) BLOCK | BLOCK (or | nor) CHALLENGE)",
    "no_challenge": "(no | NOBODY) (CHALLENGE | call~) [IT | WHOM | THE MOVE] | unchallenged | not challenged"
    " | WHO (NOT | no) (CHALLENGE | call) [IT | WHOM | THE MOVE]",
    "no_block": "(no | NOBODY) BLOCK [IT | WHOM] | unblocked | not blocked | no dukes"
    " | WHO (NOT | no | can't) BLOCK [IT | WHOM]",
    "leave": "WHO LEAVE [[showing | revealing] CARDS] | WHO (leave | leaves | quit~) with CARDS",
    "leave_unnamed": "WHO LEAVE [showing] nothing",
    "coins": "WHO (coin~ <number> | (HAVE | IS (on | at | corrected to)) <number> coin~)"
    " | set <actor> to <number> coin~",
    "hand": "[<actor> ['s] | he | she | they] (HAVE | got | hold~ | keep~ | [IS] (left with | holding | keeping)"
    " | [BE] dealt | (start~ | end~ up) with | (hand | cards) [IS]) (CARDS | nothing)",
    "keep_own": "WHO keep~ (the same | THE [old | original]) (cards | hand | two)",
    "put_back": "WHO (return~ | put~ back) CARDS | WHO put~ CARDS back",
    "draw": "WHO (draw~ | pick~ up | pull~ | get~ | see~) CARDS [from DECK] | [THE] new card (IS | was) CARD",
    "offer": "WHO offer~ [<target>] [CARD]",
    "return": "WHO (return~ [it | [THE] card] | (hand~ | give~) [it | [THE] card] back"
    " | let~ WHOM keep (it | THE card | THE <about>) | NOT force [a] [SWAP]) | no SWAP",
    "keeps_it": "WHO [get~ to] keep~ (it | THE card)",
    "force": "WHO force~ [WHOM] [[a | an] SWAP] | WHO (force~ | make~ | tell~) WHOM [to] (SWAP | REDRAW)",
    "redraws": "WHO (REDRAW | SWAP)",
}

# Clauses that only say what the table should already show. `remarks.py` has a reader for each.
REMARKS = {
    "caught": "WHO ([was] LYING | bluffed | lied | [BE] (caught"
    " [LYING] | busted) | NOT have (it | CARD) | (HAVE | had) no <role>"
    " | admit~ [it] | concede~) | it (was | IS) a (bluff | lie)",
    "challenge_fails": "[the] (challenge (fail~ | IS wrong | unsuccessful) | failed challenge)",
    "challenge_succeeds": "[the] (challenge (succeed~ | successful) | successful challenge)",
    "wins_challenge": "WHO (win~ [the challenge] | [was] right)",
    "loses_challenge": "WHO ((lose~ | fail~) the challenge | fail~ | [was] wrong)",
    "thinks_again": "WHO (TRY | think~ (about | of) | consider~ | almost | nearly) [CHALLENGE OTHERS | CALL | BLOCK"
    " [IT]]"
    " but (NOT [CHALLENGE | call | BLOCK] [IT] | PASS | change~ THE mind)"
    " | WHO doubt~ OTHERS but (NOT (CHALLENGE | call) [IT] | PASS)",
    "pays": "WHO (pay~ up | (lose~ | hand~ over | pay~ [WHOM] | give~ WHOM) [THE] <number> coin~) | <actor> BE robbed",
    "gets_it": "WHO TAKE (THE (coin~ | money) | it)",
    "gets_nothing": "WHO get~ (nothing | no coin~)"
    " | [<subject> 's | the] MOVE (fail~ | IS cancelled | NOT (happen | go through))",
    "exchanging": "WHO (draw~ | look~ at) <count> [new] [card~]"
    " | WHO (put~ <count> [card~] back | (return~ | put~ back) <count> [card~])",
    "cards_left": "WHO [HAVE] <number> [card~ | influence~ | life | lives] (left | remaining)"
    " | WHO (HAVE | down to | on) <number> (card~ | influence~ | life | lives)",
    "coins_left": "WHO [HAVE] <number> coin~ (left | now | total)"
    " | WHO (now | [go~] (up | down) to | now (at | on)) <number> [coin~]",
    "on_side": "WHO [on] SIDE",
    "whose_turn": "[HEADING] [it IS] <actor> ['s] turn | HEADING <actor> | <actor> IS (up | next)",
    "wins": "<actor> win~ [the game]",
    "chatter": "HEADING | gg [wp] | game over | WHO play~ it safe | nice [one | try | call] | ouch | oof | wow | damn"
    " | rip",
}
