### The what-if board.

whatif-button = What if…
whatif-heading = **What if…**
whatif-chance =
    { $change ->
        [up] **What if…** You would win **{ $now }** { $against }, up from { $before }.
        [down] **What if…** You would win **{ $now }** { $against }, down from { $before }.
       *[level] **What if…** You would win **{ $now }** { $against }.
    }
whatif-start-over = Start over
whatif-close = Close
whatif-closed = The what-if board is closed.
whatif-coins = Change the coins
whatif-type = Type some moves
whatif-another-game = That is another game. Give it to /whatif text: for a board of its own.
