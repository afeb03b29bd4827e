openings-heading = **Le premier coup** · { $seats } personnes · { $rules }
openings-as-advised = À quelle fréquence jouer chacun, { $against }.
openings-key = Hachuré : un bluff
openings-try-a-hand = Essayer une main…
