advice-memory-raises = Suas partidas anteriores aumentam essa chance.
advice-memory-lowers = Suas partidas anteriores diminuem essa chance.
advice-close-call = É uma decisão apertada.
advice-odds = { $chance } de chance de { $name } ter { FORM($role, "the") }.
advice-denial-odds = { $chance } de chance de { $name } não ter { $role }.
advice-pays-below = Contestar compensa abaixo de { $threshold }.
advice-pays-always = Contestar compensa com qualquer chance.
advice-block-is-better = Bloquear é melhor que contestar com qualquer chance.
advice-pays-never = Há muito pouco a ganhar para que contestar compense.
advice-points-at-stake = Contestar, em pontos de vitória: { $right } se acertar, { $wrong } se errar · { $against }
advice-band = Pode ir de { $low } a { $high }, conforme o estilo de { $name }.
advice-play-it = { $move }, vence { $chance }; jogue em { $share } das vezes
advice-why = Por quê?
advice-less = Menos
advice-stakes-block = Você vence { $let_go } se bloquear, { $caught } se pegar um blefe, { $wrong } se errar.
advice-stakes-pass = Você vence { $let_go } se deixar passar, { $caught } se pegar um blefe, { $wrong } se errar.
advice-watch = Atenção: { $warning }
advice-bluff = { $move } (blefe)
advice-option-wins = { $move }, vence { $chance }
advice-option-scores = { $move }, { $coins } moedas
advice-entering-adds-hand = Informar sua mão soma cerca de { $points ->
        [1] { $points } ponto
       *[other] { $points } pontos
    } à sua chance de vencer.
advice-entering-adds-draw = Informar as cartas que comprou soma cerca de { $points ->
        [1] { $points } ponto
       *[other] { $points } pontos
    } à sua chance de vencer.
advice-entering-sharpens-hand = Informar sua mão afina as chances e mostra quais jogadas são blefes.
advice-entering-sharpens-offer = Informe a carta que lhe mostraram, para receber uma dica sobre ela.
advice-entering-sharpens-draw = Informar as cartas que comprou afina as chances e mostra quais jogadas são blefes.
advice-reply-challenged = contestam em { $chance }: aí { $then }
advice-reply-blocked = bloqueiam em { $chance }: aí { $then }
advice-against-casual = contra jogadores casuais
advice-against-regular = contra jogadores habituais
advice-against-expert = contra especialistas
advice-against-these-bots = contra estes bots
advice-chances-are = As chances de vencer são { $against }.
advice-break-even = O ponto de equilíbrio é { $threshold }.
advice-toss-up-challenge = É cara ou coroa: desta vez, conteste.
advice-toss-up-pass = É cara ou coroa: desta vez, não conteste.
advice-likely-line = Sequência provável · { $steps }
advice-line-step = { $name }: { $move }
advice-line-coins = { $step } (🪙{ $coins })
advice-line-at-you = { $action }, em você
advice-short-pays-below = Conteste abaixo de { $threshold }.
advice-rated-higher = { $move } tem nota um pouco maior, mas não o bastante para preferir à jogada habitual.
