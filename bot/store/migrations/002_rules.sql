ALTER TABLE games ADD COLUMN rules TEXT NOT NULL DEFAULT '{}';
ALTER TABLE games ADD COLUMN site TEXT;  -- Whose log a tracked game was read from.
