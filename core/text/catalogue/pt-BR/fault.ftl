fault-database = O banco de dados está indisponível agora ({ $detail }). Nada mudou; tente de novo.
fault-restarting = O bot está reiniciando. Tente de novo daqui a pouco.
fault-refused = O Discord recusou essa resposta, mas nada se perdeu. /table mostra como está a partida.
fault-dropped = A conexão com o Discord caiu, mas nada se perdeu. /table mostra como está a partida.
fault-ours = Algo deu errado do nosso lado. /table mostra como está a partida.
