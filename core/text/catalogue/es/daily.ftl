daily-button = Problema del día
daily-title = Problema del día, { $day }
daily-solved = ✅ Resuelto. Racha: { $streak ->
        [one] { $streak } día
       *[other] { $streak } días
    }.
daily-missed = ❌ Fallado.
daily-next = El siguiente llega a medianoche UTC.
daily-share = Compartir mi resultado
daily-more = Más problemas
