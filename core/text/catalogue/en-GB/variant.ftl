### Why a rule set is refused.

variant-unknown-rule = There is no rule called '{ $rule }'. The rules are inquisitor, reformation and copies.
variant-copies-range = The copies rule takes { $least } to { $most } of each role, not { $copies }.
variant-deck-too-small = With the copies rule at { $copies }, the deck is too small for { $seats } players.
variant-not-in-the-paper = The paper's model covers only the base game, for 2 to 6 players with three of each role.
