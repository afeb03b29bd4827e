variant-unknown-rule = No existe la regla '{ $rule }'. Las reglas son inquisidor, reforma y copies.
variant-copies-range = La regla copies admite de { $least } a { $most } de cada personaje, no { $copies }.
variant-deck-too-small = Con la regla copies en { $copies }, el mazo es demasiado pequeño para { $seats } jugadores.
variant-not-in-the-paper = El modelo del artículo solo cubre el juego básico, de 2 a 6 jugadores y con tres de cada personaje.
