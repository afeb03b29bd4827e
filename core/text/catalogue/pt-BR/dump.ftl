dump-damaged-dump = Os eventos estão danificados, ou não estão no formato do arquivo do treason.
dump-no-card-lost = { $name } deveria ter perdido uma carta, e o estado seguinte não mostra nenhuma.
dump-other-snapshot = As cartas de { $name } não batem com o estado seguinte.
