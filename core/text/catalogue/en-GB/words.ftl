### The words of the plain notation, as a player might type them, with commas between. Accents and capitals may be left out
### in typing. In English, the first is the notation's own.

words-duke = duke
words-assassin = assassin
words-captain = captain
words-ambassador = ambassador
words-contessa = contessa
words-inquisitor = inquisitor
words-income = income
words-foreign_aid = foreign aid
words-tax = tax
words-exchange = exchange
words-coup = coup
words-assassinate = assassinate
words-steal = steal
words-examine = examine
words-convert = convert
words-embezzle = embezzle
words-block = block
words-challenge = challenge
words-pass = pass
words-show = show
words-lose = lose
words-offer = offer
words-return = return
words-force = force
words-leave = leave
words-coins = coins
words-has = has
words-draws = draws
words-saw = saw
words-me = me
words-and = and
words-loyalist = loyalist
words-reformist = reformist
words-reformation = reformation
words-both = both
# Articles and prepositions, which are passed over.
words-skipped = the
