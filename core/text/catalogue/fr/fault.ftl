fault-database = La base de données est indisponible pour le moment ({ $detail }). Rien n’a changé ; réessaie.
fault-restarting = Le bot redémarre. Réessaie dans un instant.
fault-refused = Discord a refusé cette réponse, mais rien n’est perdu. /table montre où en est la partie.
fault-dropped = La connexion à Discord a été coupée, mais rien n’est perdu. /table montre où en est la partie.
fault-ours = Un problème est survenu de notre côté. /table montre où en est la partie.
