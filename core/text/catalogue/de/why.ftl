why-wins-by-force = Das gewinnt sicher, egal was { $name } hat oder behauptet.
why-no-chance = Bei bestem Spiel gewinnt { $name } auf jeden Fall, also hoff auf einen Fehler.
why-only-chance = Jeder andere Zug verliert sicher.
why-better-than = Damit gewinnst du zu { $own }, mit { $other } zu { $chance }.
why-either = Beides geht: { $other } ist ebenso gut.
why-drawn = Gleichauf mit { $other }: Wechsle ab, damit du nicht berechenbar wirst.
why-target-can-coup = { $name } hat { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, genug für einen Putsch, und { $other } hat { $theirs }.
why-target-near-a-coup = { $name } hat { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } und kann nach einmal Steuern putschen, { $other } hat { $theirs }.
why-target-cannot-block = { $name } hat { FORM($role, "acc") } zum Blocken seltener als { $other }: { $chance } gegen { $theirs }.
why-target-is-richer = { $name } hat { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, und { $other } hat { $theirs }.
why-target-has-one-card = { $name } hat nur noch eine Karte und kann so ausscheiden.
why-target-has-two-cards = { $name } hat noch zwei Karten, { $other } nur eine.
why-stops-a-coup = Danach hat { $name } nur noch { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, zu wenig für einen Putsch.
why-no-time = { $name } hat { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } und kann gleich putschen, also schlag zuerst zu.
why-reaches-a-coup = Damit kommst du auf { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, genug für einen Putsch.
why-arms-the-assassin = Damit kommst du auf { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, genug für deinen Attentäter.
why-unguarded = { $name } hat { $roles } nicht behauptet und kann wohl nicht blocken.
why-claims-a-block = { $name } behauptet { $role }, also würde { $other } zu { $chance } geblockt.
why-may-block = { $name } könnte { FORM($role, "acc") } haben, also würde { $other } zu { $chance } geblockt.
why-somebody-may-block = Jemand könnte { FORM($role, "acc") } haben, also würde { $other } zu { $chance } geblockt.
why-no-duke-left = Sonst kann niemand einen Herzog haben, die 2 Münzen sind also sicher.
why-no-duke-claimed = Sonst behauptet niemand Herzog, du bekommst die 2 Münzen also wohl.
why-full-reserve = Die Reserve enthält { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, und du nimmst alles.
why-weak-hand = Du hast weder Herzog noch Kapitän, also such eine Karte, die Münzen bringt.
why-safe-side = Dann bist du im Lager von { $name } und vor { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } sicher.
why-keeps-the-story = Du hast { $role } schon behauptet, also glaubt es der Tisch wohl wieder.
why-true-claim = Du hast { FORM($role, "acc") }: Wer anzweifelt, verliert eine Karte.
why-other-is-a-bluff = Du hast { FORM($role, "no") }, und { $other } würde zu { $chance } angezweifelt.
why-sure-card = Nichts stoppt einen Putsch, also verliert { $name } sicher eine Karte.
why-puts-out = Nichts stoppt einen Putsch, also ist { $name } sicher raus.
why-cheap-card = Das zielt für 3 Münzen auf eine Karte von { $name }, ein Putsch kostet 7.
why-cheap-out = Das zielt für 3 Münzen auf die letzte Karte von { $name }, ein Putsch kostet 7.
why-more-coins = Das bringt { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, { $other } bringt { $theirs }.
why-effect-income = Es ist die eine Münze, die niemand blocken oder anzweifeln kann.
why-effect-foreign_aid = Das zielt ohne Behauptung auf 2 Münzen und kann dich keine Karte kosten.
why-effect-tax = Die 3 Münzen lassen sich nicht blocken: Wer sie verhindern will, riskiert eine Karte.
why-effect-exchange = So wählst du bessere Karten, und der Tisch muss raten, was du hast.
why-effect-steal = Das bringt { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } von { $name } zu dir und zählt im Rennen doppelt.
why-effect-examine = So siehst du eine Karte von { $name } und kannst ihren Tausch erzwingen.
why-effect-convert = { $target ->
        [self] Für 1 Münze änderst du, wer dich angreifen darf.
       *[other] { $name } wechselt das Lager, und damit ändert sich, wer wen angreifen darf.
    }
why-effect-embezzle = Das holt { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } aus der Reserve und lässt sich nicht blocken.
why-ruled-out = Nach den Karten, die du gesehen hast, kann { $name } { FORM($role, "no") } haben.
why-known-to-hold = Du weißt, dass { $name } { FORM($role, "acc") } hat.
why-last-chance = { $name } will deine letzte Karte, du hast also nichts zu verlieren.
why-true-block = Du hast { FORM($role, "acc") }: Wer den Block anzweifelt, verliert eine Karte.
why-arms-a-coup = Geht das durch, hat { $name } { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, genug für einen Putsch.
why-own-copies = { $copies ->
        [1] Du hast selbst { FORM($role, "one") }, da bleiben weniger für { $name }.
       *[other] Du hast selbst zwei { FORM($role, "plural") }, da bleibt wenig für { $name }.
    }
why-caught-before = { $name } wurde ohne { $role } erwischt und hat seitdem keine Karte gezogen.
why-copies-face-up = Nur noch { FORM($role, "a") } ist verdeckt, { $name } bräuchte genau diese Karte.
why-claims-too-much = { $name } behauptet mehr Rollen als Karten, eine davon ist also ein Bluff.
why-catch-wins = Blufft { $name }, gewinnst du mit dem Anzweifeln die Partie.
why-catch-puts-out = Blufft { $name }, war das die letzte Karte.
why-catch-takes-a-card = Blufft { $name }, scheitert der Zug und kostet eine Karte.
why-draws-fire = Solange { $name } im Spiel ist, haben die anderen noch ein Ziel außer dir.
why-wrong-is-out = Du hast nur eine Karte: Sagt { $name } die Wahrheit, bist du nach dem Anzweifeln raus.
why-both-cards = Durchlassen kostet eine Karte. Ein falscher Zweifel oder eine ertappte Gräfin kostet beide.
why-block-is-a-bluff = Du hast { FORM($role, "no") }, und der Bluff würde zu { $chance } angezweifelt.
why-lie-low = Ein Block verriete { FORM($role, "acc") } und brächte { $name } für wenig gegen dich auf.
why-block-stops-foreign_aid = Der Block kostet { $name } 2 Münzen.
why-block-stops-steal = Der Block schützt deine Münzen vor { $name }.
why-block-stops-assassinate = Der Block rettet deine Karte, und die 3 Münzen von { $name } sind weg.
why-others-may-doubt = Fliegt { $name } auf, hilft das allen, aber nur du riskierst eine Karte.
why-not-my-quarrel = Das ist die Sache von { $name }, und nur du würdest eine Karte riskieren.
why-not-worth-a-claim = { $name } zu stoppen ist es nicht wert, eine Karte auf { FORM($role, "acc") } zu setzen.
why-not-worth-a-card = { $name } das zu lassen kostet weniger als die Karte für einen falschen Zweifel.
why-prove-it = Deine Behauptung stimmt, also verliert { $name } eine Karte und du keine.
why-keep-contessa = Behalte die Gräfin: Sie blockt das Attentat, das noch kommt.
why-contessa-for-a-claim = { $name } hat { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } und behauptet Attentäter, also brauchst du die Gräfin.
why-contessa-for-coins = { $name } hat { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, genug für ein Attentat, also brauchst du die Gräfin.
why-guard-your-coins = { $name } behauptet Kapitän, und { FORM($role, "the") } blockt Diebstahl.
why-assassin-is-ready = Du hast { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, dein Attentäter kann also sofort zuschlagen.
why-blocks-both = Mit { FORM($role, "dat") } blockst du Diebstahl, mit der Gräfin ein Attentat: Nur ein Putsch trifft dich.
why-earns-and-spends = Mit { FORM($role, "dat") } verdienst du die Münzen, die der Attentäter ausgibt.
why-hide-it = { $name } kann den Tausch der gezeigten Karte erzwingen, also halte { FORM($role, "acc") } verborgen.
why-force-it-out = { $name } verliert so { FORM($role, "acc") } und bekommt eine zufällige Karte.
why-leave-it-known = Du weißt jetzt, dass { $name } { FORM($role, "acc") } hat, und ein Tausch könnte eine bessere Karte bringen.
why-keeps-duke = Dein Herzog bringt 3 Münzen pro Zug und blockt Auslandshilfe.
why-keeps-assassin = Dein Attentäter holt eine Karte für 3 Münzen, ein Putsch kostet 7.
why-keeps-captain = Dein Kapitän stiehlt Münzen und schützt deine eigenen.
why-keeps-ambassador = Dein Botschafter blockt Diebstahl und kann eine bessere Karte holen.
why-keeps-inquisitor = Dein Inquisitor blockt Diebstahl und kann eine bessere Karte holen.
why-keeps-contessa = Deine Gräfin blockt ein Attentat.
why-paper-below = Die Schätzung des Fachartikels, { $truth }, liegt unter seiner Schwelle von { $threshold }.
why-paper-above = Die Schätzung des Fachartikels, { $truth }, liegt nicht unter seiner Schwelle von { $threshold }.
why-paper-ranks = Der Fachartikel bewertet das mit { $own } Münzen und { $other } mit { $score }.
why-likelier-block = Der Tisch glaubt dir eher { FORM($role, "acc") } als { FORM($other, "acc") }.
why-stays-quiet = So bleibt { FORM($role, "the") } geheim; mit { $other } wüsste es der ganze Tisch.
why-true-claim-wins = Stimmt die Behauptung, gewinnt { $name } zwingend, auch wenn du sie durchlässt.
why-they-have-seen = { $name } hat deine Hand gesehen und würde jeden Bluff entlarven.
