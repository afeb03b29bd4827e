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
regulars-tested = Dernièrement : { $challenges ->
        [one] { $challenges } contestation
       *[other] { $challenges } contestations
    }, et du bluff dans { $caught } cas sur { $tested ->
        [one] { $tested } annonce vérifiée
       *[other] { $tested } annonces vérifiées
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
regulars-line = **{ $name }** { $place }, { $games ->
        [one] { $games } partie
       *[other] { $games } parties
    } : { $habits }.
