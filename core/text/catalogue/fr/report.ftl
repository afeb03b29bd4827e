report-turn = Tour { $turn }.
report-first-turn = tour 1
report-reserve = Réserve { $coins } ◆ Loyaliste ● Réformiste
report-coins = { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }
report-out = hors jeu
report-unseen-card = Carte inconnue
report-lost = Carte perdue : { $card }
report-in-sight = Aussi en vue : { $cards }.
report-key = % de chances d’avoir chaque personnage, vu par { $name }. Un cadre marque une annonce.
report-spectators-key = % de chances d’avoir chaque personnage, vu par le public. Un cadre marque une annonce.
report-title = Analyse d’une partie de Coup
report-back = Retour
report-next = Suivant
report-next-slip = Faux pas suivant
report-whose-moves = Les coups de qui
report-advice = Le conseil à ce moment-là
report-chances = Chances de gagner
report-chances-note = D’après ce que toute la table a vu. Leur total fait 100 %.
report-chart = Les chances de chacun, tour après tour
report-moves = Coups
report-keys = Touches : gauche et droite parcourent les coups, Début et Fin sautent, et S trouve le faux pas suivant.
report-costliest = Les plus coûteux d’abord
report-cost = { $points ->
        [one] { $points } point
       *[other] { $points } points
    }
