CREATE TABLE reviews (
    user_id INTEGER NOT NULL,
    game_id INTEGER NOT NULL REFERENCES games ON DELETE CASCADE,
    game_updated_at REAL NOT NULL,  -- A game that has changed since is reviewed again.
    accuracy REAL,  -- NULL if the game is not over, or too little of their hand is known.
    habits TEXT NOT NULL,
    PRIMARY KEY (user_id, game_id)
) WITHOUT ROWID;
CREATE INDEX reviews_by_game ON reviews (game_id);

CREATE TABLE puzzles (
    id INTEGER PRIMARY KEY AUTOINCREMENT,  -- Never reused, since old buttons carry it.
    user_id INTEGER NOT NULL,
    -- Either a choice in a game of their own, or a simulated game that ends at one.
    game_id INTEGER REFERENCES games ON DELETE CASCADE,
    place INTEGER,
    record TEXT,
    tries INTEGER NOT NULL DEFAULT 0,
    is_solved INTEGER NOT NULL DEFAULT 0,
    -- After a miss it comes back at that time, or once the user's tries at all puzzles reach that many.
    due_at REAL,
    due_after INTEGER,
    updated_at REAL NOT NULL,
    UNIQUE (user_id, game_id, place)
);
CREATE INDEX puzzles_by_game ON puzzles (game_id);
