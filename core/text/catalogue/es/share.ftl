share-button = Compartir
share-preview = **Todo el mundo verá esto aquí,** incluidas las cartas que tenías:
share-post-it = Publicar
share-posted = Publicado.
share-heading = **Un momento de la partida de { $name },** en el turno { $turn }
share-better = Mejor: **{ $move }**.
share-keep-it-private = Guardármelo
