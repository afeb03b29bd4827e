### The review of a game as a whole.

review-won = { $name } won in { $turns ->
        [one] { $turns } turn
       *[other] { $turns } turns
    }.
review-you-won = You won in { $turns ->
        [one] { $turns } turn
       *[other] { $turns } turns
    }.
review-went-out = You went out in turn { $turn }.
review-no-winner = The game has no winner.
review-by-the-paper = Graded by the paper's model.
review-no-decisions = { $name }: no decisions
review-score = { $name }: accuracy { $accuracy }, { $slips }
review-own-score = Accuracy { $accuracy }, with { $slips }.
review-no-slips = no mistakes
review-luck-with = Luck and the others' play helped.
review-luck-wasted = Luck gave back some of what the slips cost.
review-luck-against = Luck and the others' play did not help.
review-luck-even = Luck made little difference.
review-challenge-record = Made { $challenges ->
        [one] { $challenges } challenge
       *[other] { $challenges } challenges
    }.
review-challenges-right = Made { $challenges ->
        [one] { $challenges } challenge
       *[other] { $challenges } challenges
    }: { $right } right.
review-missed-chances = Let { $claims ->
        [one] { $claims } claim
       *[other] { $claims } claims
    } go that should have been challenged.
review-bluffs-passed = Made { $bluffs ->
        [one] { $bluffs } known bluff
       *[other] { $bluffs } known bluffs
    }: { $passed } got through.
review-blind-note = Where the hand is unknown, only a move that is poor with any likely hand counts.
review-count-blunder = { $count ->
        [one] { $count } blunder
       *[other] { $count } blunders
    }
review-count-mistake = { $count ->
        [one] { $count } mistake
       *[other] { $count } mistakes
    }
review-count-inaccuracy = { $count ->
        [one] { $count } inaccuracy
       *[other] { $count } inaccuracies
    }
review-open-in-browser = Open this in a browser to step through the game.
review-earlier-game = { $id }: { $day }, { $kind ->
        [tracked] tracked
        [moderated] moderated
       *[uploaded] uploaded
    }, { $players }
review-stand-in-won = A bot won in { $name }'s seat.
