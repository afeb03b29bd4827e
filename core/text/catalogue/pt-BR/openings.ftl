openings-heading = **A primeira jogada** · { $seats } pessoas · { $rules }
openings-as-advised = Com que frequência jogar cada uma, { $against }.
openings-key = Listrado: um blefe
openings-try-a-hand = Testar uma mão…
