why-wins-by-force = É vitória forçada, não importa o que { $name } tenha ou alegue.
why-no-chance = Se jogar certo, { $name } vence faça você o que fizer, então torça por um deslize.
why-only-chance = Qualquer outra jogada leva a uma derrota forçada.
why-better-than = Você vence { $own } assim, e { $chance } com { $other }.
why-either = Tanto faz: { $other } dá na mesma.
why-drawn = É cara ou coroa com { $other }: varie, para não dar na vista.
why-target-can-coup = { $name } é a maior ameaça, com { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } para um Golpe. { $other } tem { $theirs }.
why-target-near-a-coup = { $name } tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } e chega ao Golpe se Taxar uma vez, enquanto { $other } tem { $theirs }.
why-target-cannot-block = { $name } tende a bloquear menos que { $other }: { $chance } contra { $other_chance }.
why-target-is-richer = { $name } está mais perto de um Golpe que { $other }, com { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } contra { $theirs }.
why-target-has-one-card = { $name } só tem uma carta, então isso pode tirar alguém do jogo.
why-target-has-two-cards = { $name } é o rival mais forte, com duas cartas contra uma de { $other }.
why-stops-a-coup = Passa em { $chance } das vezes, e então { $name } fica com { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, pouco para um Golpe.
why-no-time = { $name } tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } para um Golpe mas só uma carta, então ataque primeiro.
why-reaches-a-coup = { $sure ->
        [yes] Assim você chega a
       *[no] Se passar, você chega a
    } { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, o bastante para um Golpe.
why-arms-the-assassin = { $sure ->
        [yes] Assim você chega a
       *[no] Se passar, você chega a
    } { $coins ->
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
why-other-is-a-bluff = Você não tem { $role }, e contestariam { $other } em { $chance } das vezes.
why-sure-card = Nada impede um Golpe, então { $name } perde uma carta com certeza.
why-puts-out = Nada impede um Golpe, então { $name } sai do jogo com certeza.
why-cheap-card = Tira uma carta de { $name } em { $chance } das vezes, por 3 moedas enquanto o Golpe custa 7.
why-cheap-out = Elimina { $name } em { $chance } das vezes, por 3 moedas enquanto o Golpe custa 7.
why-effect-income = É uma moeda garantida, enquanto { $other } falharia em { $chance } das vezes.
why-effect-foreign_aid = Rende 2 moedas em { $chance } das vezes, sem alegação que possa custar uma carta.
why-effect-tax = Rende 3 moedas, e ninguém pode bloquear.
why-effect-exchange = Você escolhe cartas melhores, e a mesa fica sem saber o que você tem.
why-effect-steal = Passa em { $chance } das vezes, e então leva { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } de { $name } para você.
why-effect-examine = Você vê uma carta de { $name }, e pode forçar a troca.
why-effect-embezzle = Leva { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } da reserva, e não tem bloqueio.
why-ruled-out = Pelas cartas que você viu, não sobra { $role } para { $name }.
why-known-to-hold = Você sabe que { $name } tem { FORM($role, "the") }.
why-last-chance = { $name } quer sua última carta: se deixar passar, você está fora.
why-arms-a-coup = Se você deixar passar, { $name } fica com { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, o bastante para um Golpe.
why-own-copies = { $copies ->
        [1] Você mesmo tem { FORM($role, "the") }
       *[other] Você mesmo tem { FORM($role, "two") }
    }, o que deixa só { $left } por ver.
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
why-likelier-block = A mesa acredita mais fácil em { $role } do que em { $other }.
why-block-stops-foreign_aid = O bloqueio deixa { $name } sem as 2 moedas.
why-block-stops-steal = O bloqueio protege suas moedas de { $name }.
why-block-stops-assassinate = O bloqueio salva sua carta, e { $name } perde as 3 moedas mesmo assim.
why-prove-it = Sua alegação é verdadeira, então { $name } perde uma carta e você fica com as suas.
why-keep-contessa = Fique com a Condessa: ela bloqueia o assassinato que ainda vem.
why-contessa-for-a-claim = { $name } tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } e alega Assassino, que só a Condessa bloqueia.
why-contessa-for-coins = { $name } tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, o bastante para um assassinato, que a Condessa bloquearia.
why-guard-your-coins = { $name } alega Capitão, e { FORM($role, "the") } bloqueia a extorsão.
why-assassin-is-ready = Você tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, então seu Assassino pode atacar no próximo turno.
why-blocks-both = Com { $role } você bloqueia a extorsão, e com a Condessa o assassinato.
why-earns-and-spends = Com { $role } você ganha as moedas que o Assassino gasta.
why-hide-it = { $name } pode forçar a troca da carta que você mostrar, então não arrisque { FORM($role, "the") }.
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
why-true-claim-wins = Se a alegação for verdadeira, { $name } vence à força mesmo que você deixe passar.
why-they-have-seen = { $name } viu sua mão e pegaria qualquer blefe.
why-seldom-doubted = Este blefe raramente é contestado: em { $chance } das vezes.
why-worth-the-gamble = O blefe é muito contestado, mas ainda vence { $own }, contra { $theirs } com { $other }.
why-bad-duel = Eliminar { $victim } deixaria você a sós com { $name }, que { $next ->
        [yes] jogaria primeiro, com
       *[no] teria
    } { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } contra { $own } suas.
why-bad-duel-on-cards = Eliminar { $victim } deixaria você a sós com { $name }, que tem duas cartas contra uma sua.
why-stay-poor = Fique pobre, para que o Golpe de { $name } tenda a ir contra { $other }.
why-look-harmless = Fique pobre: com { $more } moedas você seria mais alvo do que com { $own }.
why-draws-less-fire = Chama menos atenção: atacam você nesta rodada em { $chance } das vezes, e em { $theirs } após { $other }.
why-coup-can-wait = Nenhum rival pode dar Golpe ainda, então o seu pode esperar um turno e deixar você com { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }.
why-stays-a-target = Enfraquecer { $name } voltaria os ataques contra você, então nem um blefe descoberto ajudaria.
why-disarms = Passa em { $chance } das vezes, e então { $name } tem { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, pouco para o Assassino que alega.
why-block-would-be-a-bluff = Se { $name } bloquear, deve ser um blefe que você pode contestar.
why-spare-card = Você tem { FORM($role, "the") } em dobro, então procure uma carta que acrescente algo.
why-seeks-a-duke = Você não tem Duque, e pode tirar um que renda 3 moedas por turno.
why-new-rivals = Depois, por ora, você só pode atacar { $names }, e mais ninguém pode atacar você.
why-all-rivals = Depois, você pode atacar qualquer um: { $names }.
why-true-tax = Você tem o Duque: as 3 moedas são certas, e quem contestar perde uma carta.
why-true-embezzle = Você não tem Duque: as moedas são certas, e quem contestar perde uma carta.
why-target-easier-duel = Assim sobra { $other }, que tem menos moedas que { $name }: { $theirs } contra { $coins }.
why-target-has-more = Há mais a tirar de { $name } que de { $other }: { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } contra { $theirs }.
why-target-claims-assassin = { $name } alega Assassino e pode pagar por ele, e você não tem Condessa.
why-target-claims-captain = { $name } alega Capitão, e você não tem carta que bloqueie a extorsão.
why-target-claims-duke = { $name } alega Duque, então pode ganhar moedas mais rápido que { $other }.
why-true-block-foreign_aid = Você tem { FORM($role, "the") }: o bloqueio é seguro, e deixa { $name } sem 2 moedas.
why-true-block-steal = Você tem { FORM($role, "the") }: o bloqueio é seguro, e { $name } não leva nada seu.
why-true-block-assassinate = Você tem { FORM($role, "the") }: o bloqueio é seguro, e { $name } não recupera as 3 moedas.
why-despite-copies = A chance já considera que você tem { $copies ->
        [1] { FORM($role, "the") }
       *[other] { FORM($role, "two") }
    }.
why-good-stakes = Pegar { $name } somaria { $points ->
        [1] { $points } ponto
       *[other] { $points } pontos
    } à sua chance, e errar custaria só { $loss }.
why-poor-stakes = Pegar { $name } somaria só { $points ->
        [1] { $points } ponto
       *[other] { $points } pontos
    } à sua chance, e errar custaria { $loss }.
why-richer-than-me = Com { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, { $name } tem mais que você, e vira o alvo mais provável.
why-let-block = O bloqueio para { $name }, e não custa nada a você.
why-let-block-foreign_aid = Você deixa de ganhar 2 moedas, e contestar errado custaria uma carta.
why-let-block-steal = Você só perde a extorsão, e contestar errado custaria uma carta.
why-let-block-assassinate = Suas 3 moedas já foram gastas, e contestar errado ainda custaria uma carta.
why-let-steal-from-me = { $blind ->
        [yes] Custa
       *[no] Você não tem como bloquear, e custa
    } { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, enquanto blefar ou contestar errado pode custar uma carta.
why-let-examine-me = Mostrar uma carta a { $name } custa menos que perder uma contestando errado.
why-let-steal = As moedas saem de { $name }, não de você.
why-let-assassinate = Está em jogo uma carta de { $name }, não a sua.
why-let-examine = { $actor } vai ver uma carta de { $name }, não a sua.
why-let-exchange = A troca de { $actor } não tira nada de você, e contestar errado tiraria uma carta.
why-let-earn = { $undefended ->
        [yes] Você não tem Duque, e { $name }
       *[no] { $name }
    } ficará com { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, ainda pouco para um Golpe.
why-let-reach-a-coup = { $undefended ->
        [yes] Você não tem Duque, e { $name }
       *[no] { $name }
    } ficará com { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } para um Golpe, mas tentar impedir prejudica mais do que ajuda.
why-let-rich-earn = { $name } já pode dar um Golpe, então essas moedas mudam pouco.
why-nothing-new = Você já alegou { $role }, então { $name } descobre pouco, e sua outra carta segue oculta.
why-force-the-blocker = Tira de { $name } { FORM($role, "the") }, que poderia bloquear seu { $own }.
why-captain-over-duke = Numa corrida o Capitão vence o Duque: a extorsão muda a diferença em 4 moedas, e Taxar em 3.
why-draws-out-a-duke = Não arrisca carta: você leva 2 moedas em { $chance } das vezes, e senão alguém tem de alegar Duque.
why-waits = Deve ser bloqueado, e isso convém: espere com { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }, e deixe os outros brigarem.
why-own-side-cannot-block = Só o seu lado alega Duque, e ele não pode bloquear você: você leva 2 moedas em { $chance } das vezes.
why-worth-both-cards = Arrisca as duas cartas. Mas com uma carta você só vence { $theirs }, contra { $own } com o blefe.
why-coup-goes-elsewhere = O Golpe de { $name } deve ir contra outra pessoa: atacam você nesta rodada em só { $chance } das vezes.
why-all-in = Errar praticamente encerra o seu jogo. Mas sem contestar você só vence { $own }, e { $chance } se for blefe.
why-true-steal = Você tem o Capitão e não arrisca nada: ganha moedas, ou um bloqueio indica uma carta.
