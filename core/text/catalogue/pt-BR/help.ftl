help-page-start =
    { "**" }CoupVisor** é um companheiro para o jogo de cartas Coup. O que você quer fazer?

    { "**" }Aprender** o jogo, passo a passo.
    { "**" }Jogar** aqui, com amigos ou bots: `/play`
    { "**" }Receber dicas** numa partida em outro lugar: `/track`
help-page-typing =
    `/log` aceita vários eventos, separados por `;`. Se um estiver errado, nenhum entra.
    ```
    eu tenho duque condessa
    Ana extorque Beto; Beto bloqueia capitão
    Ana contesta; Beto mostra
    Ana perde duque
    Caio ajuda externa; passa
    Ana compra duque capitão
    Ana moedas 4
    Caio sai
    ```Dá para omitir um nome ou personagem óbvio.
help-page-rules =
    Quem perde as duas cartas está fora. Alegue qualquer personagem: quem perde uma contestação perde uma carta, e a carta mostrada é trocada.
    { "**" }Renda** +1 moeda
    { "**" }Ajuda Externa** +2; o Duque bloqueia
    { "**" }Taxar** (Duque) +3
    { "**" }Extorquir** (Capitão) 2 moedas; Capitão ou Embaixador bloqueia
    { "**" }Trocar** (Embaixador) compre 2, devolva 2
    { "**" }Assassinar** (Assassino) pague 3; a Condessa bloqueia
    { "**" }Golpe** pague 7; obrigatório com 10 moedas

    As variantes trazem o Inquisidor, facções e até dez jogadores: use `rules:` em `/play` ou `/track`.

    Você pode bloquear depois de uma contestação errada. O Assassino desmascarado recebe as moedas de volta; o bloqueado, não.
    Em `/play`, se o tempo acaba é feita uma jogada segura, e após { $timeouts } vezes seguidas um bot assume até você voltar. Após { $turns } turnos sem carta perdida, ou mais numa mesa grande, vence quem tem mais cartas e, depois, mais moedas.
help-page-privacy =
    O bot guarda partidas, os nomes que há nelas, seu id do Discord, seus ajustes, sua pontuação e seus treinos. Qualquer membro de um servidor pode ver sua pontuação nele. Ele lembra os hábitos que você viu nos outros, só para você; `/settings` desliga isso, ou impede que os outros se lembrem de você. O Discord envia ao bot o texto de mensagens diretas e de mensagens que o mencionam. Ele ignora esse texto e não consegue ler nenhuma outra conversa. Suas cartas só aparecem para você, a menos que a mesa tenha escolhido revelar as mãos no final.
    `/forget` apaga seus dados e tira seu nome dos lugares que você ocupou. Um nome que outra pessoa digitou fica, a menos que você tenha ocupado esse lugar e ele se pareça com o seu aqui. Também não alcança mensagens já publicadas nem arquivos exportados. Partidas antigas expiram, e os dados de um servidor somem quando o bot é removido. Relate problemas a quem mantém este bot.
    O CoupVisor não é oficial e não tem vínculo com a editora de Coup.
help-tab-start = Voltar
help-tab-typing = Como digitar
help-tab-rules = Regras
help-tab-privacy = Privacidade
help-policy-link = Política completa e contato: { $url }
help-page-learn =
    { "**" }Nunca jogou Coup?** A partida guiada é particular, contra dois bots fáceis, e explica cada coisa na hora em que aparece.

    { "**" }Para melhorar:** `/audit` mostra seus erros depois da partida, e `/whatif` deixa testar outras jogadas. `/practice` tem desafios, um deles diário, e `/stats` diz se você está evoluindo.
help-page-play =
    `/play` abre uma mesa. Os amigos tocam em **Entrar**, **Adicionar bot** ocupa um lugar, e qualquer pessoa pode tocar em **Começar**. Depois, **Minhas cartas** é tudo de que você precisa.

    Se você está fora, ou só assistindo, toque em **Palpitar** e aposte em cada alegação.
    Veja também: `/table` `/end` `/export` `/stats`
help-page-advice =
    `/track players: Ana, Beto, Caio me: Beto`, e depois toque no que acontecer. Não precisa anotar quem deixa passar.
    No Board Game Arena, treason, 8tp ou coupgame.com, copie o histórico do site, em inglês, para `/log`, e daí em diante toque em **Colar**.

    `/advise` dá uma dica particular: o veredito, a chance de a alegação ser verdade e o limite abaixo do qual contestar compensa. Os botões verdes são as jogadas indicadas.
    Veja também: `/hand` `/undo` `/redo` `/table` `/whatif` `/regulars` `/settings`

    Use dicas ao vivo só onde a sua mesa permitir.
help-tab-learn = Aprender
help-tab-play = Jogar
help-tab-advice = Receber dicas
