guess-button = Parier
guess-question = **{ $claim }. Vrai, ou bluff ?**
guess-wait-for-a-claim = Tu pourras parier ici sur la prochaine annonce.
guess-true = Vrai
guess-bluff = Bluff
guess-how-it-works = Personne ne voit les paris. Ils comptent si la vérité éclate, et le résumé donne ton nom et ton score.
guess-score = Paris gagnés : { $right } sur { $marked }.
