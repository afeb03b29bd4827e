### Facts that moved the probability of a claim. Each is an item in a list, so it has no full stop.

evidence-not-face-up = { $count } of the three { FORM($role, "plural") } are not face up
evidence-holds-cards = { $name } holds { $cards ->
        [one] { $cards } card
       *[other] { $cards } cards
    }
evidence-first-claim = It is { $name }'s first such claim
evidence-cards-seen = The cards that you have seen
evidence-did-not-block = { $name } passed up a block with { $role }
evidence-who-passed = Who has let claims go
evidence-claimed-too = { $name } claimed { $role } too
evidence-other-cards = The other cards face up
evidence-other-play = How the others have played
evidence-claims-it = { $name } claims it
evidence-also-claimed = { $name } also claimed { $role }
evidence-chose = { $name } chose { $action } earlier
evidence-was-caught = { $name } was caught bluffing
evidence-exchanged = { $name } exchanged cards earlier
evidence-redrew = { $name } showed a card and redrew
evidence-redrew-hand = { $name } showed their hand and redrew
evidence-last-card = { $name } is down to one card
evidence-challenged = { $name } challenged
evidence-examined = You saw { $name }'s { $role }
evidence-swapped = { $name } was forced to swap a card
evidence-left-alone = An examiner let { $name } keep a card
evidence-embezzled = { $name } claimed to hold no Duke
evidence-played-on = The rest of { $name }'s play
evidence-played-before = Over { $games ->
        [one] { $games } game
       *[other] { $games } games
    }, you have seen how { $name } plays
evidence-others-before = How the others played in earlier games
evidence-sentence = { $fact }.
evidence-claimed-before =
    { $times ->
        [1] { $name } has claimed { $role } once before
        [2] { $name } has claimed { $role } twice before
       *[other] { $name } has claimed { $role } { $times } times before
    }
evidence-claimed-often =
    { $times ->
        [2] { $name } has claimed { $role } twice
       *[other] { $name } has claimed { $role } { $times } times
    }
evidence-you-hold =
    { $copies ->
        [0] You hold no { $role }
        [1] You hold one { $role }
       *[2] You hold two { FORM($role, "plural") }
    }
evidence-face-up =
    { $count ->
        [one] { $count } { $role } is face up
       *[other] { $count } { FORM($role, "plural") } are face up
    }
evidence-role-tested = Over { $games ->
        [one] { $games } game
       *[other] { $games } games
    }, { $caught ->
        [0] none of { $name }'s { $tested } { FORM($role, "plural") } that you saw tested was a bluff
        [one] { $caught } of { $name }'s { $tested } { FORM($role, "plural") } that you saw tested was a bluff
       *[other] { $caught } of { $name }'s { $tested } { FORM($role, "plural") } that you saw tested were bluffs
    }
evidence-claims-tested = Over { $games ->
        [one] { $games } game
       *[other] { $games } games
    }, { $caught ->
        [0] none of { $name }'s { $tested } claims that you saw tested was a bluff
        [one] { $caught } of { $name }'s { $tested } claims that you saw tested was a bluff
       *[other] { $caught } of { $name }'s { $tested } claims that you saw tested were bluffs
    }
