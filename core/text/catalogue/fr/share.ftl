share-button = Partager
share-preview = **Tout le monde ici verra ceci,** y compris les cartes que tu avais :
share-post-it = Publier
share-posted = Publié.
share-heading = **Un moment de la partie { ELIDED($name, "de ", "d’") },** au tour { $turn }
share-better = Mieux : **{ $move }**.
share-keep-it-private = Le garder pour moi
