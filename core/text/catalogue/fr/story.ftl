story-event = { $event }.
story-income = { $name } prend 1 pièce de Revenu.
story-gain-foreign_aid = { $name } prend { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }.
story-gain-tax = { $name } prend { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }.
story-gain-steal = { $name } vole { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } à { $target }.
story-gain-embezzle = { $name } prend { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    } dans la réserve.
story-gain-assassinate = { $name } récupère { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }.
story-draws = { $name } pioche.
story-block-stands = Le blocage tient.
story-out-lose = { $name } perd { FORM($role, "the") } et est hors jeu.
story-out-lose_unnamed = { $name } perd une carte et est hors jeu.
story-challenge-show = { $challenger } conteste, mais { $name } montre { FORM($role, "the") } et repioche.
story-challenge-show_hand = { $challenger } conteste, mais { $name } montre { $cards }, sans Duchesse, et repioche.
story-challenge-show_unnamed = { $challenger } conteste, mais { $name } montre une main sans Duchesse et repioche.
story-challenge-not_proved = { $challenger } conteste, et { $name } ne montre pas { ELIDED($role, "de ", "d’") }.
story-challenge-not_disproved = { $challenger } conteste, et { $name } ne montre pas une main sans { $role }.
