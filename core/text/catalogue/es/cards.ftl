cards-other-cards = Esas no son las cartas de { $name }.
cards-not-exchanging = { $name } no está cambiando cartas.
cards-already-kept = { $name } ya eligió con qué quedarse.
cards-cannot-keep = { $name } solo puede quedarse con cartas que tenía o que robó.
cards-wrong-count = { $name } tiene { $cards ->
        [one] { $cards } carta
       *[other] { $cards } cartas
    } boca abajo, no { $count }.
cards-holds-none = { $name } no tiene { $role }.
cards-draws = { $count ->
        [1] Con la regla del Inquisidor, en un cambio se roba una carta.
       *[other] En un cambio se roban dos cartas.
    }
cards-one-too-many = Sobraría una carta de { $role }: el mazo solo tiene { $copies }.
cards-too-many-seen = Con lo que ya viste, { $name } tendría { $cards }, y son demasiadas. /undo deshace una anotación errónea.
