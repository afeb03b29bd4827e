fault-database = La base de datos no está disponible ahora ({ $detail }). No ha cambiado nada; inténtalo de nuevo.
fault-restarting = El bot se está reiniciando. Inténtalo de nuevo en un momento.
fault-refused = Discord rechazó esa respuesta, pero no se ha perdido nada. /table muestra cómo va la partida.
fault-dropped = Se cortó la conexión con Discord, pero no se ha perdido nada. /table muestra cómo va la partida.
fault-ours = Algo falló por nuestra parte. /table muestra cómo va la partida.
