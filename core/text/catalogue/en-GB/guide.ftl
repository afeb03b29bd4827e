### The guided game.

guide-new-to-coup = New to Coup? Learn it in a few minutes, in a private game against two easy bots.
guide-guided-game = Guided game
guide-lesson = 💡 { $lesson }
guide-lesson-first_turn = Your two cards are your lives, and the last player with a card wins. Each turn you take one action. Start by taking coins: with 7 you can knock out a card.
guide-lesson-bluffing = Nobody sees your cards, so you may use any role's action. A move marked *(bluff)* claims a card that you do not hold. If somebody challenges it, you lose a card.
guide-lesson-attacking = Assassinate and Coup each take a card from a player. The first is cheaper, but a Contessa blocks it.
guide-lesson-coup = You can afford a Coup, which nobody can block or challenge. With 10 coins you must make one.
guide-lesson-claim = That is a claim, and it may be a lie. If you challenge, whoever is wrong loses a card. When in doubt, let it go.
guide-lesson-letting_go = This claim costs you nothing. Press **Ask only what concerns me** to let all such claims go.
guide-lesson-foreign_aid = Foreign Aid claims no role, so it cannot be challenged. Anyone who claims a Duke can block it.
guide-lesson-steal = You can block a Steal by claiming Captain or Ambassador, or challenge the thief's Captain.
guide-lesson-assassinate = Let this go and you lose a card. A Contessa blocks it, but a caught bluff or a wrong challenge can cost you both your cards.
guide-lesson-blocked = A block is a claim too. Let it go and the action fails, or challenge it.
guide-lesson-prove = You were challenged. If you hold the card, show it: you draw a new one, and the challenger loses one.
guide-lesson-lose = A lost card stays face up for everyone to count. Keep the one that you will need.
guide-lesson-keep = You keep as many cards as you had, and the rest go back into the deck.
