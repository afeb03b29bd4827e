guess-button = Adivinar
guess-question = **{ $claim }. ¿Verdad o farol?**
guess-wait-for-a-claim = Aquí podrás adivinar la próxima declaración.
guess-true = Verdad
guess-bluff = Farol
guess-how-it-works = Nadie ve tus apuestas. Cuentan si la verdad sale a la luz, y el resumen final da tu nombre y tus aciertos.
guess-score = Aciertos hasta ahora: { $right } de { $marked }.
