why-wins-by-force = C’est une victoire forcée, quoi { ELIDED($name, "que ", "qu’") } ait ou annonce.
why-no-chance = En jouant bien, { $name } gagne quoi que tu fasses, alors espère un faux pas.
why-only-chance = Tout autre coup mène à une défaite forcée.
why-better-than = Tu gagnes à { $own } ainsi, et à { $chance } avec { $other }.
why-either = Au choix : { $other } vaut autant.
why-drawn = Pile ou face avec { $other } : varie, pour rester imprévisible.
why-target-can-coup = { $name } est la plus grande menace, avec { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } pour un Coup d’État. { $other } en a { $theirs }.
why-target-near-a-coup = { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, à une Taxe du Coup d’État, alors { ELIDED($other, "que ", "qu’") } en a { $theirs }.
why-target-cannot-block = { $name } bloque moins souvent { ELIDED($other, "que ", "qu’") } : { $chance } contre { $other_chance }.
why-target-is-richer = { $name } est plus près d’un Coup d’État { ELIDED($other, "que ", "qu’") }, avec { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } contre { $theirs }.
why-target-has-one-card = { $name } n’a plus qu’une carte, cela peut donc faire un adversaire de moins.
why-target-has-two-cards = { $name } est l’adversaire le plus solide, avec deux cartes contre une pour { $other }.
why-stops-a-coup = Cela passe { $chance } du temps, et alors { $name } tombe à { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, trop peu pour un Coup d’État.
why-no-time = { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } pour un Coup d’État mais une seule carte, alors frappe d’abord.
why-reaches-a-coup = { $sure ->
        [yes] Cela te mène à
       *[no] Si cela passe, tu as
    } { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, assez pour un Coup d’État.
why-arms-the-assassin = { $sure ->
        [yes] Cela te mène à
       *[no] Si cela passe, tu as
    } { $coins ->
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
why-other-is-a-bluff = Tu n’as pas { ELIDED($role, "de ", "d’") }, et on contesterait « { $other } » { $chance } du temps.
why-sure-card = Rien n’arrête un Coup d’État, { $name } perd donc une carte à coup sûr.
why-puts-out = Rien n’arrête un Coup d’État, { $name } est donc hors jeu à coup sûr.
why-cheap-card = Cela prend une carte à { $name } { $chance } du temps, pour 3 pièces quand un Coup d’État en coûte 7.
why-cheap-out = Cela élimine { $name } { $chance } du temps, pour 3 pièces quand un Coup d’État en coûte 7.
why-effect-income = C’est une pièce sûre, alors que « { $other } » échouerait { $chance } du temps.
why-effect-foreign_aid = Cela rapporte 2 pièces { $chance } du temps, sans annonce qui puisse te coûter une carte.
why-effect-tax = Cela rapporte 3 pièces, et personne ne peut le bloquer.
why-effect-exchange = Tu choisis de meilleures cartes, et la table ne sait plus ce que tu as.
why-effect-steal = Cela passe { $chance } du temps, et te donne alors { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } { ELIDED($name, "de ", "d’") }.
why-effect-examine = Tu vois une carte { ELIDED($name, "de ", "d’") }, et tu peux en forcer l’échange.
why-effect-embezzle = Cela prend { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } dans la réserve, sans blocage possible.
why-ruled-out = D’après les cartes que tu as vues, il ne reste pas { ELIDED($role, "de ", "d’") } pour { $name }.
why-known-to-hold = Tu sais { ELIDED($name, "que ", "qu’") } a { FORM($role, "the") }.
why-last-chance = { $name } vise ta dernière carte : si tu laisses passer, c’est fini pour toi.
why-arms-a-coup = Si tu laisses passer, { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, assez pour un Coup d’État.
why-own-copies = { $copies ->
        [1] Tu as toi-même { FORM($role, "the") }
       *[other] Tu as toi-même deux { FORM($role, "plural") }
    }, il n’en reste donc que { $left } ailleurs.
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
why-likelier-block = La table croira plus facilement { FORM($role, "the") } que { FORM($other, "the") }.
why-block-stops-foreign_aid = Le blocage prive { $name } de 2 pièces.
why-block-stops-steal = Le blocage met tes pièces à l’abri { ELIDED($name, "de ", "d’") }.
why-block-stops-assassinate = Le blocage sauve ta carte, et { $name } perd quand même ses 3 pièces.
why-prove-it = Ton annonce est vraie, donc { $name } perd une carte et tu gardes les tiennes.
why-keep-contessa = Garde la Comtesse : elle bloque l’Assassinat encore à venir.
why-contessa-for-a-claim = { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } et annonce Assassin, que seule la Comtesse bloque.
why-contessa-for-coins = { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, assez pour un Assassinat, que la Comtesse bloquerait.
why-guard-your-coins = { $name } annonce Capitaine, et { FORM($role, "the") } bloque un Vol.
why-assassin-is-ready = Tu as { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, ton Assassin peut donc frapper à ton prochain tour.
why-blocks-both = Avec { FORM($role, "the") } tu bloques le Vol, et avec la Comtesse l’Assassinat.
why-earns-and-spends = Avec { FORM($role, "the") }, tu gagnes les pièces que l’Assassin dépense.
why-hide-it = { $name } peut forcer l’échange de la carte présentée, alors ne risque pas { FORM($role, "the") }.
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
why-true-claim-wins = Si l’annonce est vraie, { $name } gagne de force même si tu laisses passer.
why-they-have-seen = { $name } a vu ta main et démasquerait tout bluff.
why-seldom-doubted = Ce bluff est rarement contesté : { $chance } du temps.
why-worth-the-gamble = On conteste souvent ce bluff, mais il gagne encore à { $own }, contre { $theirs } avec { $other }.
why-bad-duel = Éliminer { $victim } te laisserait face à { $name }, qui { $next ->
        [yes] jouerait d’abord, avec
       *[no] aurait
    } { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } contre { $own } pour toi.
why-bad-duel-on-cards = Éliminer { $victim } te laisserait face à { $name }, qui a deux cartes contre une pour toi.
why-stay-poor = Reste pauvre, pour que le Coup d’État { ELIDED($name, "de ", "d’") } vise plutôt { $other }.
why-look-harmless = Reste pauvre : avec { $more } pièces, on te viserait plus qu’avec { $own }.
why-draws-less-fire = Cela attire moins les coups : on t’attaque ce tour-ci { $chance } du temps, contre { $theirs } après « { $other } ».
why-coup-can-wait = Aucun adversaire ne peut encore faire de Coup d’État : le tien peut attendre un tour et te laisser { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }.
why-stays-a-target = Affaiblir { $name } tournerait les attaques vers toi : même un bluff démasqué ne t’aiderait pas.
why-disarms = Cela passe { $chance } du temps, et alors { $name } a { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, trop peu pour l’Assassin annoncé.
why-block-would-be-a-bluff = Si { $name } bloque, c’est sans doute un bluff que tu peux contester.
why-spare-card = Tu as { FORM($role, "the") } en double, alors cherche une carte qui apporte autre chose.
why-seeks-a-duke = Tu n’as pas de Duchesse, et tu peux en piocher une pour 3 pièces par tour.
why-new-rivals = Ensuite, pour l’instant, tu ne peux attaquer { ELIDED($names, "que ", "qu’") }, et personne d’autre ne peut t’attaquer.
why-all-rivals = Ensuite tu peux attaquer tout le monde : { $names }.
why-true-tax = Tu as la Duchesse : les 3 pièces sont sûres, et qui conteste perd une carte.
why-true-embezzle = Tu n’as pas de Duchesse : les pièces sont sûres, et qui conteste perd une carte.
why-target-easier-duel = Il te reste alors { $other }, qui a moins de pièces { ELIDED($name, "que ", "qu’") } : { $theirs } contre { $coins }.
why-target-has-more = Il y a plus à voler à { $name } qu’à { $other } : { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } contre { $theirs }.
why-target-claims-assassin = { $name } annonce Assassin et peut le payer, et tu n’as pas de Comtesse.
why-target-claims-captain = { $name } annonce Capitaine, et tu n’as aucune carte qui bloque un Vol.
why-target-claims-duke = { $name } annonce Duchesse, et peut donc s’enrichir plus vite { ELIDED($other, "que ", "qu’") }.
why-true-block-foreign_aid = Tu as { FORM($role, "the") } : le blocage est sûr, et prive { $name } de 2 pièces.
why-true-block-steal = Tu as { FORM($role, "the") } : le blocage est sûr, et { $name } ne te prend rien.
why-true-block-assassinate = Tu as { FORM($role, "the") } : le blocage est sûr, et les 3 pièces { ELIDED($name, "de ", "d’") } sont perdues.
why-despite-copies = La probabilité compte déjà que tu as { $copies ->
        [1] { FORM($role, "the") }
       *[other] deux { FORM($role, "plural") }
    }.
why-good-stakes = Démasquer { $name } ajouterait { $points ->
        [one] { $points } point
       *[other] { $points } points
    } à tes chances, et te tromper n’en coûterait que { $loss }.
why-poor-stakes = Démasquer { $name } n’ajouterait que { $points ->
        [one] { $points } point
       *[other] { $points } points
    } à tes chances, et te tromper en coûterait { $loss }.
why-richer-than-me = Avec { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, { $name } est plus riche que toi, et donc une cible plus probable.
why-let-block = Le blocage arrête { $name }, et ne te coûte rien.
why-let-block-foreign_aid = Tu manques 2 pièces, et contester à tort coûterait une carte.
why-let-block-steal = Tu ne manques que le Vol, et contester à tort coûterait une carte.
why-let-block-assassinate = Tes 3 pièces sont perdues de toute façon, et contester à tort coûterait en plus une carte.
why-let-steal-from-me = { $blind ->
        [yes] Cela
       *[no] Tu n’as rien pour bloquer, et cela
    } te coûte { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, quand un bluff ou une contestation à tort peut coûter une carte.
why-let-examine-me = Montrer une carte à { $name } coûte moins que d’en perdre une en contestant à tort.
why-let-steal = Les pièces viennent { ELIDED($name, "de ", "d’") }, pas de toi.
why-let-assassinate = C’est une carte { ELIDED($name, "de ", "d’") } qui est en jeu, pas la tienne.
why-let-examine = { $actor } verra une carte { ELIDED($name, "de ", "d’") }, pas la tienne.
why-let-exchange = L’échange { ELIDED($actor, "de ", "d’") } ne te prend rien, et contester à tort te prendrait une carte.
why-let-earn = { $undefended ->
        [yes] Tu n’as pas de Duchesse, et { $name }
       *[no] { $name }
    } aura { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, encore trop peu pour un Coup d’État.
why-let-reach-a-coup = { $undefended ->
        [yes] Tu n’as pas de Duchesse, et { $name }
       *[no] { $name }
    } aura { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } pour un Coup d’État, mais tenter de l’empêcher te nuit plus que cela n’aide.
why-let-rich-earn = { $name } peut déjà lancer un Coup d’État, ces pièces changent donc peu de chose.
why-nothing-new = Tu as déjà annoncé { $role } : { $name } apprend peu, et ton autre carte reste cachée.
why-force-the-blocker = Cela retire à { $name } { FORM($role, "the") }, qui pourrait bloquer ton { $own }.
why-captain-over-duke = Dans la course, le Capitaine bat la Duchesse : un Vol fait 4 pièces d’écart, et la Taxe 3.
why-draws-out-a-duke = Cela ne risque aucune carte : tu prends 2 pièces { $chance } du temps, et sinon quelqu’un doit annoncer Duchesse.
why-waits = Ce sera sans doute bloqué, et cela t’arrange : attends avec { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }, et laisse les autres se battre.
why-own-side-cannot-block = Seul ton camp annonce Duchesse, et il ne peut pas te bloquer : tu as 2 pièces { $chance } du temps.
why-worth-both-cards = Cela risque tes deux cartes. Mais avec une carte tu ne gagnes qu’à { $theirs }, contre { $own } avec le bluff.
why-coup-goes-elsewhere = Le Coup d’État { ELIDED($name, "de ", "d’") } visera sans doute quelqu’un d’autre : on ne t’attaque ce tour-ci que { $chance } du temps.
why-all-in = Une erreur finirait presque ta partie. Mais sans contester tu ne gagnes qu’à { $own }, et à { $chance } si c’est un bluff.
why-true-steal = Tu as le Capitaine, donc aucun risque : tu gagnes des pièces, ou un blocage te renseigne sur une carte.
