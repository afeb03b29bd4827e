### The rules card, and the rules in force under a board.

rules-base-game = Base game
rules-how-to-win = Lose both your cards and you are out; the last player in wins. You may claim any role, and anyone may challenge. Whoever is wrong loses a card, and a card that is shown is redrawn.
rules-how-sides-work = While both sides are in, you may not attack, Examine or block the Foreign Aid of your own.
rules-contessa-rule = The **Contessa** has no action, and only blocks.
rules-deck-of = This table's deck has { $copies } each of { $roles }.
rules-two-sides = Reserve 🪙{ $coins } · { $loyalist } Loyalist · { $reformist } Reformist
rules-one-side = Reserve 🪙{ $coins } · one side left, so anyone may be attacked
rules-action-income = **Income** +1 coin
rules-action-foreign_aid = **Foreign Aid** +2; Duke blocks
rules-action-tax = **Tax** (Duke) +3
rules-action-exchange = **Exchange** ({ $role }) draw { $draws ->
        [one] { $draws } card
       *[other] { $draws } cards
    }, and return as many
rules-action-coup = **Coup** pay 7, and a player loses a card; forced at 10 coins
rules-action-assassinate = **Assassinate** (Assassin) pay 3, and a player loses a card; Contessa blocks
rules-action-steal = **Steal** (Captain) take 2 from a player; Captain or { $role } blocks
rules-action-examine = **Examine** (Inquisitor) see a card that its owner picks, then hand it back or force a swap
rules-action-convert = **Convert** change your side for 1 coin, or another player's for 2, paid to the reserve
rules-action-embezzle = **Embezzle** (no Duke) take the reserve
rules-button = Rules
rules-in-force = { $rules } · deck: { $cards ->
        [one] { $cards } card
       *[other] { $cards } cards
    }, from { $copies } of each role
