review-won = { $name } a gagné en { $turns ->
        [one] { $turns } tour
       *[other] { $turns } tours
    }.
review-you-won = Tu as gagné en { $turns ->
        [one] { $turns } tour
       *[other] { $turns } tours
    }.
review-went-out = Ta partie s’est arrêtée au tour { $turn }.
review-no-winner = Personne n’a gagné la partie.
review-by-the-paper = Noté avec le modèle de l’article.
review-no-decisions = { $name } : aucune décision
review-score = { $name } : précision de { $accuracy }, { $slips }
review-own-score = Précision de { $accuracy } : { $slips }.
review-no-slips = aucune erreur
review-luck-with = La chance et le jeu des autres ont aidé.
review-luck-wasted = La chance a rendu une part de ce que les faux pas ont coûté.
review-luck-against = La chance et le jeu des autres n’ont pas aidé.
review-luck-even = La chance a peu compté.
review-challenge-record = A fait { $challenges ->
        [one] { $challenges } contestation
       *[other] { $challenges } contestations
    }.
review-challenges-right = A fait { $challenges ->
        [one] { $challenges } contestation
       *[other] { $challenges } contestations
    }, dont { $right } à raison.
review-missed-chances = A laissé passer { $claims ->
        [one] { $claims } annonce
       *[other] { $claims } annonces
    } qu’il fallait contester.
review-bluffs-passed = A fait { $bluffs ->
        [one] { $bluffs } bluff connu
       *[other] { $bluffs } bluffs connus
    }, dont { $passed } avec succès.
review-blind-note = Quand la main est inconnue, seul compte un coup mauvais avec toutes les mains probables.
review-count-blunder = { $count ->
        [one] { $count } gaffe
       *[other] { $count } gaffes
    }
review-count-mistake = { $count ->
        [one] { $count } erreur
       *[other] { $count } erreurs
    }
review-count-inaccuracy = { $count ->
        [one] { $count } imprécision
       *[other] { $count } imprécisions
    }
review-open-in-browser = Ouvre ceci dans un navigateur pour parcourir la partie.
review-earlier-game = { $id } : { $day }, { $kind ->
        [tracked] suivie
        [moderated] jouée ici
       *[uploaded] envoyée
    }, { $players }
review-stand-in-won = Un bot a gagné à la place { ELIDED($name, "de ", "d’") }.
