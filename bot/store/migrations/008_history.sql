-- What could be put back by /redo is now kept as the undos that took it.
UPDATE games SET state = json_set(json_remove(state, '$.redo'), '$.undos', json((
    SELECT json_group_array(json_object('removed', json(value))) FROM json_each(state, '$.redo')
))) WHERE json_valid(state) AND json_type(state, '$.redo') = 'array';

UPDATE games SET state = json_set(json_remove(state, '$.start'), '$.opening', json(json_extract(state, '$.start')))
WHERE kind = 'whatif';

-- The last game that a reputation was learned from, and what it was before, in case that game is then changed.
ALTER TABLE regulars ADD COLUMN last_game_id INTEGER;
ALTER TABLE regulars ADD COLUMN last_revision INTEGER;
ALTER TABLE regulars ADD COLUMN earlier_reputation TEXT;

-- Only later games are shared. Nothing tells when a server opted in before now.
ALTER TABLE sharing_guilds ADD COLUMN after_game INTEGER NOT NULL DEFAULT 0;
UPDATE sharing_guilds SET after_game = (SELECT coalesce(max(id), 0) FROM games);
