### Why a move is advised: one sentence for each motif. $other is the move, or the player, that it is compared with.

why-wins-by-force = It wins by force, whatever { $name } holds or claims.
why-no-chance = With best play { $name } wins whatever you do, so hope for a slip.
why-only-chance = Every other move loses by force.
why-better-than = You win { $own } with it, and { $chance } with { $other }.
why-either = Either will do: { $other } is as good.
why-drawn = A toss-up with { $other }: vary, so as not to be read.
why-target-can-coup = { $name } is the bigger threat, with { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } for a Coup. { $other } has { $theirs }.
why-target-near-a-coup = { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } and is one Tax from a Coup, while { $other } has { $theirs }.
why-target-cannot-block = { $name } is less likely to block than { $other }: { $chance } against { $other_chance }.
why-target-is-richer = { $name } is nearer to a Coup than { $other }, with { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } against { $theirs }.
why-target-has-one-card = { $name } is down to one card, so this can put a rival out.
why-target-has-two-cards = { $name } is the stronger rival, with two cards to { $other }'s one.
why-stops-a-coup = It stands { $chance } of the time, and then { $name } is down to { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, too few for a Coup.
why-no-time = { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } for a Coup but only one card, so strike first.
why-reaches-a-coup = { $sure ->
        [yes] It brings you to
       *[no] If it stands, you have
    } { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, enough for a Coup.
why-arms-the-assassin = { $sure ->
        [yes] It brings you to
       *[no] If it stands, you have
    } { $coins ->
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
why-other-is-a-bluff = You hold no { $role }, and { $other } would be challenged { $chance } of the time.
why-sure-card = Nothing can stop a Coup, so { $name } loses a card for sure.
why-puts-out = Nothing can stop a Coup, so { $name } is out for sure.
why-cheap-card = It takes one of { $name }'s cards { $chance } of the time, for 3 coins where a Coup costs 7.
why-cheap-out = It puts { $name } out { $chance } of the time, for 3 coins where a Coup costs 7.
why-effect-income = It is a sure coin, where { $other } would fail { $chance } of the time.
why-effect-foreign_aid = It gets 2 coins { $chance } of the time, with no claim to cost you a card.
why-effect-tax = It brings 3 coins, and nobody can block it.
why-effect-exchange = It lets you pick better cards, and leaves the table guessing what you hold.
why-effect-steal = It stands { $chance } of the time, and then moves { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } from { $name } to you.
why-effect-examine = It shows you one of { $name }'s cards, and lets you force it out.
why-effect-embezzle = It takes the reserve's { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, and cannot be blocked.
why-ruled-out = The cards that you have seen leave no { $role } for { $name }.
why-known-to-hold = You know that { $name } holds the { $role }.
why-last-chance = { $name } is after your last card, so letting it go puts you out.
why-arms-a-coup = If you let it go, { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, enough for a Coup.
why-own-copies = { $copies ->
        [1] You hold one { $role } yourself
       *[other] You hold two { FORM($role, "plural") } yourself
    }, which leaves only { $left } unseen.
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
why-block-stops-foreign_aid = The block keeps { $name } from 2 coins.
why-block-stops-steal = The block keeps your coins from { $name }.
why-block-stops-assassinate = The block saves your card, and { $name }'s 3 coins stay spent.
why-prove-it = Your claim is true, so { $name } loses a card and you keep yours.
why-keep-contessa = Keep the Contessa: it blocks the assassination that is still to come.
why-contessa-for-a-claim = { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } and claims Assassin, which only the Contessa blocks.
why-contessa-for-coins = { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, enough to Assassinate, and the Contessa would block that.
why-guard-your-coins = { $name } claims Captain, and the { $role } blocks a Steal.
why-assassin-is-ready = You have { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, so the Assassin that you keep can strike on your next turn.
why-blocks-both = The { $role } blocks a Steal, and the Contessa an assassination.
why-earns-and-spends = The { $role } earns the coins that the Assassin spends.
why-hide-it = { $name } may force out the card that you offer, so do not risk the { $role }.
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
why-true-claim-wins = If the claim is true, { $name } wins by force even if you let it go.
why-they-have-seen = { $name } has seen your hand, and would catch any bluff.
why-seldom-doubted = This bluff is seldom challenged: { $chance } of the time.
why-worth-the-gamble = The bluff is often challenged, but it still wins { $own }, against { $theirs } with { $other }.
why-bad-duel = Putting { $victim } out would leave you alone with { $name }, who would { $next ->
        [yes] move first, with
       *[no] have
    } { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } to your { $own }.
why-bad-duel-on-cards = Putting { $victim } out would leave you alone with { $name }, who has two cards to your one.
why-stay-poor = Stay poor, so that { $name }'s Coup is likelier to go to { $other }.
why-look-harmless = Stay poor: with { $more } coins you would be more of a target than with { $own }.
why-draws-less-fire = It draws less fire: you are attacked this round { $chance } of the time, and { $theirs } after { $other }.
why-coup-can-wait = No rival can Coup yet, so yours can wait a turn and leave you { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }.
why-stays-a-target = Weakening { $name } would turn the attacks on you, so even a caught bluff would not help.
why-disarms = It stands { $chance } of the time, and then { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, too few for the Assassin that they claim.
why-block-would-be-a-bluff = If { $name } blocks, it is probably a bluff that you can challenge.
why-spare-card = Your second { $role } adds nothing, so look for a card that does.
why-seeks-a-duke = You hold no Duke, and may draw one for 3 coins a turn.
why-new-rivals = Until the sides change, you can attack only { $names }, and nobody else can attack you.
why-all-rivals = After it, you can attack anyone: { $names }.
why-true-tax = You hold the Duke, so the 3 coins are safe, and anyone who challenges loses a card.
why-true-embezzle = You hold no Duke, so the coins are safe, and anyone who challenges loses a card.
why-target-easier-duel = It leaves you to face { $other }, who has fewer coins than { $name }: { $theirs } against { $coins }.
why-target-has-more = { $name } has more to steal than { $other }: { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } against { $theirs }.
why-target-claims-assassin = { $name } claims Assassin and can pay for it, and you hold no Contessa.
why-target-claims-captain = { $name } claims Captain, and you hold no card that blocks a Steal.
why-target-claims-duke = { $name } claims Duke, and so can earn faster than { $other }.
why-true-block-foreign_aid = You hold the { $role }, so the block is safe, and it keeps { $name } from 2 coins.
why-true-block-steal = You hold the { $role }, so the block is safe, and { $name } gets nothing from you.
why-true-block-assassinate = You hold the { $role }, so the block is safe, and { $name }'s 3 coins stay spent.
why-despite-copies = The odds already count { $copies ->
        [1] your own { $role }
       *[other] your two { FORM($role, "plural") }
    }.
why-good-stakes = Catching { $name } would add { $points ->
        [one] { $points } point
       *[other] { $points } points
    } to your chance to win, and being wrong would cost only { $loss }.
why-poor-stakes = Catching { $name } would add only { $points ->
        [one] { $points } point
       *[other] { $points } points
    } to your chance to win, and being wrong would cost { $loss }.
why-richer-than-me = With { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, { $name } is richer than you, and so the likelier target.
why-let-block = The block stops { $name }'s move, and costs you nothing.
why-let-block-foreign_aid = You miss 2 coins, and a wrong challenge would cost a card.
why-let-block-steal = You miss only the Steal, and a wrong challenge would cost a card.
why-let-block-assassinate = Your 3 coins are spent either way, and a wrong challenge would cost a card too.
why-let-steal-from-me = { $blind ->
        [yes] It
       *[no] You hold no blocker, and it
    } costs you { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, where a bluff or a wrong challenge could cost a card.
why-let-examine-me = Showing { $name } a card costs less than losing one to a wrong challenge.
why-let-steal = The coins come from { $name }, not from you.
why-let-assassinate = It is { $name }'s card at stake, not yours.
why-let-examine = It is { $name }'s card that { $actor } will see, not yours.
why-let-exchange = { $actor }'s Exchange takes nothing from you, and a wrong challenge would take a card.
why-let-earn = { $undefended ->
        [yes] You hold no Duke, and { $name }
       *[no] { $name }
    } will have { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, still short of a Coup.
why-let-reach-a-coup = { $undefended ->
        [yes] You hold no Duke, and { $name }
       *[no] { $name }
    } will have { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } for a Coup, but trying to stop that is likelier to hurt you than help.
why-let-rich-earn = { $name } can Coup already, so these coins change little.
why-nothing-new = You have claimed the { $role } already, so { $name } learns little, and your other card stays hidden.
why-force-the-blocker = It takes away the { $role } that { $name } could block your { $own } with.
why-captain-over-duke = In a race a Captain beats a Duke: a Steal moves the gap by 4 coins, and Tax by 3.
why-draws-out-a-duke = It risks no card: you get 2 coins { $chance } of the time, and otherwise somebody has to claim Duke.
why-waits = It will probably be blocked, and that suits you: wait on { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, and let the others fight.
why-own-side-cannot-block = Only your own side claims Duke, and it cannot block you: you get 2 coins { $chance } of the time.
why-worth-both-cards = It risks both cards. But on one card you would win only { $theirs }, against { $own } with the bluff.
why-coup-goes-elsewhere = { $name }'s Coup will probably hit somebody else: you are attacked this round only { $chance } of the time.
why-all-in = Being wrong would all but end your game. But you win only { $own } without a challenge, and { $chance } with a catch.
why-true-steal = You hold the Captain, so it risks nothing: you get coins, or a block tells you of a card.
