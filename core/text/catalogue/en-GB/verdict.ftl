### The review of one decision.

verdict-decision = Turn { $turn }, { $name }: { $move }
verdict-costliest = Costliest moment: turn { $turn }
verdict-slip = Slip { $number } of { $count }: turn { $turn }
verdict-best-moment = Best moment: turn { $turn }
verdict-you-chose = You chose { $move }.
verdict-they-chose = { $name } chose { $move }.
verdict-holds = { $name } holds { $cards }.
verdict-not-the-first = It was not the first choice.
verdict-is-best = It was the best move.
verdict-too-close = It is too close to { $move } to tell them apart.
verdict-hand-unknown = The hand is unknown, and with some likely ones it is a good move.
verdict-forced-missed-win = It missed a forced win.
verdict-forced-into-loss = It walked into a forced loss.
verdict-in-the-mix = It is one side of a toss-up: the advisor plays it too, so as not to be read.
verdict-better = Better: { $move }. { $reason }
verdict-tap-for-better = Better, if you tap: ||**{ $move }.** { $reason }||
verdict-lucky-lucky = That was lucky.
verdict-lucky-unlucky = That was unlucky.
verdict-try-again = Try again
verdict-next-slip = Next slip
verdict-show-best = Best moment
verdict-show-costliest = Costliest moment
verdict-back-to-review = Back to the review
verdict-full-report = Full report
verdict-everyone = Everyone
verdict-the-end = The end
verdict-cost-inaccuracy = An inaccuracy: it cost { $blind ->
        [yes] at least { $points }
       *[no] { $points }
    } { $points ->
        [one] point
       *[other] points
    } of the chance to win.
verdict-cost-mistake = A mistake: it cost { $blind ->
        [yes] at least { $points }
       *[no] { $points }
    } { $points ->
        [one] point
       *[other] points
    } of the chance to win.
verdict-cost-blunder = A blunder: it cost { $blind ->
        [yes] at least { $points }
       *[no] { $points }
    } { $points ->
        [one] point
       *[other] points
    } of the chance to win.
verdict-was-true = The claim was true.
verdict-was-a-bluff = The claim was a bluff.
