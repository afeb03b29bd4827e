ALTER TABLE preferences ADD COLUMN opponents TEXT NOT NULL DEFAULT 'regular';
ALTER TABLE preferences ADD COLUMN language TEXT;  -- NULL follows their Discord.

-- 1 until a moderated game's last board has been drawn, so that a restart can still draw it.
ALTER TABLE games ADD COLUMN is_board_due INTEGER NOT NULL DEFAULT 0;
UPDATE games SET is_board_due = 1 WHERE kind = 'moderated' AND status IN ('lobby', 'running');
CREATE INDEX games_with_a_board_due ON games (id) WHERE is_board_due;

-- Seats that nobody may learn from, because their player opted out or was forgotten.
CREATE TABLE unlearnable (
    game_id INTEGER NOT NULL REFERENCES games ON DELETE CASCADE,
    seat INTEGER NOT NULL,
    PRIMARY KEY (game_id, seat)
) WITHOUT ROWID;

CREATE TABLE guesses (
    game_id INTEGER NOT NULL REFERENCES games ON DELETE CASCADE,
    user_id INTEGER NOT NULL,
    claim INTEGER NOT NULL,  -- Its place among the game's public events.
    is_true INTEGER NOT NULL,
    name TEXT NOT NULL,
    PRIMARY KEY (game_id, user_id, claim)
) WITHOUT ROWID;
CREATE INDEX guesses_by_user ON guesses (user_id);

-- Each user's last daily puzzle.
CREATE TABLE dailies (
    user_id INTEGER PRIMARY KEY,
    day INTEGER NOT NULL,  -- Since 1970, in UTC.
    streak INTEGER NOT NULL  -- Days solved in a row, up to that one. 0 if it was missed.
);

-- A duel's advice is drawn from a secret seed.
UPDATE games SET seed = random() & 0xFFFFFFFFFFFFFFF WHERE kind = 'tracked';
