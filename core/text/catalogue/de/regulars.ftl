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
regulars-tested = **{ $name }**: bei { $caught } von { $tested ->
        [1] { $tested } geprüften Behauptung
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
regulars-line = { $games ->
        [one] { $games } Partie
       *[other] { $games } Partien
    } { $place }: { $habits }.
regulars-untested = **{ $name }**: noch keine Behauptung geprüft.
regulars-no-tip = Spiel wie gegen Unbekannte.
regulars-tip-by-the-count = { $often ->
        [yes] Zweifle früher an als sonst.
       *[no] Glaub ihren Behauptungen.
    }
regulars-tip-bluffs_tax = { $often ->
        [yes] Zweifle die Steuern früher an.
       *[no] Glaub den Herzog.
    }
regulars-tip-bluffs_steal = { $often ->
        [yes] Zweifle den Diebstahl früher an.
       *[no] Glaub den Kapitän.
    }
regulars-tip-doubts_tax = { $often ->
        [yes] Behaupte, was du hast: Das kostet sie Karten.
       *[no] Bluff hier öfter.
    }
regulars-tip-bluffs_captain = { $often ->
        [yes] Zweifle Blocks gegen deinen Diebstahl an.
       *[no] Nach einem Block stiehl woanders.
    }
regulars-tip-bluffs_contessa = { $often ->
        [yes] Zweifle die Gräfin an.
       *[no] Glaub die Gräfin und spar auf den Putsch.
    }
