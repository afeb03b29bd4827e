history-income = { $actor } pega Renda
history-foreign_aid = { $actor } pede Ajuda Externa
history-tax = { $actor } alega Duque para Taxar
history-exchange = { $actor } alega Embaixador para Trocar
history-coup = { $actor } dá um Golpe em { $target }
history-assassinate = { $actor } alega Assassino contra { $target }
history-steal = { $actor } alega Capitão para Extorquir { $target }
history-inquisitor_exchange = { $actor } alega Inquisidor para Trocar
history-examine = { $actor } alega Inquisidor para Investigar { $target }
history-convert = { $actor } converte { $target }
history-change_side = { $actor } muda de facção
history-embezzle = { $actor } alega não ter Duque para Desviar
history-offer = { $actor } deixa ver { $role }
history-return = { $actor } devolve a carta
history-force = { $actor } força a troca
history-show_unnamed = { $actor } mostra uma mão sem Duque e compra outra
history-show_hand = { $actor } mostra { $cards }, sem Duque, e compra outra mão
history-block = { $actor } bloqueia com { $role }
history-challenge = { $actor } contesta
history-show = { $actor } mostra { $role } e compra outra carta
history-lose = { $actor } perde { $role }
history-lose_unnamed = { $actor } perde uma carta
history-pass = { $actor } deixa passar
history-everyone_passes = Todo mundo deixa passar
history-leave = { $actor } sai, mostrando { $cards }
history-leave_unnamed = { $actor } sai
history-coins = { $actor } passa a ter { $coins ->
        [1] { $coins } moeda
       *[other] { $coins } moedas
    }
history-hand = { $actor } tem { $cards }
history-draw = { $actor } compra { $cards }
history-seen = { $actor } viu { FORM($role, "the") } de { $target }
history-resume = Alguns turnos não foram anotados, e o jogo segue com { $actor }
history-missed_loss = { $actor } perdeu { $role } nesse meio-tempo
history-seen_hand = { $actor } viu que { $target } tem { $cards }
history-missed_convert = { $actor } mudou de facção nesse meio-tempo
history-missed_reserve = A reserva agora tem { $coins }
