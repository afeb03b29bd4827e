history-income = { $actor } toma Ingresos
history-foreign_aid = { $actor } pide Ayuda Extranjera
history-tax = { $actor } declara Duque para cobrar Impuestos
history-exchange = { $actor } declara Embajador para cambiar cartas
history-coup = { $actor } da un Golpe a { $target }
history-assassinate = { $actor } declara Asesino contra { $target }
history-steal = { $actor } declara Capitán para extorsionar a { $target }
history-inquisitor_exchange = { $actor } declara Inquisidor para cambiar cartas
history-examine = { $actor } declara Inquisidor para examinar a { $target }
history-convert = { $actor } convierte a { $target }
history-change_side = { $actor } cambia de bando
history-embezzle = { $actor } declara no tener Duque para malversar
history-offer = { $actor } enseña { $role }
history-return = { $actor } devuelve la carta
history-force = { $actor } fuerza el cambio
history-show_unnamed = { $actor } muestra una mano sin Duque y roba otra
history-show_hand = { $actor } muestra { $cards }, sin Duque, y roba otra mano
history-block = { $actor } bloquea con { $role }
history-challenge = { $actor } desafía
history-show = { $actor } muestra { $role } y roba otra carta
history-lose = { $actor } pierde { $role }
history-lose_unnamed = { $actor } pierde una carta
history-pass = { $actor } lo deja pasar
history-everyone_passes = Todos lo dejan pasar
history-leave = { $actor } abandona y muestra { $cards }
history-leave_unnamed = { $actor } abandona
history-coins = { $actor } pasa a tener { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }
history-hand = { $actor } tiene { $cards }
history-draw = { $actor } roba del mazo { $cards }
history-seen = { $actor } ha visto { FORM($role, "the") } de { $target }
history-resume = Faltan algunos turnos, y el juego sigue con { $actor }
history-missed_loss = { $actor } ha perdido { $role } mientras tanto
history-seen_hand = { $actor } ha visto que { $target } tiene { $cards }
history-missed_convert = { $actor } ha cambiado de bando mientras tanto
history-missed_reserve = La reserva tiene ahora { $coins }
