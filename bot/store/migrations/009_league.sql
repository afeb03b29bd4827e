-- A server's seasons after its first, which needs no row.
CREATE TABLE seasons (guild_id INTEGER NOT NULL, number INTEGER NOT NULL, PRIMARY KEY (guild_id, number)) WITHOUT ROWID;

-- How each person did in each league game. It outlives the game.
CREATE TABLE results (
    game_id INTEGER NOT NULL,
    user_id INTEGER NOT NULL,  -- Below zero, it stands for somebody who was forgotten.
    name TEXT NOT NULL,
    rating INTEGER,  -- After the game.
    has_won INTEGER NOT NULL,
    is_flawless INTEGER NOT NULL,  -- Won without losing a card.
    calls INTEGER NOT NULL,
    right_calls INTEGER NOT NULL,
    bluffs INTEGER NOT NULL,  -- That got through. Counted only if the table revealed its hands.
    guild_id INTEGER NOT NULL,
    channel_id INTEGER NOT NULL,
    finished_at REAL NOT NULL,
    season INTEGER NOT NULL,
    PRIMARY KEY (game_id, user_id)
) WITHOUT ROWID;
CREATE INDEX results_by_season ON results (guild_id, season);
CREATE INDEX results_by_user ON results (user_id);
CREATE INDEX results_by_channel ON results (channel_id, finished_at);

-- The games that are still kept make up the first season.
INSERT INTO results
SELECT id, user_id, seats.name, round(1000 + 20 * (mu - 3 * sigma)),
    coalesce(seats.name = json_extract(players, '$[' || json_extract(state, '$.winner') || ']')
        AND coalesce(json_extract(state, '$.timeouts."' || json_extract(state, '$.winner') || '"'), 0) < 3, 0),
    0, 0, 0, 0, games.guild_id, channel_id, updated_at, 1
FROM games JOIN seats ON game_id = id JOIN standings USING (guild_id, user_id)
WHERE kind = 'moderated' AND status = 'finished' AND (SELECT count(*) FROM seats WHERE game_id = id) > 1;

ALTER TABLE preferences ADD COLUMN opts_out INTEGER NOT NULL DEFAULT 0;

-- Elo ratings. A puzzle has a row once somebody has tried it.
CREATE TABLE solvers (user_id INTEGER PRIMARY KEY, rating REAL NOT NULL);
CREATE TABLE rated_puzzles (fingerprint TEXT PRIMARY KEY, rating REAL NOT NULL) WITHOUT ROWID;
