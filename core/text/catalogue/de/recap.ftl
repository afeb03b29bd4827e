recap-chart-key = Die Siegchancen aller, Zug für Zug
recap-my-review = Meine Auswertung
recap-rose = **Der Wendepunkt,** Zug { $turn }: { $told } Die Chancen von { $name } stiegen von { $before } auf { $after }.
recap-fell = **Der Wendepunkt,** Zug { $turn }: { $told } Die Chancen von { $name } fielen von { $before } auf { $after }.
recap-best-call = **Bester Riecher:** { $challenger } entlarvte bei { $name } „{ $claim }“, obwohl es zu { $truth } wahr aussah.
recap-got-away = **Bluffs, die durchkamen:** { $bluffers }
recap-nobody-got-away = **Kein Bluff kam durch.**
recap-bluffer = { $name }: { $bluffs }
recap-bluff = { $times ->
        [1] { $claim }
       *[other] { $claim } ×{ $times }
    }
recap-guesses = **Richtig geraten:** { $scores }
recap-guesser = { $name } { $right } von { $marked }
