verdict-decision = Zug { $turn }, { $name }: { $move }
verdict-costliest = Teuerster Moment: Zug { $turn }
verdict-slip = Fehler { $number } von { $count }: Zug { $turn }
verdict-best-moment = Bester Moment: Zug { $turn }
verdict-you-chose = Deine Wahl: { $move }.
verdict-they-chose = Die Wahl von { $name }: { $move }.
verdict-holds = { $name } hat { $cards }.
verdict-not-the-first = Das war nicht die erste Wahl.
verdict-is-best = Das war der beste Zug.
verdict-too-close = Der Unterschied zu { $move } ist zu klein, um ihn zu messen.
verdict-hand-unknown = Die Hand ist unbekannt, und mit einigen wahrscheinlichen ist der Zug gut.
verdict-forced-missed-win = Das verpasste einen sicheren Sieg.
verdict-forced-into-loss = Das führte in eine sichere Niederlage.
verdict-in-the-mix = Hier geht beides: Auch der Tipp lautet manchmal so, damit man nicht berechenbar wird.
verdict-better = Besser: { $move }. { $reason }
verdict-tap-for-better = Besser, zum Aufdecken: ||**{ $move }.** { $reason }||
verdict-lucky-lucky = Das war Glück.
verdict-lucky-unlucky = Das war Pech.
verdict-try-again = Noch einmal
verdict-next-slip = Nächster Fehler
verdict-show-best = Bester Moment
verdict-show-costliest = Teuerster Moment
verdict-back-to-review = Zur Auswertung
verdict-full-report = Ganzer Bericht
verdict-everyone = Alle
verdict-the-end = Das Ende
verdict-cost-inaccuracy = Eine Ungenauigkeit: Sie kostete { $blind ->
        [yes] mindestens { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }
       *[no] { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }
    } Siegchance.
verdict-cost-mistake = Ein Fehler: Er kostete { $blind ->
        [yes] mindestens { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }
       *[no] { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }
    } Siegchance.
verdict-cost-blunder = Ein Patzer: Er kostete { $blind ->
        [yes] mindestens { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }
       *[no] { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }
    } Siegchance.
verdict-was-true = Die Behauptung stimmte.
verdict-was-a-bluff = Die Behauptung war ein Bluff.
