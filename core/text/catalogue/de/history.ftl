history-income = { $actor } nimmt Einkommen
history-foreign_aid = { $actor } will Auslandshilfe
history-tax = { $actor } will als Herzog Steuern
history-exchange = { $actor } will als Botschafter tauschen
history-coup = { $actor } putscht gegen { $target }
history-assassinate = { $actor } schickt den Attentäter zu { $target }
history-steal = { $actor } will { $target } mit dem Kapitän bestehlen
history-inquisitor_exchange = { $actor } will als Inquisitor tauschen
history-examine = { $actor } will { $target } mit dem Inquisitor verhören
history-convert = { $actor } bekehrt { $target }
history-change_side = { $actor } wechselt das Lager
history-embezzle = { $actor } will veruntreuen, angeblich ohne Herzog
history-offer = { $actor } zeigt { FORM($role, "acc") } vor
history-return = { $actor } gibt die Karte zurück
history-force = { $actor } erzwingt einen Tausch
history-show_unnamed = { $actor } zeigt eine Hand ohne Herzog und zieht neu
history-show_hand = { $actor } zeigt { $cards }, also keinen Herzog, und zieht neu
history-block = { $actor } blockt mit { FORM($role, "dat") }
history-challenge = { $actor } zweifelt an
history-show = { $actor } zeigt { FORM($role, "acc") } und zieht neu
history-lose = { $actor } verliert { FORM($role, "acc") }
history-lose_unnamed = { $actor } verliert eine Karte
history-pass = { $actor } lässt es durch
history-everyone_passes = Alle lassen es durch
history-leave = { $actor } steigt aus und zeigt { $cards }
history-leave_unnamed = { $actor } steigt aus
history-coins = { $actor } wird auf { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } korrigiert
history-hand = { $actor } hat { $cards }
history-draw = { $actor } zieht { $cards }
history-seen = { $actor } hat bei { $target } { FORM($role, "acc") } gesehen
history-resume = Einige Züge fehlen, weiter geht es mit { $actor }
history-missed_loss = { $actor } hat inzwischen { FORM($role, "acc") } verloren
history-seen_hand = { $actor } hat die Hand von { $target } gesehen: { $cards }
history-missed_convert = { $actor } hat inzwischen das Lager gewechselt
history-missed_reserve = In der Reserve liegen jetzt: { $coins }
