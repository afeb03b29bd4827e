lobby-nameless = Joueur
lobby-private-table = *Cette table n’est visible que par toi.*
lobby-closed = Cette table est fermée. Ouvres-en une autre avec /play.
lobby-join = Rejoindre
lobby-add-bot = Ajouter un bot
lobby-remove-bot = Retirer un bot
lobby-next-bot = Prochain bot : { $level }
lobby-set-clock = Chrono : { $seconds } s
lobby-set-no-clock = Chrono : non
lobby-heading = **Une partie de Coup** · places prises : { $seated } sur { $most }
lobby-rules = { $rules } · { $copies } de chaque personnage
lobby-how-to-start = Tout le monde à table peut appuyer sur Commencer. Les places sont tirées au sort.
lobby-start = Commencer
lobby-set-coaching = { $on ->
        [yes] Conseils : oui
       *[no] Conseils : non
    }
lobby-set-reveal = { $on ->
        [yes] Mains à la fin : dévoilées
       *[no] Mains à la fin : secrètes
    }
lobby-set-short-start = { $on ->
        [yes] Qui ouvre le duel : 1 pièce
       *[no] Qui ouvre le duel : 2 pièces
    }
lobby-remove-player = Retirer quelqu’un
lobby-close = Fermer la table
lobby-remove-whom = Retirer qui ?
lobby-nobody-else = Il n’y a personne d’autre à table.
lobby-removed = { $name } n’est plus à table.
lobby-offer-a-thread = Ce salon a déjà une partie, que /table affiche. La tienne peut avoir son propre fil.
lobby-open-a-thread = Jouer dans un fil
lobby-thread-name = Coup avec { $name }
lobby-thread-opened = Ta table est ouverte dans { $thread }.
lobby-manner-rex = s’en prend aux faibles
lobby-manner-fifi = bluffe sans arrêt
lobby-manner-bruno = rend les coups, et fort
lobby-manner-otto = ment peu, et traque qui mène
lobby-manner-tess = joue la prudence, et a de la rancune
lobby-manner-milo = ment peu, et achève les faibles
lobby-manner-vera = joue les probabilités
lobby-manner-kaz = joue les probabilités, et adore contester
lobby-manner-ida = joue les probabilités, et déteste le risque
