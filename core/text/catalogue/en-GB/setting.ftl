### Settings, statistics and /forget.

setting-risk = **Risk: { $risk }.** Conservative challenges less, aggressive more.
setting-chosen-model = **Model: { $model }.** bayes is the accurate one; the others are the research paper's.
setting-no-games-yet = { $name } has no rating here yet. Games of /play earn one.
setting-standing = { $name }: rating **{ $rating }** · games { $games } · wins { $wins }
setting-habits = Bluffed { $bluffs } of { $claims } claims; right in { $catches } of { $challenges } challenges.
setting-no-habits = Bluff and challenge habits come from games whose hands were revealed.
setting-somebody = A player
setting-leader = { $place }. { $name } { $rating } (won { $wins } of { $games })
setting-delete-my-data = Delete my data
setting-remembers = { $on ->
        [yes] **You remember regulars.** Advice allows for the habits that you have seen; /regulars shows them.
       *[no] **You remember nobody.** Advice treats everyone as a stranger.
    }
setting-is-remembered = { $on ->
        [yes] **Others may remember you,** from what they saw at the table.
       *[no] **Nobody remembers you** where you have taken a seat, and what they had learned is deleted.
    }
setting-set-remembers = { $on ->
        [yes] Stop remembering others
       *[no] Remember others
    }
setting-set-is-remembered = { $on ->
        [yes] Keep others from remembering me
       *[no] Let others remember me
    }
setting-leaderboard = **Leaderboard**
setting-sharing = { $on ->
        [yes] This server's finished games are shared for fitting the model.
       *[no] This server's finished games are not shared for fitting the model.
    }
setting-conservative = conservative
    .button = Conservative
setting-balanced = balanced
    .button = Balanced
setting-aggressive = aggressive
    .button = Aggressive
setting-bayes = bayes
    .button = Bayes
setting-paper = paper
    .button = Paper
setting-paper-strict = paper-strict
    .button = Paper-Strict
setting-forgotten = Your settings, ratings, cards, practice and regulars are deleted, and so is your name in games.
setting-forget-question = **Delete your data?** Your settings, ratings, cards, practice, regulars, uploads and what-if board go, in every server. So do the games that only you took part in, and your name in the others. It cannot be undone.
setting-opponents = **Opponents: { $opponents }.** Advice starts from that, and then goes by how they play.
setting-language = **Language: { $language }.**
setting-casual = casual
    .button = Casual
setting-regular = regular
    .button = Regular
setting-expert = expert
    .button = Expert
setting-forfeits = **You would leave a game that is going on,** and lose it if it has begun: { $players }.
setting-deletes = **A game that you are following would be deleted:** { $players }.
setting-memory-stays-off = You switched remembering off, and that choice is kept, with your id. /settings changes it.
setting-in-private = At private tables and in direct messages: rating **{ $rating }** · games { $games } · wins { $wins }
setting-turns = turns: which action to take
setting-replies = replies: challenge, block or let it go
setting-cards = cards: which to lose or keep
setting-endings = endings: find the forced win
