warning-can-assassinate = { $name } a annoncé Assassin et peut le payer.
warning-near-a-coup = { $name } est à une Taxe du Coup d’État.
warning-overclaims = { $name } a annoncé { $count } personnages avec { $cards ->
        [one] { $cards } carte
       *[other] { $cards } cartes
    }.
warning-early = Il est tôt, et il y a peu d’indices.
