review-won = { $name } venceu em { $turns ->
        [1] { $turns } turno
       *[other] { $turns } turnos
    }.
review-you-won = Você venceu em { $turns ->
        [1] { $turns } turno
       *[other] { $turns } turnos
    }.
review-went-out = Você saiu no turno { $turn }.
review-no-winner = Ninguém venceu a partida.
review-by-the-paper = Avaliado pelo modelo do artigo.
review-no-decisions = { $name }: nenhuma decisão
review-score = { $name }: precisão de { $accuracy }, { $slips }
review-own-score = Precisão de { $accuracy }: { $slips }.
review-no-slips = nenhum erro
review-luck-with = A sorte e o jogo dos outros ajudaram.
review-luck-wasted = A sorte devolveu parte do que os deslizes custaram.
review-luck-against = A sorte e o jogo dos outros não ajudaram.
review-luck-even = A sorte fez pouca diferença.
review-challenge-record = Fez { $challenges ->
        [1] { $challenges } contestação
       *[other] { $challenges } contestações
    }.
review-challenges-right = Fez { $challenges ->
        [1] { $challenges } contestação
       *[other] { $challenges } contestações
    } e acertou { $right }.
review-missed-chances = Deixou passar { $claims ->
        [1] { $claims } alegação
       *[other] { $claims } alegações
    } que deveria ter contestado.
review-bluffs-passed = Fez { $bluffs ->
        [1] { $bluffs } blefe conhecido
       *[other] { $bluffs } blefes conhecidos
    } e se safou em { $passed }.
review-blind-note = Quando a mão é desconhecida, só conta a jogada que é ruim com qualquer mão provável.
review-count-blunder = { $count ->
        [1] { $count } erro grave
       *[other] { $count } erros graves
    }
review-count-mistake = { $count ->
        [1] { $count } erro
       *[other] { $count } erros
    }
review-count-inaccuracy = { $count ->
        [1] { $count } imprecisão
       *[other] { $count } imprecisões
    }
review-open-in-browser = Abra no navegador para percorrer a partida.
review-earlier-game = { $id }: { $day }, { $kind ->
        [tracked] acompanhada
        [moderated] jogada aqui
       *[uploaded] enviada
    }, { $players }
review-stand-in-won = Um bot venceu no lugar de { $name }.
