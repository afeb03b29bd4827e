### An action on a button, with its effect on coins.

label-income = Income +1
label-foreign_aid = Foreign Aid +2
label-tax = Tax +3
label-exchange = Exchange
label-coup = Coup −7
label-assassinate = Assassinate −3
label-steal = Steal 2
label-examine = Examine
label-convert = Convert
label-embezzle = Embezzle +{ $reserve }
