recap-chart-key = Les chances de chacun, tour après tour
recap-my-review = Mon analyse
recap-rose = **Le tournant,** au tour { $turn } : { $told } Les chances { ELIDED($name, "de ", "d’") } sont montées de { $before } à { $after }.
recap-fell = **Le tournant,** au tour { $turn } : { $told } Les chances { ELIDED($name, "de ", "d’") } sont tombées de { $before } à { $after }.
recap-best-call = **Meilleure contestation :** { $challenger } a démasqué le bluff { ELIDED($name, "de ", "d’") } ({ $claim }), crédible à { $truth }.
recap-got-away = **Bluffs qui sont passés :** { $bluffers }
recap-nobody-got-away = **Aucun bluff n’est passé.**
recap-bluffer = { $name } : { $bluffs }
recap-bluff = { $times ->
        [1] { $claim }
       *[other] { $claim } ×{ $times }
    }
recap-guesses = **Paris gagnés :** { $scores }
recap-guesser = { $name } { $right } sur { $marked }
