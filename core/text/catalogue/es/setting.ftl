setting-risk = **Riesgo: { $risk }.** El conservador desafía menos; el agresivo, más.
setting-chosen-model = **Modelo: { $model }.** bayes es el más preciso; los otros son los del artículo científico.
setting-no-games-yet = { $name } aún no tiene puntuación aquí. Se consigue con partidas de /play.
setting-standing = { $name }: puntuación **{ $rating }** · partidas { $games } · victorias { $wins }
setting-habits = Faroleó en { $bluffs } de { $claims } declaraciones; acertó { $catches } de { $challenges } desafíos.
setting-no-habits = Las costumbres de farolear y desafiar salen de las partidas con manos reveladas.
setting-somebody = Alguien
setting-leader = { $place }. { $name } { $rating } (ganó { $wins } de { $games })
setting-delete-my-data = Borrar mis datos
setting-remembers = { $on ->
        [yes] **Recuerdas a tus conocidos.** Los consejos tienen en cuenta las costumbres que has visto; /regulars las muestra.
       *[no] **No recuerdas a nadie.** Los consejos tratan a todos como desconocidos.
    }
setting-is-remembered = { $on ->
        [yes] **Los demás pueden recordarte,** por lo que vieron en la mesa.
       *[no] **Nadie te recuerda** donde hayas ocupado un sitio, y lo que habían aprendido se ha borrado.
    }
setting-set-remembers = { $on ->
        [yes] Dejar de recordar a los demás
       *[no] Recordar a los demás
    }
setting-set-is-remembered = { $on ->
        [yes] Impedir que me recuerden
       *[no] Dejar que me recuerden
    }
setting-leaderboard = **Clasificación**
setting-sharing = { $on ->
        [yes] Las partidas terminadas de este servidor se comparten para ajustar el modelo.
       *[no] Las partidas terminadas de este servidor no se comparten para ajustar el modelo.
    }
setting-conservative = conservador
    .button = Conservador
setting-balanced = equilibrado
    .button = Equilibrado
setting-aggressive = agresivo
    .button = Agresivo
setting-bayes = bayes
    .button = Bayes
setting-paper = artículo
    .button = Artículo
setting-paper-strict = artículo estricto
    .button = Artículo estricto
setting-forgotten = Se han borrado tus ajustes, puntuaciones, cartas, prácticas y conocidos, y también tu nombre en las partidas.
setting-forget-question = **¿Borrar tus datos?** Se borran tus ajustes, puntuaciones, cartas, prácticas, conocidos, archivos subidos y mesa de pruebas, en todos los servidores. También las partidas en las que solo participaste tú, y tu nombre en las demás. No se puede deshacer.
setting-opponents = **Rivales: { $opponents }.** Los consejos parten de ahí, y luego se guían por cómo juegan.
setting-language = **Idioma: { $language }.**
setting-casual = ocasionales
    .button = Ocasionales
setting-regular = habituales
    .button = Habituales
setting-expert = expertos
    .button = Expertos
setting-forfeits = **Abandonarías una partida en curso,** y la perderías si ya empezó: { $players }.
setting-deletes = **Se borraría una partida que estás siguiendo:** { $players }.
setting-memory-stays-off = Desactivaste el recuerdo de costumbres, y esa elección se conserva con tu id. /settings la cambia.
setting-in-private = En mesas privadas y mensajes directos: puntuación **{ $rating }** · partidas { $games } · victorias { $wins }
setting-turns = turnos: qué acción elegir
setting-replies = respuestas: desafiar, bloquear o dejar pasar
setting-cards = cartas: cuál perder o conservar
setting-endings = finales: encuentra la victoria forzada
