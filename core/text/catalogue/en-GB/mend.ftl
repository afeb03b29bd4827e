### Mending a tracked game.

mend-missed = I missed some turns
mend-coins-now = Everyone's coins now
mend-lost-since = Cards lost since
mend-lost-hint = Such as: Ann duke, Bob captain
mend-turn-now = Whose turn is it?
mend-whose-turn = Say whose turn it is, with turn:.
mend-choose-an-entry = Choose an entry from the list that appears as you type.
mend-no-such-entry = This game has no entry { $number }. It may just have been removed.
mend-was = It takes the place of: { $event }.
mend-removed = Removed: { $event }.
mend-no-longer-fits = Nothing was changed, because entry { $number } ({ $event }) would no longer fit. { $cause }
mend-dropped = Entry { $number } ({ $event }) no longer fitted, so it and all that followed were taken back.
mend-coins-do-not-fit = This turn does not fit those coins. { $cause }
mend-entry-has-changed = Entry { $number } is now something else, so nothing was changed. Choose it again from the list.
mend-change-it-first = Change that one first, or add drop_the_rest: True to take it back, with all that follows.
mend-rewrite-the-turn = Add whole_turn: True, and type all of that turn as it really went. It is now: { $turn }
mend-who-lost-the-challenge = A challenge was open, so { $claimant } or { $challenger } has lost a card. Say which, among the cards lost.
mend-sides-now = Everyone's side now
mend-reserve-now = Coins in the reserve now
