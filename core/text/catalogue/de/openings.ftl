openings-heading = **Der erste Zug** · { $seats } Personen · { $rules }
openings-as-advised = Wie oft du was spielst, { $against }.
openings-key = Schraffiert: ein Bluff
openings-try-a-hand = Eine Hand ausprobieren…
