progress-too-few-games = Aún son pocas partidas para saber si mejoras: { $games } de las { $needed } necesarias, con tus cartas conocidas.
progress-trends-up = **Estás mejorando:** tu precisión ha subido del { $before } al { $after } en { $games } partidas.
progress-trends-down = **Has bajado el nivel:** tu precisión ha caído del { $before } al { $after } en { $games } partidas.
progress-trends-level = **Sin cambio claro:** tu precisión pasó del { $before } al { $after } en { $games } partidas, quizá por azar.
progress-accuracy-so-far = Tu precisión hasta ahora es del { $accuracy }.
progress-costly-habit = Tu costumbre más cara es **{ $habit }**: cerca de { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    } por partida.
progress-no-habit = Todavía no destaca ninguna costumbre cara.
progress-habits-trusting = fiarte demasiado de { FORM($role, "plural") }
progress-habits-doubting = dudar demasiado de { FORM($role, "plural") }
progress-habits-aiming = elegir mal el objetivo
progress-habits-bluffing = farolear en mal momento
progress-habits-not_bluffing = desaprovechar faroles seguros
progress-habits-blocking = hacer el bloqueo equivocado
progress-habits-not_blocking = no bloquear
progress-habits-holding_back = no atacar cuando puedes
progress-habits-acting = elegir una acción más floja
progress-habits-cards = quedarte con las cartas equivocadas
progress-puzzles = Problemas resueltos: { $solved } de { $tried }.
progress-practice = Practicar
progress-puzzle-rating = Puntuación en problemas: { $rating }.
