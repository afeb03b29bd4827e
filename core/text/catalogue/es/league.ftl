league-heading = ## Temporada { $season } · { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    }
league-place = { $place }. **{ $name }** { $wins ->
        [1] { $wins } victoria
       *[other] { $wins } victorias
    } en { $games }
league-champion = 👑 **Título: { $names }**
league-last-champion = Título de la temporada pasada: { $names }.
league-no-games = Aún no hay partidas. Cuenta toda partida de /play con dos personas o más.
league-and-others = …y { $count } más.
league-award-caller = 🎯 Mejor olfato: { $name }, { $right_calls } de { $calls } desafíos acertados.
league-award-flawless = 🛡️ Intocable: { $name }, { $flawless } sin perder una carta.
league-award-bluffer = 🎭 Mejor farol: { $name }, coló { $bluffs }.
league-head-to-head = Cara a cara
league-earlier-seasons = Temporadas anteriores
league-new-season = Nueva temporada
league-meeting = **{ $name } { $won } – { $lost } { $other }** · { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    }
league-never-met = { $name } y { $other } no han terminado ninguna partida en la misma mesa.
league-no-meetings = Aún no tienes partidas de liga aquí.
league-in-season = Victorias en la temporada { $season }.
league-in-all-seasons = Victorias en todas las temporadas.
league-earlier = Temporada { $season }: 👑 **{ $names }** · { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    }
league-nobody = nadie
league-how-to-see-one = /league season: publica la tabla entera.
league-start-season = Empezar la temporada { $season }
league-end-question = **¿Cerrar la temporada { $season }?** El título es para { $names }. La tabla se guarda y las puntuaciones siguen.
league-has-begun = Ha empezado la temporada { $season }.
league-tonight = **Esta noche:** { $scores }
league-no-such-season = No hay temporada { $season }. La actual es la { $latest }.
league-already-over = La temporada { $season } ya terminó.
league-nothing-to-end = La temporada { $season } aún no tiene partidas.
league-somebody-else = Elige a otra persona.
league-only-in-servers = La liga es de un servidor que haya añadido CoupVisor.
