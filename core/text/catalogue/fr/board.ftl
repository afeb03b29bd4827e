board-rematch = Revanche
board-my-cards = Mes cartes
board-advice = Conseil
board-i-am-back = Me revoilà
board-leave = Quitter
board-you-drew = Tu as pioché { $cards }.
board-confirm-leave = Quitter la partie
board-stay = Rester
board-leave-question = Quitter dévoile tes cartes et compte comme une défaite.
board-hand-to-a-bot = Laisser un bot jouer pour moi
board-bot-sits-in = Un bot a pris ta place. Il ne peut pas gagner pour toi : si tu ne reviens pas, la partie compte comme une défaite. Appuie sur **Me revoilà** sur la table pour revenir.
board-cannot-draw = La partie est enregistrée, mais la table n’a pas pu être mise à jour, donc le chrono est arrêté. /table la réaffiche. Si cela se répète, donne ici au bot les permissions Voir le salon, Envoyer des messages et Intégrer des liens.
board-challenge = Contester
board-block-with = Bloquer avec { $role }
board-choose-cards = Choisir les cartes
board-lose-a-card = Perdre une carte
board-show = Montrer { $role }
board-ended-early = **La partie a été arrêtée avant la fin.**
board-draw = **Égalité.**
board-wins = ## 👑 { $name } gagne en { $turns ->
        [one] { $turns } tour
       *[other] { $turns } tours
    }
board-house-rule = Règle maison : après { $turns } tours sans carte perdue, la victoire va à qui a le plus de cartes, puis le plus de pièces.
board-clock = Chrono { $seconds } s
board-no-clock = Sans chrono
board-set-variant = { $on ->
        [yes] { $rule } : oui
       *[no] { $rule } : non
    }
board-prove-or-lose = Prouver ou perdre une carte
board-offer-a-card = Présenter une carte
board-see-the-card = Voir la carte
board-away = (pas là)
board-more-time = +{ $seconds } s
board-coaching = { $on ->
        [yes] avec conseils
       *[no] sans conseils
    }
board-hands = { $on ->
        [yes] mains dévoilées
       *[no] mains secrètes
    }
board-waiting-for = On attend { $names }
board-your-move = { $mentions }, à toi.
board-you-have-left = Tu as quitté la partie.
board-stand-in-wins = ## Un bot gagne à la place { ELIDED($name, "de ", "d’") }
board-bot = { $face } (bot { $level })
board-dealt = **Les cartes sont distribuées.** Appuie sur **Mes cartes** pour voir les tiennes.
board-dealt-to = { $mentions }, les cartes sont distribuées.
board-hurry = Ça traîne ?
board-hurry-question = La table attend { $names }. Après une minute tu peux lancer un chrono, avec un rappel. S’il expire, un bot peut prendre la place jusqu’à son retour.
board-start-a-clock = Lancer un chrono
board-seat-a-bot = Donner la place à un bot
board-clock-started = Le chrono tourne.
board-bot-seated = Un bot garde la place jusqu’à son retour.
board-timed-out = ⏱ Le temps est écoulé pour { $names }.
