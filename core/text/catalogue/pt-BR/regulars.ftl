regulars-no-regulars = Você ainda não tem conhecidos. Eles vêm das partidas que você joga, ou acompanha ocupando seu lugar.
regulars-memory-is-off = A memória está desligada em /settings, então nada disto é usado.
regulars-here = neste canal
regulars-elsewhere = em outro canal
regulars-in-play = em /play
regulars-damaged-regular = **{ $name }**: não deu para ler, e vai recomeçar do zero.
regulars-like-most = até agora joga como a maioria
regulars-clear-one = Apagar { $name }
regulars-clear-all = Apagar tudo
regulars-more = Mais
regulars-who-is-new = **Algum destes nomes é outra pessoa hoje?** O que você aprendeu com ele será posto de lado.
regulars-is-new = { $name } é outra pessoa
regulars-tested = Ultimamente: { $challenges ->
        [1] { $challenges } contestação
       *[other] { $challenges } contestações
    }, e blefe em { $caught } de { $tested ->
        [1] { $tested } alegação testada
       *[other] { $tested } alegações testadas
    }.
regulars-tendency-bluffs_tax = { $often ->
        [yes] blefa muito de Duque
       *[no] quase não blefa de Duque
    }
regulars-tendency-bluffs_steal = { $often ->
        [yes] blefa muito de Capitão
       *[no] quase não blefa de Capitão
    }
regulars-tendency-doubts_tax = { $often ->
        [yes] contesta muito
       *[no] quase não contesta
    }
regulars-tendency-bluffs_captain = { $often ->
        [yes] blefa muito ao bloquear
       *[no] quase não blefa ao bloquear
    }
regulars-tendency-bluffs_contessa = { $often ->
        [yes] blefa muito de Condessa
       *[no] quase não blefa de Condessa
    }
regulars-heading = **O que você viu dos seus conhecidos.** Só você vê isto, e só as suas dicas usam.
regulars-line = **{ $name }** { $place }, { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    }: { $habits }.
