why-wins-by-force = Es victoria forzada, tenga o declare { $name } lo que sea.
why-no-chance = Si juega bien, { $name } gana hagas lo que hagas, así que confía en un fallo.
why-only-chance = Cualquier otra jugada lleva a una derrota forzada.
why-better-than = Así ganas el { $own }, y con { $other } el { $chance }.
why-either = Da igual: { $other } vale lo mismo.
why-drawn = A cara o cruz con { $other }: varía, para no ser previsible.
why-target-can-coup = { $name } es la mayor amenaza, con { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } para un Golpe. { $other } tiene { $theirs }.
why-target-near-a-coup = { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } y llega al Golpe con unos Impuestos, mientras que { $other } tiene { $theirs }.
why-target-cannot-block = Es menos probable que bloquee { $name } que { $other }: { $chance } frente a { $other_chance }.
why-target-is-richer = { $name } está más cerca de un Golpe que { $other }, con { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } frente a { $theirs }.
why-target-has-one-card = A { $name } le queda una carta, así que esto puede sacar a un rival.
why-target-has-two-cards = { $name } es el rival más fuerte, con dos cartas frente a una de { $other }.
why-stops-a-coup = Sale el { $chance } de las veces, y entonces { $name } se queda con { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, pocas para un Golpe.
why-no-time = { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } para un Golpe pero una sola carta, así que ataca primero.
why-reaches-a-coup = { $sure ->
        [yes] Así llegas a
       *[no] Si sale, llegas a
    } { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, suficiente para un Golpe.
why-arms-the-assassin = { $sure ->
        [yes] Así llegas a
       *[no] Si sale, llegas a
    } { $coins ->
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
why-other-is-a-bluff = No tienes { $role }, y «{ $other }» se llevaría un desafío el { $chance } de las veces.
why-sure-card = Nada detiene un Golpe, así que { $name } pierde una carta seguro.
why-puts-out = Nada detiene un Golpe, así que { $name } queda fuera seguro.
why-cheap-card = Le quita una carta a { $name } el { $chance } de las veces, por 3 monedas cuando un Golpe cuesta 7.
why-cheap-out = Elimina a { $name } el { $chance } de las veces, por 3 monedas cuando un Golpe cuesta 7.
why-effect-income = Es una moneda segura, mientras que «{ $other }» fallaría el { $chance } de las veces.
why-effect-foreign_aid = Consigue 2 monedas el { $chance } de las veces, sin declarar nada que te cueste una carta.
why-effect-tax = Da 3 monedas, y nadie puede bloquearlo.
why-effect-exchange = Te deja elegir mejores cartas, y la mesa no sabrá qué tienes.
why-effect-steal = Sale el { $chance } de las veces, y entonces pasa { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } de { $name } a ti.
why-effect-examine = Ves una carta de { $name }, y puedes forzar que la cambie.
why-effect-embezzle = Se lleva { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } de la reserva, y no se puede bloquear.
why-ruled-out = Por las cartas que has visto, no queda { $role } para { $name }.
why-known-to-hold = Sabes que { $name } tiene { FORM($role, "the") }.
why-last-chance = { $name } va a por tu última carta: si lo dejas pasar, quedas fuera.
why-arms-a-coup = Si lo dejas pasar, { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, suficiente para un Golpe.
why-own-copies = { $copies ->
        [1] Tú tienes { FORM($role, "the") }
       *[other] Tú tienes dos { FORM($role, "plural") }
    }, y eso deja solo { $left } sin ver.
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
why-likelier-block = La mesa se creerá antes { FORM($role, "the") } que { FORM($other, "the") }.
why-block-stops-foreign_aid = El bloqueo deja a { $name } sin las 2 monedas.
why-block-stops-steal = El bloqueo protege tus monedas de { $name }.
why-block-stops-assassinate = El bloqueo salva tu carta, y { $name } pierde igualmente las 3 monedas.
why-prove-it = Tu declaración es cierta, así que { $name } pierde una carta y tú conservas las tuyas.
why-keep-contessa = Conserva la Condesa: bloquea el Asesinato que aún está por llegar.
why-contessa-for-a-claim = { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } y declara Asesino, al que solo bloquea la Condesa.
why-contessa-for-coins = { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, suficiente para un Asesinato, y la Condesa lo bloquearía.
why-guard-your-coins = { $name } declara Capitán, y { FORM($role, "the") } bloquea la Extorsión.
why-assassin-is-ready = Tienes { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, así que tu Asesino puede atacar en tu próximo turno.
why-blocks-both = Con { FORM($role, "the") } bloqueas la Extorsión, y con la Condesa el Asesinato.
why-earns-and-spends = Con { FORM($role, "the") } ganas las monedas que gasta el Asesino.
why-hide-it = { $name } puede forzar el cambio de la carta que enseñes, así que no arriesgues { FORM($role, "the") }.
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
why-true-claim-wins = Si lo declarado es cierto, { $name } gana a la fuerza aunque lo dejes pasar.
why-they-have-seen = { $name } ha visto tu mano y descubriría cualquier farol.
why-seldom-doubted = Este farol se desafía poco: el { $chance } de las veces.
why-worth-the-gamble = Suelen desafiar el farol, pero aun así ganas el { $own }, y con { $other } el { $theirs }.
why-bad-duel = Si eliminas a { $victim }, te quedas a solas con { $name }, que { $next ->
        [yes] jugaría primero, con
       *[no] tendría
    } { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } frente a tus { $own }.
why-bad-duel-on-cards = Si eliminas a { $victim }, te quedas a solas con { $name }, que tiene dos cartas frente a la tuya.
why-stay-poor = Sigue pobre, para que el Golpe de { $name } vaya más bien contra { $other }.
why-look-harmless = Sigue pobre: con { $more } monedas serías más blanco de ataques que con { $own }.
why-draws-less-fire = Atrae menos ataques: te atacan en esta ronda el { $chance } de las veces, y tras «{ $other }» el { $theirs }.
why-coup-can-wait = Ningún rival puede dar un Golpe aún, así que el tuyo puede esperar un turno y dejarte { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }.
why-stays-a-target = Debilitar a { $name } volvería los ataques contra ti, así que ni un farol descubierto te ayudaría.
why-disarms = Sale el { $chance } de las veces, y entonces { $name } tiene { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, pocas para el Asesino que declara.
why-block-would-be-a-bluff = Si { $name } bloquea, seguramente es un farol que puedes desafiar.
why-spare-card = Tienes { $role } por partida doble, así que busca una carta que aporte algo.
why-seeks-a-duke = No tienes Duque, y puedes robar uno que dé 3 monedas por turno.
why-new-rivals = Después, por ahora, solo puedes atacar a { $names }, y nadie más puede atacarte.
why-all-rivals = Después puedes atacar a cualquiera: { $names }.
why-true-tax = Tienes el Duque: las 3 monedas son seguras, y quien desafíe pierde una carta.
why-true-embezzle = No tienes Duque: las monedas son seguras, y quien desafíe pierde una carta.
why-target-easier-duel = Así te enfrentas a { $other }, que tiene menos monedas que { $name }: { $theirs } frente a { $coins }.
why-target-has-more = A { $name } se le puede quitar más que a { $other }: { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } frente a { $theirs }.
why-target-claims-assassin = { $name } declara Asesino y puede pagarlo, y tú no tienes Condesa.
why-target-claims-captain = { $name } declara Capitán, y tú no tienes carta que bloquee la Extorsión.
why-target-claims-duke = { $name } declara Duque, así que puede ganar monedas más rápido que { $other }.
why-true-block-foreign_aid = Tienes { FORM($role, "the") }: el bloqueo es seguro, y deja a { $name } sin 2 monedas.
why-true-block-steal = Tienes { FORM($role, "the") }: el bloqueo es seguro, y { $name } no te quita nada.
why-true-block-assassinate = Tienes { FORM($role, "the") }: el bloqueo es seguro, y { $name } no recupera sus 3 monedas.
why-despite-copies = La probabilidad ya cuenta con que tienes { $copies ->
        [1] { FORM($role, "the") }
       *[other] dos { FORM($role, "plural") }
    }.
why-good-stakes = Pillar a { $name } sumaría { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    } a tus opciones, y fallar solo costaría { $loss }.
why-poor-stakes = Pillar a { $name } solo sumaría { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    } a tus opciones, y fallar costaría { $loss }.
why-richer-than-me = Con { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, { $name } tiene más que tú, y es el blanco más probable.
why-let-block = El bloqueo frena a { $name }, y a ti no te cuesta nada.
why-let-block-foreign_aid = Te quedas sin 2 monedas, y un desafío fallido costaría una carta.
why-let-block-steal = Solo pierdes la Extorsión, y un desafío fallido costaría una carta.
why-let-block-assassinate = Tus 3 monedas ya están gastadas, y un desafío fallido costaría además una carta.
why-let-steal-from-me = { $blind ->
        [yes] Te
       *[no] No tienes con qué bloquear, y te
    } cuesta { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, cuando un farol o un desafío fallido podría costar una carta.
why-let-examine-me = Enseñar una carta a { $name } cuesta menos que perderla en un desafío fallido.
why-let-steal = Las monedas salen de { $name }, no de ti.
why-let-assassinate = Está en juego una carta de { $name }, no tuya.
why-let-examine = { $actor } verá una carta de { $name }, no tuya.
why-let-exchange = El cambio de { $actor } no te quita nada, y un desafío fallido te quitaría una carta.
why-let-earn = { $undefended ->
        [yes] No tienes Duque, y { $name }
       *[no] { $name }
    } tendrá { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, aún pocas para un Golpe.
why-let-reach-a-coup = { $undefended ->
        [yes] No tienes Duque, y { $name }
       *[no] { $name }
    } tendrá { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } para un Golpe, pero intentar impedirlo te perjudica más de lo que ayuda.
why-let-rich-earn = { $name } ya puede dar un Golpe, así que estas monedas cambian poco.
why-nothing-new = Ya has declarado { $role }, así que { $name } descubre poco, y tu otra carta sigue oculta.
why-force-the-blocker = Le quita a { $name } { FORM($role, "the") }, con que podría bloquear a tu { $own }.
why-captain-over-duke = En una carrera el Capitán gana al Duque: una Extorsión mueve la diferencia 4 monedas, y los Impuestos 3.
why-draws-out-a-duke = No arriesga ninguna carta: te llevas 2 monedas el { $chance } de las veces, y si no alguien tiene que declarar Duque.
why-waits = Seguramente lo bloquean, y eso te conviene: espera con { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }, y deja que peleen los demás.
why-own-side-cannot-block = Solo tu bando declara Duque, y no puede bloquearte: te llevas 2 monedas el { $chance } de las veces.
why-worth-both-cards = Arriesga las dos cartas. Pero con una carta solo ganas el { $theirs }, y con el farol el { $own }.
why-coup-goes-elsewhere = El Golpe de { $name } irá seguramente contra otra persona: te atacan en esta ronda solo el { $chance } de las veces.
why-all-in = Equivocarte casi acabaría con tu partida. Pero sin desafiar solo ganas el { $own }, y si es un farol el { $chance }.
why-true-steal = Tienes el Capitán y no arriesgas nada: ganas monedas, o un bloqueo te habla de una carta.
