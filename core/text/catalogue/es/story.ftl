story-event = { $event }.
story-income = { $name } toma 1 moneda de Ingresos.
story-gain-foreign_aid = { $name } toma { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }.
story-gain-tax = { $name } toma { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }.
story-gain-steal = { $name } le quita { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } a { $target }.
story-gain-embezzle = { $name } toma { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    } de la reserva.
story-gain-assassinate = { $name } recupera { $coins ->
        [one] { $coins } moneda
       *[other] { $coins } monedas
    }.
story-draws = { $name } roba del mazo.
story-block-stands = El bloqueo se mantiene.
story-out-lose = { $name } pierde { $role } y queda fuera.
story-out-lose_unnamed = { $name } pierde una carta y queda fuera.
story-challenge-show = { $challenger } desafía, pero { $name } muestra { FORM($role, "the") } y roba otra carta.
story-challenge-show_hand = { $challenger } desafía, pero { $name } muestra { $cards }, sin Duque, y roba otra mano.
story-challenge-show_unnamed = { $challenger } desafía, pero { $name } muestra una mano sin Duque y roba otra.
story-challenge-not_proved = { $challenger } desafía, y { $name } no muestra { FORM($role, "the") }.
story-challenge-not_disproved = { $challenger } desafía, y { $name } no muestra una mano sin { $role }.
