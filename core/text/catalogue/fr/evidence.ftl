evidence-not-face-up = { FORM($role, "plural") } encore face cachée : { $count } sur trois
evidence-holds-cards = { $name } a { $cards ->
        [one] { $cards } carte
       *[other] { $cards } cartes
    }
evidence-first-claim = C’est la première fois { ELIDED($name, "que ", "qu’") } l’annonce
evidence-cards-seen = Les cartes que tu as vues
evidence-did-not-block = { $name } n’a pas bloqué avec { FORM($role, "the") }
evidence-who-passed = Qui a laissé passer des annonces
evidence-claimed-too = { $name } a aussi annoncé { $role }
evidence-other-cards = Les autres cartes dévoilées
evidence-other-play = Le jeu des autres
evidence-claims-it = { $name } l’annonce
evidence-also-claimed = { $name } a annoncé en plus { $role }
evidence-chose = { $name } a choisi { $action } plus tôt
evidence-was-caught = Un bluff { ELIDED($name, "de ", "d’") } a déjà été démasqué
evidence-exchanged = { $name } a fait un échange
evidence-redrew = { $name } a montré une carte et repioché
evidence-redrew-hand = { $name } a montré sa main et repioché
evidence-last-card = { $name } n’a plus qu’une carte
evidence-challenged = { $name } a contesté
evidence-examined = Tu as vu { FORM($role, "the") } { ELIDED($name, "de ", "d’") }
evidence-swapped = { $name } a dû changer une carte
evidence-left-alone = Après examen, { $name } a pu garder sa carte
evidence-embezzled = { $name } a annoncé ne pas avoir de Duchesse
evidence-played-on = Le reste du jeu { ELIDED($name, "de ", "d’") }
evidence-played-before = En { $games ->
        [one] { $games } partie
       *[other] { $games } parties
    }, tu as vu comment joue { $name }
evidence-others-before = Le jeu des autres dans les parties précédentes
evidence-sentence = { $fact }.
evidence-claimed-before = { $times ->
        [1] { $name } a déjà annoncé { $role } une fois
        [2] { $name } a déjà annoncé { $role } deux fois
       *[other] { $name } a déjà annoncé { $role } { $times } fois
    }
evidence-claimed-often = { $times ->
        [2] { $name } a annoncé { $role } deux fois
       *[other] { $name } a annoncé { $role } { $times } fois
    }
evidence-you-hold = { $copies ->
        [0] Tu n’as pas { ELIDED($role, "de ", "d’") }
        [1] Tu as { FORM($role, "a") }
       *[2] Tu as deux { FORM($role, "plural") }
    }
evidence-face-up = { $count ->
        [one] Il y a { FORM($role, "a") } face visible
       *[other] Il y a { $count } { FORM($role, "plural") } face visible
    }
evidence-role-tested = En { $games ->
        [one] { $games } partie
       *[other] { $games } parties
    }, tu as vu { $name } devoir prouver { FORM($role, "the") } { $tested } fois, et { $caught ->
        [0] ce n’était jamais du bluff
       *[other] c’était du bluff { $caught } fois
    }
evidence-claims-tested = En { $games ->
        [one] { $games } partie
       *[other] { $games } parties
    }, tu as vu { $name } devoir prouver { $tested } annonces, et { $caught ->
        [0] aucune n’était un bluff
        [one] { $caught } était un bluff
       *[other] { $caught } étaient des bluffs
    }
