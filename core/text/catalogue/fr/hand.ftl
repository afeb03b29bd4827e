hand-not-playing = Tu ne joues pas dans cette partie.
hand-you-are-out = Tu es hors jeu.
hand-your-turn = **À toi de jouer.**
hand-your-answer = **Qu’en dis-tu ?**
hand-can-prove = **Prouve ton annonce, ou perds une carte.**
hand-cannot-prove = **Ton bluff est démasqué. Quelle carte perds-tu ?**
hand-card-questions-lose = **Quelle carte perds-tu ?**
hand-card-questions-keep = **Lesquelles gardes-tu ?**
hand-card-questions-offer = **Quelle carte présentes-tu à { $name } ?**
hand-card-questions-judge = **La rendre, ou forcer l’échange ?**
hand-yourself = Toi-même
hand-letting-go = { $on ->
        [yes] Me demander à chaque annonce
       *[no] Juste ce qui me concerne
    }
hand-cards-to-come = Tes nouvelles cartes arrivent dès que la personne qui a contesté en a perdu une.
hand-away = **Un bot joue pour toi.** Appuie sur **Me revoilà** pour reprendre ta place.
hand-put-out-coup = **C’est fini pour toi :** un coup d’État a pris ta dernière carte, au tour { $turn }.
hand-put-out-assassinated = **C’est fini pour toi :** un assassinat a pris ta dernière carte, au tour { $turn }.
hand-put-out-caught = **C’est fini pour toi :** tu n’as pas prouvé ton annonce, au tour { $turn }.
hand-put-out-wrong_challenge = **C’est fini pour toi :** tu as contesté une annonce vraie, au tour { $turn }.
