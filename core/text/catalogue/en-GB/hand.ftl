### A player's private panel in a moderated game.

hand-not-playing = You are not playing in this game.
hand-you-are-out = You are out of the game.
hand-your-turn = **Your turn.**
hand-your-answer = **What do you say?**
hand-can-prove = **Prove your claim, or lose a card.**
hand-cannot-prove = **You are caught. Which card do you lose?**
hand-card-questions-lose = **Which card do you lose?**
hand-card-questions-keep = **Which do you keep?**
hand-card-questions-offer = **Which card do you let { $name } see?**
hand-card-questions-judge = **Hand it back, or force a swap?**
hand-yourself = Yourself
hand-letting-go = { $on ->
        [yes] Ask me about every claim
       *[no] Ask only what concerns me
    }
hand-cards-to-come = Your new cards come once the challenger has lost one.
hand-away = **A bot is playing for you.** Press **I'm back** to take over.
hand-put-out-coup = **You are out:** a Coup took your last card, in turn { $turn }.
hand-put-out-assassinated = **You are out:** an assassination took your last card, in turn { $turn }.
hand-put-out-caught = **You are out:** you did not prove your claim, in turn { $turn }.
hand-put-out-wrong_challenge = **You are out:** you challenged a true claim, in turn { $turn }.
