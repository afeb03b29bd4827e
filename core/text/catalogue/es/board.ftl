board-rematch = Revancha
board-my-cards = Mis cartas
board-advice = Consejo
board-i-am-back = He vuelto
board-leave = Salir
board-you-drew = Robaste { $cards }.
board-confirm-leave = Salir de la partida
board-stay = Quedarme
board-leave-question = Si sales, tus cartas quedan boca arriba y cuenta como derrota.
board-hand-to-a-bot = Que un bot juegue por mí
board-bot-sits-in = Un bot ocupa tu sitio. No puede ganar por ti: si no vuelves, la partida cuenta como derrota. Pulsa **He vuelto** en la mesa para regresar.
board-cannot-draw = La partida está guardada, pero no se pudo actualizar la mesa, así que el reloj está parado. /table la muestra de nuevo. Si sigue pasando, dale aquí al bot los permisos Ver canal, Enviar mensajes e Insertar enlaces.
board-challenge = Desafiar
board-block-with = Bloquear con { $role }
board-choose-cards = Elegir cartas
board-lose-a-card = Perder una carta
board-show = Mostrar { $role }
board-ended-early = **La partida se terminó antes de tiempo.**
board-draw = **Hay empate.**
board-wins = ## 👑 { $name } gana en { $turns ->
        [one] { $turns } turno
       *[other] { $turns } turnos
    }
board-house-rule = Regla de la casa: tras { $turns } turnos sin que nadie pierda una carta, gana quien tenga más cartas y, después, más monedas.
board-clock = Reloj { $seconds } s
board-no-clock = Sin reloj
board-set-variant = { $on ->
        [yes] { $rule }: sí
       *[no] { $rule }: no
    }
board-prove-or-lose = Demostrarlo o perder una carta
board-offer-a-card = Enseñar una carta
board-see-the-card = Ver la carta
board-away = (ausente)
board-more-time = +{ $seconds } s
board-coaching = { $on ->
        [yes] con consejos
       *[no] sin consejos
    }
board-hands = { $on ->
        [yes] manos reveladas
       *[no] manos secretas
    }
board-waiting-for = Esperando a { $names }
board-your-move = { $mentions }, te toca.
board-you-have-left = Has salido de la partida.
board-stand-in-wins = ## Un bot gana en el sitio de { $name }
board-bot = { $face } (bot { $level })
board-dealt = **Las cartas están repartidas.** Pulsa **Mis cartas** para ver las tuyas.
board-dealt-to = { $mentions }, las cartas están repartidas.
board-hurry = ¿Sigues esperando?
board-hurry-question = La mesa espera a { $names }. Tras un minuto puedes poner un reloj, que le avisa. Si se agota, un bot puede ocupar el sitio hasta que vuelva.
board-start-a-clock = Poner un reloj
board-seat-a-bot = Ceder el sitio a un bot
board-clock-started = El reloj está en marcha.
board-bot-seated = Un bot ocupa el sitio hasta que vuelva.
board-timed-out = ⏱ Se acabó el tiempo de { $names }.
