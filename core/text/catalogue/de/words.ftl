words-duke = herzog, herzogin
words-assassin = attentäter, attentäterin, attentaeter, assassine, meuchelmörder, mörder, meuchler, attentaeterin
words-captain = kapitän, kapitaen, hauptmann, käpten, käptn
words-ambassador = botschafter, botschafterin, botschaft
words-contessa = gräfin, graefin, komtesse, contessa, comtesse
words-inquisitor = inquisitor, inquisitorin
words-income = einkommen, nimmt einkommen, nehme einkommen, einnahmen, einnahme, gehalt, lohn
words-foreign_aid =
    auslandshilfe, entwicklungshilfe, nimmt auslandshilfe, will auslandshilfe, nehme auslandshilfe, hilfe, auslandhilfe,
    fremdhilfe, ausländische hilfe, will entwicklungshilfe
words-tax = steuern, steuer, nimmt steuern, nehme steuern, erhebt steuern, besteuert, besteuern, steuert
words-exchange = tausch, tauscht, tauschen, tausche, austausch, wechselt, getauscht, austauschen
words-coup = putsch, putscht, putschen, putsche, staatsstreich, coup, putschte, geputscht, umsturz
words-assassinate =
    attentat, ermordet, ermorden, ermorde, meuchelt, mord, tötet, töten, töte, killt, umbringen, ermordete, ersticht,
    anschlag, mordanschlag
words-steal =
    stiehlt, stehlen, stehle, bestiehlt, bestehlen, bestehle, diebstahl, klaut, beklaut, klau, klaue, klauen, beklaue,
    beklauen, raubt, raube, beraubt, erpresst, stahl, geklaut, gestohlen, zockt
words-examine =
    verhör, verhört, verhören, verhöre, untersucht, untersuchen, inspiziert, prüft, schaut sich an, schaut sich, schaut
words-convert = bekehrt, bekehren, bekehre, konvertiert, wechselt das lager, lager wechseln
words-embezzle = veruntreut, veruntreuen, veruntreue, veruntreuung, unterschlägt
words-block =
    blockt, blocken, blocke, blockiert, blockieren, blockiere, block, geblockt, verhindert, wehrt ab, kontert, stoppt,
    zum blocken
words-challenge =
    zweifelt an, zweifelt, anzweifeln, zweifle an, zweifle, bezweifelt, zweifelt das an, zweifelt es an, zweifle das an,
    zweifel an, bezweifle, fordert heraus, ficht an, glaubt das nicht, glaubt ihm nicht, glaubt ihr nicht, angezweifelt,
    fechtet an, glaubt ihr nicht und zweifelt an, glaubt ihm nicht und zweifelt an, fechte das an, fechte an, fechte,
    ficht das an, ficht es an, ficht, fechtet das an, fechtet es an
words-pass = passt, passen, passe, lässt durch, lässt es durch, durchlassen, akzeptiert, lässt es zu
words-show = zeigt, zeigen, zeige, beweist, zeigte, gezeigt
words-lose =
    verliert, verlieren, verliere, abgeben, opfert, verlor, verloren, gibt ab, wirft ab, wirft weg, legt, legt ab, gibt,
    wirft
words-offer = bietet, biete, vorzeigen, zeigt vor
words-return = gibt zurück, zurückgeben, gebe zurück, gibt sie zurück, gibt die karte zurück
words-force = erzwingt, erzwingen, erzwinge, erzwingt tausch, erzwingt einen tausch, tausch erzwingen, zwingt zum tausch
words-leave = steigt aus, aussteigen, steige aus, gibt auf, verlässt das spiel, ist gegangen
words-coins = münzen, münze, muenzen, gold, taler
words-has = hat, habe, behält, behalte, behalten, hab, meine karten sind, hatte
words-draws = zieht, ziehe
words-saw = sah, sieht, sehe
words-me = ich, mich, mir
words-and = und
words-loyalist = loyalist, loyalistin, loyalisten, loyalistisch
words-reformist = reformist, reformistin, reformisten, reformistisch
words-reformation = reformation
words-both = beide, beides
words-reveal = deckt auf, deckt, enthüllt, dreht um
words-take =
    nimmt, nehme, nehm, nehmen, nahm, nimmt sich, holt, holt sich, hole, hol, kriegt, bekommt, kassiert, erhebt,
    beantragt, genommen
words-claim =
    behauptet, sagt, spielt, nutzt, benutzt, bin, schickt, beansprucht, sagt er ist, sagt sie ist, sagt er hat,
    sagt sie hat
words-does = macht, mache, mach, verübt, startet, versucht, zahlt 3 und, zahlt 7 und
words-1 = eine münze, ne münze, eins
words-2 = zwei
words-3 = drei
words-he = er
words-she = sie
words-him = ihn, ihm
words-he_is = er ist
words-she_is = sie ist
words-they_are = sie sind
words-at_me = zu mir
words-then = aber
words-bluffed = war geblufft, hat geblufft, hat gelogen, war ein bluff, war gelogen, bluffte, erwischt
words-out = ist raus, scheidet aus, ist tot
words-stands =
    niemand zweifelt an, keiner zweifelt an, niemand zweifelt, keiner zweifelt, niemand blockt, keiner blockt,
    alle passen
words-no_block = blockt nicht
words-no_challenge = zweifelt nicht an, zweifelt nicht
words-from = aus der hand von
words-with = mittels
words-is = wird, wurde
words-by = wird von, wurde von
words-robbed = bestohlen, beklaut von
words-assassinated = ermordet von
words-correction = nein warte, ich meine, ich meinte, korrektur, quatsch, äh
words-header_players = spieler, spielerinnen, mitspieler, reihenfolge
words-header_rules = regeln
words-header_coins = münzen, muenzen
words-header_lost = verloren, aufgedeckt
words-header_sides = lager, seiten
words-header_reserve = armenhaus
words-header_turn = zug
words-preposition = mit, von, vom, gegen, auf, als, bei, per, durch, mitm, mim, nem
words-skipped =
    der, die, das, den, dem, ein, eine, einen, einem, einer, ne, nen, sein, seine, seinen, seinem, ihr, ihre, ihren,
    ihrem, mein, meine, meinen, meinem, karte, karten, wieder, nochmal, schon wieder, erneut, nur, mal, einfach, halt,
    direkt, natürlich, leider, erstmal, also, so, lol, haha, xd, sich, es, aus der bank, von der bank, aus der kasse,
    mit dem stapel, ok, an, ab, hahaha, tja, na, naja, ach, oha, boah, alter, digga, ey, leute, ja, jo, joa, klar,
    na klar, eben, doch, wohl, schon, gleich, sofort, endlich, diesmal, tatsächlich, wirklich, echt, brav, frech, ganz,
    locker, entspannt, bloß, noch, hier, zuerst, als erstes, mal wieder
words-stop = punkt, komma
words-thereupon = dann, danach, jetzt, daraufhin, darauf
words-first_person = nehme, nehm, hole, hab, habe, bin, klaue, blocke, tausche, zweifle, verliere, zeige, mache, fechte
words-too = auch
words-allows = sagt nichts
words-side = lager, seite
words-wasnt = war es nicht
words-begins = beginnt
words-who = welcher, welche
