### Mending a tracked game.

mend-missed = I missed some turns
mend-coins-now = Everyone's coins now
mend-lost-since = Cards lost since
mend-lost-hint = Such as: Ann duke, Bob captain
mend-turn-now = Whose turn is it?
mend-whose-turn = Say whose turn it is, with turn:.
mend-choose-an-entry = Choose an entry from the list that appears as you type.
mend-no-such-entry = There is no such entry. This game has { $last }.
mend-was = It takes the place of: { $event }.
mend-removed = Removed: { $event }.
mend-no-longer-fits = Nothing was changed, because entry { $number } ({ $event }) would no longer fit. { $cause } Change that one first, or add drop_the_rest: True to take it back, with all that follows.
mend-dropped = Entry { $number } ({ $event }) no longer fitted, so it and all that followed were taken back.
mend-coins-do-not-fit = This turn does not fit those coins. { $cause }
