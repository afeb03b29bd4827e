why-wins-by-force = Das gewinnt sicher, egal was { $name } hat oder behauptet.
why-no-chance = Bei bestem Spiel gewinnt { $name } auf jeden Fall, also hoff auf einen Fehler.
why-only-chance = Jeder andere Zug verliert sicher.
why-better-than = Damit gewinnst du zu { $own }, mit { $other } zu { $chance }.
why-either = Beides geht: { $other } ist ebenso gut.
why-drawn = Gleichauf mit { $other }: Wechsle ab, damit du nicht berechenbar wirst.
why-target-can-coup = { $name } ist die größere Gefahr, mit { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } für einen Putsch. { $other } hat { $theirs }.
why-target-near-a-coup = { $name } hat { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } und kann nach einmal Steuern putschen, { $other } hat { $theirs }.
why-target-cannot-block = { $name } blockt seltener als { $other }: { $chance } gegen { $other_chance }.
why-target-is-richer = { $name } ist einem Putsch näher als { $other }, mit { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } gegen { $theirs }.
why-target-has-one-card = { $name } hat nur noch eine Karte und kann so ausscheiden.
why-target-has-two-cards = { $name } ist der stärkere Gegner, mit zwei Karten gegen eine bei { $other }.
why-stops-a-coup = Das geht zu { $chance } durch, und dann hat { $name } nur noch { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, zu wenig für einen Putsch.
why-no-time = { $name } hat { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } für einen Putsch, aber nur eine Karte, also schlag zuerst zu.
why-reaches-a-coup = { $sure ->
        [yes] Damit hast du
       *[no] Geht das durch, hast du
    } { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, genug für einen Putsch.
why-arms-the-assassin = { $sure ->
        [yes] Damit hast du
       *[no] Geht das durch, hast du
    } { $coins ->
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
why-other-is-a-bluff = Du hast { FORM($role, "no") }, und { $other } würde zu { $chance } angezweifelt.
why-sure-card = Nichts stoppt einen Putsch, also verliert { $name } sicher eine Karte.
why-puts-out = Nichts stoppt einen Putsch, also ist { $name } sicher raus.
why-cheap-card = Das nimmt { $name } zu { $chance } eine Karte, für 3 Münzen statt 7 für einen Putsch.
why-cheap-out = Das wirft { $name } zu { $chance } raus, für 3 Münzen statt 7 für einen Putsch.
why-effect-income = Die Münze ist sicher, während { $other } zu { $chance } scheitern würde.
why-effect-foreign_aid = Das bringt zu { $chance } 2 Münzen, ohne Behauptung, die eine Karte kosten könnte.
why-effect-tax = Das bringt 3 Münzen, und niemand kann es blocken.
why-effect-exchange = So wählst du bessere Karten, und der Tisch muss raten, was du hast.
why-effect-steal = Das geht zu { $chance } durch und bringt dann { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } von { $name } zu dir.
why-effect-examine = So siehst du eine Karte von { $name } und kannst ihren Tausch erzwingen.
why-effect-embezzle = Das holt { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } aus der Reserve und lässt sich nicht blocken.
why-ruled-out = Nach den Karten, die du gesehen hast, kann { $name } { FORM($role, "no") } haben.
why-known-to-hold = Du weißt, dass { $name } { FORM($role, "acc") } hat.
why-last-chance = { $name } will deine letzte Karte: Lässt du es zu, bist du raus.
why-arms-a-coup = Lässt du das durch, hat { $name } { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, genug für einen Putsch.
why-own-copies = { $copies ->
        [1] Du hast selbst { FORM($role, "one") }
       *[other] Du hast selbst zwei { FORM($role, "plural") }
    }, die Zahl der verdeckten ist also nur { $left }.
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
why-block-stops-foreign_aid = Der Block kostet { $name } 2 Münzen.
why-block-stops-steal = Der Block schützt deine Münzen vor { $name }.
why-block-stops-assassinate = Der Block rettet deine Karte, und die 3 Münzen von { $name } sind weg.
why-prove-it = Deine Behauptung stimmt, also verliert { $name } eine Karte und du keine.
why-keep-contessa = Behalte die Gräfin: Sie blockt das Attentat, das noch kommt.
why-contessa-for-a-claim = { $name } hat { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } und behauptet Attentäter, den nur die Gräfin blockt.
why-contessa-for-coins = { $name } hat { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, genug für ein Attentat, und die Gräfin würde es blocken.
why-guard-your-coins = { $name } behauptet Kapitän, und { FORM($role, "the") } blockt Diebstahl.
why-assassin-is-ready = Du hast { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, dein Attentäter kann also im nächsten Zug zuschlagen.
why-blocks-both = Mit { FORM($role, "dat") } blockst du Diebstahl, mit der Gräfin ein Attentat.
why-earns-and-spends = Mit { FORM($role, "dat") } verdienst du die Münzen, die der Attentäter ausgibt.
why-hide-it = { $name } kann den Tausch der gezeigten Karte erzwingen, also riskiere { FORM($role, "acc") } nicht.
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
why-true-claim-wins = Stimmt die Behauptung, gewinnt { $name } zwingend, auch wenn du sie durchlässt.
why-they-have-seen = { $name } hat deine Hand gesehen und würde jeden Bluff entlarven.
why-seldom-doubted = Dieser Bluff wird selten angezweifelt: zu { $chance }.
why-worth-the-gamble = Der Bluff wird oft angezweifelt, gewinnt aber trotzdem zu { $own }, gegen { $theirs } mit { $other }.
why-bad-duel = Ohne { $victim } wärst du mit { $name } allein, { $next ->
        [yes] als Zweiter am Zug und mit
       *[no] mit
    } { $own } gegen { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }.
why-bad-duel-on-cards = Ohne { $victim } wärst du mit { $name } allein, mit einer Karte gegen zwei.
why-stay-poor = Bleib arm, damit der Putsch von { $name } eher { $other } trifft.
why-look-harmless = Bleib arm: Mit { $more } Münzen wärst du eher ein Ziel als mit { $own }.
why-draws-less-fire = So fällst du weniger auf: Du wirst in dieser Runde zu { $chance } angegriffen, nach { $other } zu { $theirs }.
why-coup-can-wait = Noch kann kein Gegner putschen: Wartest du einen Zug, behältst du nach deinem Putsch { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }.
why-stays-a-target = Ist { $name } geschwächt, greifen die anderen eher dich an: Selbst ein ertappter Bluff hülfe dir nicht.
why-disarms = Das geht zu { $chance } durch, und dann hat { $name } { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, zu wenig für den behaupteten Attentäter.
why-block-would-be-a-bluff = Blockt { $name }, ist das wohl ein Bluff, den du anzweifeln kannst.
why-spare-card = Du hast { FORM($role, "acc") } doppelt, also such eine Karte, die mehr bringt.
why-seeks-a-duke = Du hast keinen Herzog und ziehst vielleicht einen, für 3 Münzen pro Zug.
why-new-rivals = Danach kannst du vorerst nur { $names } angreifen, und niemand sonst dich.
why-all-rivals = Danach kannst du alle angreifen: { $names }.
why-true-tax = Du hast den Herzog: Die 3 Münzen sind sicher, und wer anzweifelt, verliert eine Karte.
why-true-embezzle = Du hast keinen Herzog: Die Münzen sind sicher, und wer anzweifelt, verliert eine Karte.
why-target-easier-duel = So bleibt dir { $other } als Gegner, mit weniger Münzen als { $name }: { $theirs } gegen { $coins }.
why-target-has-more = Bei { $name } gibt es mehr zu holen als bei { $other }: { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } gegen { $theirs }.
why-target-claims-assassin = { $name } behauptet Attentäter und kann ihn bezahlen, und du hast keine Gräfin.
why-target-claims-captain = { $name } behauptet Kapitän, und du hast keine Karte, die Diebstahl blockt.
why-target-claims-duke = { $name } behauptet Herzog und kann so schneller verdienen als { $other }.
why-true-block-foreign_aid = Du hast { FORM($role, "acc") }: Der Block ist sicher und kostet { $name } 2 Münzen.
why-true-block-steal = Du hast { FORM($role, "acc") }: Der Block ist sicher, und { $name } bekommt nichts von dir.
why-true-block-assassinate = Du hast { FORM($role, "acc") }: Der Block ist sicher, und die 3 Münzen von { $name } sind weg.
why-despite-copies = Dass du { $copies ->
        [1] { FORM($role, "one") }
       *[other] zwei { FORM($role, "plural") }
    } hast, ist schon eingerechnet.
why-good-stakes = Ertappst du { $name }, bringt das { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    } Siegchance, ein Irrtum kostet nur { $loss }.
why-poor-stakes = Ertappst du { $name }, bringt das nur { $points ->
        [one] { $points } Punkt
       *[other] { $points } Punkte
    } Siegchance, ein Irrtum kostet { $loss }.
why-richer-than-me = Mit { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } ist { $name } reicher als du und damit eher das Ziel.
why-let-block = Der Block stoppt { $name } und kostet dich nichts.
why-let-block-foreign_aid = Dir entgehen 2 Münzen, ein falscher Zweifel kostet eine Karte.
why-let-block-steal = Dir entgeht nur der Diebstahl, ein falscher Zweifel kostet eine Karte.
why-let-block-assassinate = Deine 3 Münzen sind so oder so weg, ein falscher Zweifel kostet noch eine Karte.
why-let-steal-from-me = { $blind ->
        [yes] Das
       *[no] Du hast keine Karte zum Blocken, und das
    } kostet dich { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, ein Bluff oder falscher Zweifel womöglich eine Karte.
why-let-examine-me = { $name } eine Karte zu zeigen kostet weniger, als eine durch einen falschen Zweifel zu verlieren.
why-let-steal = Die Münzen kommen von { $name }, nicht von dir.
why-let-assassinate = Es geht um eine Karte von { $name }, nicht um deine.
why-let-examine = { $actor } sieht eine Karte von { $name }, nicht deine.
why-let-exchange = Der Tausch von { $actor } nimmt dir nichts, ein falscher Zweifel aber eine Karte.
why-let-earn = { $undefended ->
        [yes] Du hast keinen Herzog, und { $name }
       *[no] { $name }
    } hat dann { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    }, noch zu wenig für einen Putsch.
why-let-reach-a-coup = { $undefended ->
        [yes] Du hast keinen Herzog, und { $name }
       *[no] { $name }
    } hat dann { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } für einen Putsch, doch der Versuch, das zu verhindern, schadet dir mehr, als er nützt.
why-let-rich-earn = { $name } kann schon putschen, diese Münzen ändern also wenig.
why-nothing-new = Du hast { $role } schon behauptet: { $name } erfährt wenig, und deine andere Karte bleibt verborgen.
why-force-the-blocker = { $name } verliert so { FORM($role, "acc") } und kann damit { FORM($own, "acc") } nicht mehr blocken.
why-captain-over-duke = Im Wettlauf schlägt der Kapitän den Herzog: Diebstahl ändert den Abstand um 4 Münzen, Steuern um 3.
why-draws-out-a-duke = Das riskiert keine Karte: Zu { $chance } bekommst du 2 Münzen, sonst muss jemand Herzog behaupten.
why-waits = Das wird wohl geblockt, und das passt dir: Warte mit { $coins ->
        [one] { $coins } Münze
       *[other] { $coins } Münzen
    } ab, und lass die anderen kämpfen.
why-own-side-cannot-block = Nur deine Seite behauptet Herzog, und sie darf dich nicht blocken: Du bekommst zu { $chance } 2 Münzen.
why-worth-both-cards = Das riskiert beide Karten. Mit einer Karte gewinnst du aber nur zu { $theirs }, mit dem Bluff zu { $own }.
why-coup-goes-elsewhere = Der Putsch von { $name } trifft wohl jemand anderen: Du wirst in dieser Runde nur zu { $chance } angegriffen.
why-all-in = Ein Irrtum wäre so gut wie das Aus. Ohne Anzweifeln gewinnst du aber nur zu { $own }, mit einem ertappten Bluff zu { $chance }.
why-true-steal = Du hast den Kapitän und riskierst nichts: Du bekommst Münzen, oder ein Block verrät dir eine Karte.
