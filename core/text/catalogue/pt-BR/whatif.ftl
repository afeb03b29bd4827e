whatif-button = E se…
whatif-heading = **E se…**
whatif-chance = { $change ->
        [up] **E se…** Você venceria **{ $now }** { $against }, subindo de { $before }.
        [down] **E se…** Você venceria **{ $now }** { $against }, caindo de { $before }.
       *[level] **E se…** Você venceria **{ $now }** { $against }.
    }
whatif-start-over = Recomeçar
whatif-close = Fechar
whatif-closed = A mesa de testes foi fechada.
whatif-coins = Mudar as moedas
whatif-type = Digitar jogadas
whatif-another-game = Essa é outra partida. Passe-a para /whatif text: e ela ganha uma mesa própria.
