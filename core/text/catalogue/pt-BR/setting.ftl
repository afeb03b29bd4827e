setting-risk = **Risco: { $risk }.** O conservador contesta menos; o agressivo, mais.
setting-chosen-model = **Modelo: { $model }.** bayes é o mais preciso; os outros são os do artigo científico.
setting-no-games-yet = { $name } ainda não tem pontuação aqui. Ela vem das partidas de /play.
setting-standing = { $name }: pontuação **{ $rating }** · partidas { $games } · vitórias { $wins }
setting-habits = Blefou em { $bluffs } de { $claims } alegações; acertou { $catches } de { $challenges } contestações.
setting-no-habits = Os hábitos de blefar e contestar vêm das partidas com mãos reveladas.
setting-somebody = Alguém
setting-leader = { $place }. { $name } { $rating } (venceu { $wins } de { $games })
setting-delete-my-data = Apagar meus dados
setting-remembers = { $on ->
        [yes] **Você se lembra dos conhecidos.** As dicas levam em conta os hábitos que você viu; /regulars os mostra.
       *[no] **Você não se lembra de ninguém.** As dicas tratam todos como estranhos.
    }
setting-is-remembered = { $on ->
        [yes] **Os outros podem se lembrar de você,** pelo que viram na mesa.
       *[no] **Ninguém se lembra de você** onde você ocupou um lugar, e o que tinham aprendido foi apagado.
    }
setting-set-remembers = { $on ->
        [yes] Parar de lembrar dos outros
       *[no] Lembrar dos outros
    }
setting-set-is-remembered = { $on ->
        [yes] Impedir que se lembrem de mim
       *[no] Deixar que se lembrem de mim
    }
setting-leaderboard = **Classificação**
setting-sharing = { $on ->
        [yes] As partidas encerradas deste servidor ajudam a ajustar o modelo.
       *[no] As partidas encerradas deste servidor não são usadas para ajustar o modelo.
    }
setting-conservative = conservador
    .button = Conservador
setting-balanced = equilibrado
    .button = Equilibrado
setting-aggressive = agressivo
    .button = Agressivo
setting-bayes = bayes
    .button = Bayes
setting-paper = artigo
    .button = Artigo
setting-paper-strict = artigo estrito
    .button = Artigo estrito
setting-forgotten = Seus ajustes, pontuações, cartas, treinos e conhecidos foram apagados, assim como seu nome nas partidas.
setting-forget-question = **Apagar seus dados?** Seus ajustes, pontuações, cartas, treinos, conhecidos, arquivos enviados e a mesa de testes somem, em todos os servidores. O mesmo vale para as partidas em que só você participou e para seu nome nas outras. Não dá para desfazer.
setting-opponents = **Adversários: { $opponents }.** As dicas partem disso, e depois seguem o que eles mostram.
setting-language = **Idioma: { $language }.**
setting-casual = casuais
    .button = Casuais
setting-regular = habituais
    .button = Habituais
setting-expert = especialistas
    .button = Especialistas
setting-forfeits = **Você sairia de uma partida em andamento** e a perderia, se ela já começou: { $players }.
setting-deletes = **Uma partida que você acompanha seria apagada:** { $players }.
setting-memory-stays-off = Você desligou a memória de hábitos, e essa escolha é mantida com seu id. /settings muda isso.
setting-in-private = Em mesas privadas e mensagens diretas: pontuação **{ $rating }** · partidas { $games } · vitórias { $wins }
setting-turns = turnos: qual ação escolher
setting-replies = respostas: contestar, bloquear ou deixar passar
setting-cards = cartas: qual perder ou manter
setting-endings = finais: ache a vitória forçada
