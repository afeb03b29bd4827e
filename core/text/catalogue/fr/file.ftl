file-skipped-variant = La lecture a ignoré { $games ->
        [one] { $games } partie
       *[other] { $games } parties
    } de la variante { $variant }.
file-skipped-large = La lecture a ignoré { $games ->
        [one] { $games } partie
       *[other] { $games } parties
    } à plus de { $most } joueurs.
file-quoted-line = La ligne { $number } ("{ $text }")
file-not-understood = { $line } n’a pas été comprise et a été ignorée.
file-orphan-line = { $line } appartient à un tour dont la première ligne manque, et a été ignorée.
file-several-readings = Cela peut être { $readings }.
file-too-big = Une partie peut occuper au plus { $megabytes } Mo, une fois décompressée.
file-too-many-lines = Cela fait plus de { NUMBER($most, useGrouping: 1) } lignes. { $limit }
file-binary = La ligne { $number } contient des données binaires. Ce n’est pas un fichier texte.
file-too-many-blanks = La ligne { $number } suit 100 000 lignes vides, ce qui est la limite.
file-damaged-gzip = Le fichier gzip est endommagé ou tronqué.
file-read-as-western = Le fichier n’est pas en UTF-8, il a donc été lu en Windows-1252. Si un nom semble faux, enregistre-le en UTF-8.
file-other-language = Ce journal est dans une langue que CoupVisor ne lit pas. Passe le site en anglais, puis copie-le à nouveau.
file-not-a-game = Ce n’est ni un enregistrement de partie, ni la notation (qui commence par players:), ni le journal en anglais d’un site connu.
file-gave-up = La lecture s’est arrêtée après { NUMBER($count, useGrouping: 1) } parties illisibles d’affilée.
file-no-playable-game = Le fichier ne contient aucune partie que nous sachions jouer.
file-no-game = Le fichier ne contient aucune partie.
file-only-the-first = Le fichier contient plusieurs parties, et seule la première a été lue.
file-taken-for-title = { $line } a été prise pour un titre.
file-not-a-record = La ligne { $number } n’est pas un enregistrement de partie.
file-too-deep = Ligne { $number } : le JSON peut avoir au plus { $most } niveaux.
file-curly-quotes = Il contient des guillemets courbes, et JSON en exige des droits.
file-not-json = La ligne { $number } n’est pas du JSON valide : { $cause }.
file-moves-without-players = Dis d’abord qui joue, comme dans "players: Anne, Bob". Si c’est le journal d’un site, écris "site: { $site }" au-dessus.
file-unknown-encoding = Ce n’est pas du texte dans un encodage lisible, ou il est abîmé. Enregistre-le en UTF-8.
