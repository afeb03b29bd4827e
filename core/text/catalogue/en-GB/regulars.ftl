### What a player has learned of the people that they play with.

regulars-no-regulars = You have no regulars yet. They come from the games that you play, or track with your own seat taken.
regulars-memory-is-off = Remembering is off in /settings, so none of this is used.
regulars-here = in this channel
regulars-elsewhere = in another channel
regulars-in-play = in /play
regulars-damaged-regular = **{ $name }**: this could not be read, and will start afresh.
regulars-like-most = plays like most people so far
regulars-clear-one = Clear { $name }
regulars-clear-all = Clear all
regulars-more = More
regulars-who-is-new = **Is one of these names somebody else today?** What you learned under it will be put aside.
regulars-is-new = { $name } is new
regulars-tested = **{ $name }**: caught in { $caught } of { $tested ->
        [1] { $tested } claim
       *[other] { $tested } claims
    } tested.
regulars-tendency-bluffs_tax = { $often ->
        [yes] often bluffs Duke
       *[no] seldom bluffs Duke
    }
regulars-tendency-bluffs_steal = { $often ->
        [yes] often bluffs Captain
       *[no] seldom bluffs Captain
    }
regulars-tendency-doubts_tax = { $often ->
        [yes] challenges a lot
       *[no] seldom challenges
    }
regulars-tendency-bluffs_captain = { $often ->
        [yes] often bluffs a block
       *[no] seldom bluffs a block
    }
regulars-tendency-bluffs_contessa = { $often ->
        [yes] often bluffs Contessa
       *[no] seldom bluffs Contessa
    }
regulars-heading = **What you have seen of your regulars.** Only you see this, and only your advice uses it.
regulars-line = { $games ->
        [one] { $games } game
       *[other] { $games } games
    } { $place }: { $habits }.
regulars-untested = **{ $name }**: no claim tested yet.
regulars-no-tip = Play as you would against a stranger.
regulars-tip-by-the-count = { $often ->
        [yes] Challenge sooner than usual.
       *[no] Believe their claims.
    }
regulars-tip-bluffs_tax = { $often ->
        [yes] Challenge their Tax sooner.
       *[no] Believe their Duke.
    }
regulars-tip-bluffs_steal = { $often ->
        [yes] Challenge their Steal sooner.
       *[no] Believe their Captain.
    }
regulars-tip-doubts_tax = { $often ->
        [yes] Claim what you hold, and let them lose cards on it.
       *[no] Bluff more against them.
    }
regulars-tip-bluffs_captain = { $often ->
        [yes] Challenge when they block your Steal.
       *[no] Once they block a Steal, steal elsewhere.
    }
regulars-tip-bluffs_contessa = { $often ->
        [yes] Challenge their Contessa.
       *[no] Believe their Contessa, and save for a Coup.
    }
