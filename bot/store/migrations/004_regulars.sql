ALTER TABLE preferences ADD COLUMN remembers INTEGER NOT NULL DEFAULT 1;
ALTER TABLE preferences ADD COLUMN is_remembered INTEGER NOT NULL DEFAULT 1;

CREATE TABLE regulars (
    id INTEGER PRIMARY KEY AUTOINCREMENT,  -- Never reused, since old buttons carry it.
    observer INTEGER NOT NULL,
    channel_id INTEGER NOT NULL,  -- 0 for moderated games, where a player is known by user.
    known_as TEXT,  -- The folded name or the user's id. NULL once the name has passed to somebody new.
    name TEXT NOT NULL,
    user_id INTEGER,
    guild_id INTEGER,  -- Of their last game.
    reputation TEXT NOT NULL,
    updated_at REAL NOT NULL,
    UNIQUE (observer, channel_id, known_as)
);
CREATE INDEX regulars_by_user ON regulars (user_id) WHERE user_id IS NOT NULL;

-- An observer's impressions are fixed once for each game, so that its audit always gives the same numbers.
CREATE TABLE meetings (
    observer INTEGER NOT NULL,
    game_id INTEGER NOT NULL REFERENCES games ON DELETE CASCADE,
    is_learned INTEGER NOT NULL,
    PRIMARY KEY (game_id, observer)
) WITHOUT ROWID;

CREATE TABLE impressions (
    game_id INTEGER NOT NULL REFERENCES games ON DELETE CASCADE,
    regular_id INTEGER NOT NULL REFERENCES regulars ON DELETE CASCADE,
    seat INTEGER NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (game_id, regular_id)
);
CREATE INDEX impressions_by_regular ON impressions (regular_id);
