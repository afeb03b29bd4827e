progress-too-few-games = Trop peu de parties pour dire si tu progresses : { $games } sur les { $needed } nécessaires, jouées avec tes cartes connues.
progress-trends-up = **Tu progresses :** ta précision est montée de { $before } à { $after } en { $games } parties.
progress-trends-down = **Tu as baissé :** ta précision est tombée de { $before } à { $after } en { $games } parties.
progress-trends-level = **Pas de changement net :** ta précision est passée de { $before } à { $after } en { $games } parties, peut-être par hasard.
progress-accuracy-so-far = Ta précision jusqu’ici est de { $accuracy }.
progress-costly-habit = Ton habitude la plus coûteuse : **{ $habit }**, soit environ { $points ->
        [one] { $points } point
       *[other] { $points } points
    } par partie.
progress-no-habit = Aucune habitude coûteuse ne ressort encore.
progress-habits-trusting = trop croire aux { FORM($role, "plural") }
progress-habits-doubting = trop contester les { FORM($role, "plural") }
progress-habits-aiming = viser la mauvaise cible
progress-habits-bluffing = bluffer au mauvais moment
progress-habits-not_bluffing = laisser filer des bluffs sans risque
progress-habits-blocking = faire le mauvais blocage
progress-habits-not_blocking = ne pas bloquer
progress-habits-holding_back = ne pas attaquer quand tu le peux
progress-habits-acting = choisir une action plus faible
progress-habits-cards = garder les mauvaises cartes
progress-puzzles = Exercices résolus : { $solved } sur { $tried }.
progress-practice = S’exercer
progress-puzzle-rating = Cote aux exercices : { $rating }.
