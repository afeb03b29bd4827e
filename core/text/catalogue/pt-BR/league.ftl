league-heading = ## Temporada { $season } · { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    }
league-place = { $place }. **{ $name }** { $wins ->
        [1] { $wins } vitória
       *[other] { $wins } vitórias
    } em { $games }
league-champion = 👑 **Título: { $names }**
league-last-champion = Título da temporada passada: { $names }.
league-no-games = Ainda sem partidas. Conta toda partida de /play com duas pessoas ou mais.
league-and-others = …e mais { $count }.
league-award-caller = 🎯 Melhor faro: { $name }, { $right_calls } de { $calls } contestações certas.
league-award-flawless = 🛡️ Intocável: { $name }, { $flawless } sem perder uma carta.
league-award-bluffer = 🎭 Melhor blefe: { $name }, passou { $bluffs }.
league-head-to-head = Confronto direto
league-earlier-seasons = Temporadas anteriores
league-new-season = Nova temporada
league-meeting = **{ $name } { $won } – { $lost } { $other }** · { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    }
league-never-met = { $name } e { $other } ainda não terminaram uma partida na mesma mesa.
league-no-meetings = Você ainda não tem partidas da liga aqui.
league-in-season = Vitórias na temporada { $season }.
league-in-all-seasons = Vitórias em todas as temporadas.
league-earlier = Temporada { $season }: 👑 **{ $names }** · { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    }
league-nobody = ninguém
league-how-to-see-one = /league season: mostra a tabela inteira.
league-start-season = Começar a temporada { $season }
league-end-question = **Encerrar a temporada { $season }?** O título vai para { $names }. A tabela fica guardada e as pontuações continuam.
league-has-begun = A temporada { $season } começou.
league-tonight = **Esta noite:** { $scores }
league-no-such-season = Não existe a temporada { $season }. A atual é a { $latest }.
league-already-over = A temporada { $season } já acabou.
league-nothing-to-end = A temporada { $season } ainda não tem partidas.
league-somebody-else = Escolha outra pessoa.
league-only-in-servers = A liga pertence a um servidor que adicionou o CoupVisor.
