### A moderated game's public board.

board-rematch = Rematch
board-my-cards = My cards
board-advice = Advice
board-i-am-back = I'm back
board-leave = Leave
board-you-drew = You drew { $cards }.
board-confirm-leave = Leave the game
board-stay = Stay
board-leave-question = Leaving turns your cards face up and counts as a loss.
board-hand-to-a-bot = Let a bot play for me
board-bot-sits-in = A bot has your seat. It cannot win for you: unless you return, the game counts as your loss. Press **I'm back** on the board to return.
board-cannot-draw = The game is saved, but the board could not be updated, so the clock is stopped. /table shows it again. If this keeps happening, give the bot View Channel, Send Messages and Embed Links here.
board-challenge = Challenge
board-block-with = Block with { $role }
board-choose-cards = Choose cards
board-lose-a-card = Lose a card
board-show = Show { $role }
board-ended-early = **The game was ended early.**
board-draw = **It is a draw.**
board-wins = ## 👑 { $name } wins in { $turns ->
        [one] { $turns } turn
       *[other] { $turns } turns
    }
board-house-rule = House rule: after { $turns } turns with no card lost, the most cards win, then the most coins.
board-clock = Clock { $seconds } s
board-no-clock = No clock
board-set-variant = { $on ->
        [yes] { $rule }: on
       *[no] { $rule }: off
    }
board-prove-or-lose = Prove it or lose a card
board-offer-a-card = Offer a card
board-see-the-card = See the card
board-away = (away)
board-more-time = +{ $seconds } s
board-coaching = { $on ->
        [yes] coaching on
       *[no] coaching off
    }
board-hands = { $on ->
        [yes] hands revealed
       *[no] hands secret
    }
board-waiting-for = Waiting for { $names }
board-your-move = { $mentions }, your move.
board-you-have-left = You have left the game.
board-stand-in-wins = ## A bot wins in { $name }'s seat
board-bot = { $face } ({ $level } bot)
board-dealt = **The cards are dealt.** Press **My cards** to see yours.
board-dealt-to = { $mentions }, the cards are dealt.
board-hurry = Still waiting?
board-hurry-question = The table is waiting for { $names }. After a minute you can start a clock, which pings them. If it runs out, a bot can take the seat until they are back.
board-start-a-clock = Start a clock
board-seat-a-bot = Hand the seat to a bot
board-clock-started = The clock is running.
board-bot-seated = A bot has the seat until they are back.
board-timed-out = ⏱ Time ran out for { $names }.
