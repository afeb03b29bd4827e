daily-button = Exercice du jour
daily-title = Exercice du jour, { $day }
daily-solved = ✅ Résolu. Série : { $streak ->
        [one] { $streak } jour
       *[other] { $streak } jours
    }.
daily-missed = ❌ Raté.
daily-next = Le prochain arrive à minuit UTC.
daily-share = Partager mon résultat
daily-more = D’autres exercices
