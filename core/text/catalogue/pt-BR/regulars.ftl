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
regulars-tested = **{ $name }**: blefe em { $caught } de { $tested ->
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
regulars-line = { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    } { $place }: { $habits }.
regulars-untested = **{ $name }**: nenhuma alegação testada ainda.
regulars-no-tip = Jogue como contra alguém desconhecido.
regulars-tip-by-the-count = { $often ->
        [yes] Conteste mais cedo que o normal.
       *[no] Acredite nas alegações.
    }
regulars-tip-bluffs_tax = { $often ->
        [yes] Conteste o Duque mais cedo.
       *[no] Acredite no Duque.
    }
regulars-tip-bluffs_steal = { $often ->
        [yes] Conteste o Capitão mais cedo.
       *[no] Acredite no Capitão.
    }
regulars-tip-doubts_tax = { $often ->
        [yes] Alegue o que você tem, e deixe que perca cartas.
       *[no] Blefe mais.
    }
regulars-tip-bluffs_captain = { $often ->
        [yes] Conteste quando bloquear sua extorsão.
       *[no] Depois de um bloqueio, extorqua outra pessoa.
    }
regulars-tip-bluffs_contessa = { $often ->
        [yes] Conteste a Condessa.
       *[no] Acredite na Condessa e junte para o Golpe.
    }
