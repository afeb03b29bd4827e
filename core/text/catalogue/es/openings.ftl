openings-heading = **La primera jugada** · { $seats } personas · { $rules }
openings-as-advised = Con qué frecuencia jugar cada una, { $against }.
openings-key = Con rayas: un farol
openings-try-a-hand = Probar una mano…
