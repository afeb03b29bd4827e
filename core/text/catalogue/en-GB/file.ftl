### Faults in a file or a paste, and notes on how it was read.

file-skipped-variant = Skipped { $games ->
        [one] { $games } game
       *[other] { $games } games
    } of the { $variant } variant.
file-skipped-large = Skipped { $games ->
        [one] { $games } game
       *[other] { $games } games
    } with more than { $most } players.
file-quoted-line = Line { $number } ("{ $text }")
file-not-understood = { $line } was not understood, and was left out.
file-orphan-line = { $line } belongs to a turn whose first line is missing, and was left out.
file-several-readings = That could be { $readings }.
file-too-big = One game may take at most { $megabytes } MB, after decompression.
file-too-many-lines = That is more than { NUMBER($most, useGrouping: 1) } lines. { $limit }
file-binary = Line { $number } holds binary data. This is not a text file.
file-too-many-blanks = Line { $number } follows 100,000 blank lines, which is the limit.
file-damaged-gzip = The gzip file is damaged or cut short.
file-read-as-western = The file is not UTF-8, so it was read as Windows-1252. If a name looks wrong, save it as UTF-8.
file-other-language = That log is in a language that CoupVisor does not read. Set the site's language to English, and copy the log again.
file-not-a-game = This is not a game record, the notation (which starts with players:), or an English log from a site that we know.
file-gave-up = Gave up after { NUMBER($count, useGrouping: 1) } unreadable games in a row.
file-no-playable-game = The file holds no game that we play.
file-no-game = The file holds no game.
file-only-the-first = The file holds several games, and only the first was read.
file-taken-for-title = { $line } was taken for a title.
file-not-a-record = Line { $number } is not a game record.
file-too-deep = Line { $number }: JSON may nest at most { $most } deep.
file-curly-quotes = It has curly quotes, and JSON needs straight ones.
file-not-json = Line { $number } is not valid JSON: { $cause }.
file-moves-without-players = Say who is playing first, as in "players: Ann, Bob". If this is a site's log, put "site: { $site }" above it.
file-unknown-encoding = This is not text in an encoding that we can read, or it is damaged. Save it as UTF-8.
