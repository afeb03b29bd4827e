story-event = { $event }.
story-income = { $name } pega 1 moeda de Renda.
story-gain-foreign_aid = { $name } pega { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }.
story-gain-tax = { $name } pega { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }.
story-gain-steal = { $name } tira { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } de { $target }.
story-gain-embezzle = { $name } pega { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } da reserva.
story-gain-assassinate = { $name } recebe { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    } de volta.
story-draws = { $name } compra do baralho.
story-block-stands = O bloqueio vale.
story-out-lose = { $name } perde { $role } e está fora.
story-out-lose_unnamed = { $name } perde uma carta e está fora.
story-challenge-show = { $challenger } contesta, mas { $name } mostra { FORM($role, "the") } e compra outra carta.
story-challenge-show_hand = { $challenger } contesta, mas { $name } mostra { $cards }, sem Duque, e compra outra mão.
story-challenge-show_unnamed = { $challenger } contesta, mas { $name } mostra uma mão sem Duque e compra outra.
story-challenge-not_proved = { $challenger } contesta, e { $name } não mostra { FORM($role, "the") }.
story-challenge-not_disproved = { $challenger } contesta, e { $name } não mostra uma mão sem { $role }.
