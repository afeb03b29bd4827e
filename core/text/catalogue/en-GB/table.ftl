### The table in words and as a picture, and its history.

table-is-out = is out
table-claims = · claims { $roles }
table-no-duke = no Duke
table-you-see = { $name } offers you { $role }.
table-step = **Step { $step } of { $last }:** { $event }
table-first = First
table-back = Back
table-next = Next
table-now = Now
table-seat-in-terminal = { $name }: { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }, { $cards } down
table-reserve-in-terminal = Reserve: { $coins }
table-event = Event { $number }: { $event }
table-the-start = The start
table-you-hold = You hold { $cards }.
table-you-hold-part = You hold { $cards } and one more.
table-you = You
table-your-cards = You hold:
table-your-draw = You drew:
table-reserve-alone = Reserve 🪙{ $coins }
table-seat-number = Player { $number }
table-holdings-key = % likely to hold each role. A frame marks a claim.
table-claims-key = The roles that each player claims.
table-powers-duke = taxes for 3 coins, and blocks Foreign Aid
table-powers-assassin = takes out a card, for 3 coins
table-powers-captain = steals 2 coins, and blocks a Steal
table-powers-ambassador = exchanges cards, and blocks a Steal
table-powers-contessa = blocks an assassination
table-powers-inquisitor = exchanges or examines a card, and blocks a Steal
table-let-it-go = Let it go
table-all-let-it-go = All let it go
table-grid-heading = % holds
table-step-start = the start
table-lost-card = lost { $card }
table-side = { FORM($side, "adjective") }
table-exported = Here is the game, as you know it.
table-nothing-changed = Nothing was changed.
table-ended = The game has been ended.
