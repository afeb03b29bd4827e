### What to watch for. Unlike a fact, it is not certain.

warning-can-assassinate = { $name } has claimed Assassin and can pay for it.
warning-near-a-coup = { $name } is one Tax from a Coup.
warning-overclaims = { $name } has claimed { $count } roles with { $cards ->
        [one] { $cards } card
       *[other] { $cards } cards
    }.
warning-early = It is early, so there is little to go on.
