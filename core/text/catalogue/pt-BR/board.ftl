board-rematch = Revanche
board-my-cards = Minhas cartas
board-advice = Dica
board-i-am-back = Voltei
board-leave = Sair
board-you-drew = Você comprou { $cards }.
board-confirm-leave = Sair da partida
board-stay = Ficar
board-leave-question = Sair vira suas cartas para cima e conta como derrota.
board-hand-to-a-bot = Deixar um bot jogar por mim
board-bot-sits-in = Um bot está no seu lugar. Ele não pode vencer por você: se você não voltar, a partida conta como derrota. Toque em **Voltei** na mesa para retornar.
board-cannot-draw = A partida está salva, mas não deu para atualizar a mesa, então o relógio parou. /table mostra a mesa de novo. Se isso se repetir, dê ao bot as permissões Ver canal, Enviar mensagens e Inserir links aqui.
board-challenge = Contestar
board-block-with = Bloquear com { $role }
board-choose-cards = Escolher cartas
board-lose-a-card = Perder uma carta
board-show = Mostrar { $role }
board-ended-early = **A partida foi encerrada antes do fim.**
board-draw = **Deu empate.**
board-wins = ## 👑 { $name } vence em { $turns ->
        [1] { $turns } turno
       *[other] { $turns } turnos
    }
board-house-rule = Regra da casa: após { $turns } turnos sem ninguém perder carta, vence quem tem mais cartas e, depois, mais moedas.
board-clock = Relógio { $seconds } s
board-no-clock = Sem relógio
board-set-variant = { $on ->
        [yes] { $rule }: sim
       *[no] { $rule }: não
    }
board-prove-or-lose = Provar ou perder uma carta
board-offer-a-card = Mostrar uma carta
board-see-the-card = Ver a carta
board-away = (ausente)
board-more-time = +{ $seconds } s
board-coaching = { $on ->
        [yes] com dicas
       *[no] sem dicas
    }
board-hands = { $on ->
        [yes] mãos reveladas
       *[no] mãos secretas
    }
board-waiting-for = Esperando { $names }
board-your-move = { $mentions }, é a sua vez.
board-you-have-left = Você saiu da partida.
board-stand-in-wins = ## Um bot vence no lugar de { $name }
board-bot = { $face } (bot { $level })
board-dealt = **As cartas foram dadas.** Toque em **Minhas cartas** para ver as suas.
board-dealt-to = { $mentions }, as cartas foram dadas.
board-hurry = Cansou de esperar?
board-hurry-question = A mesa está esperando { $names }. Depois de um minuto você pode ligar um relógio, que avisa a pessoa. Se ele acabar, um bot pode assumir o lugar até ela voltar.
board-start-a-clock = Ligar o relógio
board-seat-a-bot = Passar o lugar a um bot
board-clock-started = O relógio está correndo.
board-bot-seated = Um bot fica no lugar até a pessoa voltar.
board-timed-out = ⏱ Acabou o tempo de { $names }.
