report-turn = Zug { $turn }.
report-first-turn = Zug 1
report-reserve = Reserve { $coins } ◆ Loyalisten ● Reformisten
report-coins = { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }
report-out = raus
report-unseen-card = Unbekannte Karte
report-lost = Verloren: { $card }
report-in-sight = Außerdem bekannt: { $cards }.
report-key = Wahrscheinlichkeit je Rolle in %, aus Sicht von { $name }. Ein Rahmen heißt: behauptet.
report-spectators-key = Wahrscheinlichkeit je Rolle in %, aus Sicht des Publikums. Ein Rahmen heißt: behauptet.
report-title = Auswertung einer Partie Coup
report-back = Zurück
report-next = Weiter
report-next-slip = Nächster Fehler
report-whose-moves = Wessen Züge
report-advice = Der Tipp in diesem Moment
report-chances = Siegchance
report-chances-note = Nach dem, was der ganze Tisch sah. Zusammen sind es 100 %.
report-chart = Die Siegchancen aller, Zug für Zug
report-moves = Züge
report-keys = Tasten: Links und rechts gehen durch die Züge, Pos1 und Ende springen, S findet den nächsten Fehler.
report-costliest = Die teuersten zuerst
report-cost = { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }
