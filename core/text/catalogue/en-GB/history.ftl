### An event as history. Each may be an item in a list, so it has no full stop.

history-income = { $actor } takes Income
history-foreign_aid = { $actor } asks for Foreign Aid
history-tax = { $actor } claims Duke for Tax
history-exchange = { $actor } claims Ambassador to Exchange
history-coup = { $actor } launches a Coup on { $target }
history-assassinate = { $actor } claims Assassin against { $target }
history-steal = { $actor } claims Captain to Steal from { $target }
history-inquisitor_exchange = { $actor } claims Inquisitor to Exchange
history-examine = { $actor } claims Inquisitor to Examine { $target }
history-convert = { $actor } converts { $target }
history-change_side = { $actor } converts to the other side
history-embezzle = { $actor } claims no Duke to Embezzle
history-offer = { $actor } offers { $role }
history-return = { $actor } hands the card back
history-force = { $actor } forces a swap
history-show_unnamed = { $actor } shows a hand with no Duke, and redraws
history-show_hand = { $actor } shows { $cards }, with no Duke, and redraws
history-block = { $actor } blocks with { $role }
history-challenge = { $actor } challenges
history-show = { $actor } shows { $role } and redraws
history-lose = { $actor } loses { $role }
history-lose_unnamed = { $actor } loses a card
history-pass = { $actor } lets it go
history-everyone_passes = Everyone lets it go
history-leave = { $actor } leaves, showing { $cards }
history-leave_unnamed = { $actor } leaves
history-coins = { $actor } is corrected to { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }
history-hand = { $actor } holds { $cards }
history-draw = { $actor } draws { $cards }
history-seen = { $actor } has seen { $target }'s { $role }
history-resume = Some turns were missed, and play goes on with { $actor }
history-missed_loss = { $actor } has lost { $role } meanwhile
history-seen_hand = { $actor } has seen that { $target } holds { $cards }
history-missed_convert = { $actor } has changed sides meanwhile
history-missed_reserve = The reserve now holds { $coins }
