variant-unknown-rule = Eine Regel „{ $rule }“ gibt es nicht. Die Regeln heißen inquisitor, reformation und copies.
variant-copies-range = Die Regel copies erlaubt jede Rolle { $least }- bis { $most }-mal, nicht { $copies }-mal.
variant-deck-too-small = Mit copies { $copies } ist der Stapel zu klein für { $seats } Personen.
variant-not-in-the-paper = Das Modell aus dem Fachartikel kennt nur das Grundspiel, für 2 bis 6 Personen und mit jeder Rolle dreimal.
