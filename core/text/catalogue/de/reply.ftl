reply-show-it = zeigen
reply-show-your-hand = Hand zeigen
reply-you-are-out = bist du raus
reply-lose-a-card = verlierst du eine Karte
reply-show-if-able = zeigen, wenn du kannst
reply-challenge = anzweifeln
reply-do-not-challenge = nicht anzweifeln
