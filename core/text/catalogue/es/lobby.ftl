lobby-nameless = Jugador
lobby-private-table = *Solo tú ves esta mesa.*
lobby-closed = Esta sala se ha cerrado. Abre otra con /play.
lobby-join = Unirme
lobby-add-bot = Añadir bot
lobby-remove-bot = Quitar bot
lobby-next-bot = Próximo bot: { $level }
lobby-set-clock = Reloj: { $seconds } s
lobby-set-no-clock = Reloj: no
lobby-heading = **Una partida de Coup** · { $seated } de { $most } sitios
lobby-rules = { $rules } · { $copies } de cada personaje
lobby-how-to-start = Cualquiera de la mesa puede pulsar Empezar. Los sitios se sortean.
lobby-start = Empezar
lobby-set-coaching = { $on ->
        [yes] Consejos: sí
       *[no] Consejos: no
    }
lobby-set-reveal = { $on ->
        [yes] Manos al final: reveladas
       *[no] Manos al final: secretas
    }
lobby-set-short-start = { $on ->
        [yes] Quien abre el duelo: 1 moneda
       *[no] Quien abre el duelo: 2 monedas
    }
lobby-remove-player = Quitar a alguien
lobby-close = Cerrar sala
lobby-remove-whom = ¿A quién quitas?
lobby-nobody-else = No hay nadie más en la mesa.
lobby-removed = { $name } ya no está en la mesa.
lobby-offer-a-thread = Este canal ya tiene una partida, que /table muestra. La tuya puede tener su propio hilo.
lobby-open-a-thread = Jugar en un hilo
lobby-thread-name = Coup con { $name }
lobby-thread-opened = Tu mesa está abierta en { $thread }.
lobby-manner-rex = se ensaña con los débiles
lobby-manner-fifi = farolea sin parar
lobby-manner-bruno = devuelve los golpes, y fuerte
lobby-manner-otto = casi no miente, y va a por quien lidera
lobby-manner-tess = juega con cautela, y guarda rencor
lobby-manner-milo = casi no miente, y remata a los débiles
lobby-manner-vera = juega con las probabilidades
lobby-manner-kaz = juega con las probabilidades, y le encanta desafiar
lobby-manner-ida = juega con las probabilidades, y odia arriesgar
