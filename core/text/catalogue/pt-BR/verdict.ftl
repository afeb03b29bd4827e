verdict-decision = Turno { $turn }, { $name }: { $move }
verdict-costliest = Momento mais caro: turno { $turn }
verdict-slip = Deslize { $number } de { $count }: turno { $turn }
verdict-best-moment = Melhor momento: turno { $turn }
verdict-you-chose = Você escolheu { $move }.
verdict-they-chose = { $name } escolheu { $move }.
verdict-holds = { $name } tem { $cards }.
verdict-not-the-first = Não era a primeira opção.
verdict-is-best = Era a melhor jogada.
verdict-too-close = Fica perto demais de { $move } para dizer qual é melhor.
verdict-hand-unknown = A mão é desconhecida, e com algumas mãos prováveis a jogada é boa.
verdict-forced-missed-win = Deixou escapar uma vitória forçada.
verdict-forced-into-loss = Levou a uma derrota forçada.
verdict-in-the-mix = É um dos lados de um cara ou coroa: as dicas também a indicam, para não dar na vista.
verdict-better = Melhor: { $move }. { $reason }
verdict-tap-for-better = Toque para ver a melhor: ||**{ $move }.** { $reason }||
verdict-lucky-lucky = Foi sorte.
verdict-lucky-unlucky = Foi azar.
verdict-try-again = Tentar de novo
verdict-next-slip = Próximo deslize
verdict-show-best = Melhor momento
verdict-show-costliest = Momento mais caro
verdict-back-to-review = Voltar à revisão
verdict-full-report = Relatório completo
verdict-everyone = Todo mundo
verdict-the-end = Fim
verdict-cost-inaccuracy = Uma imprecisão: { $blind ->
        [yes] custou pelo menos
       *[no] custou
    } { $points ->
        [1] { $points } ponto
       *[other] { $points } pontos
    } da chance de vencer.
verdict-cost-mistake = Um erro: { $blind ->
        [yes] custou pelo menos
       *[no] custou
    } { $points ->
        [1] { $points } ponto
       *[other] { $points } pontos
    } da chance de vencer.
verdict-cost-blunder = Um erro grave: { $blind ->
        [yes] custou pelo menos
       *[no] custou
    } { $points ->
        [1] { $points } ponto
       *[other] { $points } pontos
    } da chance de vencer.
verdict-was-true = A alegação era verdadeira.
verdict-was-a-bluff = A alegação era blefe.
