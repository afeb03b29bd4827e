advice-memory-raises = Tus partidas anteriores suben esta probabilidad.
advice-memory-lowers = Tus partidas anteriores bajan esta probabilidad.
advice-close-call = Es una decisión ajustada.
advice-odds = { $chance } de que { $name } tenga { FORM($role, "the") }.
advice-denial-odds = { $chance } de que { $name } no tenga { $role }.
advice-pays-below = Desafiar compensa por debajo del { $threshold }.
advice-pays-always = Desafiar compensa con cualquier probabilidad.
advice-block-is-better = Bloquear es mejor que desafiar con cualquier probabilidad.
advice-pays-never = Hay muy poco que ganar para que desafiar compense.
advice-points-at-stake = Desafiar, en puntos de victoria: { $right } si aciertas, { $wrong } si fallas · { $against }
advice-band = Puede ir del { $low } al { $high }, según cómo juegue { $name }.
advice-play-it = { $move }, gana el { $chance }; juégalo el { $share } de las veces
advice-why = ¿Por qué?
advice-less = Menos
advice-stakes-block = Ganas el { $let_go } si bloqueas, el { $caught } si descubres un farol y el { $wrong } si fallas.
advice-stakes-pass = Ganas el { $let_go } si lo dejas pasar, el { $caught } si descubres un farol y el { $wrong } si fallas.
advice-watch = Ojo: { $warning }
advice-bluff = { $move } (farol)
advice-option-wins = { $move }, gana el { $chance }
advice-option-scores = { $move }, { $coins } monedas
advice-entering-adds-hand = Indicar tu mano suma cerca de { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    } a tu probabilidad de ganar.
advice-entering-adds-draw = Indicar las cartas que robaste suma cerca de { $points ->
        [one] { $points } punto
       *[other] { $points } puntos
    } a tu probabilidad de ganar.
advice-entering-sharpens-hand = Indicar tu mano afina las probabilidades y muestra qué jugadas son faroles.
advice-entering-sharpens-offer = Indica la carta que te enseñan para recibir consejo sobre ella.
advice-entering-sharpens-draw = Indicar las cartas que robaste afina las probabilidades y muestra qué jugadas son faroles.
advice-reply-challenged = te desafían el { $chance }: entonces { $then }
advice-reply-blocked = te bloquean el { $chance }: entonces { $then }
advice-against-casual = contra jugadores ocasionales
advice-against-regular = contra jugadores habituales
advice-against-expert = contra expertos
advice-against-these-bots = contra estos bots
advice-chances-are = Las probabilidades de ganar son { $against }.
advice-break-even = El punto de equilibrio es el { $threshold }.
advice-toss-up-challenge = A cara o cruz: esta vez, desafía.
advice-toss-up-pass = A cara o cruz: esta vez, no desafíes.
advice-likely-line = Línea probable · { $steps }
advice-line-step = { $name }: { $move }
advice-line-coins = { $step } (🪙{ $coins })
advice-line-at-you = { $action }, contra ti
advice-short-pays-below = Desafía bajo el { $threshold }.
advice-rated-higher = «{ $move }» puntúa algo más, pero no lo bastante para preferirlo a la jugada habitual.
