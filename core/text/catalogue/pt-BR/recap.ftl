recap-chart-key = A chance de vitória de cada um, turno a turno
recap-my-review = Minha revisão
recap-rose = **A virada,** no turno { $turn }: { $told } As chances de { $name } subiram de { $before } para { $after }.
recap-fell = **A virada,** no turno { $turn }: { $told } As chances de { $name } caíram de { $before } para { $after }.
recap-best-call = **Melhor contestação:** { $challenger } pegou o blefe de { $name } ({ $claim }), que parecia { $truth } verdade.
recap-got-away = **Blefes que passaram:** { $bluffers }
recap-nobody-got-away = **Nenhum blefe passou.**
recap-bluffer = { $name }: { $bluffs }
recap-bluff = { $times ->
        [1] { $claim }
       *[other] { $claim } ×{ $times }
    }
recap-guesses = **Palpites certos:** { $scores }
recap-guesser = { $name } { $right } de { $marked }
