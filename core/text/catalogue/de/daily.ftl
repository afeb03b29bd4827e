daily-button = Tagesaufgabe
daily-title = Tagesaufgabe, { $day }
daily-solved = ✅ Gelöst. Serie: { $streak ->
        [one] { $streak } Tag
       *[other] { $streak } Tage
    }.
daily-missed = ❌ Daneben.
daily-next = Die nächste kommt um Mitternacht (UTC).
daily-share = Ergebnis teilen
daily-more = Mehr Aufgaben
