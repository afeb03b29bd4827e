words-duke = duque, duquesa
words-assassin = asesino
words-captain = capitán, capitana, capi
words-ambassador = embajador, embajadora, embaja
words-contessa = condesa, condessa
words-inquisitor = inquisidor, inquisidora
words-income = ingresos, ingreso, toma ingresos, cobra ingresos, renta, sueldo, salario
words-foreign_aid =
    ayuda extranjera, ayuda exterior, ayuda externa, ayuda, pide ayuda extranjera, pide ayuda exterior, pide ayuda,
    ayuda internacional
words-tax = impuestos, impuesto, cobra impuestos, cobró impuestos, tasa, tasas, tributo, tributos
words-exchange = cambio, cambia, cambiar, intercambio, intercambia, intercambiar, cambió, intercambió, cambié, canjea
words-coup = golpe, golpe de estado, golpea, golpeó
words-assassinate = asesina, asesinar, asesinato, mata, matar, mató, asesinó, maté, mato, asesino a
words-steal =
    extorsiona, extorsionar, extorsión, extorsionó, roba, robar, robo, robó, robé, quita, quitó, quito, afana, chorea,
    le saca
words-examine = examina, examinar, examen, examinó, interroga, investiga, mira la carta, espía, mira una carta, mira
words-convert = convierte, convertir, conversión, convirtió
words-embezzle = malversa, malversar, malversación, malversó, desfalco
words-block = bloquea, bloquear, bloqueo, contraataca, bloqueó, frena, defiende, impide, para, para bloquear
words-challenge =
    desafía, desafiar, desafío, duda, dudo, reta, desafió, desafié, dudó, retó, reto, cuestiona, impugna, no le cree,
    no se lo cree, no le creo, acusa
words-pass = pasa, pasar, paso, deja pasar, dejar pasar, lo deja pasar, acepta, deja, aceptó, acepto
words-show = muestra, mostrar, mostró, muestro, demuestra, mostré, demostró, enseña, enseñó, enseño, enseñar
words-lose = pierde, perder, perdió, pierdo, descarta, perdí, descartó, descarto, sacrifica, entrega, se queda sin, tira
words-offer = ofrece, ofrecer, ofreció
words-return = devuelve, devolver, devolverla, devolvió, le devuelve la carta, se la devuelve
words-force = fuerza, forzar, forzó, fuerza el cambio, forzar el cambio, obliga a cambiar, obliga
words-leave =
    abandona, abandonar, abandonó, se va, se fue, se retira, sale del juego, deja la partida, se va de la partida,
    se va del juego, abandona la partida
words-coins = monedas, moneda, moneditas, monedita, oro
words-has = tiene, tengo, conserva, conservo, conservar, se queda con, mis cartas son, mi mano es, tenía
words-draws = saca, saco, saqué, roba del mazo
words-saw = vio, vi
words-me = yo, conmigo
words-and = y, e
words-loyalist = lealista
words-reformist = reformista
words-reformation = reforma
words-both = ambos, ambas
words-reveal = revela, reveló, voltea, destapa, da vuelta
words-take =
    toma, tomó, tomo, tomar, coge, cogió, cojo, agarra, agarró, agarro, pilla, pillo, cobra, cobró, cobro, cobrar,
    recibe, gana, se lleva, me llevo, pide, pidió, pido, recoge, recauda
words-claim =
    dice que es, dice ser, dijo que es, dice que tiene, dice tener, declara, reclama, usa, usó, uso, soy, juega, manda,
    canta, dice q es, dice q tiene, dice
words-does =
    hace, hizo, hago, da, dio, doy, intenta, quiere, lanza, paga 3 y, paga 7 y, paga 3 para, va a, voy a, va con, va por
words-1 = una moneda, uno, una sola
words-2 = dos
words-3 = tres
words-he = él mismo
words-she = ella
words-him = a él, a ella
words-he_is = él es
words-she_is = ella es
words-they_are = ellos son
words-at_me = me
words-then = luego, después, entonces, pero
words-bluffed =
    era farol, era un farol, era mentira, mintió, mentía, estaba mintiendo, iba de farol, no lo tenía, no la tenía
words-out = está fuera, queda fuera, queda eliminado, queda eliminada, muere
words-stands = nadie desafía, nadie duda, nadie bloquea, nadie dice nada, todos pasan
words-no_block = no bloquea, no bloqueó
words-no_challenge = no desafía, no duda
words-from = de manos de
words-with = mediante
words-is = es, fue
words-by = por
words-robbed = robado, robada
words-assassinated = asesinado, asesinada
words-correction = digo, perdón, quiero decir, mejor dicho, no espera, corrijo, ups
words-header_players = jugadores, jugadoras, juegan, jugamos, orden
words-header_rules = reglas
words-header_coins = monedas
words-header_lost = perdida, perdido, cartas perdidas
words-header_sides = bandos
words-header_reserve = reserva
words-header_turn = turno
words-preposition = a, al, de, del, con, contra, sobre, cn, a por
words-skipped =
    el, la, los, las, un, una, su, sus, mi, mis, carta, cartas, otra vez, de nuevo, solo, sólo, nomás, ya, ahora, pues,
    bueno, vale, jaja, jajaja, jajajaja, xd, lol, le, lo, se, che, tío, wey, güey, del banco, del tesoro, de la banca,
    con el mazo, del mazo, más, como, usando, siendo, ok, f, q, que, jajaj, jajajaj, jeje, jejeje, jaj, uy, ay, uf, uff,
    vaya, venga, hala, ostras, joder, dale, órale, boludo, weon, po, pe, parce, tía, chicos, claro, obvio, obviamente,
    simplemente, solamente, nada más, nomas, al final, por fin, directamente, tranqui, pobre, esta vez, en su turno,
    de una, de verdad, sí, efectivamente, aquí, ahí, ahorita
words-stop = punto, coma
words-thereupon = acto seguido
words-first_person =
    robo, robé, quito, mato, maté, cambio, cambié, bloqueo, desafío, desafié, dudo, reto, muestro, mostré, enseño,
    pierdo, perdí, descarto, tomo, cojo, agarro, pillo, cobro, pido, me llevo, uso, soy, hago, doy, tengo, voy a,
    no le creo, asesino a
words-too = también, tmb
words-allows = consiente
words-side = bando, facción
words-wasnt = no era
words-begins = empieza, arranca
words-who = quien
