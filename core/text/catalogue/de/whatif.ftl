whatif-button = Was wäre, wenn …
whatif-heading = **Was wäre, wenn …**
whatif-chance = { $change ->
        [up] **Was wäre, wenn …** Du gewinnst zu **{ $now }** { $against }, vorher nur zu { $before }.
        [down] **Was wäre, wenn …** Du gewinnst zu **{ $now }** { $against }, vorher noch zu { $before }.
       *[level] **Was wäre, wenn …** Du gewinnst zu **{ $now }** { $against }.
    }
whatif-start-over = Von vorn
whatif-close = Schließen
whatif-closed = Der Probetisch ist geschlossen.
whatif-coins = Münzen ändern
whatif-type = Züge eintippen
whatif-another-game = Das ist eine andere Partie. Gib sie bei /whatif text: an, dann bekommt sie einen eigenen Tisch.
