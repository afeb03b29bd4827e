### Why a JSON record is malformed. A cause that begins in lower case always follows its place.

record-takes-no-target = { $action } takes no target.
record-needs-a-target = { $action } needs a target.
record-name-length = A name needs 1 to { $most } characters, and one has { $length }.
record-needs-an-actor = this { $kind } event needs an actor.
record-needs-field = this { $kind } event needs its { $field }.
record-takes-no-field = this { $kind } event takes no { $field }.
record-other-format = Its format is '{ $found }', and this CoupVisor reads { $ours }.
record-event-limit = A game may have at most { NUMBER($most, useGrouping: 1) } events.
record-seat-limit = Coup takes { $least } to { $most } players, not { $count }.
record-namesakes = Two players are called { $name }.
record-unseated = { $name } is not one of the players.
record-at = { $place }: { $cause }
record-event = Event { $number }
record-unknown-value = Input should be { $expected }, not '{ $value }'.
record-invalid = { $detail }.
