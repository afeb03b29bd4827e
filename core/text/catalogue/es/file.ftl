file-skipped-variant = La lectura omitió { $games ->
        [one] { $games } partida
       *[other] { $games } partidas
    } de la variante { $variant }.
file-skipped-large = La lectura omitió { $games ->
        [one] { $games } partida
       *[other] { $games } partidas
    } de más de { $most } jugadores.
file-quoted-line = La línea { $number } ("{ $text }")
file-not-understood = { $line } no se entendió y se omitió.
file-orphan-line = { $line } pertenece a un turno al que le falta la primera línea, y se omitió.
file-several-readings = Eso puede ser { $readings }.
file-too-big = Una partida puede ocupar como mucho { $megabytes } MB, una vez descomprimida.
file-too-many-lines = Son más de { NUMBER($most, useGrouping: 1) } líneas. { $limit }
file-binary = La línea { $number } contiene datos binarios. Esto no es un archivo de texto.
file-too-many-blanks = La línea { $number } viene tras 100 000 líneas en blanco, que es el límite.
file-damaged-gzip = El archivo gzip está dañado o incompleto.
file-read-as-western = El archivo no es UTF-8, así que se leyó como Windows-1252. Si algún nombre sale mal, guárdalo como UTF-8.
file-other-language = Ese historial está en un idioma que CoupVisor no lee. Pon el sitio en inglés y cópialo de nuevo.
file-not-a-game = Esto no es un registro de partida, ni la notación (que empieza por players:), ni el historial en inglés de un sitio conocido.
file-gave-up = La lectura se detuvo tras { NUMBER($count, useGrouping: 1) } partidas ilegibles seguidas.
file-no-playable-game = El archivo no contiene ninguna partida que sepamos jugar.
file-no-game = El archivo no contiene ninguna partida.
file-only-the-first = El archivo contiene varias partidas, y solo se leyó la primera.
file-taken-for-title = { $line } se tomó por un título.
file-not-a-record = La línea { $number } no es un registro de partida.
file-too-deep = Línea { $number }: el JSON puede tener como mucho { $most } niveles.
file-curly-quotes = Tiene comillas curvas, y JSON las necesita rectas.
file-not-json = La línea { $number } no es JSON válido: { $cause }.
file-moves-without-players = Di primero quién juega, como en "players: Ana, Beto". Si es el historial de un sitio, escribe "site: { $site }" encima.
file-unknown-encoding = No es texto en una codificación legible, o está dañado. Guárdalo como UTF-8.
