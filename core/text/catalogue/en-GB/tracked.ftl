### The panels of a game that is played elsewhere.

tracked-shows-no-duke = Shows a hand with no Duke
tracked-skip = Skip
tracked-reopen = Reopen
tracked-ended = This game has been ended.
tracked-my-advice = My advice
tracked-if-it-stands = Then: **{ $verdict }**.
tracked-refresh = Refresh
tracked-paste = Paste
tracked-nothing-new = Nothing new to log.
tracked-replace-question = This channel is still following another game. End it, and follow the new one?
tracked-replace = End it and start
tracked-keep-it = Keep it
tracked-audit = Audit
tracked-which-target = **{ $action }: against whom?**
tracked-undo = Undo
tracked-challenges = { $name } challenges
tracked-blocks = { $name } blocks: { $role }
tracked-which-player = **Which player are you?**
tracked-i-am = I am { $name }
tracked-which-kept = **Which did you keep?**
tracked-tap-new-card = Tap your new card
tracked-tap-hand = Tap the cards you hold
tracked-tap-second = { $cards }, and…
tracked-then-whose-turn = If nobody objects: it is { $name }'s turn.
tracked-then = If nobody objects: { $situation }
tracked-shows = Shows { $role }
tracked-loses = Loses { $role }
tracked-usually-short = With two players, the starter usually has 1 coin.
tracked-somebody-new = Somebody new?
tracked-remembered = You remember { $names } from earlier games.
tracked-short-start = Starter has 1 coin
tracked-who-replied-challenge = **Who challenged?**
tracked-who-replied-block = **Who blocked?**
tracked-which-convert = **Convert whom?**
tracked-which-offered = **Which card was offered?**
tracked-loses-unseen = Loses unseen card
tracked-logged = Logged: { $events }.
tracked-logged-many = Logged everything up to: { $last }.
tracked-took-back = Took back: { $events }.
tracked-took-back-many = Took back { $count } events, up to: { $last }.
tracked-tap-draw =
    { $count ->
        [1] Tap the card you drew
       *[other] Tap the two cards you drew
    }
tracked-fold-challenge = Challenge…
tracked-fold-block = Block…
tracked-box-full = The box holds 4,000 characters and was full. Paste only the newest lines, or attach the log as a file.
tracked-box-title = Paste a log
tracked-box-label = A site's log, or one event a line
tracked-replaced = The last game was ended. /audit still has it.
tracked-hand-in-chat = Cards that are told in chat may be a bluff, so they were left out. Use /hand for your own.
tracked-more = Something else…
tracked-change-cards = Change my cards
tracked-put-back = Put back: { $events }.
tracked-put-back-many = Put back { $count } events, up to: { $last }.
tracked-set-up-changed = The players, rules and starting coins are as they were before that change.
tracked-cards-do-not-fit = The cards that you had entered no longer fit the table.
tracked-free-seat = Free { $name }'s seat
tracked-seat-freed = { $name }'s seat is free.
tracked-box-file = Or a file
tracked-whose-row = { $name } ▸
tracked-nothing-to-answer = Nothing to answer
