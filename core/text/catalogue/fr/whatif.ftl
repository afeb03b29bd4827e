whatif-button = Et si…
whatif-heading = **Et si…**
whatif-chance = { $change ->
        [up] **Et si…** Tu gagnerais à **{ $now }** { $against }, mieux que { $before }.
        [down] **Et si…** Tu gagnerais à **{ $now }** { $against }, moins bien que { $before }.
       *[level] **Et si…** Tu gagnerais à **{ $now }** { $against }.
    }
whatif-start-over = Recommencer
whatif-close = Fermer
whatif-closed = La table d’essai est fermée.
whatif-coins = Changer les pièces
whatif-type = Taper des coups
whatif-another-game = C’est une autre partie. Donne-la à /whatif text: pour qu’elle ait sa propre table.
