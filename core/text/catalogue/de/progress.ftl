progress-too-few-games = Zu wenige Partien, um einen Fortschritt zu sehen: { $games } von { $needed } nötigen, bei denen deine Karten bekannt sind.
progress-trends-up = **Du wirst besser:** Deine Genauigkeit ist in { $games } Partien von { $before } auf { $after } gestiegen.
progress-trends-down = **Du hast nachgelassen:** Deine Genauigkeit ist in { $games } Partien von { $before } auf { $after } gefallen.
progress-trends-level = **Kein klarer Trend:** Deine Genauigkeit ging in { $games } Partien von { $before } auf { $after }, vielleicht durch Zufall.
progress-accuracy-so-far = Deine Genauigkeit liegt bisher bei { $accuracy }.
progress-costly-habit = Deine teuerste Gewohnheit: **{ $habit }**. Sie kostet etwa { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    } pro Partie.
progress-no-habit = Noch fällt keine teure Gewohnheit auf.
progress-habits-trusting = zu viele { FORM($role, "plural") } durchlassen
progress-habits-doubting = zu viele { FORM($role, "plural") } anzweifeln
progress-habits-aiming = das falsche Ziel wählen
progress-habits-bluffing = im falschen Moment bluffen
progress-habits-not_bluffing = sichere Bluffs auslassen
progress-habits-blocking = falsch blocken
progress-habits-not_blocking = nicht blocken
progress-habits-holding_back = nicht angreifen, wenn es geht
progress-habits-acting = eine schwächere Aktion wählen
progress-habits-cards = die falschen Karten behalten
progress-puzzles = Gelöste Aufgaben: { $solved } von { $tried }.
progress-practice = Üben
progress-puzzle-rating = Aufgabenwertung: { $rating }.
