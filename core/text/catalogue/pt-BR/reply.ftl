reply-show-it = mostre a carta
reply-show-your-hand = mostre a mão
reply-you-are-out = você está fora
reply-lose-a-card = você perde uma carta
reply-show-if-able = mostre, se puder
reply-challenge = conteste
reply-do-not-challenge = não conteste
