warning-can-assassinate = { $name } hat Attentäter behauptet und kann ihn bezahlen.
warning-near-a-coup = { $name } fehlen zum Putsch nur einmal Steuern.
warning-overclaims = { $name } hat { $count } Rollen behauptet, mit { $cards ->
        [one] { $cards } Karte
       *[other] { $cards } Karten
    }.
warning-early = Es ist noch früh, es gibt kaum Anhaltspunkte.
