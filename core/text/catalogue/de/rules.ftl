rules-base-game = Grundspiel
rules-how-to-win = Verlierst du beide Karten, bist du raus; wer übrig bleibt, gewinnt. Du darfst jede Rolle behaupten, und alle dürfen anzweifeln. Wer unrecht hat, verliert eine Karte, und eine gezeigte Karte wird ersetzt.
rules-how-sides-work = Solange es beide Lager gibt, darfst du das eigene nicht angreifen, nicht verhören und seine Auslandshilfe nicht blocken.
rules-contessa-rule = Die **Gräfin** hat keine Aktion, sie blockt nur.
rules-deck-of = An diesem Tisch gibt es je { $copies }-mal { $roles }.
rules-two-sides = Reserve 🪙{ $coins } · { $loyalist } Loyalisten · { $reformist } Reformisten
rules-one-side = Reserve 🪙{ $coins } · nur noch ein Lager, alle sind angreifbar
rules-action-income = **Einkommen** +1 Münze
rules-action-foreign_aid = **Auslandshilfe** +2; Herzog blockt
rules-action-tax = **Steuern** (Herzog) +3
rules-action-exchange = **Tausch** ({ $role }) { $draws ->
        [one] { $draws } Karte
       *[other] { $draws } Karten
    } ziehen und ebenso viele zurücklegen
rules-action-coup = **Putsch** kostet 7, und jemand verliert eine Karte; Pflicht ab 10 Münzen
rules-action-assassinate = **Attentat** (Attentäter) kostet 3, und jemand verliert eine Karte; Gräfin blockt
rules-action-steal = **Diebstahl** (Kapitän) nimm jemandem 2 Münzen; Kapitän oder { $role } blockt
rules-action-examine = **Verhör** (Inquisitor) lass dir eine Karte vorzeigen, dann gib sie zurück oder erzwinge einen Tausch
rules-action-convert = **Bekehren** wechsle dein Lager für 1 Münze oder das einer anderen Person für 2, gezahlt in die Reserve
rules-action-embezzle = **Veruntreuen** (kein Herzog) nimm die Reserve
rules-button = Regeln
rules-in-force = { $rules } · Stapel: { $cards ->
        [one] { $cards } Karte
       *[other] { $cards } Karten
    }, jede Rolle { $copies }-mal im Spiel
