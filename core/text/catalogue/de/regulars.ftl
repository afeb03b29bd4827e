regulars-no-regulars = Du hast noch keine Stammrunde. Sie entsteht aus Partien, die du spielst oder mit eigenem Platz verfolgst.
regulars-memory-is-off = Das Gedächtnis ist unter /settings aus, deshalb wird nichts davon genutzt.
regulars-here = in diesem Kanal
regulars-elsewhere = in einem anderen Kanal
regulars-in-play = bei /play
regulars-damaged-regular = **{ $name }**: Das ließ sich nicht lesen und beginnt von vorn.
regulars-like-most = spielt bisher wie die meisten
regulars-clear-one = { $name } löschen
regulars-clear-all = Alle löschen
regulars-more = Mehr
regulars-who-is-new = **Steckt heute jemand anderes hinter einem dieser Namen?** Was du dazu gelernt hast, wird beiseitegelegt.
regulars-is-new = { $name } ist neu
regulars-tested = Zuletzt: { $challenges }-mal angezweifelt, und bei { $caught } von { $tested ->
        [one] { $tested } geprüften Behauptung
       *[other] { $tested } geprüften Behauptungen
    } erwischt.
regulars-tendency-bluffs_tax = { $often ->
        [yes] blufft oft Herzog
       *[no] blufft selten Herzog
    }
regulars-tendency-bluffs_steal = { $often ->
        [yes] blufft oft Kapitän
       *[no] blufft selten Kapitän
    }
regulars-tendency-doubts_tax = { $often ->
        [yes] zweifelt oft an
       *[no] zweifelt selten an
    }
regulars-tendency-bluffs_captain = { $often ->
        [yes] blufft oft beim Blocken
       *[no] blufft selten beim Blocken
    }
regulars-tendency-bluffs_contessa = { $often ->
        [yes] blufft oft Gräfin
       *[no] blufft selten Gräfin
    }
regulars-heading = **Was du von deiner Stammrunde gesehen hast.** Nur du siehst das, und nur deine Tipps nutzen es.
regulars-line = **{ $name }** { $place }, { $games ->
        [one] { $games } Partie
       *[other] { $games } Partien
    }: { $habits }.
