### A probability that would round to 0% or 100%, but is not certain.

number-under = <{ $least }
number-over = >{ $most }
