help-page-start =
    { "**" }CoupVisor** es un compañero para el juego de cartas Coup. ¿Qué quieres hacer?

    { "**" }Aprender** el juego, paso a paso.
    { "**" }Jugar** aquí, con amigos o bots: `/play`
    { "**" }Recibir consejos** en una partida en otro lugar: `/track`
help-page-typing =
    `/log` admite varios eventos, separados por `;`. Si uno está mal, no se añade ninguno.
    ```
    yo tengo duque condesa
    Ana extorsiona Beto; Beto bloquea capitán
    Ana desafía; Beto muestra
    Ana pierde duque
    Cris ayuda extranjera; pasa
    Ana saca duque capitán
    Ana monedas 4
    Cris abandona
    ```Puedes omitir un nombre o un personaje obvio.
help-page-rules =
    Si pierdes tus dos cartas, quedas fuera. Declara cualquier personaje: quien pierde un desafío pierde una carta, y la carta mostrada se cambia.
    { "**" }Ingresos** +1 moneda
    { "**" }Ayuda Extranjera** +2; la bloquea el Duque
    { "**" }Impuestos** (Duque) +3
    { "**" }Extorsión** (Capitán) 2 monedas; la bloquea el Capitán o el Embajador
    { "**" }Cambio** (Embajador) roba 2, devuelve 2
    { "**" }Asesinato** (Asesino) paga 3; lo bloquea la Condesa
    { "**" }Golpe** paga 7; obligatorio con 10 monedas

    Las variantes añaden el Inquisidor, bandos y hasta diez jugadores: usa `rules:` en `/play` o `/track`.

    Puedes bloquear tras un desafío fallido. Un Asesino descubierto recupera sus monedas; uno bloqueado, no.
    En `/play`, si se acaba el tiempo se hace una jugada segura, y tras { $timeouts } veces seguidas un bot te sustituye hasta que vuelvas. Tras { $turns } turnos sin cartas perdidas, o más en una mesa grande, gana quien tenga más cartas y, después, más monedas.
help-page-privacy =
    El bot guarda partidas, los nombres que contienen, tu id de Discord, tus ajustes, tu puntuación y tus prácticas. Cualquier miembro de un servidor puede ver tu puntuación en él. Recuerda las costumbres que viste en los demás, solo para ti; `/settings` lo desactiva, o impide que los demás te recuerden. Discord le envía el texto de los mensajes directos y de los que lo mencionan. Ignora ese texto, y no puede leer ninguna otra conversación. Tus cartas solo las ves tú, salvo que la mesa haya elegido revelar las manos al final.
    `/forget` borra tus datos y quita tu nombre de los sitios que ocupaste. Un nombre que escribió otra persona se queda, salvo que ocuparas ese sitio y se parezca al tuyo aquí. Tampoco alcanza mensajes ya publicados ni archivos exportados. Las partidas antiguas caducan, y los datos de un servidor se borran al quitar el bot. Comunica los problemas a quien mantiene este bot.
    CoupVisor no es oficial ni está vinculado a la editorial de Coup.
help-tab-start = Volver
help-tab-typing = Cómo escribir
help-tab-rules = Reglas
help-tab-privacy = Privacidad
help-policy-link = Política completa y contacto: { $url }
help-page-learn =
    { "**" }¿Nunca has jugado a Coup?** La partida guiada es privada, contra dos bots fáciles, y explica cada cosa cuando aparece.

    { "**" }Para mejorar:** `/audit` muestra tus errores tras una partida, y `/whatif` te deja probar otras jugadas. `/practice` tiene problemas, uno de ellos diario, y `/stats` dice si estás mejorando.
help-page-play =
    `/play` abre una mesa. Tus amigos pulsan **Unirme**, **Añadir bot** llena un sitio, y cualquiera puede pulsar **Empezar**. Después solo necesitas **Mis cartas**.

    Si estás fuera, o solo mirando, pulsa **Adivinar** y apuesta en cada declaración.
    También: `/table` `/end` `/export` `/stats`
help-page-advice =
    `/track players: Ana, Beto, Cris me: Beto`, y luego pulsa lo que ocurra. No hace falta anotar quién deja pasar.
    En Board Game Arena, treason, 8tp o coupgame.com, copia el historial del sitio, en inglés, en `/log`, y a partir de ahí pulsa **Pegar**.

    `/advise` da un consejo privado: el veredicto, la probabilidad de que la declaración sea cierta y el umbral por debajo del cual compensa desafiar. Los botones verdes son las jugadas aconsejadas.
    También: `/hand` `/undo` `/redo` `/table` `/whatif` `/regulars` `/settings`

    Usa los consejos en directo solo donde tu mesa lo permita.
help-tab-learn = Aprender
help-tab-play = Jugar
help-tab-advice = Recibir consejos
