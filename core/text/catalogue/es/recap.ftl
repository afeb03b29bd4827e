recap-chart-key = La probabilidad de ganar de cada cual, turno a turno
recap-my-review = Mi repaso
recap-rose = **El vuelco,** en el turno { $turn }: { $told } Las opciones de { $name } subieron del { $before } al { $after }.
recap-fell = **El vuelco,** en el turno { $turn }: { $told } Las opciones de { $name } cayeron del { $before } al { $after }.
recap-best-call = **Mejor desafío:** { $challenger } descubrió el farol de { $name } ({ $claim }), que parecía cierto al { $truth }.
recap-got-away = **Faroles que colaron:** { $bluffers }
recap-nobody-got-away = **No coló ningún farol.**
recap-bluffer = { $name }: { $bluffs }
recap-bluff = { $times ->
        [1] { $claim }
       *[other] { $claim } ×{ $times }
    }
recap-guesses = **Aciertos:** { $scores }
recap-guesser = { $name } { $right } de { $marked }
