### What to do if a move is challenged or blocked. Each is the $then of a line in the advice.

reply-show-it = show it
reply-show-your-hand = show your hand
reply-you-are-out = you are out
reply-lose-a-card = you lose a card
reply-show-if-able = show it if you can
reply-challenge = challenge
reply-do-not-challenge = don't challenge
