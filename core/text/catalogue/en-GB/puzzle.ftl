### Puzzles.

puzzle-from-your-game = From one of your games
puzzle-once-more = One that you missed before
puzzle-a-puzzle = A puzzle
puzzle-you-are = You are { $name }.
puzzle-what-is-best = **What is your best move?**
puzzle-right = Right: { $move }
puzzle-as-good = Good: { $move }
puzzle-wrong = Better: { $move }
puzzle-yours-costs = Your answer gives up { $points ->
        [one] { $points } point
       *[other] { $points } points
    } of the chance to win { $against }.
puzzle-in-the-game = In the game, the choice was { $move }.
puzzle-comes-back = This one will come back.
puzzle-next = Next
puzzle-rated = Puzzle { $puzzle } · you { $player } ({ $change }).
puzzle-daily-or-theme = The day's puzzle is the same for everyone, so it takes no theme.
