### The advice screen, round the reasons.

advice-memory-raises = Your earlier games raise these odds.
advice-memory-lowers = Your earlier games lower these odds.
advice-close-call = It is a close call.
advice-odds = { $chance } that { $name } has the { $role }.
advice-denial-odds = { $chance } that { $name } has no { $role }.
advice-pays-below = A challenge pays below { $threshold }.
advice-pays-always = A challenge pays at any odds.
advice-block-is-better = A block beats a challenge at any odds.
advice-pays-never = There is too little to gain for a challenge to pay.
advice-points-at-stake = A challenge, in points to win: { $right } if right, { $wrong } if wrong · { $against }
advice-band = It could be { $low } to { $high }, depending on how { $name } plays.
advice-play-it = { $move }, wins { $chance }; play it { $share } of the time
advice-why = Why?
advice-less = Less
advice-stakes-block = You win { $let_go } if you block, { $caught } if you catch a bluff, { $wrong } if you are wrong.
advice-stakes-pass = You win { $let_go } if you let it go, { $caught } if you catch a bluff, { $wrong } if you are wrong.
advice-watch = Watch: { $warning }
advice-bluff = { $move } (bluff)
advice-option-wins = { $move }, wins { $chance }
advice-option-scores = { $move }, { $coins } coins
advice-entering-adds-hand = Entering your hand adds about { $points ->
        [one] { $points } point
       *[other] { $points } points
    } to your chance to win.
advice-entering-adds-draw = Entering the cards you drew adds about { $points ->
        [one] { $points } point
       *[other] { $points } points
    } to your chance to win.
advice-entering-sharpens-hand = Entering your hand sharpens the odds and shows which moves are bluffs.
advice-entering-sharpens-offer = Enter the card that you are offered, for advice on it.
advice-entering-sharpens-draw = Entering the cards you drew sharpens the odds and shows which moves are bluffs.
advice-reply-challenged = challenged { $chance }: then { $then }
advice-reply-blocked = blocked { $chance }: then { $then }
advice-against-casual = against casual players
advice-against-regular = against regular players
advice-against-expert = against experts
advice-against-these-bots = against these bots
advice-chances-are = Chances to win are { $against }.
advice-break-even = The break-even is { $threshold }.
advice-toss-up-challenge = A toss-up: this time, challenge.
advice-toss-up-pass = A toss-up: this time, do not challenge.
advice-likely-line = Likely line · { $steps }
advice-line-step = { $name }: { $move }
advice-line-coins = { $step } (🪙{ $coins })
advice-line-at-you = { $action }, on you
advice-short-pays-below = Challenge below { $threshold }.
advice-rated-higher = { $move } is rated a little higher, but not by enough to prefer it to the usual move.
