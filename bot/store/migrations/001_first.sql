CREATE TABLE games (
    id INTEGER PRIMARY KEY AUTOINCREMENT,  -- Never reused, since old buttons carry it.
    channel_id INTEGER NOT NULL,
    guild_id INTEGER,
    kind TEXT NOT NULL,
    status TEXT NOT NULL,
    revision INTEGER NOT NULL,
    players TEXT NOT NULL,
    start TEXT NOT NULL,
    state TEXT NOT NULL,
    models TEXT NOT NULL,
    seed INTEGER NOT NULL,
    created_by INTEGER,
    updated_at REAL NOT NULL,
    message_id INTEGER
);
CREATE INDEX games_by_channel ON games (channel_id, id);
CREATE INDEX games_by_guild ON games (guild_id);
CREATE INDEX games_by_creator ON games (created_by);
CREATE INDEX games_by_status ON games (status, kind);
CREATE INDEX games_by_age ON games (updated_at);

CREATE TABLE events (
    game_id INTEGER NOT NULL REFERENCES games ON DELETE CASCADE,
    sequence INTEGER NOT NULL,
    entry INTEGER NOT NULL,  -- Events that were logged together share it, and are undone together.
    user_id INTEGER,  -- Who entered it. A private event in a tracked game is theirs alone.
    body TEXT NOT NULL,
    undone INTEGER NOT NULL,
    PRIMARY KEY (game_id, sequence)
) WITHOUT ROWID;
CREATE INDEX events_by_user ON events (user_id) WHERE user_id IS NOT NULL;

CREATE TABLE seats (
    game_id INTEGER NOT NULL REFERENCES games ON DELETE CASCADE,
    user_id INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (game_id, user_id)
) WITHOUT ROWID;
CREATE INDEX seats_by_user ON seats (user_id);

CREATE TABLE preferences (user_id INTEGER PRIMARY KEY, risk TEXT NOT NULL, model TEXT NOT NULL);

CREATE TABLE sharing_guilds (guild_id INTEGER PRIMARY KEY);

CREATE TABLE standings (
    guild_id INTEGER NOT NULL,  -- 0 for direct messages.
    user_id INTEGER NOT NULL,
    mu REAL NOT NULL,
    sigma REAL NOT NULL,
    games INTEGER NOT NULL,
    wins INTEGER NOT NULL,
    claims INTEGER NOT NULL,
    bluffs INTEGER NOT NULL,
    challenges INTEGER NOT NULL,
    catches INTEGER NOT NULL,
    PRIMARY KEY (guild_id, user_id)
) WITHOUT ROWID;

CREATE TABLE jobs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    arguments TEXT NOT NULL,
    state TEXT NOT NULL,
    detail TEXT NOT NULL,
    channel_id INTEGER,
    guild_id INTEGER,
    message_id INTEGER,
    started_at REAL
);

CREATE TABLE models (
    id INTEGER PRIMARY KEY,  -- That of the job which trained it.
    kind TEXT NOT NULL,
    promotion INTEGER  -- Of each kind, the highest is active. Rolling back clears it.
);
