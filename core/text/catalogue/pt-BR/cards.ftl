cards-other-cards = Essas não são as cartas de { $name }.
cards-not-exchanging = { $name } não está trocando cartas.
cards-already-kept = { $name } já escolheu com o que ficar.
cards-cannot-keep = { $name } só pode ficar com cartas que tinha ou comprou.
cards-wrong-count = { $name } tem { $cards ->
        [1] { $cards } carta virada
       *[other] { $cards } cartas viradas
    } para baixo, e não { $count }.
cards-holds-none = { $name } não tem { $role }.
cards-draws = { $count ->
        [1] Com a regra do Inquisidor, a troca compra uma carta.
       *[other] A troca compra duas cartas.
    }
cards-one-too-many = Isso daria { FORM($role, "plural") } demais: o baralho só tem { $copies }.
cards-too-many-seen = Com o que você já viu, { $name } teria { $cards }, o que é demais. /undo desfaz um lançamento errado.
