words-duke = duchesse, duc, duke
words-assassin = assassin
words-captain = capitaine, capi, cap
words-ambassador = ambassadeur, ambassadrice, ambassade, ambass, amba
words-contessa = comtesse, comtess
words-inquisitor = inquisiteur, inquisitrice
words-income = revenu, revenus, prend le revenu, prend revenu, salaire
words-foreign_aid =
    aide étrangère, aide, demande l’aide étrangère, prend l’aide étrangère, aide extérieure, aide internationale
words-tax = taxe, taxer, impôt, impôts, prend la taxe, taxes, taxé, a taxé
words-exchange = échange, échanger, a échangé, échangé, changer
words-coup = coup d’État, coup, putsch, coup d’etat
words-assassinate = assassine, assassiner, assassinat, a assassiné, tue, a tué, tuer, assassiné, bute, poignarde
words-steal =
    vole, voler, vol, a volé, vole à, voler à, pique, piquer, a piqué, volé, rackette, chipe, dérobe, extorque, jvole
words-examine = examine, examiner, examen, a examiné, interroge, inspecte, regarde la carte, regarde une carte, regarde
words-convert = convertit, convertir, conversion, a converti
words-embezzle = détourne, détourner, détournement, a détourné
words-block =
    bloque, bloquer, blocage, a bloqué, contre, contrer, a contré, bloqué, défend, empêche, pare, jbloque, pour bloquer,
    pour contrer
words-challenge =
    conteste, contester, contestation, a contesté, défie, défier, doute, met en doute, mets en doute, remet en doute,
    ne le croit pas, ne la croit pas, contesté, crie au bluff, jconteste, le traite de menteur, la traite de menteuse
words-pass = passe, passer, a passé, laisse passer, laisser passer, accepte, laisse, laisse faire
words-show = montre, montrer, a montré, prouve
words-lose = perd, perds, perdre, a perdu, défausse, perdu, ai perdu, sacrifie, jette
words-offer = présente, présenter, propose, offre
words-return = rend, rends, rendre, rend la carte, rendre la carte, la lui rend, lui rend, lui rend sa carte, lui laisse
words-force =
    force, forcer, force l’échange, forcer l’échange, oblige à changer, oblige à échanger, oblige, force à la changer,
    le force à la changer, la force à la changer
words-leave = quitte, quitter, abandonne, quitte la partie, a quitté, a quitté la partie, part
words-coins = pièces, pièce, sous, pièces d’or, balles, piasse, piasses
words-has = a, ai, garde, garder, possède, j’ai, mes cartes sont, ma main, jai
words-draws = pioche, piocher, a pioché, ai pioché
words-saw = a vu, ai vu, voit
words-me = je, j, moi
words-and = et
words-loyalist = loyaliste
words-reformist = réformiste
words-reformation = réforme
words-both = les deux
words-reveal = révèle, a révélé, retourne, dévoile
words-take =
    prend, prends, prendre, a pris, ai pris, récupère, gagne, touche, empoche, demande, collecte, perçoit, ramasse,
    encaisse, jprends
words-claim =
    annonce, a annoncé, déclare, dit être, dit avoir, prétend être, prétend avoir, utilise, joue, envoie, suis,
    revendique, se déclare, dit, dit qu’il est, dit qu’elle est, dit qu’il a, dit qu’elle a, sort, a sorti, sors
words-does = fait, fais, a fait, lance, tente, tente de, essaie de, veut, paie 3 pour, paye 3 pour, paie 7 pour, va
words-1 = une pièce, une piasse
words-2 = deux
words-3 = trois
words-he = il
words-she = elle
words-him = lui
words-he_is = il est
words-she_is = elle est
words-they_are = ils sont
words-at_me = me, m
words-then = puis, ensuite, après, mais
words-bluffed = bluffait, a bluffé, mentait, a menti, c’était du bluff, ne l’avait pas
words-out = est éliminé, est éliminée, est mort, est morte
words-stands =
    personne ne conteste, personne conteste, personne ne bloque, personne bloque, personne ne contre,
    tout le monde passe
words-no_block = ne bloque pas, bloque pas
words-no_challenge = ne conteste pas, conteste pas
words-from = des mains de
words-with = au moyen de
words-is = est, se fait
words-by = par
words-robbed = dépouillé, dépouillée
words-assassinated = assassinée
words-correction = pardon, non attends, je veux dire, enfin, plutôt, oups
words-header_players = joueurs, joueuses, ordre, on joue, on joue à trois
words-header_rules = règles, variantes
words-header_coins = pièces
words-header_lost = perdu, perdues, perdue, cartes perdues
words-header_sides = camps
words-header_reserve = réserve, hospice
words-header_turn = tour
words-preposition = de, du, d, avec, contre le, sur, à, au, chez, avc
words-skipped =
    le, la, l, les, un, une, son, sa, ses, mon, ma, mes, carte, cartes, encore, à nouveau, de nouveau, juste, seulement,
    maintenant, bon, alors, donc, mdr, ptdr, lol, haha, direct, à la banque, de la banque, au trésor, avec la pioche,
    en tant que, comme, grâce à, grâce au, ok, bah, ben, euh, se, s, bien, mdrr, mdrrr, xptdr, ouais, oui, ouf, oh, ah,
    aïe, zut, mince, putain, purée, bref, voilà, genre, quoi, hein, frère, mec, les gars, évidemment, bien sûr,
    simplement, tranquille, tranquillement, finalement, carrément, vraiment, cette fois, à son tour, de suite,
    tout de suite, pauvre, hop, allez, déjà
words-stop = point, virgule
words-thereupon = sur ce
words-first_person = suis, jai, jbloque, jprends, jvole, jconteste
words-too = aussi
words-allows = ne dit rien
words-side = camp
words-wasnt = ne l’était pas
words-begins = commence
words-who = qui
