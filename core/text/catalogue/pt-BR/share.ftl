share-button = Compartilhar
share-preview = **Todo mundo aqui vai ver isto,** inclusive as cartas que você tinha:
share-post-it = Publicar
share-posted = Publicado.
share-heading = **Um momento da partida de { $name },** no turno { $turn }
share-better = Melhor: **{ $move }**.
share-keep-it-private = Guardar para mim
