league-heading = ## Saison { $season } · { $games ->
        [1] { $games } Partie
       *[other] { $games } Partien
    }
league-place = { $place }. **{ $name }** { $wins ->
        [1] { $wins } Sieg
       *[other] { $wins } Siege
    } in { $games }
league-champion = 👑 **Titel: { $names }**
league-last-champion = Titel der letzten Saison: { $names }.
league-no-games = Noch keine Partie. Jede Partie über /play mit mindestens zwei Menschen zählt.
league-and-others = …und { $count } weitere.
league-award-caller = 🎯 Bester Riecher: { $name }, { $right_calls } von { $calls } Zweifeln richtig.
league-award-flawless = 🛡️ Unantastbar: { $name }, { $flawless }-mal ohne Kartenverlust gewonnen.
league-award-bluffer = 🎭 Bestes Pokerface: { $name }, { $bluffs }-mal unerkannt geblufft.
league-head-to-head = Direktvergleich
league-earlier-seasons = Frühere Saisons
league-new-season = Neue Saison
league-meeting = **{ $name } { $won } – { $lost } { $other }** · { $games ->
        [1] { $games } Partie
       *[other] { $games } Partien
    }
league-never-met = { $name } und { $other } haben noch keine Partie zusammen beendet.
league-no-meetings = Du hast hier noch keine Ligapartie.
league-in-season = Siege in Saison { $season }.
league-in-all-seasons = Siege in allen Saisons.
league-earlier = Saison { $season }: 👑 **{ $names }** · { $games ->
        [1] { $games } Partie
       *[other] { $games } Partien
    }
league-nobody = niemand
league-how-to-see-one = /league season: zeigt die ganze Tabelle.
league-start-season = Saison { $season } starten
league-end-question = **Saison { $season } beenden?** Der Titel geht an { $names }. Die Tabelle bleibt erhalten, die Wertungen laufen weiter.
league-has-begun = Saison { $season } hat begonnen.
league-tonight = **Heute Abend:** { $scores }
league-no-such-season = Es gibt keine Saison { $season }. Gerade läuft Saison { $latest }.
league-already-over = Saison { $season } ist schon vorbei.
league-nothing-to-end = Saison { $season } hat noch keine Partie.
league-somebody-else = Wähle jemand anderen als dich selbst.
league-only-in-servers = Eine Liga gehört zu einem Server, der CoupVisor hinzugefügt hat.
