puzzle-from-your-game = Tiré d’une de tes parties
puzzle-once-more = Un exercice déjà raté
puzzle-a-puzzle = Un exercice
puzzle-you-are = Tu es { $name }.
puzzle-what-is-best = **Quel est ton meilleur coup ?**
puzzle-right = Exact : { $move }
puzzle-as-good = Bien : { $move }
puzzle-wrong = Mieux : { $move }
puzzle-yours-costs = Ta réponse coûte { $points ->
        [one] { $points } point
       *[other] { $points } points
    } de tes chances de gagner { $against }.
puzzle-in-the-game = Dans la partie, le choix a été { $move }.
puzzle-comes-back = Celui-ci reviendra.
puzzle-next = Suivant
puzzle-rated = Exercice { $puzzle } · toi { $player } ({ $change }).
puzzle-daily-or-theme = L’exercice du jour est le même pour tout le monde : il n’a pas de thème.
