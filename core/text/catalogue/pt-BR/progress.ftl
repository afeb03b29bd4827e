progress-too-few-games = Ainda são poucas partidas para saber se você está evoluindo: { $games } das { $needed } necessárias, com suas cartas conhecidas.
progress-trends-up = **Você está evoluindo:** a precisão subiu de { $before } para { $after } em { $games } partidas.
progress-trends-down = **Você caiu de nível:** a precisão desceu de { $before } para { $after } em { $games } partidas.
progress-trends-level = **Sem mudança clara:** a precisão foi de { $before } para { $after } em { $games } partidas, talvez por acaso.
progress-accuracy-so-far = Sua precisão até agora é de { $accuracy }.
progress-costly-habit = Seu hábito mais caro é **{ $habit }**: cerca de { $points ->
        [1] { $points } ponto
       *[other] { $points } pontos
    } por partida.
progress-no-habit = Nenhum hábito caro se destaca ainda.
progress-habits-trusting = deixar passar { FORM($role, "plural") } demais
progress-habits-doubting = contestar { FORM($role, "plural") } demais
progress-habits-aiming = escolher o alvo errado
progress-habits-bluffing = blefar na hora errada
progress-habits-not_bluffing = desperdiçar blefes seguros
progress-habits-blocking = fazer o bloqueio errado
progress-habits-not_blocking = não bloquear
progress-habits-holding_back = não atacar quando pode
progress-habits-acting = escolher uma ação mais fraca
progress-habits-cards = ficar com as cartas erradas
progress-puzzles = Desafios resolvidos: { $solved } de { $tried }.
progress-practice = Treinar
progress-puzzle-rating = Pontuação nos desafios: { $rating }.
