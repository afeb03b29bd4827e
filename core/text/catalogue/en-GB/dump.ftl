### Faults in the treason dump.

dump-damaged-dump = Its events are damaged, or are not in the treason dump's format.
dump-no-card-lost = { $name } should have lost a card, and the next snapshot does not show one.
dump-other-snapshot = { $name }'s cards do not match the next snapshot.
