### A moderated game before it starts.

lobby-bot-name =
    { $level ->
        [easy] Easy Bot
        [medium] Medium Bot
       *[hard] Hard Bot
    }
lobby-nameless = Player
lobby-private-table = *Only you can see this table.*
lobby-closed = This lobby has closed. Open another with /play.
lobby-join = Join
lobby-add-bot = Add bot
lobby-remove-bot = Remove bot
lobby-next-bot = Next bot: { $level }
lobby-set-clock = Clock: { $seconds } s
lobby-set-no-clock = Clock: off
lobby-heading = **A game of Coup** · { $seated } of { $most } seats
lobby-rules = { $rules } · { $copies } of each role
lobby-how-to-start = Any player can press Start. Seats are shuffled.
lobby-start = Start
lobby-set-coaching = { $on ->
        [yes] Coaching: on
       *[no] Coaching: off
    }
lobby-set-reveal = { $on ->
        [yes] Hands after: revealed
       *[no] Hands after: secret
    }
lobby-set-short-start = { $on ->
        [yes] Duel starter: 1 coin
       *[no] Duel starter: 2 coins
    }
