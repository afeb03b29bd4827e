why-wins-by-force = É vitória forçada, não importa o que { $name } tenha ou alegue.
why-no-chance = Se jogar certo, { $name } vence faça você o que fizer, então torça por um deslize.
why-only-chance = Qualquer outra jogada leva a uma derrota forçada.
why-better-than = Você vence { $own } assim, e { $chance } com { $other }.
why-either = Tanto faz: { $other } dá na mesma.
why-drawn = É cara ou coroa com { $other }: varie, para não dar na vista.
why-target-can-coup = { $name } tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, o bastante para um Golpe, e { $other } tem { $theirs }.
why-target-near-a-coup = { $name } tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } e chega ao Golpe se Taxar uma vez, enquanto { $other } tem { $theirs }.
why-target-cannot-block = É menos provável que { $name } tenha { FORM($role, "the") } para bloquear do que { $other }: { $chance } contra { $theirs }.
why-target-is-richer = { $name } tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, e { $other } tem { $theirs }.
why-target-has-one-card = { $name } só tem uma carta, então isso pode tirar alguém do jogo.
why-target-has-two-cards = { $name } ainda tem duas cartas, e { $other } tem uma.
why-stops-a-coup = Deixa { $name } com { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, pouco para um Golpe.
why-no-time = { $name } tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } e pode dar um Golpe em seguida, então ataque primeiro.
why-reaches-a-coup = Você chega a { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, o bastante para um Golpe.
why-arms-the-assassin = Você chega a { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, o bastante para usar seu Assassino.
why-unguarded = { $name } não alegou { $roles }, e provavelmente não tem carta para bloquear.
why-claims-a-block = { $name } alega { $role }, então { $other } levaria bloqueio em { $chance } das vezes.
why-may-block = { $name } pode ter { FORM($role, "the") }, então { $other } levaria bloqueio em { $chance } das vezes.
why-somebody-may-block = Alguém pode ter { FORM($role, "the") }, então { $other } levaria bloqueio em { $chance } das vezes.
why-no-duke-left = Mais ninguém pode ter Duque, então as 2 moedas estão garantidas.
why-no-duke-claimed = Nenhum rival alega Duque, então você deve ficar com as 2 moedas.
why-full-reserve = A reserva tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, e você leva tudo.
why-weak-hand = Você não tem Duque nem Capitão, então procure uma carta que renda moedas.
why-safe-side = Você fica na mesma facção de { $name }, que então não pode usar { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } contra você.
why-keeps-the-story = Você já alegou { $role }, então a mesa deve acreditar de novo.
why-true-claim = Você tem { FORM($role, "the") }, então quem contestar perde uma carta.
why-other-is-a-bluff = Você não tem { $role }, e contestariam { $other } em { $chance } das vezes.
why-sure-card = Nada impede um Golpe, então { $name } perde uma carta com certeza.
why-puts-out = Nada impede um Golpe, então { $name } sai do jogo com certeza.
why-cheap-card = Ataca uma carta de { $name } por 3 moedas, enquanto o Golpe custa 7.
why-cheap-out = Ataca a última carta de { $name } por 3 moedas, enquanto o Golpe custa 7.
why-more-coins = Rende { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, e { $other } rende { $theirs }.
why-effect-income = É a única moeda que ninguém pode bloquear nem contestar.
why-effect-foreign_aid = Busca 2 moedas sem alegar nada, então não pode lhe custar uma carta.
why-effect-tax = Essas 3 moedas não têm bloqueio: para impedir, alguém precisa arriscar uma carta.
why-effect-exchange = Você escolhe cartas melhores, e a mesa fica sem saber o que você tem.
why-effect-steal = Passa { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } de { $name } para você, o que vale em dobro na corrida.
why-effect-examine = Você vê uma carta de { $name }, e pode forçar a troca.
why-effect-convert = { $target ->
        [self] Por 1 moeda, muda quem pode atacar você.
       *[other] Passa { $name } para a outra facção, e assim muda quem pode atacar quem.
    }
why-effect-embezzle = Leva { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } da reserva, e não tem bloqueio.
why-ruled-out = Pelas cartas que você viu, não sobra { $role } para { $name }.
why-known-to-hold = Você sabe que { $name } tem { FORM($role, "the") }.
why-last-chance = { $name } quer sua última carta, então você não tem nada a perder.
why-true-block = Você tem { FORM($role, "the") }, então quem contestar o bloqueio perde uma carta.
why-arms-a-coup = Se passar, { $name } fica com { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, o bastante para um Golpe.
why-own-copies = { $copies ->
        [1] Você tem { FORM($role, "a") }, então sobra menos para { $name }.
       *[other] Você tem { FORM($role, "two") }, então sobra pouco para { $name }.
    }
why-caught-before = Já pegaram { $name } sem { FORM($role, "the") }, e não houve compra de carta desde então.
why-copies-face-up = Só uma carta de { $role } não foi revelada, e { $name } precisaria ter justo essa.
why-claims-too-much = { $name } alega mais personagens do que tem cartas, então algum é blefe.
why-catch-wins = Se { $name } estiver blefando, contestar lhe dá a vitória.
why-catch-puts-out = Se { $name } estiver blefando, contestar tira um rival do jogo.
why-catch-takes-a-card = Se { $name } estiver blefando, a jogada falha e custa uma carta.
why-draws-fire = Enquanto { $name } seguir no jogo, o resto da mesa tem mais alguém para atacar além de você.
why-wrong-is-out = Você só tem uma carta, e sai do jogo ao contestar se { $name } estiver dizendo a verdade.
why-both-cards = Deixar passar custa uma carta. Contestar errado ou ter a Condessa desmascarada custaria as duas.
why-block-is-a-bluff = Você não tem { $role }, e contestariam o blefe em { $chance } das vezes.
why-lie-low = Bloquear contaria à mesa que você tem { FORM($role, "the") }, e irritaria { $name } por pouco.
why-likelier-block = A mesa acredita mais fácil em { $role } do que em { $other }.
why-block-stops-foreign_aid = O bloqueio deixa { $name } sem as 2 moedas.
why-block-stops-steal = O bloqueio protege suas moedas de { $name }.
why-block-stops-assassinate = O bloqueio salva sua carta, e { $name } perde as 3 moedas mesmo assim.
why-others-may-doubt = Pegar um blefe de { $name } ajudaria todo mundo, mas só você arriscaria uma carta.
why-not-my-quarrel = A briga é de { $name }, e só você arriscaria uma carta.
why-not-worth-a-claim = Parar { $name } não vale arriscar uma carta alegando { $role }.
why-not-worth-a-card = Ceder isso a { $name } custa menos que a carta que você perderia contestando errado.
why-prove-it = Sua alegação é verdadeira, então { $name } perde uma carta e você fica com as suas.
why-keep-contessa = Fique com a Condessa: ela bloqueia o assassinato que ainda vem.
why-contessa-for-a-claim = { $name } tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } e alega Assassino, então você precisa da Condessa.
why-contessa-for-coins = { $name } tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, o bastante para Assassinar, então você precisa da Condessa.
why-guard-your-coins = { $name } alega Capitão, e { FORM($role, "the") } bloqueia a extorsão.
why-assassin-is-ready = Você tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, então o Assassino que fica pode atacar já.
why-blocks-both = Com { $role } você bloqueia a extorsão, e com a Condessa o assassinato, então só um Golpe atinge você.
why-earns-and-spends = Com { $role } você ganha as moedas que o Assassino gasta.
why-hide-it = { $name } pode forçar a troca da carta que você mostrar, então esconda { FORM($role, "the") }.
why-force-it-out = Tira { FORM($role, "the") } de { $name }, que recebe uma carta ao acaso.
why-leave-it-known = Agora você sabe que { $name } tem { FORM($role, "the") }, e a troca poderia trazer carta melhor.
why-keeps-duke = O Duque que fica rende 3 moedas por turno e bloqueia a Ajuda Externa.
why-keeps-assassin = O Assassino que fica derruba uma carta por 3 moedas, enquanto o Golpe custa 7.
why-keeps-captain = O Capitão que fica extorque moedas e protege as suas.
why-keeps-ambassador = O Embaixador que fica bloqueia a extorsão e pode buscar carta melhor.
why-keeps-inquisitor = O Inquisidor que fica bloqueia a extorsão e pode buscar carta melhor.
why-keeps-contessa = A Condessa que fica bloqueia um assassinato.
why-paper-below = A estimativa do artigo, { $truth }, está abaixo do limite de { $threshold }.
why-paper-above = A estimativa do artigo, { $truth }, não está abaixo do limite de { $threshold }.
why-paper-ranks = A conta do artigo dá { $own } moedas a esta jogada, e { $score } a { $other }.
why-stays-quiet = Assim ninguém sabe que você tem { FORM($role, "the") }; com { $other }, a mesa saberia.
why-true-claim-wins = Se a alegação for verdadeira, { $name } vence à força mesmo que você deixe passar.
why-they-have-seen = { $name } viu sua mão e pegaria qualquer blefe.
