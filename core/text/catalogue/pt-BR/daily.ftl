daily-button = Desafio do dia
daily-title = Desafio do dia, { $day }
daily-solved = ✅ Resolvido. Sequência: { $streak ->
        [1] { $streak } dia
       *[other] { $streak } dias
    }.
daily-missed = ❌ Não foi desta vez.
daily-next = O próximo sai à meia-noite UTC.
daily-share = Compartilhar meu resultado
daily-more = Mais desafios
