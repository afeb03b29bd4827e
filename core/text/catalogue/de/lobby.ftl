lobby-nameless = Gast
lobby-private-table = *Nur du siehst diesen Tisch.*
lobby-closed = Dieser Tisch ist geschlossen. Eröffne mit /play einen neuen.
lobby-join = Mitspielen
lobby-add-bot = Bot dazu
lobby-remove-bot = Bot weg
lobby-next-bot = Nächster Bot: { $level }
lobby-set-clock = Uhr: { $seconds } s
lobby-set-no-clock = Uhr: aus
lobby-heading = **Eine Partie Coup** · { $seated } von { $most } Plätzen
lobby-rules = { $rules } · jede Rolle { $copies }-mal
lobby-how-to-start = Alle am Tisch können starten. Die Plätze werden ausgelost.
lobby-start = Starten
lobby-set-coaching = { $on ->
        [yes] Tipps: an
       *[no] Tipps: aus
    }
lobby-set-reveal = { $on ->
        [yes] Hände danach: offen
       *[no] Hände danach: geheim
    }
lobby-set-short-start = { $on ->
        [yes] Start zu zweit: 1 Münze
       *[no] Start zu zweit: 2 Münzen
    }
lobby-remove-player = Person entfernen
lobby-close = Tisch schließen
lobby-remove-whom = Wen entfernen?
lobby-nobody-else = Sonst sitzt niemand am Tisch.
lobby-removed = { $name } sitzt nicht mehr am Tisch.
lobby-offer-a-thread = In diesem Kanal läuft schon eine Partie, /table zeigt sie. Deine kann einen eigenen Thread bekommen.
lobby-open-a-thread = Im Thread spielen
lobby-thread-name = Coup mit { $name }
lobby-thread-opened = Dein Tisch steht in { $thread }.
lobby-manner-rex = geht auf die Schwachen los
lobby-manner-fifi = blufft andauernd
lobby-manner-bruno = schlägt hart zurück
lobby-manner-otto = lügt selten und jagt, wer führt
lobby-manner-tess = ist vorsichtig und nachtragend
lobby-manner-milo = lügt selten und gibt den Schwachen den Rest
lobby-manner-vera = rechnet alles durch
lobby-manner-kaz = rechnet alles durch und zweifelt gern an
lobby-manner-ida = rechnet alles durch und scheut das Risiko
