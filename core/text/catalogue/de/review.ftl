review-won = { $name } hat nach { $turns ->
        [one] { $turns } Zug
       *[other] { $turns } Zügen
    } gewonnen.
review-you-won = Du hast nach { $turns ->
        [one] { $turns } Zug
       *[other] { $turns } Zügen
    } gewonnen.
review-went-out = Du bist in Zug { $turn } ausgeschieden.
review-no-winner = Niemand hat gewonnen.
review-by-the-paper = Bewertet mit dem Modell aus dem Fachartikel.
review-no-decisions = { $name }: keine Entscheidungen
review-score = { $name }: Genauigkeit { $accuracy }, { $slips }
review-own-score = Genauigkeit { $accuracy }, { $slips }.
review-no-slips = keine Fehler
review-luck-with = Glück und das Spiel der anderen haben geholfen.
review-luck-wasted = Das Glück hat einen Teil der Fehler ausgeglichen.
review-luck-against = Glück und das Spiel der anderen haben nicht geholfen.
review-luck-even = Glück spielte kaum eine Rolle.
review-challenge-record = { $challenges }-mal angezweifelt.
review-challenges-right = { $challenges }-mal angezweifelt, { $right }-mal zu Recht.
review-missed-chances = { $claims }-mal durchgelassen, wo Anzweifeln besser war.
review-bluffs-passed = { $bluffs ->
        [one] { $bluffs } bekannter Bluff
       *[other] { $bluffs } bekannte Bluffs
    }, davon durchgekommen: { $passed }.
review-blind-note = Ist die Hand unbekannt, zählt nur ein Zug, der mit jeder wahrscheinlichen Hand schwach ist.
review-count-blunder = { $count ->
        [one] { $count } Patzer
       *[other] { $count } Patzer
    }
review-count-mistake = { $count ->
        [one] { $count } Fehler
       *[other] { $count } Fehler
    }
review-count-inaccuracy = { $count ->
        [one] { $count } Ungenauigkeit
       *[other] { $count } Ungenauigkeiten
    }
review-open-in-browser = Öffne das im Browser, um die Partie durchzugehen.
review-earlier-game = { $id }: { $day }, { $kind ->
        [tracked] verfolgt
        [moderated] moderiert
       *[uploaded] hochgeladen
    }, { $players }
review-stand-in-won = Ein Bot hat auf dem Platz von { $name } gewonnen.
