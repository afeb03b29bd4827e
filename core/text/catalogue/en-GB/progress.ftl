### Whether a player is improving.

progress-too-few-games = Too few games to tell if you are improving: { $games } of the { $needed } needed, played with your cards known.
progress-trends-up = **You are improving:** accuracy has risen from { $before } to { $after } over { $games } games.
progress-trends-down = **You have slipped:** accuracy has fallen from { $before } to { $after } over { $games } games.
progress-trends-level = **No clear change:** accuracy went from { $before } to { $after } over { $games } games, maybe by chance.
progress-accuracy-so-far = Your accuracy so far is { $accuracy }.
progress-costly-habit = Your most costly habit is **{ $habit }**, at about { $points ->
        [one] { $points } point
       *[other] { $points } points
    } a game.
progress-no-habit = No costly habit stands out yet.
progress-habits-trusting = letting too many { FORM($role, "plural") } go
progress-habits-doubting = challenging too many { FORM($role, "plural") }
progress-habits-aiming = picking the wrong target
progress-habits-bluffing = bluffing at the wrong time
progress-habits-not_bluffing = passing up safe bluffs
progress-habits-blocking = making the wrong block
progress-habits-not_blocking = not blocking
progress-habits-holding_back = not attacking when you can
progress-habits-acting = choosing a weaker action
progress-habits-cards = keeping the wrong cards
progress-puzzles = Puzzles solved: { $solved } of { $tried }.
progress-practice = Practice
progress-puzzle-rating = Puzzle rating: { $rating }.
