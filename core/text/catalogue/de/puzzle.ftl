puzzle-from-your-game = Aus einer deiner Partien
puzzle-once-more = Hier lagst du schon einmal daneben
puzzle-a-puzzle = Eine Aufgabe
puzzle-you-are = Du bist { $name }.
puzzle-what-is-best = **Was ist dein bester Zug?**
puzzle-right = Richtig: { $move }
puzzle-as-good = Gut: { $move }
puzzle-wrong = Besser: { $move }
puzzle-yours-costs = Deine Antwort kostet { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    } Siegchance { $against }.
puzzle-in-the-game = In der Partie fiel die Wahl auf { $move }.
puzzle-comes-back = Diese Aufgabe kommt wieder.
puzzle-next = Weiter
puzzle-rated = Aufgabe { $puzzle } · du { $player } ({ $change }).
puzzle-daily-or-theme = Die Tagesaufgabe ist für alle gleich und hat deshalb kein Thema.
