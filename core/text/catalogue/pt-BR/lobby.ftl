lobby-nameless = Jogador
lobby-private-table = *Só você vê esta mesa.*
lobby-closed = Esta sala foi fechada. Abra outra com /play.
lobby-join = Entrar
lobby-add-bot = Adicionar bot
lobby-remove-bot = Remover bot
lobby-next-bot = Próximo bot: { $level }
lobby-set-clock = Relógio: { $seconds } s
lobby-set-no-clock = Relógio: não
lobby-heading = **Uma partida de Coup** · { $seated } de { $most } lugares
lobby-rules = { $rules } · { $copies } de cada personagem
lobby-how-to-start = Qualquer pessoa na mesa pode tocar em Começar. Os lugares são sorteados.
lobby-start = Começar
lobby-set-coaching = { $on ->
        [yes] Dicas: sim
       *[no] Dicas: não
    }
lobby-set-reveal = { $on ->
        [yes] Mãos no final: reveladas
       *[no] Mãos no final: secretas
    }
lobby-set-short-start = { $on ->
        [yes] Quem abre o duelo: 1 moeda
       *[no] Quem abre o duelo: 2 moedas
    }
lobby-remove-player = Remover alguém
lobby-close = Fechar sala
lobby-remove-whom = Remover quem?
lobby-nobody-else = Mais ninguém está na mesa.
lobby-removed = { $name } não está mais na mesa.
lobby-offer-a-thread = Este canal já tem uma partida, que /table mostra. A sua pode ter um tópico próprio.
lobby-open-a-thread = Jogar num tópico
lobby-thread-name = Coup com { $name }
lobby-thread-opened = Sua mesa está aberta em { $thread }.
lobby-manner-rex = vai para cima dos fracos
lobby-manner-fifi = blefa o tempo todo
lobby-manner-bruno = revida, e com força
lobby-manner-otto = quase não mente, e caça quem lidera
lobby-manner-tess = joga com cautela, e guarda rancor
lobby-manner-milo = quase não mente, e acaba com os fracos
lobby-manner-vera = joga pelas probabilidades
lobby-manner-kaz = joga pelas probabilidades, e adora contestar
lobby-manner-ida = joga pelas probabilidades, e detesta arriscar
