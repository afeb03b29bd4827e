report-turn = Turno { $turn }.
report-first-turn = turno 1
report-reserve = Reserva { $coins } ◆ Legalista ● Reformista
report-coins = { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }
report-out = fora
report-unseen-card = Carta não vista
report-lost = Perdeu: { $card }
report-in-sight = Também à vista: { $cards }.
report-key = % de chance de ter cada personagem, na visão de { $name }. A moldura marca uma alegação.
report-spectators-key = % de chance de ter cada personagem, na visão de quem assiste. A moldura marca uma alegação.
report-title = Revisão de partida de Coup
report-back = Voltar
report-next = Avançar
report-next-slip = Próximo deslize
report-whose-moves = Jogadas de quem
report-advice = A dica naquele momento
report-chances = Chance de vencer
report-chances-note = Pelo que a mesa toda viu. Somam 100%.
report-chart = A chance de vitória de cada um, turno a turno
report-moves = Jogadas
report-keys = Teclas: esquerda e direita percorrem as jogadas, Home e End saltam, e S acha o próximo deslize.
report-costliest = Os mais caros primeiro
report-cost = { $points ->
        [1] { $points } ponto
       *[other] { $points } pontos
    }
