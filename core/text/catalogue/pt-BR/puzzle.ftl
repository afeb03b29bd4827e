puzzle-from-your-game = De uma partida sua
puzzle-once-more = Um que você já errou
puzzle-a-puzzle = Um desafio
puzzle-you-are = Você é { $name }.
puzzle-what-is-best = **Qual é a sua melhor jogada?**
puzzle-right = Certo: { $move }
puzzle-as-good = Boa: { $move }
puzzle-wrong = Melhor: { $move }
puzzle-yours-costs = Sua resposta abre mão de { $points ->
        [1] { $points } ponto
       *[other] { $points } pontos
    } da chance de vencer { $against }.
puzzle-in-the-game = Na partida, a escolha foi { $move }.
puzzle-comes-back = Este vai voltar.
puzzle-next = Próximo
puzzle-rated = Desafio { $puzzle } · você { $player } ({ $change }).
puzzle-daily-or-theme = O desafio do dia é igual para todo mundo, então não aceita tema.
