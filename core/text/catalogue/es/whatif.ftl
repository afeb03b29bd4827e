whatif-button = ¿Y si…?
whatif-heading = **¿Y si…?**
whatif-chance = { $change ->
        [up] **¿Y si…?** Ganarías el **{ $now }** { $against }, más que el { $before } de antes.
        [down] **¿Y si…?** Ganarías el **{ $now }** { $against }, menos que el { $before } de antes.
       *[level] **¿Y si…?** Ganarías el **{ $now }** { $against }.
    }
whatif-start-over = Empezar de nuevo
whatif-close = Cerrar
whatif-closed = La mesa de pruebas está cerrada.
whatif-coins = Cambiar las monedas
whatif-type = Escribir jugadas
whatif-another-game = Esa es otra partida. Pásasela a /whatif text: y tendrá su propia mesa.
