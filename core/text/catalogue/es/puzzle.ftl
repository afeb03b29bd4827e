puzzle-from-your-game = De una de tus partidas
puzzle-once-more = Uno que ya fallaste
puzzle-a-puzzle = Un problema
puzzle-you-are = Eres { $name }.
puzzle-what-is-best = **¿Cuál es tu mejor jugada?**
puzzle-right = Correcto: { $move }
puzzle-as-good = Bien: { $move }
puzzle-wrong = Mejor: { $move }
puzzle-yours-costs = Tu respuesta cede { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    } de la probabilidad de ganar { $against }.
puzzle-in-the-game = En la partida se eligió { $move }.
puzzle-comes-back = Este volverá a salir.
puzzle-next = Siguiente
puzzle-rated = Problema { $puzzle } · tú { $player } ({ $change }).
puzzle-daily-or-theme = El problema del día es igual para todo el mundo, así que no admite tema.
