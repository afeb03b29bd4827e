evidence-not-face-up = Von drei Karten { $role } noch verdeckt: { $count }
evidence-holds-cards = { $name } hat { $cards ->
        [one] { $cards } Karte
       *[other] { $cards } Karten
    }
evidence-first-claim = { $name } behauptet das zum ersten Mal
evidence-cards-seen = Die Karten, die du gesehen hast
evidence-did-not-block = { $name } hat einen Block mit { FORM($role, "dat") } ausgelassen
evidence-who-passed = Wer Behauptungen durchgelassen hat
evidence-claimed-too = Auch { $name } hat { $role } behauptet
evidence-other-cards = Die anderen offenen Karten
evidence-other-play = Wie die anderen gespielt haben
evidence-claims-it = { $name } behauptet es
evidence-also-claimed = { $name } hat außerdem { $role } behauptet
evidence-chose = { $name } hat vorher { $action } gewählt
evidence-was-caught = { $name } wurde beim Bluffen erwischt
evidence-exchanged = { $name } hat getauscht
evidence-redrew = { $name } hat eine Karte gezeigt und neu gezogen
evidence-redrew-hand = { $name } hat die Hand gezeigt und neu gezogen
evidence-last-card = { $name } hat nur noch eine Karte
evidence-challenged = { $name } hat angezweifelt
evidence-examined = Du hast bei { $name } { FORM($role, "acc") } gesehen
evidence-swapped = { $name } musste eine Karte tauschen
evidence-left-alone = { $name } durfte nach einem Verhör die Karte behalten
evidence-embezzled = { $name } hat behauptet, keinen Herzog zu haben
evidence-played-on = Das übrige Spiel von { $name }
evidence-played-before = Du hast { $name } in { $games ->
        [one] { $games } Partie
       *[other] { $games } Partien
    } spielen sehen
evidence-others-before = Wie die anderen in früheren Partien gespielt haben
evidence-sentence = { $fact }.
evidence-claimed-before = { $times ->
        [1] { $name } hat { $role } schon einmal behauptet
        [2] { $name } hat { $role } schon zweimal behauptet
       *[other] { $name } hat { $role } schon { $times }-mal behauptet
    }
evidence-claimed-often = { $times ->
        [2] { $name } hat { $role } zweimal behauptet
       *[other] { $name } hat { $role } { $times }-mal behauptet
    }
evidence-you-hold = { $copies ->
        [0] Du hast { FORM($role, "no") }
        [1] Du hast { FORM($role, "one") }
       *[2] Du hast zwei { FORM($role, "plural") }
    }
evidence-face-up = { $count ->
        [one] Offen liegt { FORM($role, "a") }
       *[other] Offen liegen { $count } { FORM($role, "plural") }
    }
evidence-role-tested = In { $games ->
        [one] { $games } Partie
       *[other] { $games } Partien
    } wurde { $role } bei { $name } { $tested }-mal angezweifelt, und { $caught ->
        [0] nie war es ein Bluff
       *[other] { $caught }-mal war es ein Bluff
    }
evidence-claims-tested = In { $games ->
        [one] { $games } Partie
       *[other] { $games } Partien
    } wurde { $name } { $tested }-mal angezweifelt, und { $caught ->
        [0] nie war es ein Bluff
       *[other] { $caught }-mal war es ein Bluff
    }
