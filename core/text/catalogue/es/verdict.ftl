verdict-decision = Turno { $turn }, { $name }: { $move }
verdict-costliest = Momento más caro: turno { $turn }
verdict-slip = Fallo { $number } de { $count }: turno { $turn }
verdict-best-moment = Mejor momento: turno { $turn }
verdict-you-chose = Elegiste { $move }.
verdict-they-chose = { $name } eligió { $move }.
verdict-holds = { $name } tiene { $cards }.
verdict-not-the-first = No era la primera opción.
verdict-is-best = Era la mejor jugada.
verdict-too-close = Queda demasiado cerca de { $move } para decir cuál es mejor.
verdict-hand-unknown = No se conoce la mano, y con algunas manos probables es buena jugada.
verdict-forced-missed-win = Dejó escapar una victoria forzada.
verdict-forced-into-loss = Llevó a una derrota forzada.
verdict-in-the-mix = Es una de las caras de la moneda: los consejos también la dan, para no ser previsibles.
verdict-better = Mejor: { $move }. { $reason }
verdict-tap-for-better = Pulsa para ver la mejor: ||**{ $move }.** { $reason }||
verdict-lucky-lucky = Fue suerte.
verdict-lucky-unlucky = Fue mala suerte.
verdict-try-again = Intentarlo de nuevo
verdict-next-slip = Siguiente fallo
verdict-show-best = Mejor momento
verdict-show-costliest = Momento más caro
verdict-back-to-review = Volver al repaso
verdict-full-report = Informe completo
verdict-everyone = Todos
verdict-the-end = Fin
verdict-cost-inaccuracy = Una imprecisión: { $blind ->
        [yes] costó al menos
       *[no] costó
    } { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    } de la probabilidad de ganar.
verdict-cost-mistake = Un error: { $blind ->
        [yes] costó al menos
       *[no] costó
    } { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    } de la probabilidad de ganar.
verdict-cost-blunder = Un error grave: { $blind ->
        [yes] costó al menos
       *[no] costó
    } { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    } de la probabilidad de ganar.
verdict-was-true = La declaración era cierta.
verdict-was-a-bluff = La declaración era un farol.
