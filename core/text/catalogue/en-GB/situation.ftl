### What the table is waiting for.

situation-game-over = The game is over: { $name } won.
situation-must-prove = { $name } must show { $role } or lose a card.
situation-block-is-open = { $name }'s block is on the table.
situation-action-is-open = { $name }'s { $action } is on the table.
situation-whose-turn = It is { $name }'s turn.
situation-must-lose = { $name } must lose a card.
situation-must-show-hand = { $name } must show a hand with no { $role }, or lose a card.
situation-must-offer = { $examiner } is examining { $target }, who picks a card to offer.
situation-must-judge = { $examiner } must hand { $target }'s card back, or force a swap.
situation-is-exchanging = { $name } is exchanging.
