warning-can-assassinate = { $name } alegou Assassino e pode pagar por ele.
warning-near-a-coup = Basta { $name } Taxar uma vez para poder dar um Golpe.
warning-overclaims = { $name } alegou { $count } personagens com { $cards ->
        [1] { $cards } carta
       *[other] { $cards } cartas
    }.
warning-early = Ainda é cedo, e há pouco em que se basear.
