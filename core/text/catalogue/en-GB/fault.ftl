### When something fails that is not the player's fault.

fault-database = The database cannot be used just now ({ $detail }). Nothing was changed; try again.
fault-restarting = The bot is restarting. Try again in a moment.
fault-refused = Discord refused that reply, but nothing is lost. /table shows where the game stands.
fault-dropped = The connection to Discord dropped, but nothing is lost. /table shows where the game stands.
fault-ours = Something went wrong on our side. /table shows where the game stands.
