### What the rules make certain.

fact-wins = { $move } wins the game.
fact-pass-is-fatal = If you let this go, you are out.
fact-both-cards = A wrong challenge or a caught block here can cost both your cards.
fact-you-must-coup = You have { $coins } coins and must Coup.
fact-must-coup = { $name } has { $coins } coins and must Coup.
fact-can-coup = { $name } has { $coins } coins and can Coup.
fact-claim-is-false = You can see all { $copies ->
        [3] three
        [4] four
       *[5] five
    } { FORM($role, "plural") }, so the claim is false.
fact-denial-is-true = You can see all { $copies ->
        [3] three
        [4] four
       *[5] five
    } { FORM($role, "plural") }, so the claim is true.
fact-all-face-up = All { $copies ->
        [3] three
        [4] four
       *[5] five
    } { FORM($role, "plural") } are face up.
