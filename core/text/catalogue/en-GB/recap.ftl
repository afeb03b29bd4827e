### The board of a game that is over.

recap-chart-key = Everyone's chance to win, turn by turn
recap-my-review = My review
recap-rose = **The turning point,** turn { $turn }: { $told } { $name }'s chances rose from { $before } to { $after }.
recap-fell = **The turning point,** turn { $turn }: { $told } { $name }'s chances fell from { $before } to { $after }.
recap-best-call = **Best call:** { $challenger } caught { $name }'s { $claim }, which looked { $truth } true.
recap-got-away = **Bluffs that got through:** { $bluffers }
recap-nobody-got-away = **No bluff got through.**
recap-bluffer = { $name }: { $bluffs }
recap-bluff =
    { $times ->
        [1] { $claim }
       *[other] { $claim } ×{ $times }
    }
recap-guesses = **Guesses right:** { $scores }
recap-guesser = { $name } { $right } of { $marked }
