help-page-start =
    { "**" }CoupVisor** est un compagnon pour le jeu de cartes Coup (Complots). Que veux-tu faire ?

    { "**" }Apprendre** le jeu, pas à pas.
    { "**" }Jouer** ici, avec des amis ou des bots : `/play`
    { "**" }Avoir des conseils** sur une partie jouée ailleurs : `/track`
help-page-typing =
    `/log` accepte plusieurs événements, séparés par `;`. Si l’un est faux, aucun n’est ajouté.
    ```
    j’ai duchesse comtesse
    Anne vole Bob; Bob bloque capitaine
    Anne conteste; Bob montre
    Anne perd duchesse
    Cléo aide étrangère; passe
    Anne pioche duchesse capitaine
    Anne pièces 4
    Cléo quitte
    ```Tu peux omettre un nom ou un personnage évident.
help-page-rules =
    Si tu perds tes deux cartes, tu es hors jeu. Annonce n’importe quel personnage : qui perd une contestation perd une carte, et une carte montrée est remplacée.
    { "**" }Revenu** +1 pièce
    { "**" }Aide étrangère** +2 ; la Duchesse bloque
    { "**" }Taxe** (Duchesse) +3
    { "**" }Vol** (Capitaine) 2 pièces ; le Capitaine ou l’Ambassadeur bloque
    { "**" }Échange** (Ambassadeur) pioche 2, rends 2
    { "**" }Assassinat** (Assassin) paie 3 ; la Comtesse bloque
    { "**" }Coup d’État** paie 7 ; obligatoire à 10 pièces

    Les variantes ajoutent l’Inquisiteur, des camps et jusqu’à dix joueurs : donne `rules:` à `/play` ou `/track`.

    Tu peux bloquer après une contestation ratée. Un Assassin démasqué récupère ses pièces ; un Assassin bloqué, non.
    Dans `/play`, à la fin du temps un coup sûr est joué, et après { $timeouts } fois d’affilée un bot te remplace jusqu’à ton retour. Après { $turns } tours sans carte perdue, ou plus à une grande table, la victoire va à qui a le plus de cartes, puis le plus de pièces.
help-page-privacy =
    Le bot conserve les parties, les noms qu’elles contiennent, ton identifiant Discord, tes réglages, ton classement et tes exercices. Tout membre d’un serveur peut y voir ton classement. Il retient les habitudes que tu as vues chez les autres, pour toi uniquement ; `/settings` désactive cela, ou empêche les autres de se souvenir de toi. Discord lui envoie le texte des messages privés et de ceux qui le mentionnent. Il ignore ce texte, et ne peut lire aucune autre conversation. Tes cartes ne sont montrées qu’à toi, sauf si la table a choisi de dévoiler les mains à la fin.
    `/forget` supprime tes données et retire ton nom des places que tu as prises. Un nom tapé par quelqu’un d’autre reste, sauf si tu as pris cette place et qu’il ressemble au tien ici. Cela n’atteint ni les messages déjà publiés, ni les fichiers exportés. Les vieilles parties expirent, et les données d’un serveur disparaissent quand le bot en est retiré. Signale les problèmes à qui gère ce bot.
    CoupVisor n’est pas officiel et n’a aucun lien avec l’éditeur de Coup.
help-tab-start = Retour
help-tab-typing = Saisie
help-tab-rules = Règles
help-tab-privacy = Vie privée
help-policy-link = Politique complète et contact : { $url }
help-page-learn =
    { "**" }Tu découvres Coup ?** La partie guidée est privée, contre deux bots faciles, et explique chaque chose au moment où elle arrive.

    { "**" }Pour progresser :** `/audit` montre tes erreurs après une partie, et `/whatif` te laisse essayer d’autres coups. `/practice` propose des exercices, dont un par jour, et `/stats` dit si tu progresses.
help-page-play =
    `/play` ouvre une table. Tes amis appuient sur **Rejoindre**, **Ajouter un bot** remplit une place, et tout le monde peut appuyer sur **Commencer**. Ensuite, **Mes cartes** te suffit.

    Si tu es hors jeu, ou si tu regardes, appuie sur **Parier** et juge chaque annonce.
    Aussi : `/table` `/end` `/export` `/stats`
help-page-advice =
    `/track players: Anne, Bob, Cléo me: Bob`, puis appuie sur ce qui se passe. Inutile de noter qui laisse passer.
    Sur Board Game Arena, treason, 8tp ou coupgame.com, copie le journal du site, en anglais, dans `/log`, puis appuie sur **Coller**.

    `/advise` donne un conseil privé : le verdict, la probabilité que l’annonce soit vraie, et le seuil sous lequel contester est rentable. Les boutons verts sont les coups conseillés.
    Aussi : `/hand` `/undo` `/redo` `/table` `/whatif` `/regulars` `/settings`

    N’utilise les conseils en direct que si ta table le permet.
help-tab-learn = Apprendre
help-tab-play = Jouer
help-tab-advice = Avoir des conseils
