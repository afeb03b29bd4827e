advice-memory-raises = Deine früheren Partien erhöhen diesen Wert.
advice-memory-lowers = Deine früheren Partien senken diesen Wert.
advice-close-call = Das ist knapp.
advice-odds = { $chance }, dass { $name } { FORM($role, "acc") } hat.
advice-denial-odds = { $chance }, dass { $name } { FORM($role, "no") } hat.
advice-pays-below = Anzweifeln lohnt unter { $threshold }.
advice-pays-always = Anzweifeln lohnt in jedem Fall.
advice-block-is-better = Blocken ist in jedem Fall besser als Anzweifeln.
advice-pays-never = Es gibt zu wenig zu gewinnen, als dass sich Anzweifeln lohnte.
advice-points-at-stake = Anzweifeln, in Punkten Siegchance: { $right } zu Recht, { $wrong } zu Unrecht · { $against }
advice-band = Es können { $low } bis { $high } sein, je nachdem, wie { $name } spielt.
advice-play-it = { $move }, gewinnt zu { $chance }; spiel das in { $share } der Fälle
advice-why = Warum?
advice-less = Weniger
advice-stakes-block = Du gewinnst zu { $let_go }, wenn du blockst, zu { $caught }, wenn du einen Bluff aufdeckst, und zu { $wrong }, wenn du dich irrst.
advice-stakes-pass = Du gewinnst zu { $let_go }, wenn du es durchlässt, zu { $caught }, wenn du einen Bluff aufdeckst, und zu { $wrong }, wenn du dich irrst.
advice-watch = Achtung: { $warning }
advice-bluff = { $move } (Bluff)
advice-option-wins = { $move }, gewinnt zu { $chance }
advice-option-scores = { $move }, { $coins } Münzen
advice-entering-adds-hand = Gibst du deine Hand ein, steigt deine Siegchance um etwa { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }.
advice-entering-adds-draw = Gibst du die gezogenen Karten ein, steigt deine Siegchance um etwa { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    }.
advice-entering-sharpens-hand = Gib deine Hand ein: Die Werte werden genauer, und du siehst, welche Züge Bluffs sind.
advice-entering-sharpens-offer = Gib die Karte ein, die dir gezeigt wird, dann gibt es einen Tipp dazu.
advice-entering-sharpens-draw = Gib die gezogenen Karten ein: Die Werte werden genauer, und du siehst, welche Züge Bluffs sind.
advice-reply-challenged = zu { $chance } angezweifelt: dann { $then }
advice-reply-blocked = zu { $chance } geblockt: dann { $then }
advice-against-casual = gegen eine lockere Runde
advice-against-regular = gegen eine geübte Runde
advice-against-expert = gegen Profis
advice-against-these-bots = gegen diese Bots
advice-chances-are = Die Siegchancen gelten { $against }.
advice-break-even = Die Schwelle liegt bei { $threshold }.
advice-toss-up-challenge = Beides geht: diesmal anzweifeln.
advice-toss-up-pass = Beides geht: diesmal nicht anzweifeln.
advice-likely-line = So geht es wohl weiter · { $steps }
advice-line-step = { $name }: { $move }
advice-line-coins = { $step } (🪙{ $coins })
advice-line-at-you = { $action }, gegen dich
advice-short-pays-below = Anzweifeln unter { $threshold }.
advice-rated-higher = { $move } ist etwas höher bewertet, aber nicht genug, um es dem üblichen Zug vorzuziehen.
