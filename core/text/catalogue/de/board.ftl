board-rematch = Revanche
board-my-cards = Meine Karten
board-advice = Tipp
board-i-am-back = Bin zurück
board-leave = Aussteigen
board-you-drew = Gezogen: { $cards }.
board-confirm-leave = Partie verlassen
board-stay = Bleiben
board-leave-question = Wenn du aussteigst, werden deine Karten aufgedeckt, und es zählt als Niederlage.
board-hand-to-a-bot = Ein Bot soll übernehmen
board-bot-sits-in = Ein Bot hat deinen Platz. Er kann nicht für dich gewinnen: Kommst du nicht zurück, zählt die Partie als Niederlage. Drück dazu am Tisch **Bin zurück**.
board-cannot-draw = Die Partie ist gespeichert, aber der Tisch ließ sich nicht aktualisieren, deshalb steht die Uhr. /table zeigt ihn wieder. Passiert das öfter, gib dem Bot hier die Rechte Kanal ansehen, Nachrichten senden und Links einbetten.
board-challenge = Anzweifeln
board-block-with = Mit { $role } blocken
board-choose-cards = Karten wählen
board-lose-a-card = Karte abgeben
board-show = { $role } zeigen
board-ended-early = **Die Partie wurde abgebrochen.**
board-draw = **Unentschieden.**
board-wins = ## 👑 { $name } gewinnt nach { $turns ->
        [one] { $turns } Zug
       *[other] { $turns } Zügen
    }
board-house-rule = Hausregel: Nach { $turns } Zügen ohne Kartenverlust gewinnt, wer die meisten Karten hat, danach zählen die Münzen.
board-clock = Uhr { $seconds } s
board-no-clock = Ohne Uhr
board-set-variant = { $on ->
        [yes] { $rule }: an
       *[no] { $rule }: aus
    }
board-prove-or-lose = Beweisen oder abgeben
board-offer-a-card = Karte vorzeigen
board-see-the-card = Karte ansehen
board-away = (abwesend)
board-more-time = +{ $seconds } s
board-coaching = { $on ->
        [yes] mit Tipps
       *[no] ohne Tipps
    }
board-hands = { $on ->
        [yes] Hände danach offen
       *[no] Hände bleiben geheim
    }
board-waiting-for = Warten auf { $names }
board-your-move = { $mentions }: Es geht weiter, bitte ziehen.
board-you-have-left = Du hast die Partie verlassen.
board-stand-in-wins = ## Ein Bot gewinnt auf dem Platz von { $name }
board-bot = { $face } (Bot, { $level })
board-dealt = **Die Karten sind verteilt.** Deine siehst du unter **Meine Karten**.
board-dealt-to = { $mentions }: Die Karten sind verteilt.
board-hurry = Dauert es?
board-hurry-question = Der Tisch wartet auf { $names }. Nach einer Minute kannst du eine Uhr starten, und sie werden angepingt. Läuft sie ab, kann ein Bot einspringen.
board-start-a-clock = Uhr starten
board-seat-a-bot = Bot einspringen lassen
board-clock-started = Die Uhr läuft.
board-bot-seated = Ein Bot hält den Platz bis zur Rückkehr.
board-timed-out = ⏱ Die Zeit ist abgelaufen für { $names }.
