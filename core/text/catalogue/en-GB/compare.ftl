### Why one move beats another, in a review or a puzzle. $move is the better, with its chance $own, and $other the worse, with $chance.

compare-forced-win = { $move } wins by force, whatever the other player holds or claims.
compare-forced-loss = { $other } loses by force, while { $move } keeps a chance.
compare-ruled-out = The cards in sight rule the claim out.
compare-worth-any-odds = Letting it stand is no better than losing the challenge, so it pays at any odds.
compare-worth-no-odds = Even catching a bluff would not raise your chance to win.
compare-odds-were-short = { $name }'s claim is only { $truth } likely, and a challenge pays below { $threshold }.
compare-odds-were-long = { $name }'s claim is { $truth } likely, and a challenge pays only below { $threshold }.
compare-bluff-is-called = { $other } is a bluff, and is challenged { $chance } of the time here.
compare-gets-blocked = { $other } is blocked { $chance } of the time here.
compare-bluff-passes = { $move } is a bluff, but goes unchallenged { $own } of the time here.
compare-safe-block = The block is true, so a challenge to it would cost them a card.
compare-sure-coup = A Coup cannot be blocked or challenged, so it takes a card for sure.
compare-draws-fire = After { $other } you are attacked { $chance } of the time, and after { $move } { $own }.
compare-baits = { $move } is true, and draws a losing challenge { $own } of the time.
compare-wins-more = { $move } wins { $own } of the time from here, and { $other } { $chance }.
