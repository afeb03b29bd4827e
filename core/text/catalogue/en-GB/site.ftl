### Faults in a site's log, and notes on how it was read.

site-log-too-many = That log names { $count } players, and Coup takes at most { $most }.
site-log-too-few = That log does not name two players yet. Paste it again after a move or two.
site-lost-line-breaks = The log has lost its line breaks. Use /log with no options, and paste it into the box.
site-more-left-out = { $count } more lines were left out.
site-no-start = The log does not show the game's start, so it was read as starting at its oldest line.
site-contradiction = { $line } contradicts the tracked game, where "{ $event }" at that point.
site-other-players = The log has { $theirs } where the tracked game has { $ours }. Is it another game?
site-earlier-game-above = An earlier game, before line { $number }, was left out.
site-earlier-game-below = An earlier game, after line { $number }, was left out.
site-bad-sides = Write sides as "Ann loyalist, Bob reformist".
site-is-chat = { $line } looks like chat, and was left out.
site-no-revive = { $line } uses the house rule Revive, which CoupVisor does not play.
site-other-table = That log does not fit the tracked game. { $cause }
site-missed-turns = Turns were missed. { $situation } But this paste starts with { $name }. To go on, paste it again under two lines for the table as it now stands, such as "coins: Ann 3, Bob 5" and "lost: Ann duke".
site-ask-for-table = The log starts part-way, so everyone was given 2 coins and 2 cards. To mend that, paste it again under two lines for the table as it now stands, such as "coins: Ann 3, Bob 5" and "lost: Ann duke".
site-ask-for-rules = The log does not show whether the game has { $variants }. If it has, say so above the log, as in "rules: both".
site-no-diplomat = { $line } uses the Diplomat, which CoupVisor does not play.
site-taken-newest-first = Those lines do not show their order, so the top one was taken for the newest.
