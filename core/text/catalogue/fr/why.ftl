why-wins-by-force = C’est une victoire forcée, quoi { ELIDED($name, "que ", "qu’") } ait ou annonce.
why-no-chance = En jouant bien, { $name } gagne quoi que tu fasses, alors espère un faux pas.
why-only-chance = Tout autre coup mène à une défaite forcée.
why-better-than = Tu gagnes à { $own } ainsi, et à { $chance } avec { $other }.
why-either = Au choix : { $other } vaut autant.
why-drawn = Pile ou face avec { $other } : varie, pour rester imprévisible.
why-target-can-coup = { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, assez pour un Coup d’État, et { $other } en a { $theirs }.
why-target-near-a-coup = { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, à une Taxe du Coup d’État, alors { ELIDED($other, "que ", "qu’") } en a { $theirs }.
why-target-cannot-block = { $name } a moins de chances { ELIDED($other, "que ", "qu’") } d’avoir { FORM($role, "the") } pour bloquer : { $chance } contre { $theirs }.
why-target-is-richer = { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, et { $other } en a { $theirs }.
why-target-has-one-card = { $name } n’a plus qu’une carte, cela peut donc faire un adversaire de moins.
why-target-has-two-cards = { $name } a encore deux cartes, et { $other } une seule.
why-stops-a-coup = Cela ramène { $name } à { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, trop peu pour un Coup d’État.
why-no-time = { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } et peut enchaîner sur un Coup d’État, alors frappe d’abord.
why-reaches-a-coup = Tu montes à { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, assez pour un Coup d’État.
why-arms-the-assassin = Tu montes à { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, assez pour utiliser ton Assassin.
why-unguarded = { $name } n’a pas annoncé { $roles }, et n’a sans doute pas de carte pour bloquer.
why-claims-a-block = { $name } annonce { $role }, donc « { $other } » subirait un blocage { $chance } du temps.
why-may-block = { $name } peut avoir { FORM($role, "the") }, donc « { $other } » subirait un blocage { $chance } du temps.
why-somebody-may-block = Quelqu’un peut avoir { FORM($role, "the") }, donc « { $other } » subirait un blocage { $chance } du temps.
why-no-duke-left = Personne d’autre ne peut avoir de Duchesse, les 2 pièces sont donc assurées.
why-no-duke-claimed = Aucun adversaire n’annonce Duchesse, tu auras donc sans doute les 2 pièces.
why-full-reserve = La réserve contient { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, et tu prends tout.
why-weak-hand = Tu n’as ni Duchesse ni Capitaine, alors cherche une carte qui rapporte des pièces.
why-safe-side = Cela te met dans le camp { ELIDED($name, "de ", "d’") }, qui ne peut plus dépenser { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } contre toi.
why-keeps-the-story = Tu as déjà annoncé { $role }, la table devrait donc te croire encore.
why-true-claim = Tu as { FORM($role, "the") }, donc qui conteste perd une carte.
why-other-is-a-bluff = Tu n’as pas { ELIDED($role, "de ", "d’") }, et on contesterait « { $other } » { $chance } du temps.
why-sure-card = Rien n’arrête un Coup d’État, { $name } perd donc une carte à coup sûr.
why-puts-out = Rien n’arrête un Coup d’État, { $name } est donc hors jeu à coup sûr.
why-cheap-card = Cela vise une carte { ELIDED($name, "de ", "d’") } pour 3 pièces, quand un Coup d’État en coûte 7.
why-cheap-out = Cela vise la dernière carte { ELIDED($name, "de ", "d’") } pour 3 pièces, quand un Coup d’État en coûte 7.
why-more-coins = Cela rapporte { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, contre { $theirs } pour { $other }.
why-effect-income = C’est la seule pièce que personne ne peut bloquer ni contester.
why-effect-foreign_aid = Cela vise 2 pièces sans rien annoncer, et ne peut donc pas te coûter de carte.
why-effect-tax = Ces 3 pièces ne se bloquent pas : pour t’arrêter, il faut risquer une carte.
why-effect-exchange = Tu choisis de meilleures cartes, et la table ne sait plus ce que tu as.
why-effect-steal = Cela fait passer { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } { ELIDED($name, "de ", "d’") } à toi, ce qui compte double dans la course.
why-effect-examine = Tu vois une carte { ELIDED($name, "de ", "d’") }, et tu peux en forcer l’échange.
why-effect-convert = { $target ->
        [self] Pour 1 pièce, cela change qui peut t’attaquer.
       *[other] Cela met { $name } dans l’autre camp, et change donc qui peut attaquer qui.
    }
why-effect-embezzle = Cela prend { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } dans la réserve, sans blocage possible.
why-ruled-out = D’après les cartes que tu as vues, il ne reste pas { ELIDED($role, "de ", "d’") } pour { $name }.
why-known-to-hold = Tu sais { ELIDED($name, "que ", "qu’") } a { FORM($role, "the") }.
why-last-chance = { $name } vise ta dernière carte, tu n’as donc rien à perdre.
why-true-block = Tu as { FORM($role, "the") }, donc qui conteste le blocage perd une carte.
why-arms-a-coup = Si cela passe, { $name } aura { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, assez pour un Coup d’État.
why-own-copies = { $copies ->
        [1] Tu as toi-même { FORM($role, "a") }, ce qui en laisse moins pour { $name }.
       *[other] Tu as toi-même deux { FORM($role, "plural") }, ce qui en laisse peu pour { $name }.
    }
why-caught-before = On a déjà vu { ELIDED($name, "que ", "qu’") } n’avait pas { ELIDED($role, "de ", "d’") }, et sa main n’a rien reçu depuis.
why-copies-face-up = Il ne reste qu’{ FORM($role, "a") } face cachée, et il faudrait { ELIDED($name, "que ", "qu’") } ait justement cette carte.
why-claims-too-much = { $name } annonce plus de personnages que de cartes, l’un d’eux est donc du bluff.
why-catch-wins = Si { $name } bluffe, contester te donne la partie.
why-catch-puts-out = Si { $name } bluffe, contester fait un adversaire de moins.
why-catch-takes-a-card = Si { $name } bluffe, son coup échoue et lui coûte une carte.
why-draws-fire = Tant { ELIDED($name, "que ", "qu’") } reste en jeu, les autres ont une autre cible que toi.
why-wrong-is-out = Tu n’as qu’une carte, et contester te met hors jeu si { $name } dit vrai.
why-both-cards = Laisser passer coûte une carte. Contester à tort ou voir ta Comtesse démasquée coûterait les deux.
why-block-is-a-bluff = Tu n’as pas { ELIDED($role, "de ", "d’") }, et ton bluff serait contesté { $chance } du temps.
why-lie-low = Bloquer dirait à la table que tu as { FORM($role, "the") }, et fâcherait { $name } pour peu de chose.
why-likelier-block = La table croira plus facilement { FORM($role, "the") } que { FORM($other, "the") }.
why-block-stops-foreign_aid = Le blocage prive { $name } de 2 pièces.
why-block-stops-steal = Le blocage met tes pièces à l’abri { ELIDED($name, "de ", "d’") }.
why-block-stops-assassinate = Le blocage sauve ta carte, et { $name } perd quand même ses 3 pièces.
why-others-may-doubt = Démasquer un bluff { ELIDED($name, "de ", "d’") } aiderait tout le monde, mais c’est toi qui risquerais une carte.
why-not-my-quarrel = C’est l’affaire { ELIDED($name, "de ", "d’") }, et c’est toi qui risquerais une carte.
why-not-worth-a-claim = Arrêter { $name } ne vaut pas de risquer une carte en annonçant { $role }.
why-not-worth-a-card = Laisser cela à { $name } coûte moins que la carte perdue en contestant à tort.
why-prove-it = Ton annonce est vraie, donc { $name } perd une carte et tu gardes les tiennes.
why-keep-contessa = Garde la Comtesse : elle bloque l’Assassinat encore à venir.
why-contessa-for-a-claim = { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } et annonce Assassin, il te faut donc la Comtesse.
why-contessa-for-coins = { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, assez pour assassiner, il te faut donc la Comtesse.
why-guard-your-coins = { $name } annonce Capitaine, et { FORM($role, "the") } bloque un Vol.
why-assassin-is-ready = Tu as { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, l’Assassin que tu gardes peut donc frapper tout de suite.
why-blocks-both = Avec { FORM($role, "the") } tu bloques le Vol, et avec la Comtesse l’Assassinat : seul un Coup d’État peut t’atteindre.
why-earns-and-spends = Avec { FORM($role, "the") }, tu gagnes les pièces que l’Assassin dépense.
why-hide-it = { $name } peut forcer l’échange de la carte présentée, alors cache { FORM($role, "the") }.
why-force-it-out = Cela retire { FORM($role, "the") } à { $name }, qui reçoit une carte au hasard.
why-leave-it-known = Tu sais maintenant { ELIDED($name, "que ", "qu’") } a { FORM($role, "the") }, et un échange pourrait lui donner mieux.
why-keeps-duke = La Duchesse que tu gardes rapporte 3 pièces par tour, et bloque l’Aide étrangère.
why-keeps-assassin = L’Assassin que tu gardes élimine une carte pour 3 pièces, quand un Coup d’État en coûte 7.
why-keeps-captain = Le Capitaine que tu gardes vole des pièces, et protège les tiennes.
why-keeps-ambassador = L’Ambassadeur que tu gardes bloque un Vol, et peut aller chercher une meilleure carte.
why-keeps-inquisitor = L’Inquisiteur que tu gardes bloque un Vol, et peut aller chercher une meilleure carte.
why-keeps-contessa = La Comtesse que tu gardes bloque un Assassinat.
why-paper-below = L’estimation de l’article, { $truth }, est sous son seuil de { $threshold }.
why-paper-above = L’estimation de l’article, { $truth }, n’est pas sous son seuil de { $threshold }.
why-paper-ranks = Le calcul de l’article donne { $own } pièces à ce coup, et { $score } à { $other }.
why-stays-quiet = Personne ne saura que tu as { FORM($role, "the") }, alors que { $other } le dirait à la table.
why-true-claim-wins = Si l’annonce est vraie, { $name } gagne de force même si tu laisses passer.
why-they-have-seen = { $name } a vu ta main et démasquerait tout bluff.
