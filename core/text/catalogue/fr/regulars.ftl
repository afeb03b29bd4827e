regulars-no-regulars = Tu n’as pas encore d’habitués. Ils viennent des parties que tu joues, ou que tu suis en y prenant ta place.
regulars-memory-is-off = La mémoire est désactivée dans /settings, rien de tout cela ne sert donc.
regulars-here = dans ce salon
regulars-elsewhere = dans un autre salon
regulars-in-play = dans /play
regulars-damaged-regular = **{ $name }** : illisible, tout repartira de zéro.
regulars-like-most = joue jusqu’ici comme la plupart des gens
regulars-clear-one = Effacer { $name }
regulars-clear-all = Tout effacer
regulars-more = Plus
regulars-who-is-new = **L’un de ces noms désigne-t-il quelqu’un d’autre aujourd’hui ?** Ce que tu en as appris sera mis de côté.
regulars-is-new = { $name } est quelqu’un d’autre
regulars-tested = **{ $name }** : bluff dans { $caught } cas sur { $tested ->
        [1] { $tested } annonce contestée
       *[other] { $tested } annonces contestées
    }.
regulars-tendency-bluffs_tax = { $often ->
        [yes] bluffe souvent la Duchesse
       *[no] bluffe rarement la Duchesse
    }
regulars-tendency-bluffs_steal = { $often ->
        [yes] bluffe souvent le Capitaine
       *[no] bluffe rarement le Capitaine
    }
regulars-tendency-doubts_tax = { $often ->
        [yes] conteste beaucoup
       *[no] conteste rarement
    }
regulars-tendency-bluffs_captain = { $often ->
        [yes] bloque souvent au bluff
       *[no] bloque rarement au bluff
    }
regulars-tendency-bluffs_contessa = { $often ->
        [yes] bluffe souvent la Comtesse
       *[no] bluffe rarement la Comtesse
    }
regulars-heading = **Ce que tu as vu de tes habitués.** Personne d’autre ne le voit, et seuls tes conseils s’en servent.
regulars-line = { $games ->
        [one] { $games } partie
       *[other] { $games } parties
    } { $place } : { $habits }.
regulars-untested = **{ $name }** : aucune annonce contestée pour l’instant.
regulars-no-tip = Joue comme face à quelqu’un d’inconnu.
regulars-tip-by-the-count = { $often ->
        [yes] Conteste plus tôt que d’habitude.
       *[no] Crois ses annonces.
    }
regulars-tip-bluffs_tax = { $often ->
        [yes] Conteste plus tôt son Duc.
       *[no] Crois à son Duc.
    }
regulars-tip-bluffs_steal = { $often ->
        [yes] Conteste plus tôt son Vol.
       *[no] Crois à son Capitaine.
    }
regulars-tip-doubts_tax = { $often ->
        [yes] Annonce ce que tu as : ses contestations lui coûteront.
       *[no] Bluffe davantage en face.
    }
regulars-tip-bluffs_captain = { $often ->
        [yes] Conteste ses blocages de ton Vol.
       *[no] Après un blocage, vole ailleurs.
    }
regulars-tip-bluffs_contessa = { $often ->
        [yes] Conteste sa Comtesse.
       *[no] Crois à sa Comtesse, et économise pour un coup d’État.
    }
