advice-memory-raises = Tes parties précédentes font monter cette probabilité.
advice-memory-lowers = Tes parties précédentes font baisser cette probabilité.
advice-close-call = C’est serré.
advice-odds = { $chance } de chances { ELIDED($name, "que ", "qu’") } ait { FORM($role, "the") }.
advice-denial-odds = { $chance } de chances { ELIDED($name, "que ", "qu’") } n’ait pas { ELIDED($role, "de ", "d’") }.
advice-pays-below = Contester est rentable sous { $threshold }.
advice-pays-always = Contester est rentable dans tous les cas.
advice-block-is-better = Bloquer vaut mieux que contester dans tous les cas.
advice-pays-never = Il y a trop peu à gagner pour que contester paie.
advice-points-at-stake = Contester, en points de victoire : { $right } à raison, { $wrong } à tort · { $against }
advice-band = Cela peut aller de { $low } à { $high }, selon le style { ELIDED($name, "de ", "d’") }.
advice-play-it = { $move }, gagne à { $chance } ; à jouer { $share } du temps
advice-why = Pourquoi ?
advice-less = Moins
advice-stakes-block = Tu gagnes à { $let_go } si tu bloques, à { $caught } si tu démasques un bluff, à { $wrong } si tu te trompes.
advice-stakes-pass = Tu gagnes à { $let_go } si tu laisses passer, à { $caught } si tu démasques un bluff, à { $wrong } si tu te trompes.
advice-watch = Attention : { $warning }
advice-bluff = { $move } (bluff)
advice-option-wins = { $move }, gagne à { $chance }
advice-option-scores = { $move }, { $coins } pièces
advice-entering-adds-hand = Indiquer ta main ajoute environ { $points ->
        [one] { $points } point
       *[other] { $points } points
    } à tes chances de gagner.
advice-entering-adds-draw = Indiquer les cartes piochées ajoute environ { $points ->
        [one] { $points } point
       *[other] { $points } points
    } à tes chances de gagner.
advice-entering-sharpens-hand = Indiquer ta main affine les probabilités et montre quels coups sont des bluffs.
advice-entering-sharpens-offer = Indique la carte qu’on te présente, pour avoir un conseil.
advice-entering-sharpens-draw = Indiquer les cartes piochées affine les probabilités et montre quels coups sont des bluffs.
advice-reply-challenged = contestation à { $chance } : alors { $then }
advice-reply-blocked = blocage à { $chance } : alors { $then }
advice-against-casual = contre des joueurs occasionnels
advice-against-regular = contre des habitués
advice-against-expert = contre des experts
advice-against-these-bots = contre ces bots
advice-chances-are = Les chances de gagner s’entendent { $against }.
advice-break-even = Le point d’équilibre est à { $threshold }.
advice-toss-up-challenge = Pile ou face : cette fois, conteste.
advice-toss-up-pass = Pile ou face : cette fois, ne conteste pas.
advice-likely-line = Suite probable · { $steps }
advice-line-step = { $name } : { $move }
advice-line-coins = { $step } (🪙{ $coins })
advice-line-at-you = { $action }, contre toi
advice-short-pays-below = Conteste sous { $threshold }.
advice-rated-higher = « { $move } » est noté un peu plus haut, mais pas assez pour le préférer au coup habituel.
