### Guesses by those who are out, or only watching.

guess-button = Guess
guess-question = **{ $claim }. True, or a bluff?**
guess-wait-for-a-claim = You can guess the next claim here.
guess-true = True
guess-bluff = Bluff
guess-how-it-works = Nobody sees a guess. It counts if the truth comes out, and the recap gives your name and score.
guess-score = Right so far: { $right } of { $marked }.
