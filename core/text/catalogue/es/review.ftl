review-won = { $name } ganó en { $turns ->
        [one] { $turns } turno
       *[other] { $turns } turnos
    }.
review-you-won = Ganaste en { $turns ->
        [one] { $turns } turno
       *[other] { $turns } turnos
    }.
review-went-out = Quedaste fuera en el turno { $turn }.
review-no-winner = Nadie ganó la partida.
review-by-the-paper = Evaluado con el modelo del artículo.
review-no-decisions = { $name }: ninguna decisión
review-score = { $name }: precisión del { $accuracy }, { $slips }
review-own-score = Precisión del { $accuracy }: { $slips }.
review-no-slips = ningún error
review-luck-with = La suerte y el juego de los demás ayudaron.
review-luck-wasted = La suerte devolvió parte de lo que costaron los fallos.
review-luck-against = La suerte y el juego de los demás no ayudaron.
review-luck-even = La suerte influyó poco.
review-challenge-record = Hizo { $challenges ->
        [one] { $challenges } desafío
       *[other] { $challenges } desafíos
    }.
review-challenges-right = Hizo { $challenges ->
        [one] { $challenges } desafío
       *[other] { $challenges } desafíos
    } y acertó { $right }.
review-missed-chances = Dejó pasar { $claims ->
        [one] { $claims } declaración
       *[other] { $claims } declaraciones
    } que debió desafiar.
review-bluffs-passed = Hizo { $bluffs ->
        [one] { $bluffs } farol conocido
       *[other] { $bluffs } faroles conocidos
    } y coló { $passed }.
review-blind-note = Cuando no se conoce la mano, solo cuenta la jugada que es mala con cualquier mano probable.
review-count-blunder = { $count ->
        [one] { $count } error grave
       *[other] { $count } errores graves
    }
review-count-mistake = { $count ->
        [one] { $count } error
       *[other] { $count } errores
    }
review-count-inaccuracy = { $count ->
        [one] { $count } imprecisión
       *[other] { $count } imprecisiones
    }
review-open-in-browser = Ábrelo en un navegador para recorrer la partida.
review-earlier-game = { $id }: { $day }, { $kind ->
        [tracked] seguida
        [moderated] jugada aquí
       *[uploaded] subida
    }, { $players }
review-stand-in-won = Un bot ganó en el sitio de { $name }.
