### The pages of /help. What is shown as typed input must stay as the notation reads it.

help-page-start =
    { "**" }CoupVisor** is a companion for the card game Coup. What would you like to do?

    { "**" }Learn** the game, one step at a time.
    { "**" }Play** here, with friends or bots: `/play`
    { "**" }Get advice** on a game elsewhere: `/track`
help-page-typing =
    `/log` takes several events, separated by `;`. If one is wrong, none is added.
    ```
    me has duke contessa
    Ann steal Bob; Bob block captain
    Ann challenge; Bob show
    Ann lose duke
    Cy fa; pass
    Ann draws duke captain
    Ann coins 4
    Cy leave
    ```Short forms work (`bo tax`, `amb`), and so does leaving out a name or a role that is obvious. `no wait, income` corrects the last entry.
help-page-rules =
    Lose both your cards and you are out. Claim any role: whoever loses a challenge loses a card, and a card that is shown is redrawn.
    { "**" }Income** +1 coin
    { "**" }Foreign Aid** +2; Duke blocks
    { "**" }Tax** (Duke) +3
    { "**" }Steal** (Captain) 2 coins; Captain or Ambassador blocks
    { "**" }Exchange** (Ambassador) draw 2, return 2
    { "**" }Assassinate** (Assassin) pay 3; Contessa blocks
    { "**" }Coup** pay 7; forced at 10 coins

    Variants add the Inquisitor, sides and up to ten players: give `rules:` to `/play` or `/track`.

    You may block after a failed challenge. A caught Assassin gets the fee back; a blocked one does not.
    In `/play`, a timeout makes a safe move, and after { $timeouts } of your own decisions in a row a bot sits in until you return. After { $turns } turns with no card lost, or more at a large table, the most cards win, then the most coins.
help-page-privacy =
    The bot keeps games, the names in them, your Discord id, your settings, your rating and your practice. Any member of a server can see your rating there. It remembers the habits that you saw in other players, for you alone; `/settings` turns that off, or keeps others from remembering you. Discord sends it the text of direct messages to it and of messages that mention it. It ignores that text, and cannot read any other chat. Your cards are shown only to you, unless the table chose to reveal hands afterwards.
    `/forget` deletes your data and takes your name off the seats that you took. It cannot reach a name that somebody else typed, unless you took that seat and the name is like yours here. Nor can it reach messages already posted or exported files. Old games expire, and a server's data goes when the bot is removed. Report problems to whoever runs this bot.
    CoupVisor is unofficial, and not tied to Coup's publisher.
help-tab-start = Back
help-tab-typing = Typing
help-tab-rules = Rules
help-tab-privacy = Privacy
help-policy-link = Full policy and contact: { $url }
help-page-learn =
    { "**" }New to Coup?** The guided game is private, against two easy bots, and explains each thing as it comes up.

    { "**" }Getting better:** `/audit` shows your mistakes after a game, and `/whatif` lets you try other moves. `/practice` has puzzles, one of them daily, and `/stats` says if you are improving.
help-page-play =
    `/play` opens a table. Friends press **Join**, **Add bot** fills a seat, and anyone can press **Start**. Then **My cards** is all that you need.

    If you are out, or only watching, press **Guess** and call each claim.
    Also: `/table` `/end` `/export` `/stats`
help-page-advice =
    `/track players: Ann, Bob, Cy me: Bob`, then tap what happens. Skip passes.
    On Board Game Arena, treason, 8tp or coupgame.com, copy the site's log into `/log`, and after that press **Paste**.

    `/advise` gives private advice: the verdict, how likely the claim is, and the odds below which a challenge pays. Green buttons are the advised moves.
    Also: `/hand` `/undo` `/redo` `/table` `/whatif` `/regulars` `/settings`

    Use live advice only where your table allows it.
help-tab-learn = Learn
help-tab-play = Play
help-tab-advice = Get advice
