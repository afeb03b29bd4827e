### The words that players type, with commas between. Accents and capitals may be left out. In English, the first of each
### list is the grammar's own, and the rest are slang, short forms and common slips. All are model-written.

words-duke =
    duke, duck, duk, dook, dukes, duking, duked, dukie, duchess, dukey, dke, dule, juke, dukes it up, duking it up,
    dukes up
words-assassin = assassin, assasin, assn, assy, sassin, ninja, hitman, assassins, sin
words-captain =
    captain, cpt, capt, capn, cap'n, capitan, captian, caps, capping on, captains, captaining, captained, kaptain,
    cappy, capitain
words-ambassador =
    ambassador, ambo, ambos, amba, ambas, ambi, amby, ambass, ambs, embassador, ambassy, amboing, ambos it up,
    ambassadoring, embassy
words-contessa =
    contessa, tessa, tess, countess, contesa, conny, connie, con tessa, count essa, comtessa, contest a, tessas,
    contessas, princess
words-inquisitor = inquisitor, inqs, inqy, inqui, inquis, inquisitors, inquisition, inquizitor, inqd
words-income =
    income, incom, incme, inco, incum, in come, incomes, incomed, incoming, icome, incs, paycheck, salary, allowance,
    pocket money
words-foreign_aid =
    foreign aid, f aid, faid, f a, fas, fa'd, fa's, faing, foreign aide, foreign ade, foreign a, for an aid,
    four and aid, foreign eight, for aid, foreign help, forein aid, aide, aids, aided, foreign, forgein aid,
    forgien aid, foriegn, forein, forgein, farm aid, for ade
words-tax =
    tax, tx, txa, tsx, taz, tac, tacks, tacs, atx, yax, rax, taxs, taxe, taxis, texas, taxd, taxin, taxation, taxman,
    tax man, takes tax, tacked, duke money, duke coins, duke tax, duke cash, duke bucks, duke bonus, tax money, tax time
words-exchange =
    exchange, xchange, xchg, xch, exchg, exc, exch, exchanging, cycles, cycle, cycles cards, rerolls, reroll, mulligans,
    shuffles cards, shops for cards, goes fishing, fishes for cards, fishing, shuffles his hand, shuffles her hand,
    shuffles their hand, shuffles my hand, shuffles up his hand, shuffles up her hand, swaps cards w the deck,
    swaps w the deck, swaps with the deck
words-coup =
    coup, coo, coos, cooed, cooing, coupe, coupes, coupd, coup'd, koo, koos, coop, coops, cou, cuop, coupin,
    coup d'etat, coup detat, nukes, nuke, nuked
words-assassinate =
    assassinate, assassinating, assasinate, assasinates, assinates, assassinats, assns, offs, to off, offed, whacks,
    whack, whacked, snipes, snipe, sniped, knifes, knives, knife, knifed, shivs, shiv, shoots, shoot, poisons, slays,
    merks, mercs, backstabs, stabby stabs, kil, kils, finishes off, bumps off, goes for the kill on, puts out a hit on,
    hires a hitman on, puts a hit out on, put a hit out on, sends the assassin after, sends an assassin after,
    sends his assassin after, sends her assassin after, sics the assassin on, takes a stab at, takes a shot at,
    takes a swing at, assassinate time, sins, hires an assassin, hires an assassin on, a sassinates
words-steal =
    steal, yoinks, yoink, yoinked, yoinking, nabs, nab, nabbed, jacks, jacked, snatches, snatch, snatched, snags,
    snagged, swiping, pickpockets, pickpocketed, mug, mugging, nick, nicking, stl, stls, steel, steels, steeling,
    stills, stealin, stoled, stealed, steals, plunders, pilfers, lifts, fleeces, rips off, shakes down, thieves,
    pirates, raids, nicks, nicked, swipes, swiped, swipe, pinches, pinched, pinch, loots, looted, mugs, mugged,
    chances a steal, ganks, sticks up
words-examine = examine, peeks, peek, peeked, peeks on, spies on, snoops on, scouts, exam, exams, examins, looks into
words-convert = convert
words-embezzle = embezzle, embezzles the pot, takes the pot, grabs the pot, emb, embez, embezles, imbezzles
words-block =
    block, blk, blks, blok, bloks, blox, blocs, blck, blcks, blockin, blockd, blocc, shuts it down, shuts that down,
    shuts down, shut it down, nopes, nopes it, vetoes, veto, deflects, shields, negates, cancels it, parries,
    counterclaims, block assassinate, block steal, block foreign aid, objects as, objects with, says no with
words-challenge =
    challenge, chall, challs, chals, chlg, chalenge, challange, challanges, calls cap, call cap, called cap,
    calling cap, calls cap on, says cap, thats cap, that's cap, thats bs, that's bs, thats a lie, that's a lie,
    calls shenanigans, calls bull, calls bullcrap, calls foul, calls sus, presses x, presses x to doubt, x to doubt,
    x doubt, doubt, i doubt it, isnt buying it, isn't buying it, not buying it, doesnt buy it and challenges,
    doesn't buy it and challenges, challenges accepted, says cap and challenges, not believe challenge
words-pass = pass, lets it ride, folds, shrugs, no contest, nobody cares
words-show = show, shws, shos, sho, flashes, flash, flashed, produces, whips out, slaps down, presents
words-lose =
    lose, looses, loose, loosing, loosed, lose1, bins, binned, dumps, dumped, chucks, chucked, yeets, yeeted, sacs,
    sacks, kills off, killed off, parts with, lets go of, says goodbye to, says bye to, waves goodbye to, gets rid of,
    got rid of, hands in, turns in, tossing, forfeits his, forfeits her, -1, ditches, ditched, ditch, tosses, tossed,
    toss, burns, burned, burnt, sheds, shed, takes the l and flips
words-offer = offer
words-return = return
words-force = force
words-leave =
    leave, has to go, had to go, gotta go, has to leave, had to leave, g2g, gtg, dc'd, dcd, dced, logs off, logged off,
    dipped, dips, ragequits, rq, rage quits, peaces out, bounced, went home, is leaving, resigns, resigned, resign,
    disconnects, disconnected, rage quit, ragequit, ragequitted, walks away, walked away, bails, bailed, bail,
    concedes the game, had to go home, has to go home, had to run, has to run
words-coins =
    coins, cash, moneys, monies, coinz, gp, dollar, pesos, euros, euro, quid, bux, shekels, doubloons, gold, credit,
    credits, money, bucks, buck, dollars, token, tokens
words-has = has, hav, hv, haz, holdin, rocking, sitting on, is rocking, was dealt, got dealt, was given, get dealt
words-draws = draws
words-saw = saw
words-me = me, meh, moi
words-and = and, n, nd, an then, plus
words-loyalist = loyalist
words-reformist = reformist
words-reformation = reformation
words-both = both
words-reveal = reveals, flps, flipps, turns face up, flips up, uncovers, unveils
words-take =
    takes, taks, tks, tkes, tak, takin, gimme, give me, gimmie, farms, farmed, farming, scoops, scoops up, scooped,
    banks, banked, rakes in, rakes, earns, earned, nets, cashes in, cashes, bags, bagged, helps himself to,
    helps herself to, helps themselves to, help myself to, cops, hoards, stacks, racks up, scores, withdraws, pulls in,
    picks up, adds, is having, helps self to, would like, helping himself to, helping herself to, hits up the bank for,
    settles for, fancies
words-claim =
    claims, clams, clms, claimin, claimes, invokes, reps, repping, pulls out, busts out, acts as, acting as, poses as,
    pretends, playing the, channels, activates, plays the, reckons he's, reckons she's, reckons, hides behind,
    hiding behind, throws up, throws down, slams down, trots out, rocks, larps as, cosplays, cosplays as, swears he has,
    swears she has, swears hes, swears shes, says its, is like im
words-does =
    does, performs, executes, pulls off, busts, attempts a, opts for, opted for, is going for, goes ahead with, tryna,
    finna, boutta, bouta, would like to, has decided to, have decided to, is gonna go
words-1 =
    1, uno, a buck, a quid, a dollar, a single, a wee coin, a coin, a single coin, the single coin, the one coin,
    a lone coin
words-2 = 2, dos, a couple, a couple of
words-3 = 3, tres, tree, thre
words-he = he
words-she = she
words-him = them, em
words-he_is = he is, hes
words-she_is = she is, shes
words-they_are = they are, theyre
words-at_me = at me
words-then =
    then, thn, n then, after that, afterwards, after which, followed by, next up, and next, meanwhile, whereupon,
    thereafter, which, after this, following that, and finally, lastly, moving on, next we have, now its, next
words-bluffed =
    was bluffing, was capping, was cappin, capped, was fibbing, fibbed, was bsing, was full of it, got exposed,
    got rekt, was sus, was bluffin, is capping, caught capping, caught red handed, caught out, faked it
words-out =
    is out, is toast, is cooked, is history, bites the dust, is done for, is ded, ded, is wiped out, is outta here,
    is kicked out
words-stands =
    nobody objects, goes thru, went thru, it goes thru, everyone lets it go, no one cares, nobody bites, no one bites,
    nobody dares, no one dares, nobody stops him, nobody stops her, no one stops him, no one stops her, no pushback,
    crickets, without a challenge, without challenge, with no challenge, all pass, no dukes speak up, no duke speaks up,
    nobody speaks up, no one speaks up, no complaints, nobody complains, no one complains
words-no_block = doesn't block, doesnt stop it
words-no_challenge = doesn't challenge
words-from = from, frm, form, fro, fron, fom, off of, offa, outta, away from, back from, back off
words-with = with, wit, wth, wiv, wtih, thanks to, courtesy of, cuz, cos, coz, bc, because, because of, since, being
words-is = is, r, iz
words-by = by
words-robbed = robbed, mugged, yoinked from, pickpocketed, stolen off
words-assassinated = assassinated, murdered, stabbed
words-correction = correction
words-header_players =
    players, playing, player, order, turn order, seating, table, seats, lineup, ppl, people, players today,
    todays players, playing today, playing tonight, todays game, who is playing, whos playing, at the table
words-header_rules = rules, variant, mode
words-header_coins = coins, money
words-header_lost = lost, face up, revealed
words-header_sides = sides, teams, factions
words-header_reserve = reserve
words-header_turn = turn
# In other languages these are passed over, unless they come first and so could turn the sentence round.
words-preposition = on
# These are passed over where the grammar has no use for them. None may negate, correct, suppose or question.
words-skipped =
    the, absolutely, actually, again, ah, alright, already, also, anyway, apparently, argh, boldly, bravely, calmly,
    confidently, damn, definitely, eventually, finally, ha, haha, hahaha, happily, hmm, immediately, indeed, instantly,
    just, lmao, lol, now, obviously, ofc, oh, oof, ouch, please, promptly, quickly, quietly, reluctantly, sadly, simply,
    sneakily, still, too, totally, ugh, unfortunately, welp, wow, yeah, yep, yes, yikes, yup, um, umm, uh, uhh, er, erm,
    eh, hm, mm, aw, aww, ooh, oooh, ohh, omg, omfg, wtf, smh, tbh, ngl, imo, fr, frfr, btw, fyi, pls, plz, thx, thanks,
    ty, bro, bruh, brah, dude, man, mate, guys, yall, y'all, folks, fam, bestie, baby, babe, lad, lads, sir, hey, hi,
    hello, yo, bot, hey bot, k, kk, okey, oki, aight, ight, alrighty, right then, anyways, anyhow, basically, literally,
    lit, legit, honestly, seriously, clearly, naturally, predictably, obv, obvs, obvi, of course, ofcourse, as usual,
    as always, as expected, like always, like usual, per usual, once again, once more, yet again, one more time,
    for real, for sure, for now, for once, this time, this turn, this round, right away, straight away, straight up,
    straight, right now, rn, real quick, quick, at once, at last, in the end, after all, in return, in revenge,
    for revenge, revenge, in retaliation, retaliates and, in response, responds and, replies and, first thing, to start,
    to start with, to begin with, to open, turn 1, turn one, first turn, first move, on his turn, on her turn,
    on their turn, on my turn, for his turn, for her turn, for their turn, for my turn, goes first and, goes next and,
    is up and, is next and, steps in and, jumps in and, steps up and, goes ahead and, went ahead and, turns around and,
    wakes up and, comes back and, thinks for a bit and, thinks and, sighs and, laughs and, grins and, smiles and,
    shrugs and, panics and, plays it safe and, plays safe and, playing it safe, plays it safe, play it safe,
    played it safe, playing safe, plays safe, keeps it simple, keeps it simple and, safe, simple, plain, boring, basic,
    classic, standard, usual, regular, normal, good old, ol, ole, lil, little, measly, lousy, whole, easy, ez, free,
    cheeky, sneaky, bold, bold move, brutal, savage, ruthless, rude, wild, crazy, insane, greedy, greedily, casually,
    cheekily, smugly, proudly, politely, nervously, cautiously, carefully, safely, meekly, humbly, angrily, grudgingly,
    gladly, merely, only, straight face, with a straight face, with a grin, poor, dear, our, good, big oof, rofl, lmfao,
    lolol, lel, lul, kek, xd, hehe, heh, hah, ahaha, jaja, rip, f in chat, gg, ggs, sad, sadge, oh no, oh well, oh dear,
    oh boy, dang, darn, ffs, jeez, geez, sheesh, yay, woo, woohoo, boom, bam, pog, nice, cool, great, sweet, ouchie,
    whoa, woah, phew, sigh, sry, soz, was afk, new game, update, note, log, log that, for the record, just so you know,
    heads up, stuff, power, ability, move, action, option, route, play, business, shenanigans, away, over, up, out loud,
    himself, herself, today, tonight, here, there, kinda, like, really, very, super, pretty, quite, even, own, fine,
    sure, okay, ok, well, so yeah, what should i do, what do i do, what now, advice, thoughts, your turn, no surprise,
    surprise, surprisingly, shocker, typical, of all people, in broad daylight, from the treasury, from the bank,
    from the supply, from the pile, from the middle, from the centre, from the center, face up, facedown,
    for all to see, to everyone, to the table, to us, ig, i guess, rly, lah, lor, leh, po, daw, eish, oi, innit, wee,
    itself, no wahala, u got me, you got me, got him, got her, gotcha, lmaooo, first round, double kill, thats my hand,
    in my hand, for me, of the game, this one, that one, thing, grand, grand so, aint having it, not having it,
    isnt having it, too scared to call, new ones, miscounted, we miscounted, i go first and, went first and,
    go first and, dammit, damnit, damn it, goddammit, goddamn, crap, shit, fuck, fk, fml, bugger, blimey, crikey, yeesh,
    oy, oi vey, alas, ahh, ahhh, ohhh, ooof, uff, yikers, welps, whelp, oml, lord, god, my god, oh my god, jesus,
    christ, holy crap, holy moly, wowza, wowee, whew, hooray, hurray, huzzah, yas, yass, slay, lets go, let's go, lfg,
    gj, wp, nice one, big w, big l, massive, huge, big, fat, juicy, sweet sweet, tasty, cheap, lame, weak, sweaty,
    spicy, hard, instant, insta, asap, pronto, at long last, without hesitation, no hesitation, without blinking,
    with confidence, like a boss, like a coward, like a chad, like a champ, like a pro, like a noob, like a king,
    like a queen, like a legend, like a rat, like a gentleman, like clockwork, like everyone else, like everyone,
    like the coward he is, like the coward she is, as one does, as you do, as is tradition, as per, as ever,
    as predicted, what a surprise, what a shock, what a coward, what a legend, what a move, who would have thought,
    go figure, figures, naturally enough, sure enough, lo and behold, turns out, it turns out, evidently, allegedly,
    supposedly, purportedly, somehow, suddenly, eagerly, gleefully, cheerfully, sheepishly, shamelessly, brazenly,
    blatantly, wisely, foolishly, timidly, coolly, silently, loudly, slowly, swiftly, straightaway, right off the bat,
    off the bat, out of the gate, out the gate, for starters, first up, first off, to kick off, on turn 1, on turn one,
    for the first move, as his action, as her action, as their action, as my action, for his action, for her action,
    for his move, for her move, for his go, for her go, on his go, on her go, brb, afk, lmk, ikr, istg, tbf, lowkey,
    highkey, deadass, on god, ong, mhm, mmhm, uh huh, yea, ya, yah, ye, yeh, aye, okie, okies, okey dokey, okk,
    oki doki, coolio, righto, righty, right so, so basically, sooo, soo, so like, you know, ya know, y'know, dawg,
    homie, buddy, pal, chief, boss, sis, girl, gurl, hun, love, mates, friends, gang, chat, cheers, ta, thank you,
    thank you very much, tyvm, plz and thanks, if you please, kindly, gently, nicely, smoothly, clean, cleanly,
    flat out, outright, point blank, in cold blood, to his face, to her face, in his face, in her face, out of spite,
    for fun, for the lols, for the meme, for no reason, out of nowhere, in style, with a smirk, with a smile,
    with a sigh, with a shrug, with glee, with zero hesitation, smug, salty, tilted, fuming, sadness, pain, tragic,
    brutal stuff, cold, ice cold, oh snap, uh oh, cha ching, ka ching, kaching, ding, ta da, tada, voila, et voila,
    done and dusted, simple as, end of turn, thats it, that's it, thats all, that's all, and thats it, nothing fancy,
    no drama, low profile, laying low, lays low and, stays low and, plays it cool and, goes safe and, keeps it safe and,
    plays it slow and, takes it slow and, doubles down and, fires back and, strikes back and, gets revenge and,
    gets greedy and, goes all in and, thinks about it and, after some thought, after thinking, after a pause,
    after a long think, like a true duke, like a real duke, so no, on his first go, on her first go, on their first go,
    on his first turn, on her first turn, on their first turn, smh my head, remove him, remove her, isnt coming back,
    and isnt coming back, like she always does, like he always does, like they always do, thrilling, thrilling stuff,
    exciting, riveting, for ages, thinks about it for ages and, bit of, a bit of, sus, having none of it,
    is having none of it, follows up by, follows up with, follows with
words-stop = ., period, full stop, comma, new line, next line
words-thereupon = thereupon
words-first_person = i
words-too = too, as well
words-allows =
    allows, backs down, backed down, back down, backs off, backed off, takes the hit, took the hit, take the hit,
    go ahead, goes ahead, does nothing, did nothing, do nothing, says nothing, said nothing, stays quiet, stayed quiet,
    gives in, gave in, has no objection, has no objections, have no objection, have no objections, eats it, ate it,
    accepts his fate, accepts her fate, accepts their fate, accept my fate, can't do anything about it,
    cant do anything about it, can't do anything, cant do anything, can't stop it, cant stop it, has no answer,
    has no defense, has no defence, has nothing, doesn't fight it, doesnt fight it, doesn't bother, doesnt bother,
    chickens out, chickened out, wimps out, lets it fly, lets that go, lets that slide, is cool with it,
    is good with it, doesn't care, doesnt care, doesn't dare, doesnt dare, rolls over
words-side = side, team, teams, allegiance, allegiances, faction, factions, loyalty, religion
words-wasnt = wasn't, wasnt
words-begins = starts, kicks things off, kicks off, kicks it off, kicks us off, leads off, leads
words-who = who
