rules-base-game = Juego básico
rules-how-to-win = Si pierdes tus dos cartas, quedas fuera; gana quien quede. Puedes declarar cualquier personaje, y cualquiera puede desafiarte. Quien se equivoca pierde una carta, y la carta mostrada se cambia.
rules-how-sides-work = Mientras queden dos bandos, no puedes atacar, examinar ni bloquear la Ayuda Extranjera del tuyo.
rules-contessa-rule = La **Condesa** no tiene acción; solo bloquea.
rules-deck-of = El mazo de esta mesa tiene { $copies } de cada: { $roles }.
rules-two-sides = Reserva 🪙{ $coins } · { $loyalist } Lealista · { $reformist } Reformista
rules-one-side = Reserva 🪙{ $coins } · queda un bando, así que se puede atacar a cualquiera
rules-action-income = **Ingresos** +1 moneda
rules-action-foreign_aid = **Ayuda Extranjera** +2; la bloquea el Duque
rules-action-tax = **Impuestos** (Duque) +3
rules-action-exchange = **Cambio** ({ $role }) roba { $draws ->
        [one] { $draws } carta
       *[other] { $draws } cartas
    } y devuelve la misma cantidad
rules-action-coup = **Golpe** paga 7, y alguien pierde una carta; obligatorio con 10 monedas
rules-action-assassinate = **Asesinato** (Asesino) paga 3, y alguien pierde una carta; lo bloquea la Condesa
rules-action-steal = **Extorsión** (Capitán) quítale 2 a alguien; la bloquea el Capitán o { FORM($role, "the") }
rules-action-examine = **Examen** (Inquisidor) mira una carta que elige el objetivo, y devuélvela o fuerza el cambio
rules-action-convert = **Conversión** cambia tu bando por 1 moneda, o el de otra persona por 2, que van a la reserva
rules-action-embezzle = **Malversación** (sin Duque) llévate la reserva
rules-button = Reglas
rules-in-force = { $rules } · mazo: { $cards ->
        [one] { $cards } carta
       *[other] { $cards } cartas
    }, con { $copies } de cada personaje en juego
