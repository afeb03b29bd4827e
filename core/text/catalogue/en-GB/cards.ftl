### Why some cards do not fit the game so far.

cards-other-cards = Those are not the cards that { $name } holds.
cards-not-exchanging = { $name } is not exchanging.
cards-already-kept = { $name } has already chosen what to keep.
cards-cannot-keep = { $name } can keep only cards that they held or drew.
cards-wrong-count = { $name } has { $cards ->
        [one] { $cards } card
       *[other] { $cards } cards
    } face down, not { $count }.
cards-holds-none = { $name } holds no { $role }.
cards-draws =
    { $count ->
        [1] With the inquisitor rule an exchange draws one card.
       *[other] An exchange draws two cards.
    }
cards-one-too-many =
    { $copies ->
        [3] That would make a fourth { $role }, and the deck has only three.
        [4] That would make a fifth { $role }, and the deck has only four.
       *[5] That would make a sixth { $role }, and the deck has only five.
    }
cards-too-many-seen = With what you saw before, { $name } would hold { $cards }, which is too many. /undo takes back a wrong sighting.
