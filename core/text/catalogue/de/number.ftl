number-under = <{ $least }
number-over = >{ $most }
