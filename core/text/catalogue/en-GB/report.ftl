### The full report's web page.

report-turn = Turn { $turn }.
report-first-turn = turn 1
report-reserve = Reserve { $coins } ◆ Loyalist ● Reformist
report-coins = { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }
report-out = out
report-unseen-card = Unseen card
report-lost = Lost: { $card }
report-in-sight = Also in sight: { $cards }.
report-key = % likely to hold each role, as { $name } saw it. A frame marks a claim.
report-spectators-key = % likely to hold each role, as a spectator saw it. A frame marks a claim.
report-title = Coup game review
report-back = Back
report-next = Next
report-next-slip = Next slip
report-whose-moves = Whose moves
report-advice = The advice at the time
report-chances = Chance to win
report-chances-note = From what the whole table saw. They add up to 100%.
report-chart = Each player's chance to win, turn by turn
report-moves = Moves
report-keys = Keys: left and right step through the moves, Home and End jump, and S finds the next slip.
report-costliest = Costliest first
report-cost = { $points ->
        [one] { $points } point
       *[other] { $points } points
    }
