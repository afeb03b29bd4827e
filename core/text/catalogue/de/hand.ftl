hand-not-playing = Du spielst in dieser Partie nicht mit.
hand-you-are-out = Du bist raus.
hand-your-turn = **Du bist dran.**
hand-your-answer = **Was sagst du dazu?**
hand-can-prove = **Beweise es, oder gib eine Karte ab.**
hand-cannot-prove = **Erwischt. Welche Karte gibst du ab?**
hand-card-questions-lose = **Welche Karte gibst du ab?**
hand-card-questions-keep = **Was behältst du?**
hand-card-questions-offer = **Welche Karte darf { $name } sehen?**
hand-card-questions-judge = **Zurückgeben oder Tausch erzwingen?**
hand-yourself = Dich selbst
hand-letting-go = { $on ->
        [yes] Bei jeder Behauptung fragen
       *[no] Nur fragen, was mich betrifft
    }
hand-cards-to-come = Deine neuen Karten kommen, sobald die Gegenseite eine abgegeben hat.
hand-away = **Ein Bot spielt für dich.** Drück **Bin zurück**, um zu übernehmen.
hand-put-out-coup = **Du bist raus:** Ein Putsch kostete dich in Zug { $turn } die letzte Karte.
hand-put-out-assassinated = **Du bist raus:** Ein Attentat kostete dich in Zug { $turn } die letzte Karte.
hand-put-out-caught = **Du bist raus:** In Zug { $turn } hast du deine Behauptung nicht bewiesen.
hand-put-out-wrong_challenge = **Du bist raus:** In Zug { $turn } hast du eine wahre Behauptung angezweifelt.
