-- A mention shows as a bare number to anyone whose client has not seen that user, so a standing keeps a name.
ALTER TABLE standings ADD COLUMN name TEXT;
UPDATE standings SET name = (
    SELECT seats.name FROM seats JOIN games ON games.id = seats.game_id
    WHERE seats.user_id = standings.user_id AND games.kind = 'moderated'
        AND coalesce(games.guild_id, 0) = standings.guild_id
    ORDER BY games.id DESC LIMIT 1
);
