warning-can-assassinate = { $name } ha declarado Asesino y puede pagarlo.
warning-near-a-coup = A { $name } le basta cobrar Impuestos una vez para dar un Golpe.
warning-overclaims = { $name } ha declarado { $count } personajes con { $cards ->
        [one] { $cards } carta
       *[other] { $cards } cartas
    }.
warning-early = Es pronto, y hay poco en lo que basarse.
