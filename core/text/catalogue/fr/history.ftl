history-income = { $actor } prend le Revenu
history-foreign_aid = { $actor } demande l’Aide étrangère
history-tax = { $actor } annonce Duchesse pour la Taxe
history-exchange = { $actor } annonce Ambassadeur pour un Échange
history-coup = { $actor } lance un Coup d’État contre { $target }
history-assassinate = { $actor } annonce Assassin contre { $target }
history-steal = { $actor } annonce Capitaine pour voler { $target }
history-inquisitor_exchange = { $actor } annonce Inquisiteur pour un Échange
history-examine = { $actor } annonce Inquisiteur pour examiner { $target }
history-convert = { $actor } convertit { $target }
history-change_side = { $actor } change de camp
history-embezzle = { $actor } annonce ne pas avoir de Duchesse pour un Détournement
history-offer = { $actor } présente { FORM($role, "the") }
history-return = { $actor } rend la carte
history-force = { $actor } force l’échange
history-show_unnamed = { $actor } montre une main sans Duchesse et repioche
history-show_hand = { $actor } montre { $cards }, sans Duchesse, et repioche
history-block = { $actor } bloque avec { FORM($role, "the") }
history-challenge = { $actor } conteste
history-show = { $actor } montre { FORM($role, "the") } et repioche
history-lose = { $actor } perd { FORM($role, "the") }
history-lose_unnamed = { $actor } perd une carte
history-pass = { $actor } laisse passer
history-everyone_passes = Tout le monde laisse passer
history-leave = { $actor } quitte la partie en montrant { $cards }
history-leave_unnamed = { $actor } quitte la partie
history-coins = { $actor } passe à { $coins ->
        [one] { $coins } pièce
       *[other] { $coins } pièces
    }
history-hand = { $actor } a { $cards }
history-draw = { $actor } pioche { $cards }
history-seen = { $actor } a vu { FORM($role, "the") } { ELIDED($target, "de ", "d’") }
history-resume = Des tours manquent, et le jeu reprend avec { $actor }
history-missed_loss = { $actor } a perdu { FORM($role, "the") } entre-temps
history-seen_hand = { $actor } a vu que { $target } a { $cards }
history-missed_convert = { $actor } a changé de camp entre-temps
history-missed_reserve = La réserve est maintenant de { $coins }
