file-skipped-variant = A leitura pulou { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    } da variante { $variant }.
file-skipped-large = A leitura pulou { $games ->
        [1] { $games } partida
       *[other] { $games } partidas
    } com mais de { $most } jogadores.
file-quoted-line = A linha { $number } ("{ $text }")
file-not-understood = { $line } não foi entendida e ficou de fora.
file-orphan-line = { $line } pertence a um turno cuja primeira linha falta, e ficou de fora.
file-several-readings = Isso pode ser { $readings }.
file-too-big = Uma partida pode ocupar no máximo { $megabytes } MB, depois de descompactada.
file-too-many-lines = São mais de { NUMBER($most, useGrouping: 1) } linhas. { $limit }
file-binary = A linha { $number } contém dados binários. Este não é um arquivo de texto.
file-too-many-blanks = A linha { $number } vem depois de 100.000 linhas em branco, que é o limite.
file-damaged-gzip = O arquivo gzip está danificado ou incompleto.
file-read-as-western = O arquivo não é UTF-8, então foi lido como Windows-1252. Se algum nome sair errado, salve como UTF-8.
file-other-language = Esse histórico está num idioma que o CoupVisor não lê. Mude o idioma do site para inglês e copie de novo.
file-not-a-game = Isto não é um registro de partida, nem a notação (que começa com players:), nem o histórico em inglês de um site conhecido.
file-gave-up = A leitura parou após { NUMBER($count, useGrouping: 1) } partidas ilegíveis seguidas.
file-no-playable-game = O arquivo não tem nenhuma partida que saibamos jogar.
file-no-game = O arquivo não tem nenhuma partida.
file-only-the-first = O arquivo tem várias partidas, e só a primeira foi lida.
file-taken-for-title = { $line } foi lida como título.
file-not-a-record = A linha { $number } não é um registro de partida.
file-too-deep = Linha { $number }: o JSON pode ter no máximo { $most } níveis.
file-curly-quotes = Há aspas curvas, e o JSON exige aspas retas.
file-not-json = A linha { $number } não é JSON válido: { $cause }.
file-moves-without-players = Diga primeiro quem joga, como em "players: Ana, Beto". Se for o histórico de um site, escreva "site: { $site }" acima dele.
file-unknown-encoding = Não é texto em uma codificação legível, ou está danificado. Salve como UTF-8.
