league-heading = ## Saison { $season } · { $games ->
        [1] { $games } partie
       *[other] { $games } parties
    }
league-place = { $place }. **{ $name }** { $wins ->
        [1] { $wins } victoire
       *[other] { $wins } victoires
    } en { $games }
league-champion = 👑 **Titre : { $names }**
league-last-champion = Titre de la saison passée : { $names }.
league-no-games = Aucune partie pour l’instant. Toute partie de /play avec deux personnes ou plus compte.
league-and-others = …et { $count } de plus.
league-award-caller = 🎯 Meilleur flair : { $name }, { $right_calls } contestations justes sur { $calls }.
league-award-flawless = 🛡️ Intouchable : { $name }, { $flawless } sans perdre une carte.
league-award-bluffer = 🎭 Meilleur bluff : { $name }, { $bluffs } sans se faire prendre.
league-head-to-head = Face à face
league-earlier-seasons = Saisons passées
league-new-season = Nouvelle saison
league-meeting = **{ $name } { $won } – { $lost } { $other }** · { $games ->
        [1] { $games } partie
       *[other] { $games } parties
    }
league-never-met = { $name } et { $other } n’ont terminé aucune partie ensemble.
league-no-meetings = Tu n’as pas encore de partie de ligue ici.
league-in-season = Victoires de la saison { $season }.
league-in-all-seasons = Victoires, toutes saisons confondues.
league-earlier = Saison { $season }: 👑 **{ $names }** · { $games ->
        [1] { $games } partie
       *[other] { $games } parties
    }
league-nobody = personne
league-how-to-see-one = /league season: affiche tout le classement.
league-start-season = Lancer la saison { $season }
league-end-question = **Clore la saison { $season } ?** Le titre revient à { $names }. Le classement est conservé, et les cotes continuent.
league-has-begun = La saison { $season } a commencé.
league-tonight = **Ce soir :** { $scores }
league-no-such-season = Il n’y a pas de saison { $season }. Nous en sommes à la { $latest }.
league-already-over = La saison { $season } est déjà close.
league-nothing-to-end = La saison { $season } n’a pas encore de partie.
league-somebody-else = Choisis quelqu’un d’autre que toi.
league-only-in-servers = Une ligue appartient à un serveur qui a ajouté CoupVisor.
