story-event = { $event }.
story-income = { $name } nimmt 1 Münze Einkommen.
story-gain-foreign_aid = { $name } nimmt { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }.
story-gain-tax = { $name } nimmt { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }.
story-gain-steal = { $name } stiehlt { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } von { $target }.
story-gain-embezzle = { $name } nimmt { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } aus der Reserve.
story-gain-assassinate = { $name } bekommt { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } zurück.
story-draws = { $name } zieht vom Stapel.
story-block-stands = Der Block gilt.
story-out-lose = { $name } verliert { FORM($role, "acc") } und ist raus.
story-out-lose_unnamed = { $name } verliert eine Karte und ist raus.
story-challenge-show = { $challenger } zweifelt an, aber { $name } zeigt { FORM($role, "acc") } und zieht neu.
story-challenge-show_hand = { $challenger } zweifelt an, aber { $name } zeigt { $cards }, also keinen Herzog, und zieht neu.
story-challenge-show_unnamed = { $challenger } zweifelt an, aber { $name } zeigt eine Hand ohne Herzog und zieht neu.
story-challenge-not_proved = { $challenger } zweifelt an, und { $name } zeigt { FORM($role, "no") }.
story-challenge-not_disproved = { $challenger } zweifelt an, und { $name } zeigt keine Hand ohne { $role }.
