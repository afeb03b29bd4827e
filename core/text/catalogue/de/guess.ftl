guess-button = Raten
guess-question = **{ $claim }. Wahr oder Bluff?**
guess-wait-for-a-claim = Hier kannst du bei der nächsten Behauptung raten.
guess-true = Wahr
guess-bluff = Bluff
guess-how-it-works = Niemand sieht, was du rätst. Es zählt, wenn die Wahrheit herauskommt, und der Rückblick nennt deinen Namen und deine Treffer.
guess-score = Bisher richtig: { $right } von { $marked }.
