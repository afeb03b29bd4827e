dump-damaged-dump = Sus eventos están dañados, o no tienen el formato del volcado de treason.
dump-no-card-lost = { $name } debería haber perdido una carta, y el estado siguiente no muestra ninguna.
dump-other-snapshot = Las cartas de { $name } no coinciden con el estado siguiente.
