cards-other-cards = Ce ne sont pas les cartes { ELIDED($name, "de ", "d’") }.
cards-not-exchanging = { $name } ne fait pas d’échange.
cards-already-kept = { $name } a déjà choisi quoi garder.
cards-cannot-keep = { $name } ne peut garder que des cartes déjà en main ou piochées.
cards-wrong-count = { $name } a { $cards ->
        [one] { $cards } carte
       *[other] { $cards } cartes
    } face cachée, pas { $count }.
cards-holds-none = { $name } n’a pas { ELIDED($role, "de ", "d’") }.
cards-draws = { $count ->
        [1] Avec la règle de l’Inquisiteur, un échange fait piocher une carte.
       *[other] Un échange fait piocher deux cartes.
    }
cards-one-too-many = Cela ferait { FORM($role, "a") } de trop : le jeu n’en compte que { $copies }.
cards-too-many-seen = Avec ce que tu as déjà vu, { $name } aurait { $cards }, ce qui fait trop. /undo annule une saisie erronée.
