words-duke = duque, duquesa, duq
words-assassin = assassino
words-captain = capitão, capitã, cap, capita
words-ambassador = embaixador, embaixadora, embaixa
words-contessa = condessa, condesa
words-inquisitor = inquisidor, inquisidora
words-income = renda, pega renda, pegou renda, pego renda, rendimento, rendinha, salário
words-foreign_aid =
    ajuda externa, ajuda, pede ajuda externa, pede ajuda, pediu ajuda externa, pediu ajuda, pega ajuda externa,
    ajuda estrangeira, auxílio, auxílio externo, ae
words-tax = taxa, taxar, taxas, taxou, taxo, imposto, impostos, tributo, tributos, taxação, taxei, taxando, tributa
words-exchange = troca, trocar, trocou, troco, troquei, trocando, permuta, troca cartas
words-coup =
    golpe, golpe de estado, dá golpe, dá um golpe, deu golpe, deu um golpe, golpeia, golpeou, dou golpe, dei golpe
words-assassinate =
    assassina, assassinar, assassinou, assassinato, mata, matar, matou, assassinei, mato, matei, assassinando, apaga
words-steal =
    extorque, extorquir, extorquiu, extorsão, rouba, roubar, roubou, roubo, roubei, roubando, extorquo, furta, furtou,
    assalta, assaltou
words-examine =
    investiga, investigar, investigou, examina, examinar, examinou, espia, olha a carta, interroga, olha uma carta, olha
words-convert = converte, converter, converteu, conversão
words-embezzle = desvia, desviar, desviou, desvio, corrupção
words-block =
    bloqueia, bloquear, bloqueou, bloqueio, barra, barrou, barro, bloqueei, impede, defende, defendeu, defendo,
    bloqueando, trava, pra bloquear, para bloquear
words-challenge =
    contesta, contestar, contestou, contesto, desafia, desafiar, desafiou, duvida, duvidou, duvido, duvidei, desafio,
    desafiei, contestei, questiona, chama o blefe, paga pra ver, pagou pra ver, não acredita
words-pass =
    passa, passar, passou, passo, deixa passar, deixar passar, deixou passar, aceita, deixa, deixou, aceitou, aceito
words-show = mostra, mostrar, mostrou, mostro, prova, provou, mostrei
words-lose = perde, perder, perdeu, perco, perdi, descarta, descartou, entrega, entregou, sacrifica, fica sem, descarto
words-offer = oferece, oferecer, ofereceu, deixa ver, deixar ver
words-return = devolve, devolver, devolveu, devolvo, devolve a carta
words-force =
    força, forçar, forçou, força a troca, forçar a troca, obriga a trocar, obriga ela a trocar, obriga ele a trocar,
    obriga
words-leave = sai, sair, saiu, desiste, desistiu, saiu do jogo, sai do jogo, foi embora, quitou
words-coins = moedas, moeda, moedinha, moedinhas, ouro, reais
words-has =
    tem, tenho, fica com, ficou com, fico com, ficar com, tô com, to com, estou com, tá com, está com,
    minhas cartas são, minha mão é, tinha
words-draws = compra, comprou, compro, comprei
words-saw = viu, vi
words-me = eu, mim, comigo
words-and = e
words-loyalist = legalista, lealista
words-reformist = reformista
words-reformation = reforma
words-both = ambos, ambas
words-reveal = revela, revelou, revelo, vira, virou, abre
words-take =
    pega, pegou, pego, peguei, pegar, pegando, ganha, ganhou, recebe, recebeu, tira, tirou, cobra, cobrou, cobro,
    coleta, pede, pediu, peço, saca
words-claim =
    diz que é, diz q é, disse que é, diz ser, fala que é, falou que é, diz que tem, disse que tem, alega, alegou,
    declara, declarou, usa, usou, uso, manda, mandou, sou, joga, jogou, falou q é, disse q é, fala q é, mete, meteu,
    diz q tem, diz, fala, falou, disse, diz que, falou que tem
words-does =
    faz, fez, faço, dá, deu, dou, tenta, tentou, quer, vai de, aplica, paga 3 e, paga 7 e, paga 3 pra, paga 3 para, vou,
    vai, vou de
words-1 = uma moeda, um real
words-2 = duas, dois
words-3 = três
words-he = ele
words-she = ela
words-him = dele, dela, nele, nela
words-he_is = ele é
words-she_is = ela é
words-they_are = eles são
words-at_me = me
words-then = aí, ai, depois, daí, então, em seguida, mas
words-bluffed =
    era blefe, tava blefando, estava blefando, blefou, mentiu, tava mentindo, estava mentindo, era mentira, não tinha
words-out = está fora, tá fora, morreu, morre, foi eliminado, foi eliminada
words-stands =
    ninguém contesta, ninguém contestou, ninguém duvida, ninguém duvidou, ninguém bloqueia, ninguém bloqueou,
    todos passam
words-no_block = não bloqueia, não bloqueou
words-no_challenge = não contesta, não duvida
words-from = das mãos de
words-with = por meio de
words-is = foi, é
words-by = por, pelo, pela
words-robbed = roubado, roubada
words-assassinated = assassinado, assassinada
words-correction = quer dizer, digo, na verdade, ou melhor, opa, ops, errei, não pera, pera, corrigindo
words-header_players = jogadores, jogadoras, jogando, ordem
words-header_rules = regras, variante
words-header_coins = moedas
words-header_lost = perdidas, perdeu, perdidos, cartas perdidas
words-header_sides = lados, facções
words-header_reserve = reserva, asilo
words-header_turn = vez, turno
words-preposition = de, do, da, com, em, no, na, contra, pro, pra, para
words-skipped =
    o, a, os, as, um, uma, seu, sua, suas, seus, meu, minha, carta, cartas, de novo, novamente, outra vez, só, já,
    agora, né, mano, véi, cara, gente, kk, kkk, kkkk, kkkkk, rs, rsrs, haha, hahaha, lol, mesmo, logo, isso, lá,
    do banco, do tesouro, com o baralho, do baralho, mais, c, como, usando, sendo, pq, ok, beleza, blz, tá, bom, pronto,
    se, q, que, kkkkkk, kkkkkkk, kkkkkkkk, ksks, huehue, eita, vish, vixe, nossa, putz, poxa, caramba, pô, po, ué, oxe,
    mds, pqp, slk, tipo, enfim, claro, óbvio, obviamente, simplesmente, apenas, finalmente, na hora, de boa,
    na cara dura, direto, tranquilo, dnv, d novo, galera, pessoal, bora, valeu, uai, mermão, coitado, coitada,
    infelizmente, dessa vez, na sua vez, realmente, de fato, aqui
words-stop = ponto final, vírgula
words-thereupon = isto posto
words-first_person =
    taxo, taxei, vou, roubo, roubei, extorquo, mato, matei, assassinei, troco, troquei, bloqueio, bloqueei, barro,
    defendo, duvido, duvidei, desafio, desafiei, contesto, contestei, mostro, mostrei, perco, perdi, descarto, revelo,
    pego, peguei, peço, cobro, uso, sou, faço, dou, tenho, tô com, estou com, fico com
words-too = também, tb, tbm
words-allows = consente
words-side = lado, facção
words-wasnt = não era
words-begins = começa, começou
words-who = quem
