verdict-decision = Tour { $turn }, { $name } : { $move }
verdict-costliest = Moment le plus coûteux : tour { $turn }
verdict-slip = Faux pas { $number } sur { $count } : tour { $turn }
verdict-best-moment = Meilleur moment : tour { $turn }
verdict-you-chose = Tu as choisi { $move }.
verdict-they-chose = { $name } a choisi { $move }.
verdict-holds = { $name } a { $cards }.
verdict-not-the-first = Ce n’était pas le premier choix.
verdict-is-best = C’était le meilleur coup.
verdict-too-close = Trop serré avec { $move } pour les départager.
verdict-hand-unknown = La main est inconnue, et avec certaines mains probables c’est un bon coup.
verdict-forced-missed-win = Cela laissait filer une victoire forcée.
verdict-forced-into-loss = Cela menait à une défaite forcée.
verdict-in-the-mix = C’est un côté d’un pile ou face : les conseils le donnent aussi, pour rester imprévisibles.
verdict-better = Mieux : { $move }. { $reason }
verdict-tap-for-better = Appuie pour voir mieux : ||**{ $move }.** { $reason }||
verdict-lucky-lucky = Un coup de chance.
verdict-lucky-unlucky = Pas de chance.
verdict-try-again = Réessayer
verdict-next-slip = Faux pas suivant
verdict-show-best = Meilleur moment
verdict-show-costliest = Moment le plus coûteux
verdict-back-to-review = Retour à l’analyse
verdict-full-report = Rapport complet
verdict-everyone = Tout le monde
verdict-the-end = Fin
verdict-cost-inaccuracy = Une imprécision : { $blind ->
        [yes] elle a coûté au moins
       *[no] elle a coûté
    } { $points ->
        [one] { $points } point
       *[other] { $points } points
    } de chances de gagner.
verdict-cost-mistake = Une erreur : { $blind ->
        [yes] elle a coûté au moins
       *[no] elle a coûté
    } { $points ->
        [one] { $points } point
       *[other] { $points } points
    } de chances de gagner.
verdict-cost-blunder = Une gaffe : { $blind ->
        [yes] elle a coûté au moins
       *[no] elle a coûté
    } { $points ->
        [one] { $points } point
       *[other] { $points } points
    } de chances de gagner.
verdict-was-true = L’annonce était vraie.
verdict-was-a-bluff = L’annonce était un bluff.
