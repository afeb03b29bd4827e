### A moderated game before it starts.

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
lobby-remove-player = Remove player
lobby-close = Close lobby
lobby-remove-whom = Remove whom?
lobby-nobody-else = Nobody else has a seat.
lobby-removed = { $name } no longer has a seat.
lobby-offer-a-thread = This channel already has a game, which /table shows. Yours can have a thread of its own.
lobby-open-a-thread = Play in a thread
lobby-thread-name = Coup with { $name }
lobby-thread-opened = Your table is open in { $thread }.
lobby-manner-rex = picks on the weak
lobby-manner-fifi = bluffs all the time
lobby-manner-bruno = hits back, hard
lobby-manner-otto = seldom lies, and hunts the leader
lobby-manner-tess = is careful, and holds a grudge
lobby-manner-milo = seldom lies, and finishes off the weak
lobby-manner-vera = plays the odds
lobby-manner-kaz = plays the odds, and loves to challenge
lobby-manner-ida = plays the odds, and hates a gamble
