rules-base-game = Jogo básico
rules-how-to-win = Quem perde as duas cartas está fora; vence quem sobrar. Você pode alegar qualquer personagem, e qualquer pessoa pode contestar. Quem errar perde uma carta, e a carta mostrada é trocada.
rules-how-sides-work = Enquanto houver duas facções, você não pode atacar, investigar nem bloquear a Ajuda Externa da sua.
rules-contessa-rule = A **Condessa** não tem ação, só bloqueia.
rules-deck-of = O baralho desta mesa tem { $copies } de cada: { $roles }.
rules-two-sides = Reserva 🪙{ $coins } · { $loyalist } Legalista · { $reformist } Reformista
rules-one-side = Reserva 🪙{ $coins } · resta uma facção, então vale atacar qualquer um
rules-action-income = **Renda** +1 moeda
rules-action-foreign_aid = **Ajuda Externa** +2; o Duque bloqueia
rules-action-tax = **Taxar** (Duque) +3
rules-action-exchange = **Trocar** ({ $role }) compre { $draws ->
        [1] { $draws } carta
       *[other] { $draws } cartas
    } e devolva a mesma quantidade
rules-action-coup = **Golpe** pague 7, e alguém perde uma carta; obrigatório com 10 moedas
rules-action-assassinate = **Assassinar** (Assassino) pague 3, e alguém perde uma carta; a Condessa bloqueia
rules-action-steal = **Extorquir** (Capitão) tire 2 de alguém; Capitão ou { $role } bloqueia
rules-action-examine = **Investigar** (Inquisidor) veja uma carta escolhida pelo alvo, e devolva-a ou force a troca
rules-action-convert = **Converter** mude sua facção por 1 moeda, ou a de outra pessoa por 2, pagas à reserva
rules-action-embezzle = **Desviar** (sem Duque) pegue a reserva
rules-button = Regras
rules-in-force = { $rules } · baralho: { $cards ->
        [1] { $cards } carta
       *[other] { $cards } cartas
    }, com { $copies } de cada personagem no jogo
