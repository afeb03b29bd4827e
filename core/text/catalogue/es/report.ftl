report-turn = Turno { $turn }.
report-first-turn = turno 1
report-reserve = Reserva { $coins } ◆ Lealista ● Reformista
report-coins = { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }
report-out = fuera
report-unseen-card = Carta no vista
report-lost = Perdió: { $card }
report-in-sight = También a la vista: { $cards }.
report-key = % de tener cada personaje, según lo veía { $name }. El marco señala una declaración.
report-spectators-key = % de tener cada personaje, según lo veía el público. El marco señala una declaración.
report-title = Repaso de una partida de Coup
report-back = Atrás
report-next = Siguiente
report-next-slip = Siguiente fallo
report-whose-moves = Jugadas de quién
report-advice = El consejo en ese momento
report-chances = Probabilidad de ganar
report-chances-note = Según lo que vio toda la mesa. Suman el 100 %.
report-chart = La probabilidad de ganar de cada cual, turno a turno
report-moves = Jugadas
report-keys = Teclas: izquierda y derecha recorren las jugadas, Inicio y Fin saltan, y S busca el siguiente fallo.
report-costliest = Los más caros primero
report-cost = { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    }
