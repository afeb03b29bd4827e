cards-other-cards = Das sind nicht die Karten von { $name }.
cards-not-exchanging = { $name } tauscht gerade nicht.
cards-already-kept = { $name } hat die Karten schon gewählt.
cards-cannot-keep = { $name } kann nur eigene oder gezogene Karten behalten.
cards-wrong-count = { $name } hat { $cards ->
        [one] { $cards } verdeckte Karte
       *[other] { $cards } verdeckte Karten
    }, nicht { $count }.
cards-holds-none = { $name } hat { FORM($role, "no") }.
cards-draws = { $count ->
        [1] Mit dem Inquisitor zieht man beim Tausch eine Karte.
       *[other] Beim Tausch zieht man zwei Karten.
    }
cards-one-too-many = Das wäre { FORM($role, "a") } zu viel: Es gibt nur { $copies } davon.
cards-too-many-seen = Mit dem, was du schon gesehen hast, hätte { $name } { $cards }, und das ist zu viel. /undo nimmt einen falschen Eintrag zurück.
