dump-damaged-dump = Die Ereignisse sind beschädigt oder nicht im Format des treason-Archivs.
dump-no-card-lost = { $name } hätte eine Karte verlieren müssen, aber der nächste Stand zeigt keine.
dump-other-snapshot = Die Karten von { $name } passen nicht zum nächsten Stand.
