rules-base-game = Jeu de base
rules-how-to-win = Si tu perds tes deux cartes, tu es hors jeu ; la dernière personne en lice gagne. Tu peux annoncer n’importe quel personnage, et tout le monde peut contester. Qui a tort perd une carte, et une carte montrée est remplacée.
rules-how-sides-work = Tant qu’il reste deux camps, tu ne peux ni attaquer le tien, ni l’examiner, ni bloquer son Aide étrangère.
rules-contessa-rule = La **Comtesse** n’a pas d’action : elle ne fait que bloquer.
rules-deck-of = Le jeu de cette table compte { $copies } de chaque : { $roles }.
rules-two-sides = Réserve 🪙{ $coins } · { $loyalist } Loyaliste · { $reformist } Réformiste
rules-one-side = Réserve 🪙{ $coins } · un seul camp reste, on peut donc attaquer n’importe qui
rules-action-income = **Revenu** +1 pièce
rules-action-foreign_aid = **Aide étrangère** +2 ; la Duchesse bloque
rules-action-tax = **Taxe** (Duchesse) +3
rules-action-exchange = **Échange** ({ $role }) pioche { $draws ->
        [one] { $draws } carte
       *[other] { $draws } cartes
    }, et rends-en autant
rules-action-coup = **Coup d’État** paie 7, et quelqu’un perd une carte ; obligatoire à 10 pièces
rules-action-assassinate = **Assassinat** (Assassin) paie 3, et quelqu’un perd une carte ; la Comtesse bloque
rules-action-steal = **Vol** (Capitaine) prends 2 pièces à quelqu’un ; le Capitaine ou { FORM($role, "the") } bloque
rules-action-examine = **Examen** (Inquisiteur) regarde une carte choisie par la cible, puis rends-la ou force l’échange
rules-action-convert = **Conversion** change ton camp pour 1 pièce, ou celui de quelqu’un pour 2, versées à la réserve
rules-action-embezzle = **Détournement** (sans Duchesse) prends la réserve
rules-button = Règles
rules-in-force = { $rules } · pioche : { $cards ->
        [one] { $cards } carte
       *[other] { $cards } cartes
    }, avec { $copies } de chaque personnage en jeu
