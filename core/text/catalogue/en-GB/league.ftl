### A server's league.

league-heading = ## Season { $season } · { $games ->
        [1] { $games } game
       *[other] { $games } games
    }
league-place = { $place }. **{ $name }** { $wins ->
        [1] { $wins } win
       *[other] { $wins } wins
    } in { $games }
league-champion = 👑 **Champion: { $names }**
league-last-champion = Last season's champion: { $names }.
league-no-games = No games yet. Every /play game with two people or more counts.
league-and-others = …and { $count } more.
league-award-caller = 🎯 Sharpest caller: { $name }, right { $right_calls } of { $calls }.
league-award-flawless = 🛡️ Untouchable: { $name }, { $flawless } won without losing a card.
league-award-bluffer = 🎭 Best liar: { $name }, got away with { $bluffs }.
league-head-to-head = Head to head
league-earlier-seasons = Earlier seasons
league-new-season = New season
league-meeting = **{ $name } { $won } – { $lost } { $other }** · { $games ->
        [1] { $games } game
       *[other] { $games } games
    }
league-never-met = { $name } and { $other } have not finished a game together.
league-no-meetings = You have no league games here yet.
league-in-season = Wins in season { $season }.
league-in-all-seasons = Wins in all seasons.
league-earlier = Season { $season }: 👑 **{ $names }** · { $games ->
        [1] { $games } game
       *[other] { $games } games
    }
league-nobody = nobody
league-how-to-see-one = /league season: posts the whole table.
league-start-season = Start season { $season }
league-end-question = **End season { $season }?** The title goes to { $names }. Its table is kept, and ratings carry on.
league-has-begun = Season { $season } has begun.
league-tonight = **Tonight:** { $scores }
league-no-such-season = There is no season { $season }. This one is season { $latest }.
league-already-over = Season { $season } is over already.
league-nothing-to-end = Season { $season } has no games yet.
league-somebody-else = Choose somebody other than yourself.
league-only-in-servers = A league belongs to a server that has added CoupVisor.
