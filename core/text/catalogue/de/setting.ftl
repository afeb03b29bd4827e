setting-risk = **Risiko: { $risk }.** Vorsichtig zweifelt seltener an, aggressiv öfter.
setting-chosen-model = **Modell: { $model }.** bayes ist das genaue; die anderen stammen aus dem Fachartikel.
setting-no-games-yet = { $name } hat hier noch keine Wertung. Die gibt es für Partien mit /play.
setting-standing = { $name }: Wertung **{ $rating }** · Partien { $games } · Siege { $wins }
setting-habits = { $bluffs } von { $claims } Behauptungen geblufft; { $catches } von { $challenges } Zweifeln waren berechtigt.
setting-no-habits = Zahlen zum Bluffen und Anzweifeln gibt es aus Partien, deren Hände gezeigt wurden.
setting-somebody = Jemand
setting-leader = { $place }. { $name } { $rating } ({ $wins } von { $games } gewonnen)
setting-delete-my-data = Meine Daten löschen
setting-remembers = { $on ->
        [yes] **Du merkst dir deine Stammrunde.** Die Tipps beachten, was du gesehen hast; /regulars zeigt es.
       *[no] **Du merkst dir niemanden.** Die Tipps behandeln alle wie Fremde.
    }
setting-is-remembered = { $on ->
        [yes] **Andere dürfen sich dich merken,** nach dem, was sie am Tisch gesehen haben.
       *[no] **Niemand merkt sich dich,** wo du einen Platz eingenommen hast, und das Gelernte ist gelöscht.
    }
setting-set-remembers = { $on ->
        [yes] Andere nicht mehr merken
       *[no] Andere merken
    }
setting-set-is-remembered = { $on ->
        [yes] Niemand soll sich mich merken
       *[no] Andere dürfen sich mich merken
    }
setting-leaderboard = **Rangliste**
setting-sharing = { $on ->
        [yes] Beendete Partien dieses Servers werden für das Modell genutzt.
       *[no] Beendete Partien dieses Servers werden nicht für das Modell genutzt.
    }
setting-conservative = vorsichtig
    .button = Vorsichtig
setting-balanced = ausgewogen
    .button = Ausgewogen
setting-aggressive = aggressiv
    .button = Aggressiv
setting-bayes = bayes
    .button = Bayes
setting-paper = paper
    .button = Paper
setting-paper-strict = paper-strict
    .button = Paper-Strict
setting-forgotten = Deine Einstellungen, Wertungen, Karten, Aufgaben und deine Stammrunde sind gelöscht, ebenso dein Name in Partien.
setting-forget-question = **Deine Daten löschen?** Einstellungen, Wertungen, Karten, Training, Stammrunde, hochgeladene Partien und dein Probetisch werden auf jedem Server gelöscht. Ebenso die Partien, an denen nur du beteiligt warst, und dein Name in den anderen. Das lässt sich nicht rückgängig machen.
setting-opponents = **Gegenseite: { $opponents }.** Davon gehen die Tipps aus, danach zählt, wie gespielt wird.
setting-language = **Sprache: { $language }.**
setting-casual = locker
    .button = Locker
setting-regular = geübt
    .button = Geübt
setting-expert = Profis
    .button = Profis
setting-forfeits = **Du würdest eine laufende Partie verlassen** und sie verlieren, falls sie begonnen hat: { $players }.
setting-deletes = **Eine Partie, die du verfolgst, würde gelöscht:** { $players }.
setting-memory-stays-off = Du hast das Merken abgeschaltet. Diese Wahl bleibt mit deiner ID gespeichert; /settings ändert sie.
setting-in-private = An privaten Tischen und in Direktnachrichten: Wertung **{ $rating }** · Partien { $games } · Siege { $wins }
setting-turns = Züge: welche Aktion
setting-replies = Antworten: anzweifeln, blocken oder durchlassen
setting-cards = Karten: welche verlieren oder behalten
setting-endings = Endspiele: finde den sicheren Sieg
