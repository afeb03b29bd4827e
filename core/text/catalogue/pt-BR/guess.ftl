guess-button = Palpitar
guess-question = **{ $claim }. Verdade ou blefe?**
guess-wait-for-a-claim = Você pode palpitar aqui na próxima alegação.
guess-true = Verdade
guess-bluff = Blefe
guess-how-it-works = Ninguém vê os palpites. Eles contam se a verdade aparecer, e o resumo final traz seu nome e seus acertos.
guess-score = Acertos até agora: { $right } de { $marked }.
