evidence-not-face-up = { FORM($role, "plural") } sin revelar: { $count } de tres
evidence-holds-cards = { $name } tiene { $cards ->
        [one] { $cards } carta
       *[other] { $cards } cartas
    }
evidence-first-claim = Es la primera vez que { $name } lo declara
evidence-cards-seen = Las cartas que has visto
evidence-did-not-block = { $name } no bloqueó con { $role } cuando pudo
evidence-who-passed = Quién ha dejado pasar declaraciones
evidence-claimed-too = { $name } también declaró { $role }
evidence-other-cards = Las demás cartas boca arriba
evidence-other-play = Cómo han jugado los demás
evidence-claims-it = { $name } lo declara
evidence-also-claimed = { $name } declaró además { $role }
evidence-chose = { $name } eligió { $action } antes
evidence-was-caught = A { $name } ya le descubrieron un farol
evidence-exchanged = { $name } cambió cartas
evidence-redrew = { $name } mostró una carta y robó otra
evidence-redrew-hand = { $name } mostró su mano y robó otra
evidence-last-card = A { $name } le queda una carta
evidence-challenged = { $name } desafió
evidence-examined = Viste { FORM($role, "the") } de { $name }
evidence-swapped = { $name } tuvo que cambiar una carta
evidence-left-alone = Quien examinó a { $name } le dejó la carta
evidence-embezzled = { $name } declaró no tener Duque
evidence-played-on = El resto del juego de { $name }
evidence-played-before = En { $games ->
        [one] { $games } partida
       *[other] { $games } partidas
    } has visto cómo juega { $name }
evidence-others-before = Cómo jugaron los demás en partidas anteriores
evidence-sentence = { $fact }.
evidence-claimed-before = { $times ->
        [1] { $name } ya declaró { $role } una vez
        [2] { $name } ya declaró { $role } dos veces
       *[other] { $name } ya declaró { $role } { $times } veces
    }
evidence-claimed-often = { $times ->
        [2] { $name } ha declarado { $role } dos veces
       *[other] { $name } ha declarado { $role } { $times } veces
    }
evidence-you-hold = { $copies ->
        [0] No tienes { $role }
        [1] Tienes { FORM($role, "a") }
       *[2] Tienes dos { FORM($role, "plural") }
    }
evidence-face-up = { $count ->
        [one] Hay { FORM($role, "a") } boca arriba
       *[other] Hay { $count } { FORM($role, "plural") } boca arriba
    }
evidence-role-tested = En { $games ->
        [one] { $games } partida
       *[other] { $games } partidas
    } viste a { $name } tener que demostrar { $role } { $tested } veces, y { $caught ->
        [0] nunca era farol
       *[other] en { $caught } era farol
    }
evidence-claims-tested = En { $games ->
        [one] { $games } partida
       *[other] { $games } partidas
    } viste a { $name } tener que demostrar { $tested } declaraciones, y { $caught ->
        [0] ninguna era farol
        [one] { $caught } era farol
       *[other] { $caught } eran faroles
    }
