### Why a move is advised: one sentence for each motif. $other is the move, or the player, that it is compared with.

why-wins-by-force = It wins by force, whatever { $name } holds or claims.
why-no-chance = With best play { $name } wins whatever you do, so hope for a slip.
why-only-chance = Every other move loses by force.
why-better-than = You win { $own } with it, and { $chance } with { $other }.
why-either = Either will do: { $other } is as good.
why-drawn = A toss-up with { $other }: vary, so as not to be read.
why-target-can-coup = { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, enough for a Coup, and { $other } has { $theirs }.
why-target-near-a-coup = { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } and is one Tax from a Coup, while { $other } has { $theirs }.
why-target-cannot-block = { $name } is less likely than { $other } to have the { $role } to block with: { $chance } against { $theirs }.
why-target-is-richer = { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, and { $other } has { $theirs }.
why-target-has-one-card = { $name } is down to one card, so this can put a rival out.
why-target-has-two-cards = { $name } still has two cards, and { $other } has one.
why-stops-a-coup = It takes { $name } down to { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, too few for a Coup.
why-no-time = { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } and can Coup next, so strike first.
why-reaches-a-coup = It brings you to { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, enough for a Coup.
why-arms-the-assassin = It brings you to { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, enough to use your Assassin.
why-unguarded = { $name } has not claimed { $roles }, and probably has no card to block with.
why-claims-a-block = { $name } claims { $role }, so { $other } would be blocked { $chance } of the time.
why-may-block = { $name } may have the { $role }, so { $other } would be blocked { $chance } of the time.
why-somebody-may-block = Somebody may have the { $role }, so { $other } would be blocked { $chance } of the time.
why-no-duke-left = Nobody else can have a Duke, so the 2 coins are safe.
why-no-duke-claimed = No rival claims Duke, so you will probably get the 2 coins.
why-full-reserve = The reserve holds { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, and this takes them all.
why-weak-hand = You hold no Duke and no Captain, so look for a card that earns coins.
why-safe-side = It puts you on the same side as { $name }, whose { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } then cannot be used on you.
why-keeps-the-story = You have claimed { $role } before, so the table is likely to believe it again.
why-true-claim = You hold the { $role }, so anyone who challenges loses a card.
why-other-is-a-bluff = You hold no { $role }, and { $other } would be challenged { $chance } of the time.
why-sure-card = Nothing can stop a Coup, so { $name } loses a card for sure.
why-puts-out = Nothing can stop a Coup, so { $name } is out for sure.
why-cheap-card = It goes for one of { $name }'s cards at 3 coins, where a Coup costs 7.
why-cheap-out = It goes for { $name }'s last card at 3 coins, where a Coup costs 7.
why-more-coins = It brings { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, and { $other } brings { $theirs }.
why-effect-income = It is the one coin that nobody can block or challenge.
why-effect-foreign_aid = It goes for 2 coins with no claim, so it cannot cost you a card.
why-effect-tax = Its 3 coins cannot be blocked: to stop it, somebody must risk a card.
why-effect-exchange = It lets you pick better cards, and leaves the table guessing what you hold.
why-effect-steal = It moves { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } from { $name } to you, which counts twice in the race.
why-effect-examine = It shows you one of { $name }'s cards, and lets you force it out.
why-effect-convert =
    { $target ->
        [self] For 1 coin, it changes who may attack you.
       *[other] It moves { $name } to the other side, and so changes who may attack whom.
    }
why-effect-embezzle = It takes the reserve's { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, and cannot be blocked.
why-ruled-out = The cards that you have seen leave no { $role } for { $name }.
why-known-to-hold = You know that { $name } holds the { $role }.
why-last-chance = { $name } is after your last card, so you have nothing to lose.
why-true-block = You hold the { $role }, so anyone who challenges the block loses a card.
why-arms-a-coup = If it stands, { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, enough for a Coup.
why-own-copies =
    { $copies ->
        [1] You hold one { $role } yourself, which leaves fewer for { $name }.
       *[other] You hold two { FORM($role, "plural") } yourself, which leaves few for { $name }.
    }
why-caught-before = { $name } was caught without the { $role }, and has drawn no card since.
why-copies-face-up = Every { $role } but one is face up, so { $name } would need the last.
why-claims-too-much = { $name } is claiming more roles than cards, so one claim is a bluff.
why-catch-wins = If { $name } is bluffing, the challenge wins you the game.
why-catch-puts-out = If { $name } is bluffing, the challenge puts a rival out.
why-catch-takes-a-card = If { $name } is bluffing, the move fails and costs a card.
why-draws-fire = While { $name } is still in, the others have someone besides you to attack.
why-wrong-is-out = You have one card, so a challenge puts you out if { $name } is telling the truth.
why-both-cards = Letting it go costs one card. A wrong challenge or a caught Contessa would cost both.
why-block-is-a-bluff = You hold no { $role }, and the bluff would be challenged { $chance } of the time.
why-lie-low = A block would tell the table of your { $role }, and cross { $name } for little.
why-block-stops-foreign_aid = The block keeps { $name } from 2 coins.
why-block-stops-steal = The block keeps your coins from { $name }.
why-block-stops-assassinate = The block saves your card, and { $name }'s 3 coins stay spent.
why-others-may-doubt = A caught bluff by { $name } would help everyone, but only you would risk a card.
why-not-my-quarrel = It is { $name }'s quarrel, and only you would risk a card.
why-not-worth-a-claim = Stopping { $name } is not worth staking a card on the { $role }.
why-not-worth-a-card = Letting { $name } have this costs less than the card that a wrong challenge would.
why-prove-it = Your claim is true, so { $name } loses a card and you keep yours.
why-keep-contessa = Keep the Contessa: it blocks the assassination that is still to come.
why-contessa-for-a-claim = { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } and claims Assassin, so you need the Contessa.
why-contessa-for-coins = { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, enough to Assassinate, so you need the Contessa.
why-guard-your-coins = { $name } claims Captain, and the { $role } blocks a Steal.
why-assassin-is-ready = You have { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, so the Assassin that you keep can strike at once.
why-blocks-both = The { $role } blocks a Steal and the Contessa an assassination, so only a Coup can touch you.
why-earns-and-spends = The { $role } earns the coins that the Assassin spends.
why-hide-it = { $name } may force out the card that you offer, so keep the { $role } out of sight.
why-force-it-out = It takes the { $role } from { $name }, who gets a card at random.
why-leave-it-known = You now know that { $name } holds the { $role }, and a swap could draw a better card.
why-keeps-duke = The Duke that you keep earns 3 coins a turn, and blocks Foreign Aid.
why-keeps-assassin = The Assassin that you keep takes a card for 3 coins, where a Coup costs 7.
why-keeps-captain = The Captain that you keep steals coins, and guards your own.
why-keeps-ambassador = The Ambassador that you keep blocks a Steal, and can fetch a better card.
why-keeps-inquisitor = The Inquisitor that you keep blocks a Steal, and can fetch a better card.
why-keeps-contessa = The Contessa that you keep blocks an assassination.
why-paper-below = The paper's estimate, { $truth }, is below its threshold of { $threshold }.
why-paper-above = The paper's estimate, { $truth }, is not below its threshold of { $threshold }.
why-paper-ranks = The paper's ranking puts it at { $own } coins, and { $other } at { $score }.
why-likelier-block = The table is likelier to believe the { $role } than the { $other }.
why-stays-quiet = It keeps your { $role } a secret, where { $other } would give it away.
why-true-claim-wins = If the claim is true, { $name } wins by force even if you let it go.
why-they-have-seen = { $name } has seen your hand, and would catch any bluff.
