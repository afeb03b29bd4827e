setting-risk = **Risque : { $risk }.** Le mode prudent conteste moins, l’agressif plus.
setting-chosen-model = **Modèle : { $model }.** bayes est le plus précis ; les autres sont ceux de l’article de recherche.
setting-no-games-yet = { $name } n’a pas encore de classement ici. Il s’obtient avec les parties de /play.
setting-standing = { $name } : classement **{ $rating }** · parties { $games } · victoires { $wins }
setting-habits = Bluffs : { $bluffs } sur { $claims } annonces ; contestations justes : { $catches } sur { $challenges }.
setting-no-habits = Les habitudes de bluff et de contestation viennent des parties à mains dévoilées.
setting-somebody = Quelqu’un
setting-leader = { $place }. { $name } { $rating } (victoires : { $wins } sur { $games })
setting-delete-my-data = Supprimer mes données
setting-remembers = { $on ->
        [yes] **Tu te souviens de tes habitués.** Les conseils tiennent compte des habitudes que tu as vues ; /regulars les montre.
       *[no] **Tu ne te souviens de personne.** Les conseils traitent tout le monde en inconnu.
    }
setting-is-remembered = { $on ->
        [yes] **Les autres peuvent se souvenir de toi,** d’après ce qu’ils ont vu à table.
       *[no] **Personne ne se souvient de toi** là où tu as pris place, et ce qui avait été appris est supprimé.
    }
setting-set-remembers = { $on ->
        [yes] Ne plus me souvenir des autres
       *[no] Me souvenir des autres
    }
setting-set-is-remembered = { $on ->
        [yes] Qu’on ne se souvienne pas de moi
       *[no] Qu’on se souvienne de moi
    }
setting-leaderboard = **Classement**
setting-sharing = { $on ->
        [yes] Les parties finies de ce serveur servent à ajuster le modèle.
       *[no] Les parties finies de ce serveur ne servent pas à ajuster le modèle.
    }
setting-conservative = prudent
    .button = Prudent
setting-balanced = équilibré
    .button = Équilibré
setting-aggressive = agressif
    .button = Agressif
setting-bayes = bayes
    .button = Bayes
setting-paper = article
    .button = Article
setting-paper-strict = article strict
    .button = Article strict
setting-forgotten = Tes réglages, classements, cartes, exercices et habitués sont supprimés, ainsi que ton nom dans les parties.
setting-forget-question = **Supprimer tes données ?** Tes réglages, classements, cartes, exercices, habitués, fichiers envoyés et ta table d’essai disparaissent, sur tous les serveurs. De même pour les parties où personne d’autre n’a pris part, et pour ton nom dans les autres. C’est définitif.
setting-opponents = **Adversaires : { $opponents }.** Les conseils partent de là, puis suivent leur façon de jouer.
setting-language = **Langue : { $language }.**
setting-casual = occasionnels
    .button = Occasionnels
setting-regular = habitués
    .button = Habitués
setting-expert = experts
    .button = Experts
setting-forfeits = **Tu quitterais une partie en cours,** et la perdrais si elle a commencé : { $players }.
setting-deletes = **Une partie que tu suis serait supprimée :** { $players }.
setting-memory-stays-off = Tu as désactivé la mémoire des habitudes, et ce choix est conservé avec ton identifiant. /settings le modifie.
setting-in-private = Aux tables privées et en messages privés : classement **{ $rating }** · parties { $games } · victoires { $wins }
setting-turns = tours : quelle action choisir
setting-replies = réponses : contester, bloquer ou laisser passer
setting-cards = cartes : laquelle perdre ou garder
setting-endings = finales : trouve le gain forcé
