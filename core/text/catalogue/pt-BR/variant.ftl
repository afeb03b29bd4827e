variant-unknown-rule = Não existe a regra '{ $rule }'. As regras são inquisidor, reforma e copies.
variant-copies-range = A regra copies aceita de { $least } a { $most } de cada personagem, e não { $copies }.
variant-deck-too-small = Com a regra copies em { $copies }, o baralho é pequeno demais para { $seats } jogadores.
variant-not-in-the-paper = O modelo do artigo só cobre o jogo básico, de 2 a 6 jogadores, com três de cada personagem.
