fault-database = Die Datenbank ist gerade nicht nutzbar ({ $detail }). Nichts wurde geändert; versuch es noch einmal.
fault-restarting = Der Bot startet neu. Versuch es gleich noch einmal.
fault-refused = Discord hat die Antwort abgelehnt, aber nichts ist verloren. /table zeigt den Stand.
fault-dropped = Die Verbindung zu Discord ist abgerissen, aber nichts ist verloren. /table zeigt den Stand.
fault-ours = Bei uns ist etwas schiefgegangen. /table zeigt den Stand.
