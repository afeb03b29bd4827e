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
board-bot-sits-in = A bot has your seat, and its result counts as yours. Press **I'm back** on the board to return.
board-cannot-draw = The game is saved, but the board could not be updated, so the clock is stopped. /table shows it again. If this keeps happening, give the bot View Channel, Send Messages and Embed Links here.
board-challenge = Challenge
board-block-with = Block with { $role }
board-choose-cards = Choose cards
board-lose-a-card = Lose a card
board-show = Show { $role }
board-ended-early = **The game was ended early.**
board-draw = **It is a draw.**
board-wins = **{ $name } wins!**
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
