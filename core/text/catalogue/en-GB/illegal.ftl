### Why the rules forbid an event.

illegal-at-event = Event { $number }: { $cause }
illegal-too-many-events = A game may have at most { NUMBER($most, useGrouping: 1) } events.
illegal-not-a-player = { $name } is not one of the players ({ $players }).
illegal-too-many-lost = The deck has only { $copies } { FORM($role, "plural") }.
illegal-too-few-start = At least two players must start with a card.
illegal-is-out = { $name } is out of the game.
illegal-cannot-act = { $name } cannot act now.
illegal-must-coup = { $name } has { $coins } coins and must Coup.
illegal-cannot-pay = { $name } has { $coins ->
        [one] { $coins } coin
       *[other] { $coins } coins
    } and needs { $cost } to { $action }.
illegal-own-target = { $name } must target another player.
illegal-nothing-to-block = There is nothing to block now.
illegal-unblockable = { $action } cannot be blocked.
illegal-own-action = { $name } cannot block their own action.
illegal-only-the-target = Only the target, { $name }, can block that.
illegal-wrong-block = { $action } is blocked by { $roles }, not { $role }.
illegal-has-passed = { $name } has already passed.
illegal-nothing-to-challenge = There is no claim to challenge now.
illegal-claims-no-role = Foreign Aid claims no role, so it cannot be challenged.
illegal-own-claim = { $name } cannot challenge their own claim.
illegal-already-drawn = It is too late to challenge once the cards are drawn.
illegal-nothing-to-pass = { $name } has nothing to respond to.
illegal-unchallenged = Nobody has challenged { $name }.
illegal-wrong-proof = { $name } claimed { $role }, and must show that or lose a card.
illegal-owes-no-card = { $name } does not have to lose a card.
illegal-needs-rule = { $what } needs the { $rule } rule, which this game is not played with.
illegal-no-ambassador = This game has the inquisitor rule, so Inquisitors replace the Ambassadors.
illegal-starter-is-out = { $name } has no card left, so it cannot be their turn.
illegal-show-whole-hand = { $name } claimed to hold no Duke, and must show every face-down card or lose one.
illegal-has-a-duke = A hand with a Duke does not prove an Embezzle. { $name } must lose a card.
illegal-not-examined = Nobody is examining { $name }.
illegal-not-examining = { $name } is not examining anyone.
illegal-already-offered = { $name } has already offered a card.
illegal-already-seen = It is too late to challenge once the card is offered.
illegal-own-side-coup = { $name } and { $other } are both { FORM($side, "plural") }. In Reformation nobody may Coup their own side while the other remains.
illegal-own-side-assassinate = { $name } and { $other } are both { FORM($side, "plural") }. In Reformation nobody may Assassinate their own side while the other remains.
illegal-own-side-steal = { $name } and { $other } are both { FORM($side, "plural") }. In Reformation nobody may Steal from their own side while the other remains.
illegal-own-side-examine = { $name } and { $other } are both { FORM($side, "plural") }. In Reformation nobody may Examine their own side while the other remains.
illegal-own-side-foreign_aid = { $name } and { $other } are both { FORM($side, "plural") }. In Reformation nobody may block the Foreign Aid of their own side while the other remains.
illegal-sides-need-reformation = Giving sides needs the reformation rule, which this game is not played with.
illegal-reserve-needs-reformation = A reserve needs the reformation rule, which this game is not played with.
illegal-sees-own-card = To tell your own cards, write "{ $name } has duke captain".
illegal-out-on-own-turn = It cannot be { $name }'s turn if that was their last card.
illegal-missed-the-end = That would leave one player, so the game is over. /end stops it.
