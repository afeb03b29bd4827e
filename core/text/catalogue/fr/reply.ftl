reply-show-it = montre la carte
reply-show-your-hand = montre ta main
reply-you-are-out = tu es hors jeu
reply-lose-a-card = tu perds une carte
reply-show-if-able = montre-la si tu peux
reply-challenge = conteste
reply-do-not-challenge = ne conteste pas
