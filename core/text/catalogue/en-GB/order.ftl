### A move as advice, or on a button.

order-coup = Coup { $target }
order-assassinate = Assassinate { $target }
order-steal = Steal from { $target }
order-examine = Examine { $target }
order-convert = Convert { $target }
order-change_side = Convert yourself
order-challenge = Challenge
order-income = Income
order-foreign_aid = Foreign Aid
order-tax = Tax
order-exchange = Exchange
order-embezzle = Embezzle
order-offer = Offer { $role }
order-return = Hand it back
order-force = Force a swap
order-show_unnamed = Show your hand
order-show_hand = Show { $cards }
order-block = Block with { $role }
order-pass = Let it go
order-show = Show { $role }
order-lose = Lose { $role }
order-lose_unnamed = Lose a card
order-hand = Keep { $cards }
order-quoted = “{ $move }”
