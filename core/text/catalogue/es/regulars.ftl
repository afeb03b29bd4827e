regulars-no-regulars = Aún no tienes conocidos. Salen de las partidas que juegas, o que sigues ocupando tu sitio.
regulars-memory-is-off = La memoria está desactivada en /settings, así que nada de esto se usa.
regulars-here = en este canal
regulars-elsewhere = en otro canal
regulars-in-play = en /play
regulars-damaged-regular = **{ $name }**: no se pudo leer, y empezará de cero.
regulars-like-most = por ahora juega como la mayoría
regulars-clear-one = Borrar a { $name }
regulars-clear-all = Borrar todo
regulars-more = Más
regulars-who-is-new = **¿Alguno de estos nombres es hoy otra persona?** Lo que aprendiste con él se dejará a un lado.
regulars-is-new = { $name } es otra persona
regulars-tested = **{ $name }**: farol en { $caught } de { $tested ->
        [1] { $tested } declaración desafiada
       *[other] { $tested } declaraciones desafiadas
    }.
regulars-tendency-bluffs_tax = { $often ->
        [yes] suele farolear con Duque
       *[no] casi no farolea con Duque
    }
regulars-tendency-bluffs_steal = { $often ->
        [yes] suele farolear con Capitán
       *[no] casi no farolea con Capitán
    }
regulars-tendency-doubts_tax = { $often ->
        [yes] desafía mucho
       *[no] casi no desafía
    }
regulars-tendency-bluffs_captain = { $often ->
        [yes] suele bloquear de farol
       *[no] casi no bloquea de farol
    }
regulars-tendency-bluffs_contessa = { $often ->
        [yes] suele farolear con Condesa
       *[no] casi no farolea con Condesa
    }
regulars-heading = **Lo que has visto de tus conocidos.** Solo tú ves esto, y solo tus consejos lo usan.
regulars-line = { $games ->
        [one] { $games } partida
       *[other] { $games } partidas
    } { $place }: { $habits }.
regulars-untested = **{ $name }**: aún sin declaraciones desafiadas.
regulars-no-tip = Juega como contra alguien nuevo.
regulars-tip-by-the-count = { $often ->
        [yes] Desafía antes de lo habitual.
       *[no] Cree lo que declara.
    }
regulars-tip-bluffs_tax = { $often ->
        [yes] Desafía antes sus Impuestos.
       *[no] Cree en su Duque.
    }
regulars-tip-bluffs_steal = { $often ->
        [yes] Desafía antes su Extorsión.
       *[no] Cree en su Capitán.
    }
regulars-tip-doubts_tax = { $often ->
        [yes] Declara lo que tienes, y que pierda cartas.
       *[no] Farolea más en su contra.
    }
regulars-tip-bluffs_captain = { $often ->
        [yes] Desafía cuando bloquee tu Extorsión.
       *[no] Si bloquea una Extorsión, prueba con otra persona.
    }
regulars-tip-bluffs_contessa = { $often ->
        [yes] Desafía su Condesa.
       *[no] Cree en su Condesa y ahorra para el Golpe.
    }
