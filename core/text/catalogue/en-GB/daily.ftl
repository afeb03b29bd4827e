### The daily puzzle.

daily-button = Daily puzzle
daily-title = Daily puzzle, { $day }
daily-solved = ✅ Solved. Streak: { $streak ->
        [one] { $streak } day
       *[other] { $streak } days
    }.
daily-missed = ❌ Missed.
daily-next = The next one comes at midnight, UTC.
daily-share = Share my result
daily-more = More puzzles
