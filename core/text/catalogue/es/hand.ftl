hand-not-playing = No juegas en esta partida.
hand-you-are-out = Estás fuera de la partida.
hand-your-turn = **Te toca.**
hand-your-answer = **¿Qué dices?**
hand-can-prove = **Demuestra lo que declaraste o pierde una carta.**
hand-cannot-prove = **Te han descubierto. ¿Qué carta pierdes?**
hand-card-questions-lose = **¿Qué carta pierdes?**
hand-card-questions-keep = **¿Con cuáles te quedas?**
hand-card-questions-offer = **¿Qué carta le enseñas a { $name }?**
hand-card-questions-judge = **¿La devuelves o fuerzas el cambio?**
hand-yourself = A ti
hand-letting-go = { $on ->
        [yes] Preguntarme siempre
       *[no] Solo lo que me afecta
    }
hand-cards-to-come = Tus nuevas cartas llegarán cuando quien te desafió pierda una.
hand-away = **Un bot juega por ti.** Pulsa **He vuelto** para retomar el sitio.
hand-put-out-coup = **Estás fuera:** un Golpe se llevó tu última carta, en el turno { $turn }.
hand-put-out-assassinated = **Estás fuera:** un asesinato se llevó tu última carta, en el turno { $turn }.
hand-put-out-caught = **Estás fuera:** no demostraste lo que declaraste, en el turno { $turn }.
hand-put-out-wrong_challenge = **Estás fuera:** desafiaste una declaración cierta, en el turno { $turn }.
