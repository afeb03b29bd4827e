evidence-not-face-up = { FORM($role, "plural") } ainda por revelar: { $count } de três
evidence-holds-cards = { $name } tem { $cards ->
        [1] { $cards } carta
       *[other] { $cards } cartas
    }
evidence-first-claim = É a primeira vez que { $name } alega isso
evidence-cards-seen = As cartas que você viu
evidence-did-not-block = { $name } deixou de bloquear com { $role }
evidence-who-passed = Quem deixou alegações passarem
evidence-claimed-too = { $name } também alegou { $role }
evidence-other-cards = As outras cartas reveladas
evidence-other-play = Como os outros jogaram
evidence-claims-it = { $name } diz que tem
evidence-also-claimed = { $name } alegou ainda { $role }
evidence-chose = { $name } escolheu { $action } antes
evidence-was-caught = Já pegaram um blefe de { $name }
evidence-exchanged = { $name } trocou cartas
evidence-redrew = { $name } mostrou uma carta e comprou outra
evidence-redrew-hand = { $name } mostrou a mão e comprou outra
evidence-last-card = { $name } só tem uma carta
evidence-challenged = { $name } contestou
evidence-examined = Você viu { FORM($role, "the") } de { $name }
evidence-swapped = { $name } teve de trocar uma carta
evidence-left-alone = Quem investigou deixou { $name } ficar com a carta
evidence-embezzled = { $name } alegou não ter Duque
evidence-played-on = O resto do jogo de { $name }
evidence-played-before = Em { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    }, você viu como { $name } joga
evidence-others-before = Como os outros jogaram em partidas anteriores
evidence-sentence = { $fact }.
evidence-claimed-before = { $times ->
        [1] { $name } já alegou { $role } uma vez
        [2] { $name } já alegou { $role } duas vezes
       *[other] { $name } já alegou { $role } { $times } vezes
    }
evidence-claimed-often = { $times ->
        [2] { $name } alegou { $role } duas vezes
       *[other] { $name } alegou { $role } { $times } vezes
    }
evidence-you-hold = { $copies ->
        [0] Você não tem { $role }
        [1] Você tem { FORM($role, "a") }
       *[2] Você tem { FORM($role, "two") }
    }
evidence-face-up = { $count ->
        [1] Há { FORM($role, "a") } à mostra
       *[other] Há { $count } { FORM($role, "plural") } à mostra
    }
evidence-role-tested = Em { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    }, você viu { $name } ter de provar { $role } { $tested } vezes, e { $caught ->
        [0] nunca era blefe
       *[other] em { $caught } era blefe
    }
evidence-claims-tested = Em { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    }, você viu { $name } ter de provar { $tested } alegações, e { $caught ->
        [0] nenhuma era blefe
        [1] { $caught } era blefe
       *[other] { $caught } eram blefes
    }
