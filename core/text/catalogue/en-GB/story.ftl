### The last few turns, with how each came out.

story-event = { $event }.
story-income = { $name } takes 1 coin as Income.
story-gain-foreign_aid = { $name } takes { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }.
story-gain-tax = { $name } takes { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    }.
story-gain-steal = { $name } steals { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } from { $target }.
story-gain-embezzle = { $name } takes { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } from the reserve.
story-gain-assassinate = { $name } gets { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } back.
story-draws = { $name } draws from the deck.
story-block-stands = The block stands.
story-out-lose = { $name } loses { $role } and is out.
story-out-lose_unnamed = { $name } loses a card and is out.
story-challenge-show = { $challenger } challenges, but { $name } shows { $role } and redraws.
story-challenge-show_hand = { $challenger } challenges, but { $name } shows { $cards }, with no Duke, and redraws.
story-challenge-show_unnamed = { $challenger } challenges, but { $name } shows a hand with no Duke, and redraws.
story-challenge-not_proved = { $challenger } challenges, and { $name } shows no { $role }.
story-challenge-not_disproved = { $challenger } challenges, and { $name } does not show a hand with no { $role }.
