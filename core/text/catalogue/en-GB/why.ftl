### Why the advice is what it is. $other is the move that it is compared with, $own a chance after the advised move, and
### $chance one after the other, if there are two.

why-wins-by-force = { $move } wins by force, whatever { $name } holds or claims.
why-only-chance = Every other move loses by force.
why-no-chance = Against best play this is lost whatever you do, so hope for a slip.
why-challenge-pays = Catching a bluff would lift your chance to win from { $now } to { $caught }, and it is one { $bluff } of the time.
why-challenge-costs = A wrong challenge would cut your chance to win from { $now } to { $wrong }, and it is wrong { $truth } of the time.
why-wrong-is-out = A wrong challenge would put you out, and it is wrong { $truth } of the time.
why-nothing-to-catch = Even catching a bluff would not raise your chance to win.
why-sure-bluff = The cards that you have seen rule the claim out.
why-true-block = You hold the { $role }, so a challenge to your block would cost them a card.
why-bluff-block = The block is a bluff that should be challenged { $chance } of the time.
why-block-is-risky = A bluffed block would be challenged { $chance } of the time.
why-lie-low = A block would tell the table of your { $role }: you win { $block } with it, and { $now } by lying low.
why-richest = { $other } would make you the richest, and you would be attacked { $chance } of the time.
why-attacked = After { $other } you would be attacked { $chance } of the time, against { $own } after this.
why-other-is-bluff = { $other } would be a bluff, and be challenged { $chance } of the time.
why-other-is-blocked = { $other } would be blocked { $chance } of the time.
why-own-bluff = It is a bluff that should be challenged { $chance } of the time.
why-invites-challenge = Your claim is true, so a challenge, { $chance } likely, would cost them a card.
why-expect-a-block = Expect a block { $chance } of the time.
why-goes-through = { $move } should go through { $chance } of the time.
why-sure-card = A Coup cannot be stopped, and takes a card from { $name }.
why-puts-out = A Coup cannot be stopped, and puts { $name } out.
why-keep-contessa = Keep the Contessa: it blocks the assassination that is still to come.
why-prove-it = Your claim is true, so the challenger loses a card and you keep yours.
why-better-than = You win { $own } with it, and { $chance } with { $other }.
why-as-good = { $other } is about as good, so vary.
why-as-good-alone = { $other } is about as good.
why-paper-below = The paper's estimate, { $truth }, is below its threshold of { $threshold }.
why-paper-above = The paper's estimate, { $truth }, is not below its threshold of { $threshold }.
why-paper-ranks = The paper's ranking puts it at { $own } coins, and { $other } at { $score }.
