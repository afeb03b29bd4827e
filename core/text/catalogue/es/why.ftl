why-wins-by-force = Es victoria forzada, tenga o declare { $name } lo que sea.
why-no-chance = Si juega bien, { $name } gana hagas lo que hagas, así que confía en un fallo.
why-only-chance = Cualquier otra jugada lleva a una derrota forzada.
why-better-than = Así ganas el { $own }, y con { $other } el { $chance }.
why-either = Da igual: { $other } vale lo mismo.
why-drawn = A cara o cruz con { $other }: varía, para no ser previsible.
why-target-can-coup = { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, suficiente para un Golpe, y { $other } tiene { $theirs }.
why-target-near-a-coup = { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } y llega al Golpe con unos Impuestos, mientras que { $other } tiene { $theirs }.
why-target-cannot-block = Es menos probable que { $name } tenga { FORM($role, "the") } para bloquear que { $other }: { $chance } frente a { $theirs }.
why-target-is-richer = { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, y { $other } tiene { $theirs }.
why-target-has-one-card = A { $name } le queda una carta, así que esto puede sacar a un rival.
why-target-has-two-cards = { $name } aún tiene dos cartas, y { $other } tiene una.
why-stops-a-coup = Deja a { $name } con { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, poco para un Golpe.
why-no-time = { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } y puede dar un Golpe ya, así que ataca primero.
why-reaches-a-coup = Llegas a { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, suficiente para un Golpe.
why-arms-the-assassin = Llegas a { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, suficiente para usar tu Asesino.
why-unguarded = { $name } no ha declarado { $roles }, y seguramente no tiene carta con la que bloquear.
why-claims-a-block = { $name } declara { $role }, así que «{ $other }» se llevaría un bloqueo el { $chance } de las veces.
why-may-block = { $name } puede tener { FORM($role, "the") }, así que «{ $other }» se llevaría un bloqueo el { $chance } de las veces.
why-somebody-may-block = Alguien puede tener { FORM($role, "the") }, así que «{ $other }» se llevaría un bloqueo el { $chance } de las veces.
why-no-duke-left = Nadie más puede tener Duque, así que las 2 monedas son seguras.
why-no-duke-claimed = Ningún rival declara Duque, así que seguramente te llevas las 2 monedas.
why-full-reserve = La reserva tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, y te lo llevas todo.
why-weak-hand = No tienes Duque ni Capitán, así que busca una carta que dé monedas.
why-safe-side = Te pone en el bando de { $name }, que entonces no puede usar { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } contra ti.
why-keeps-the-story = Ya has declarado { $role }, así que lo normal es que la mesa vuelva a creerte.
why-true-claim = Tienes { FORM($role, "the") }, así que quien desafíe pierde una carta.
why-other-is-a-bluff = No tienes { $role }, y «{ $other }» se llevaría un desafío el { $chance } de las veces.
why-sure-card = Nada detiene un Golpe, así que { $name } pierde una carta seguro.
why-puts-out = Nada detiene un Golpe, así que { $name } queda fuera seguro.
why-cheap-card = Va a por una carta de { $name } por 3 monedas, cuando un Golpe cuesta 7.
why-cheap-out = Va a por la última carta de { $name } por 3 monedas, cuando un Golpe cuesta 7.
why-more-coins = Te da { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, y con { $other } sacas { $theirs }.
why-effect-income = Es la única moneda que nadie puede bloquear ni desafiar.
why-effect-foreign_aid = Busca 2 monedas sin declarar nada, así que no puede costarte una carta.
why-effect-tax = Sus 3 monedas no se pueden bloquear: para impedirlo, alguien debe arriesgar una carta.
why-effect-exchange = Te deja elegir mejores cartas, y la mesa no sabrá qué tienes.
why-effect-steal = Pasa { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } de { $name } a ti, lo que cuenta doble en la carrera.
why-effect-examine = Ves una carta de { $name }, y puedes forzar que la cambie.
why-effect-convert = { $target ->
        [self] Por 1 moneda, cambia quién puede atacarte.
       *[other] Pasa a { $name } al otro bando, y así cambia quién puede atacar a quién.
    }
why-effect-embezzle = Se lleva { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } de la reserva, y no se puede bloquear.
why-ruled-out = Por las cartas que has visto, no queda { $role } para { $name }.
why-known-to-hold = Sabes que { $name } tiene { FORM($role, "the") }.
why-last-chance = { $name } va a por tu última carta, así que no tienes nada que perder.
why-true-block = Tienes { FORM($role, "the") }, así que quien desafíe el bloqueo pierde una carta.
why-arms-a-coup = Si sale adelante, { $name } tendrá { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, suficiente para un Golpe.
why-own-copies = { $copies ->
        [1] Tú tienes { FORM($role, "a") }, así que queda menos para { $name }.
       *[other] Tú tienes dos { FORM($role, "plural") }, así que queda poco para { $name }.
    }
why-caught-before = Ya se vio que { $name } no tenía { FORM($role, "the") }, y no ha robado carta desde entonces.
why-copies-face-up = Solo queda oculta una carta de { $role }, y { $name } tendría que tener justo esa.
why-claims-too-much = { $name } declara más personajes que cartas tiene, así que alguno es farol.
why-catch-wins = Si { $name } va de farol, el desafío te da la partida.
why-catch-puts-out = Si { $name } va de farol, el desafío saca a un rival.
why-catch-takes-a-card = Si { $name } va de farol, la jugada falla y le cuesta una carta.
why-draws-fire = Mientras { $name } siga en juego, el resto tiene a quién atacar aparte de ti.
why-wrong-is-out = Solo tienes una carta, y desafiar te deja fuera si { $name } dice la verdad.
why-both-cards = Dejarlo pasar cuesta una carta. Un desafío fallido o una Condesa descubierta costaría las dos.
why-block-is-a-bluff = No tienes { $role }, y te desafiarían el farol el { $chance } de las veces.
why-lie-low = Bloquear le diría a la mesa que tienes { FORM($role, "the") }, y molestaría a { $name } por poca cosa.
why-likelier-block = La mesa se creerá antes { FORM($role, "the") } que { FORM($other, "the") }.
why-block-stops-foreign_aid = El bloqueo deja a { $name } sin las 2 monedas.
why-block-stops-steal = El bloqueo protege tus monedas de { $name }.
why-block-stops-assassinate = El bloqueo salva tu carta, y { $name } pierde igualmente las 3 monedas.
why-others-may-doubt = Descubrir un farol de { $name } ayudaría a todos, pero solo tú arriesgarías una carta.
why-not-my-quarrel = Es asunto de { $name }, y solo tú arriesgarías una carta.
why-not-worth-a-claim = Frenar a { $name } no merece jugarse una carta declarando { $role }.
why-not-worth-a-card = Concederle esto a { $name } cuesta menos que la carta que perderías con un desafío fallido.
why-prove-it = Tu declaración es cierta, así que { $name } pierde una carta y tú conservas las tuyas.
why-keep-contessa = Conserva la Condesa: bloquea el Asesinato que aún está por llegar.
why-contessa-for-a-claim = { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } y declara Asesino, así que necesitas la Condesa.
why-contessa-for-coins = { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, suficiente para asesinar, así que necesitas la Condesa.
why-guard-your-coins = { $name } declara Capitán, y { FORM($role, "the") } bloquea la Extorsión.
why-assassin-is-ready = Tienes { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, así que el Asesino que conservas puede atacar ya.
why-blocks-both = Con { FORM($role, "the") } bloqueas la Extorsión, y con la Condesa el Asesinato, así que solo te alcanza un Golpe.
why-earns-and-spends = Con { FORM($role, "the") } ganas las monedas que gasta el Asesino.
why-hide-it = { $name } puede forzar el cambio de la carta que enseñes, así que esconde { FORM($role, "the") }.
why-force-it-out = Le quita { FORM($role, "the") } a { $name }, que recibe una carta al azar.
why-leave-it-known = Ahora sabes que { $name } tiene { FORM($role, "the") }, y un cambio podría darle una carta mejor.
why-keeps-duke = El Duque que conservas da 3 monedas por turno y bloquea la Ayuda Extranjera.
why-keeps-assassin = El Asesino que conservas elimina una carta por 3 monedas, cuando un Golpe cuesta 7.
why-keeps-captain = El Capitán que conservas quita monedas y protege las tuyas.
why-keeps-ambassador = El Embajador que conservas bloquea la Extorsión y puede traerte una carta mejor.
why-keeps-inquisitor = El Inquisidor que conservas bloquea la Extorsión y puede traerte una carta mejor.
why-keeps-contessa = La Condesa que conservas bloquea un Asesinato.
why-paper-below = La estimación del artículo, { $truth }, está por debajo de su umbral del { $threshold }.
why-paper-above = La estimación del artículo, { $truth }, no está por debajo de su umbral del { $threshold }.
why-paper-ranks = El cálculo del artículo da { $own } monedas a esta jugada, y { $score } a { $other }.
why-stays-quiet = Así nadie sabe que tienes { FORM($role, "the") }; con { $other } se lo dirías a la mesa.
why-true-claim-wins = Si lo declarado es cierto, { $name } gana a la fuerza aunque lo dejes pasar.
why-they-have-seen = { $name } ha visto tu mano y descubriría cualquier farol.
