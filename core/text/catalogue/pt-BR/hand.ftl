hand-not-playing = Você não está nesta partida.
hand-you-are-out = Você está fora da partida.
hand-your-turn = **Sua vez.**
hand-your-answer = **O que você diz?**
hand-can-prove = **Prove o que alegou, ou perca uma carta.**
hand-cannot-prove = **Pegaram você. Qual carta você perde?**
hand-card-questions-lose = **Qual carta você perde?**
hand-card-questions-keep = **Com quais você fica?**
hand-card-questions-offer = **Qual carta você mostra a { $name }?**
hand-card-questions-judge = **Devolver ou forçar a troca?**
hand-yourself = Você
hand-letting-go = { $on ->
        [yes] Perguntar em toda alegação
       *[no] Só o que me afeta
    }
hand-cards-to-come = Suas novas cartas chegam assim que quem contestou perder uma.
hand-away = **Um bot está jogando por você.** Toque em **Voltei** para reassumir.
hand-put-out-coup = **Você está fora:** um Golpe levou sua última carta, no turno { $turn }.
hand-put-out-assassinated = **Você está fora:** um assassinato levou sua última carta, no turno { $turn }.
hand-put-out-caught = **Você está fora:** você não provou sua alegação, no turno { $turn }.
hand-put-out-wrong_challenge = **Você está fora:** você contestou uma alegação verdadeira, no turno { $turn }.
