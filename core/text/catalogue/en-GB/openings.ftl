### The opening chart.

openings-heading = **The first move** · { $seats } players · { $rules }
openings-as-advised = How often to play each, { $against }.
openings-key = Hatched: a bluff
openings-try-a-hand = Try a hand…
