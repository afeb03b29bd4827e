share-button = Teilen
share-preview = **Alle hier werden das sehen,** auch die Karten, die du hattest:
share-post-it = Senden
share-posted = Gesendet.
share-heading = **Ein Moment aus der Partie von { $name },** Zug { $turn }
share-better = Besser: **{ $move }**.
share-keep-it-private = Lieber nicht
