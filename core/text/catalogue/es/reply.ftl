reply-show-it = muéstrala
reply-show-your-hand = muestra tu mano
reply-you-are-out = quedas fuera
reply-lose-a-card = pierdes una carta
reply-show-if-able = muéstrala si puedes
reply-challenge = desafía
reply-do-not-challenge = no desafíes
